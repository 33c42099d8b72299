package org.dwiguna.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import org.dwiguna.platform.ProblemDetails;
import org.dwiguna.platform.Roles;
import org.dwiguna.platform.Secrets;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Superuser;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DatabaseTest {

    @Test
    void embeddedDatabaseIsDurableAndOnLoopbackOnly() throws SQLException {
        assertThat(Superuser.query("show fsync")).isEqualTo("on");
        assertThat(Superuser.query("show synchronous_commit")).isEqualTo("on");
        assertThat(Superuser.query("show listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(Superuser.query("show unix_socket_directories")).isEmpty();
        assertThat(Superuser.query("show server_encoding")).isEqualTo("UTF8");
    }

    @Test
    void embeddedDatabaseNeedsItsPassword() {
        var wrong = new DatabaseAddress(Superuser.address().url(), "postgres", "not-the-password");
        assertThatThrownBy(wrong::connect).hasMessageContaining("password authentication failed");
    }

    @Test
    void externalDatabaseMustHoldAnyTextAndLetItsUserMakeTables() throws SQLException {
        DatabaseAddress own = Superuser.address();
        String password = Secrets.random();
        Superuser.execute("create database latin encoding 'LATIN1' template template0");
        Superuser.execute("create database locked");
        Superuser.execute("create user guest password '" + password + "'");
        var latin = new DatabaseAddress(own.url().replaceFirst("postgres$", "latin"), own.user(), own.password());
        var locked = new DatabaseAddress(own.url().replaceFirst("postgres$", "locked"), "guest", password);

        assertThatThrownBy(() -> ExternalDatabase.requireFit(latin)).hasMessageContaining("keeps text as LATIN1");
        assertThatThrownBy(() -> ExternalDatabase.requireFit(locked)).hasMessageContaining("make the user its owner");
        Superuser.execute("alter database locked owner to guest");
        ExternalDatabase.requireFit(locked);
    }

    @Test
    void signInBeforeTheHostIsRefusedWithoutBeingShown() {
        var address = new DatabaseAddress("jdbc:postgresql://me:first@127.0.0.1/app", "", "");
        assertThatThrownBy(() -> ExternalDatabase.requireFit(address))
                .hasMessageContaining("put it in DWIGUNA_JDBC_USER")
                .hasMessageNotContaining("first");
    }

    @Test
    void addressPrintsNoPassword() {
        var address = new DatabaseAddress("jdbc:postgresql://me:first@db/app?password=second", "me", "third");
        assertThat(address).hasToString("jdbc:postgresql://db/app");
    }

    @Test
    void readinessIsOpenToAllAndChecksTheDatabase() {
        Api.anonymous()
                .get("/q/health/ready")
                .then()
                .statusCode(200)
                .body("checks.find { it.name.startsWith('Database') }.status", equalTo("UP"));
    }

    @Test
    void metricsNeedASignIn() {
        Api.anonymous().get("/q/metrics").then().statusCode(401).contentType(ProblemDetails.MEDIA_TYPE);
        Api.as(Roles.AUDITOR).get("/q/metrics").then().statusCode(200).body(containsString("jvm_memory"));
    }
}
