package org.dwiguna.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.ADMIN;
import static org.dwiguna.testing.Api.assertProblem;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.transaction.RollbackException;
import java.io.ByteArrayInputStream;
import java.sql.SQLException;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ErrorAnswersTest {

    @ParameterizedTest
    @CsvSource({"MALFORMED, 400", "UNCALCULABLE, 422", "DECLINED, 422", "NOT_FOUND, 404", "CONFLICT, 409"})
    void eachRefusalHasItsStatus(Refusal.Reason reason, int status) {
        assertThat(ProblemDetails.of(Refusal.of(reason, "age", "is wrong")).status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/nothing, 404, path",
        "GET, /nothing.txt, 404, path",
        "PUT, /api/v1/users, 405, method",
        "DELETE, /api/v1/tokens/seven, 404, id",
        "GET, /api/v1/audit/entries?limit=many, 400, limit",
        "GET, /api/v1/audit/entries?limit=0, 400, limit",
        "GET, /api/v1/audit/entries?before=1e3, 400, before",
        "GET, /api/v1/audit/verify?checkpoint=7, 400, checkpoint",
        "GET, /api/v1/users/a%00b, 400, path",
        "GET, /api/v1/users?limit=1, 400, limit",
        "GET, /api/v1/audit/entries?limit=1&limit=2, 400, limit",
    })
    void wrongAddressIsAProblem(String method, String path, int status, String field) {
        assertProblem(Api.as(ADMIN).urlEncodingEnabled(false).request(method, path), status, field);
    }

    @ParameterizedTest
    @CsvSource({"/api/v1/runs, prodcut, product", "/api/v1/audit/entries, limt, limit", "/api/v1/tables, Code, code"})
    void unknownQueryParameterIsRefusedWithTheNearest(String path, String typed, String meant) {
        var answer = Api.admin().request().queryParam(typed, "1").get(path);
        assertProblem(answer, 400, typed);
        assertThat(answer.<String>path("detail")).endsWith("Did you mean " + meant + "?");
        assertProblem(Api.anonymous().queryParam(typed, "1").get(path), 401, "Authorization");
    }

    @Test
    void unknownRouteUnderApiStillNeedsASignIn() {
        assertProblem(Api.anonymous().get("/api/v1/nothing"), 401, "Authorization");
    }

    @ParameterizedTest
    @CsvSource({"/api/v1/previews, 16777216", "/api/v1/session, 65536"})
    void oversizedBodyIsAProblemWithOrWithoutItsLength(String path, int limit) {
        byte[] body = new byte[limit + 1];
        assertProblem(Api.admin().request().body(body).post(path), 413, "body");
        assertProblem(Api.admin().request().body(new ByteArrayInputStream(body)).post(path), 413, "body");
    }

    @Test
    void unsupportedMediaTypeIsAProblem() {
        assertProblem(
                Api.anonymous().contentType("text/plain").body("ani").post("/api/v1/session"), 415, "Content-Type");
    }

    @ParameterizedTest
    @CsvSource({"08006, true", "23505, false"})
    void failedCommitIsAnOutageWhenItsConnectionWasLost(String state, boolean outage) {
        var rollback = new RollbackException();
        rollback.addSuppressed(new IllegalStateException(new SQLException("commit", state)));
        assertThat(Outages.explain(new IllegalStateException(rollback))).isEqualTo(outage);
    }

    @Test
    void lostConnectionIsAnOutageAndABrokenConstraintIsNot() {
        assertThat(Outages.explain(new IllegalStateException(new SQLException("lost", "08006"))))
                .isTrue();
        assertThat(Outages.explain(new SQLException("duplicate", "23505"))).isFalse();
        assertThat(Outages.explain(new IllegalStateException())).isFalse();
    }
}
