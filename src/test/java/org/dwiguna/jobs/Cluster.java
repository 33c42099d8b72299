package org.dwiguna.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.cli.Program;
import org.dwiguna.documents.Documents;
import org.dwiguna.platform.Secrets;
import org.dwiguna.policies.SampleList;
import org.dwiguna.storage.EmbeddedDatabase;

/** A PostgreSQL, a server and workers, each a real process on loopback. */
public final class Cluster implements AutoCloseable {
    private static final Path PROGRAMS = Path.of("target", "postgres-programs");
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    private final Path folder;
    private final Map<String, String> variables = new HashMap<>();
    private final List<Program> programs = new ArrayList<>();
    private EmbeddedDatabase database;
    private Program server;

    /** Each process gets the JVM options, and the server calculates chunks on so many threads. */
    public Cluster(Path folder, String javaOptions, int serverThreads) throws IOException, SQLException {
        this.folder = folder;
        database = EmbeddedDatabase.start(folder.resolve("database"), PROGRAMS);
        variables.putAll(Map.of(
                "DWIGUNA_JDBC_URL", database.address().url(),
                "DWIGUNA_JDBC_USER", database.address().user(),
                "DWIGUNA_JDBC_PASSWORD", database.address().password(),
                "DWIGUNA_ADMIN_PASSWORD", Secrets.random(),
                "DWIGUNA_JOBS_THREADS", Integer.toString(serverThreads),
                "JAVA_OPTS", javaOptions));
        startServer();
    }

    public void startServer() throws IOException {
        server = start("serve", "--port", "0", "--data", "server");
        // Waits until it is ready: a worker refuses a database that no server has migrated.
        server.address();
    }

    /** With one thread, and no keys. It returns once the worker is ready. */
    public Program startWorker() throws IOException {
        Program worker = start("worker", "--threads", "1", "--data", "unused");
        await().atMost(Duration.ofMinutes(3))
                .untilAsserted(
                        () -> assertThat(worker.output() + worker.errors()).contains("worker is ready"));
        return worker;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                database.address().url(),
                database.address().user(),
                database.address().password());
    }

    public Program server() {
        return server;
    }

    public void restartDatabase(Duration away) throws IOException, SQLException, InterruptedException {
        int port =
                URI.create(database.address().url().substring("jdbc:".length())).getPort();
        database.close();
        Thread.sleep(away.toMillis());
        database = EmbeddedDatabase.start(folder.resolve("database"), PROGRAMS, port);
    }

    public RequestSpecification request() {
        return server.asAdmin(variables.get("DWIGUNA_ADMIN_PASSWORD"));
    }

    /** Stores the latest example of each product that {@link SampleList} names. */
    public void addSampleProducts() throws IOException {
        for (String name : List.of("term-40", "whole-life", "saver-link.v2")) {
            answer(request()
                    .body(Files.readString(Path.of("examples", "products", name + ".yaml")))
                    .post("/api/v1/products"));
        }
    }

    /** Stores the first rows of {@link SampleList}, and gives the list's id. */
    public long upload(int rows) throws IOException {
        return upload(sample(rows));
    }

    public Path sample(int rows) throws IOException {
        Path file = folder.resolve("policies.csv");
        try (Writer text = Files.newBufferedWriter(file)) {
            text.write(SampleList.HEADINGS);
            for (int row = 1; row <= rows; row++) {
                text.write(SampleList.row(row));
            }
        }
        return file;
    }

    public long upload(Path file) {
        return answer(request()
                        .contentType("multipart/form-data")
                        .multiPart("file", file.toFile())
                        .post("/api/v1/policy-lists"))
                .get("id")
                .asLong();
    }

    public long send(String request) {
        return answer(request().body(request).post("/api/v1/jobs")).get("id").asLong();
    }

    /** The job's status once it has come this far, or has ended. It waits through an outage. */
    public JsonNode awaitProgress(long job, double progress) {
        return await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(250))
                .until(
                        () -> Documents.parse(
                                request().get("/api/v1/jobs/" + job).asByteArray()),
                        status -> status.path("progress").asDouble() >= progress || status.has("endedAt"));
    }

    /** The result of the job's run. */
    public JsonNode result(long job) {
        JsonNode status = awaitProgress(job, 1);
        assertThat(status.has("run")).as("%s", status).isTrue();
        return answer(request().get("/api/v1/runs/" + status.get("run"))).get("result");
    }

    public static JsonNode answer(Response response) {
        assertThat(response.statusCode()).as(response::asString).isLessThan(300);
        return Documents.parse(response.asByteArray());
    }

    @Override
    public void close() throws IOException {
        programs.forEach(Program::kill);
        database.close();
    }

    private Program start(String... arguments) throws IOException {
        Program program = Program.start(folder, variables, arguments);
        programs.add(program);
        return program;
    }
}
