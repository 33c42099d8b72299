package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.testing.Api.assertProblem;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dwiguna.platform.Secrets;
import org.dwiguna.storage.DatabaseAddress;
import org.dwiguna.storage.EmbeddedDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layout of docker-compose.yml as plain processes: servers that share an external database and a key folder. */
class TwoNodesIT {
    private static final int WRITES = 40;

    /** What a configuration library might take for expressions and escapes. */
    private static final String AWKWARD = " $$, ${user.name} $x \\$ \\\\ ${ $";

    /** One year's cover at no interest, so the premium is the death rate times the cover. */
    private static final String TERM = """
            { code: TERM, name: Term, kind: traditional, currency: IDR, term: { years: 1 },
              eligibility: [{ unless: { age: 35 }, outcome: decline, reason: Only at 35. }],
              mortality: [{ fromAge: 35, rates: [0.00%d] }], benefits: [{ event: death, pays: { sumAssured: 1 } }],
              bases: { pricing: { interest: 0 } } }""";

    private final String password = Secrets.random() + AWKWARD;

    @TempDir
    Path folder;

    @Test
    void nodesKeepOneChainAndReportAnOutage() throws IOException, SQLException {
        Path external = Files.createDirectory(folder.resolve("external"));
        Files.writeString(external.resolve("postgres-password"), Secrets.random() + AWKWARD);
        EmbeddedDatabase database = EmbeddedDatabase.start(external, Path.of("target", "postgres-programs"));
        DatabaseAddress address = database.address();
        try (database;
                Program one = serve(address);
                Program other = serve(address)) {
            String token = "Bearer "
                    + one.asAdmin(password)
                            .body(Map.of("label", "first"))
                            .post("/api/v1/tokens")
                            .path("token");
            other.anonymous()
                    .header("Authorization", token)
                    .get("/api/v1/session")
                    .then()
                    .statusCode(200);

            int before = one.asAdmin(password).get("/api/v1/audit/checkpoint").path("entry.sequence");
            writeTogether(List.of(one, other));
            other.asAdmin(password)
                    .get("/api/v1/audit/verify")
                    .then()
                    .body("intact", equalTo(true))
                    .body("entries", equalTo(before + WRITES));

            decisionsHoldOnBoth(one, other);

            ServeIT.assertCannotStart(serve(address, Map.of("DWIGUNA_LIMITS_QUEUE", "long")), "DWIGUNA_LIMITS_QUEUE");
            ServeIT.assertCannotStart(serve(address, Map.of("DWIGUNA_LIMITS_REQUEST_SIZE", "4G")), "at most 1G");
            ServeIT.assertCannotStart(serve(address, Map.of("DWIGUNA_JOBS_THREADS", "-1")), "0 or more");

            database.close();
            one.anonymous().get("/q/health/ready").then().statusCode(503);
            Response refused = one.asAdmin(password).get("/api/v1/users");
            assertProblem(refused, 503, "database");
            assertThat(refused.header("Retry-After")).isEqualTo("5");
            assertThat(one.output() + one.errors()).doesNotContain(password, address.password(), token);
        }
        Program late = serve(address);
        ServeIT.assertCannotStart(late, "cannot be reached");
        assertThat(late.errors()).doesNotContain(address.password());
    }

    /** The node that quotes has each earlier answer in its memory, and is told nothing by the one that decides. */
    private void decisionsHoldOnBoth(Program deciding, Program quoting) {
        deciding.asAdmin(password)
                .body(Map.of("name", "approver", "password", password, "roles", List.of("approver")))
                .post("/api/v1/users")
                .then()
                .statusCode(201);
        Consumer<String> decide = step -> deciding.anonymous()
                .auth()
                .preemptive()
                .basic(step.endsWith("submit") ? "admin" : "approver", password)
                .body("reason: Agreed")
                .post("/api/v1/products/TERM/versions/" + step)
                .then()
                .statusCode(200);
        Supplier<Response> quote = () -> quoting.asAdmin(password)
                .body("{ product: TERM, policy: { age: 35, sumAssured: 1000000 } }")
                .post("/api/v1/quotes");
        assertProblem(quote.get(), 422, "product");
        for (int version = 1; version <= 2; version++) {
            deciding.asAdmin(password)
                    .body(TERM.formatted(version))
                    .post(version == 1 ? "/api/v1/products" : "/api/v1/products/TERM/versions")
                    .then()
                    .statusCode(201);
            decide.accept(version + "/submit");
            decide.accept(version + "/approve");
            quote.get().then().body("version", equalTo(version), "premium", equalTo(1000 * version));
        }
        decide.accept("2/retire");
        assertProblem(quote.get(), 422, "date");
    }

    /** Every fifth write rotates the key, which takes no lock but the ledger's own. */
    private void writeTogether(List<Program> nodes) {
        ExecutorService clients = Executors.newFixedThreadPool(8);
        try {
            List<CompletableFuture<Integer>> statuses = IntStream.range(0, WRITES)
                    .mapToObj(index -> {
                        RequestSpecification request =
                                nodes.get(index % 2).asAdmin(password).body(Map.of("label", "crowd"));
                        String path = index % 5 == 0 ? "/api/v1/audit/keys" : "/api/v1/tokens";
                        return CompletableFuture.supplyAsync(
                                () -> request.post(path).statusCode(), clients);
                    })
                    .toList();
            assertThat(statuses).extracting(CompletableFuture::join).containsOnly(201);
        } finally {
            clients.shutdown();
        }
    }

    private Program serve(DatabaseAddress database) throws IOException {
        return serve(database, Map.of());
    }

    private Program serve(DatabaseAddress database, Map<String, String> settings) throws IOException {
        Map<String, String> variables = new HashMap<>(settings);
        variables.putAll(Map.of(
                "DWIGUNA_JDBC_URL", database.url(),
                "DWIGUNA_JDBC_USER", database.user(),
                "DWIGUNA_JDBC_PASSWORD", database.password(),
                "DWIGUNA_ADMIN_PASSWORD", password));
        return Program.start(folder, variables, "serve", "--port", "0", "--data", "US$$ plans");
    }
}
