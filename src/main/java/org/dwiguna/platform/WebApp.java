package org.dwiguna.platform;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Serves the web app: its one page at every address that a browser opens, and the files which that page names. */
@Singleton
class WebApp {
    private static final int PRIORITY = 400;
    private static final String PAGE = "/index.html";
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    void register(@Observes Filters filters) {
        filters.register(WebApp::serve, PRIORITY);
    }

    private static void serve(RoutingContext context) {
        String path = context.request().path();
        if (path.startsWith("/api/") || path.startsWith("/q/")) {
            context.next();
            return;
        }
        boolean asset = path.startsWith("/assets/");
        if (!asset && !path.equals(PAGE) && asksForPage(context.request())) {
            context.reroute(PAGE);
            return;
        }
        // A file's time says nothing of its content once a release has been rolled back.
        context.request().headers().remove(HttpHeaders.IF_MODIFIED_SINCE);
        context.addHeadersEndHandler(end -> addHeaders(context, asset));
        context.next();
    }

    private static boolean asksForPage(HttpServerRequest request) {
        String accepted = request.getHeader(HttpHeaders.ACCEPT);
        return request.method().equals(HttpMethod.GET) && accepted != null && accepted.contains("text/html");
    }

    /** An asset's name holds a hash of its content, so it can be kept for ever. The page that names it cannot. */
    private static void addHeaders(RoutingContext context, boolean asset) {
        MultiMap headers = context.response().headers();
        boolean lasting = asset && context.response().getStatusCode() == 200;
        headers.set(HttpHeaders.CACHE_CONTROL, lasting ? "public, max-age=31536000, immutable" : "no-cache");
        headers.set("Content-Security-Policy", POLICY);
        headers.set("Referrer-Policy", "same-origin");
    }
}
