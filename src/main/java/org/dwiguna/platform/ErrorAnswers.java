package org.dwiguna.platform;

import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.dwiguna.engine.input.Refusal;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a resource throws into {@link ProblemDetails}. */
class ErrorAnswers {

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return ProblemDetails.of(refusal).response().build();
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response forbidden() {
        return ProblemDetails.of(403, "roles", "Your roles do not allow this.")
                .response()
                .build();
    }

    @ServerExceptionMapper
    Response rejected(WebApplicationException rejection) {
        Response original = rejection.getResponse();
        if (original.hasEntity()) {
            return original;
        }
        return Response.fromResponse(original)
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(ProblemDetails.of(original.getStatus(), "request", "The request cannot be served."))
                .build();
    }
}
