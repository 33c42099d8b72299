package org.dwiguna.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.dwiguna.testing.Api.assertProblem;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.dwiguna.platform.Secrets;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Api.Login;
import org.dwiguna.testing.Superuser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SessionsTest {
    private static final String SESSION = "/api/v1/session";

    private record Browser(String cookie, String csrfToken) {
        static Browser after(Response signIn) {
            signIn.then().statusCode(200);
            return new Browser(signIn.cookie(Browsers.COOKIE), signIn.path("csrfToken"));
        }

        RequestSpecification withCookieAlone() {
            return Api.anonymous().cookie(Browsers.COOKIE, cookie);
        }

        RequestSpecification request() {
            return withCookieAlone().header(Browsers.CSRF_HEADER, csrfToken);
        }
    }

    @Test
    void signInThenOut() {
        Response answer = signIn(Api.userWith(DESIGNER));
        assertThat(answer.header("Set-Cookie")).containsIgnoringCase("HttpOnly").contains("SameSite=Strict");
        Browser browser = Browser.after(answer);
        browser.withCookieAlone()
                .get(SESSION)
                .then()
                .body("name", equalTo(Api.userWith(DESIGNER).name()))
                .body("signedInBy", equalTo("session"))
                .body("csrfToken", equalTo(browser.csrfToken()));

        browser.request().delete(SESSION).then().statusCode(204);
        assertProblem(browser.request().get(SESSION), 401, "Authorization");
        browser.withCookieAlone()
                .body(Api.userWith(DESIGNER))
                .post(SESSION)
                .then()
                .statusCode(200);
    }

    @Test
    void changeNeedsThisSessionsOwnCsrfToken() {
        Browser browser = Browser.after(signIn(Api.userWith(DESIGNER)));
        Browser other = Browser.after(signIn(Api.userWith(DESIGNER)));
        assertProblem(browser.withCookieAlone().delete(SESSION), 403, Browsers.CSRF_HEADER);
        assertProblem(
                new Browser(browser.cookie(), other.csrfToken()).request().delete(SESSION), 403, Browsers.CSRF_HEADER);
        browser.request().get(SESSION).then().statusCode(200);
    }

    @ParameterizedTest
    @CsvSource({"Sec-Fetch-Site, cross-site", "Sec-Fetch-Site, same-site", "Origin, http://other.invalid"})
    void anotherSiteCanNeitherSignInNorUseARememberedPassword(String header, String value) {
        assertProblem(
                Api.anonymous()
                        .header(header, value)
                        .body(Api.userWith(DESIGNER))
                        .post(SESSION),
                403,
                "Origin");
        assertProblem(Api.as(DESIGNER).header(header, value).delete(SESSION), 403, "Origin");
    }

    @Test
    void ownPageMayChangeThings() {
        Api.as(DESIGNER)
                .header("Origin", RestAssured.baseURI + ":" + RestAssured.port)
                .delete(SESSION)
                .then()
                .statusCode(204);
        Api.as(DESIGNER)
                .header("Sec-Fetch-Site", "same-origin")
                .delete(SESSION)
                .then()
                .statusCode(204);
    }

    @Test
    void ownPageIsKnownOverHttp2WhichHasNoHostHeader() throws IOException, InterruptedException {
        String origin = RestAssured.baseURI + ":" + RestAssured.port;
        Browser browser = Browser.after(signIn(Api.userWith(DESIGNER)));
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(origin + SESSION))
                .header("Origin", origin)
                .header("Cookie", Browsers.COOKIE + "=" + browser.cookie())
                .header(Browsers.CSRF_HEADER, browser.csrfToken());
        HttpClient client = HttpClient.newHttpClient();
        // The first request upgrades the connection.
        assertThat(client.send(request.GET().build(), BodyHandlers.discarding()).version())
                .isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(client.send(request.DELETE().build(), BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(204);
    }

    @Test
    void onlyProgramsAreChallengedForBasic() {
        Api.anonymous().get(SESSION).then().header("WWW-Authenticate", startsWith("Basic"));
        for (String header : List.of("Sec-Fetch-Site", "X-Requested-With")) {
            Api.anonymous()
                    .header(header, "same-origin")
                    .get(SESSION)
                    .then()
                    .statusCode(401)
                    .header("WWW-Authenticate", startsWith("Bearer"));
        }
        signIn(new Login("nobody", "wrong")).then().statusCode(401).header("WWW-Authenticate", startsWith("Bearer"));
    }

    @Test
    void changingThePasswordEndsOtherSessions() {
        Login user = Api.newUser(AUDITOR);
        Browser here = Browser.after(signIn(user));
        Browser elsewhere = Browser.after(signIn(user));
        Browser renewed = Browser.after(here.request()
                .body(Map.of("currentPassword", user.password(), "password", Secrets.random()))
                .post(SESSION + "/password"));

        renewed.request().get(SESSION).then().statusCode(200);
        here.request().get(SESSION).then().statusCode(401);
        elsewhere.request().get(SESSION).then().statusCode(401);
    }

    @Test
    void sessionExpiresAndCannotBeMovedToAnotherUser() throws SQLException {
        Browser browser = Browser.after(signIn(Api.userWith(DESIGNER)));
        for (String change : List.of("expires_at = now()", "account = 'admin'")) {
            Superuser.whileTampered(
                    "browser_session",
                    "update browser_session set " + change,
                    () -> browser.request().get(SESSION).then().statusCode(401));
        }
        browser.request().get(SESSION).then().statusCode(200);
    }

    private static Response signIn(Login login) {
        return Api.anonymous().body(login).post(SESSION);
    }
}
