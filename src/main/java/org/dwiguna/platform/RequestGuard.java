package org.dwiguna.platform;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Turns away, with a reason, requests that are too large. */
@Provider
@Singleton
class RequestGuard implements ReaderInterceptor {
    /** Ahead of signing in. */
    private static final int PRIORITY = 500;

    /** These routes take no {@link Turns}, and one of them needs no sign-in. */
    private static final Pattern ACCOUNT_ROUTES = Pattern.compile("/api/v1/(session|tokens|users).*");

    private static final int MOST_ACCOUNT_BYTES = 64 << 10;

    private static final String LIST_UPLOAD = "/api/v1/policy-lists";

    /** The backstop for a chunked form, which is spooled to disk before any route sees it, as a multiple of the limit. */
    private static final long FORM_BACKSTOP = 4;

    private final int mostDocumentBytes;
    private final long mostListBytes;
    private final RoutingContext current;

    RequestGuard(
            @ConfigProperty(name = "dwiguna.limits.request-size") MemorySize limit,
            @ConfigProperty(name = "dwiguna.limits.policy-list-size") MemorySize listLimit,
            RoutingContext current) {
        mostListBytes = bytes(listLimit, 2, "DWIGUNA_LIMITS_POLICY_LIST_SIZE");
        mostDocumentBytes = (int) bytes(limit, 1, "DWIGUNA_LIMITS_REQUEST_SIZE");
        this.current = current;
    }

    /** A document is read into one array, and a list must get past Quarkus's own limit. */
    private static long bytes(MemorySize size, long mostGigabytes, String variable) {
        BigInteger bytes = size.asBigInteger();
        if (bytes.signum() <= 0 || bytes.compareTo(BigInteger.valueOf(mostGigabytes << 30)) > 0) {
            throw new CannotStart(variable + " must be above 0 and at most " + mostGigabytes + "G.");
        }
        return bytes.longValue();
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    /** Quarkus sets the limit of a chunked body to its own after the filters have run, so ours must follow that. */
    void limitChunkedForms(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1).handler(context -> {
            long most = isList(context.request()) ? mostListBytes : FORM_BACKSTOP * mostDocumentBytes;
            context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, most);
            context.next();
        });
    }

    /** A chunked body shows its size only as it is read. */
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!context.getHeaders().containsKey(HttpHeaders.CONTENT_LENGTH)) {
            int mostBytes = mostBytes(current);
            byte[] body = context.getInputStream().readNBytes(mostBytes + 1);
            if (body.length > mostBytes) {
                throw new WebApplicationException(tooLarge(mostBytes).response().build());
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
        problemWith(request, isList(request) ? mostListBytes : mostBytes(context))
                .ifPresentOrElse(problem -> problem.send(request), context::next);
    }

    private static boolean isList(HttpServerRequest request) {
        return request.path().equals(LIST_UPLOAD)
                && String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE))
                        .startsWith(MediaType.MULTIPART_FORM_DATA);
    }

    private int mostBytes(RoutingContext context) {
        return ACCOUNT_ROUTES.matcher(context.normalizedPath()).matches() ? MOST_ACCOUNT_BYTES : mostDocumentBytes;
    }

    private static Optional<ProblemDetails> problemWith(HttpServerRequest request, long mostBytes) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        return length != null && Long.parseLong(length) > mostBytes
                ? Optional.of(tooLarge(mostBytes))
                : Optional.empty();
    }

    private static ProblemDetails tooLarge(long mostBytes) {
        return ProblemDetails.of(
                413, "body", "This request may hold at most " + mostBytes + " bytes. Send it in parts.");
    }
}
