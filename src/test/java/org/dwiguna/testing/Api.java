package org.dwiguna.testing;

import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.config.JsonConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.config.JsonPathConfig.NumberReturnType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.dwiguna.platform.ProblemDetails;
import org.dwiguna.platform.Secrets;
import org.eclipse.microprofile.config.ConfigProvider;

/** Requests to the server of a {@code @QuarkusTest}: {@code Api.as(Roles.DESIGNER).body(...).post("/api/v1/...")}. */
public final class Api {
    private static final Map<String, Login> BY_ROLE = new ConcurrentHashMap<>();

    /** A user's name and password. */
    public record Login(String name, String password) {
        public RequestSpecification request() {
            return anonymous().auth().preemptive().basic(name, password);
        }
    }

    private Api() {}

    /** A JSON request with no sign-in. Decimals in its answer are read as doubles, not floats. */
    public static RequestSpecification anonymous() {
        return RestAssured.given()
                .config(RestAssured.config()
                        .jsonConfig(JsonConfig.jsonConfig().numberReturnType(NumberReturnType.DOUBLE))
                        .encoderConfig(EncoderConfig.encoderConfig()
                                .defaultContentCharset("UTF-8")
                                .encodeContentTypeAs("application/yaml", ContentType.TEXT)))
                .contentType(ContentType.JSON);
    }

    /** A request by the shared user who holds this role and no other. */
    public static RequestSpecification as(String role) {
        return userWith(role).request();
    }

    public static Login userWith(String role) {
        return BY_ROLE.computeIfAbsent(role, Api::newUser);
    }

    /** The first user, {@code admin}, who holds every role and created all the others. */
    public static Login admin() {
        return new Login("admin", ConfigProvider.getConfig().getValue("dwiguna.admin.password", String.class));
    }

    /** A user of the test's own. */
    public static Login newUser(String... roles) {
        var login = new Login(unique("user"), Secrets.random());
        admin().request()
                .body(Map.of("name", login.name(), "password", login.password(), "roles", List.of(roles)))
                .post("/api/v1/users")
                .then()
                .statusCode(201);
        return login;
    }

    /** Asserts that an answer is problem+json with this status, about exactly these fields. */
    public static void assertProblem(Response answer, int status, String... fields) {
        answer.then()
                .statusCode(status)
                .contentType(ProblemDetails.MEDIA_TYPE)
                .body("status", equalTo(status))
                .body("errors.field", containsInAnyOrder(fields));
    }

    /** A name that no other test uses. */
    public static String unique(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }
}
