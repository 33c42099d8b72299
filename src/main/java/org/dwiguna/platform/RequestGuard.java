package org.dwiguna.platform;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Turns away, with a reason, requests that are too large or whose address PostgreSQL could not look up. */
@Provider
@Singleton
class RequestGuard implements ReaderInterceptor {
    /** Ahead of signing in. */
    private static final int PRIORITY = 500;

    private final int mostBytes;

    RequestGuard(@ConfigProperty(name = "dwiguna.limits.request-size") MemorySize limit) {
        mostBytes = Math.toIntExact(limit.asLongValue());
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    /** A chunked body shows its size only as it is read. */
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!context.getHeaders().containsKey(HttpHeaders.CONTENT_LENGTH)) {
            byte[] body = context.getInputStream().readNBytes(mostBytes + 1);
            if (body.length > mostBytes) {
                throw new WebApplicationException(tooLarge().response().build());
            }
            context.setInputStream(new ByteArrayInputStream(body));
        }
        return context.proceed();
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (request.path().startsWith("/api/")) {
            context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        problemWith(request).ifPresentOrElse(problem -> problem.send(request), context::next);
    }

    private Optional<ProblemDetails> problemWith(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > mostBytes) {
            return Optional.of(tooLarge());
        }
        return request.uri().contains("%00")
                ? Optional.of(ProblemDetails.of(400, "path", "An address cannot hold the character U+0000."))
                : Optional.empty();
    }

    private ProblemDetails tooLarge() {
        return ProblemDetails.of(413, "body", "A request may hold at most " + mostBytes + " bytes. Send it in parts.");
    }
}
