package org.dwiguna.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers a {@link Denial} on a resource's route, where Quarkus would send the status alone. */
class DenialAnswers {
    /** Thrown by a resource itself, for a form, which never wants a Basic pop-up. */
    @ServerExceptionMapper
    Response denied(Denial denial) {
        return answer(denial, true);
    }

    @ServerExceptionMapper({AuthenticationFailedException.class, UnauthorizedException.class})
    Response notSignedIn(RoutingContext context) {
        return answer(SignIn.denial(context), Browsers.sent(context.request()));
    }

    private static Response answer(Denial denial, boolean fromBrowser) {
        Response.ResponseBuilder response = denial.problem().response();
        denial.headers(fromBrowser).forEach(response::header);
        return response.build();
    }
}
