package org.dwiguna.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.dwiguna.platform.ProblemDetails;
import org.dwiguna.platform.Roles;
import org.dwiguna.testing.Api;
import org.junit.jupiter.api.Test;

/** Walks every route in the OpenAPI document under every role and under none, against {@code access/routes.txt}. */
@QuarkusTest
class RouteRolesTest {
    private record Route(String method, String path, boolean multipart) {
        String name() {
            return method + " " + path;
        }

        /** Roles are checked before the input, so an allowed request may be refused for its input instead. */
        Response send(RequestSpecification request) {
            if (multipart) {
                request.contentType("multipart/form-data").multiPart("unused", "");
            }
            return request.request(method, path.replaceAll("\\{\\w+}", "0"));
        }
    }

    @Test
    void tableListsExactlyTheDocumentsRoutes() throws IOException {
        assertThat(routes()).extracting(Route::name).containsExactlyInAnyOrderElementsOf(table().keySet());
    }

    @Test
    void everyRouteAdmitsItsRolesAndNoOthers() throws IOException {
        Map<String, List<String>> table = table();
        var softly = new SoftAssertions();
        for (Route route : routes()) {
            List<String> allowed = table.getOrDefault(route.name(), List.of());
            boolean open = allowed.contains("anyone");
            softly.assertThat(outcome(route.send(Api.anonymous())))
                    .as("%s with no sign-in", route.name())
                    .isEqualTo(open ? "admitted" : "401");
            for (String role : Roles.ALL) {
                softly.assertThat(outcome(route.send(Api.as(role))))
                        .as("%s as %s", route.name(), role)
                        .isEqualTo(
                                open || allowed.contains("signed-in") || allowed.contains(role) ? "admitted" : "403");
            }
        }
        softly.assertAll();
    }

    private static String outcome(Response answer) {
        int status = answer.statusCode();
        if (status >= 400 && !answer.contentType().startsWith(ProblemDetails.MEDIA_TYPE)) {
            return status + " without problem+json";
        }
        return Set.of(401, 403, 405, 415).contains(status) || status >= 500 ? Integer.toString(status) : "admitted";
    }

    private static List<Route> routes() {
        Map<String, Map<String, Object>> paths =
                Api.anonymous().get("/q/openapi?format=json").path("paths");
        List<Route> routes = new ArrayList<>();
        paths.forEach((path, operations) -> operations.forEach((method, operation) -> {
            if (operation instanceof Map<?, ?> fields) {
                boolean multipart = String.valueOf(fields.get("requestBody")).contains("multipart/form-data");
                routes.add(new Route(method.toUpperCase(Locale.ROOT), path, multipart));
            }
        }));
        return routes;
    }

    private static Map<String, List<String>> table() throws IOException {
        Map<String, List<String>> table = new TreeMap<>();
        try (InputStream file = RouteRolesTest.class.getResourceAsStream("/access/routes.txt")) {
            new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +")))
                    .forEach(words -> table.put(words.get(0) + " " + words.get(1), words.subList(2, words.size())));
        }
        return table;
    }
}
