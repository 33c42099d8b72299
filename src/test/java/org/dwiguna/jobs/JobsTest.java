package org.dwiguna.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.documents.Documents;
import org.dwiguna.storage.DatabaseAddress;
import org.dwiguna.storage.Statements;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Portfolios;
import org.dwiguna.testing.Superuser;
import org.jobrunr.jobs.Job;
import org.jobrunr.jobs.JobDetails;
import org.jobrunr.jobs.JobParameter;
import org.jobrunr.storage.sql.postgres.PostgresStorageProvider;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobsTest {
    private static final String MARK = "dwiguna.test.foreign-task";

    @Inject
    DataSource source;

    @Inject
    Calculator calculator;

    @Test
    void aJobGivesTheBitsOfTheSameRunSentDirectly() throws SQLException {
        Plan plan = Plan.draft();
        List<String> requests = List.of(
                Portfolios.request(
                        Portfolios.csv(plan.code(), 1200), "groupBy: [region]\nsimulation: {scenarios: 2100, seed: 3}"),
                plan.request("simulation: {scenarios: 50000, seed: 3}"));
        for (String request : requests) {
            JsonNode job = Portfolios.once(Portfolios.send(request), "endedAt");
            assertThat(job.path("status").asText()).as("%s", job).isEqualTo("succeeded");
            assertThat(job.path("progress").asDouble()).isEqualTo(1);
            JsonNode run = Portfolios.read(Plan.RUNS + "/" + job.get("run"));
            JsonNode direct = Documents.parse(
                    Api.as(DESIGNER).body(request).post(Plan.RUNS).asByteArray());
            for (String field : List.of("result", "rulesFired", "inputs", "createdBy")) {
                assertThat(run.required(field)).isEqualTo(direct.get(field));
            }
            Api.assertProblem(Api.as(DESIGNER).post(Portfolios.JOBS + "/" + job.get("id") + "/cancel"), 409, "status");
            assertThat(Superuser.query("select count(*) from job_chunk where job = " + job.get("id")))
                    .isEqualTo("0");
        }
        Api.as(AUDITOR).get("/api/v1/audit/verify").then().body("intact", equalTo(true));
    }

    @Test
    void aRunningJobTellsItsTimeLeftAndCanBeCancelled() {
        Plan plan = Plan.draft();
        int job = Portfolios.send(
                Portfolios.request(Portfolios.csv(plan.code(), 1000), "simulation: {scenarios: 2000000}"));
        JsonNode running = Portfolios.once(job, "secondsLeft");
        assertThat(running.path("progress").asDouble()).isStrictlyBetween(0.0, 1.0);
        assertThat(running.path("secondsLeft").asLong()).isPositive();
        plan.run("");
        Api.assertProblem(Api.as(AUDITOR).post(Portfolios.JOBS + "/" + job + "/cancel"), 403, "id");
        Api.as(DESIGNER).post(Portfolios.JOBS + "/" + job + "/cancel").then().body("status", equalTo("cancelled"));

        JsonNode listed = Portfolios.read(Portfolios.JOBS + "?limit=1&before=" + (job + 1))
                .at("/items/0");
        assertThat(listed.path("status").asText()).isEqualTo("cancelled");
        assertThat(listed.has("run")).isFalse();
    }

    @Test
    void aSmallJobPassesALargePortfolioAndALongSimulation() {
        Plan plan = Plan.draft();
        int simulation = Portfolios.send(Portfolios.ofDailyRegimes("scenarios: 5000000"));
        int large = Portfolios.send(
                Portfolios.request(Portfolios.csv(plan.code(), 1000), "simulation: {scenarios: 400000}"));
        Portfolios.once(large, "secondsLeft");
        int small = Portfolios.send(Portfolios.request(Portfolios.csv(plan.code(), 1), ""));
        assertThat(Portfolios.once(small, "endedAt").has("run")).isTrue();
        // Both are still under way, or they could not be cancelled.
        for (int job : List.of(large, simulation)) {
            Api.as(DESIGNER)
                    .post(Portfolios.JOBS + "/" + job + "/cancel")
                    .then()
                    .statusCode(200);
        }
    }

    @Test
    void aJobNamesItsListItsRequestAndTheRowsThatStoppedIt() {
        String request = Portfolios.request(
                "id,age,sumAssured,premium\nA,30,1,1\nB,129,1,1\n",
                "product: " + Plan.draft().code());
        JsonNode job = Portfolios.once(Portfolios.send(request), "endedAt");
        assertThat(Portfolios.read(Portfolios.JOBS + "/" + job.get("id") + "/request"))
                .isEqualTo(Documents.parse(request));
        assertThat(job.get("policyList")).isEqualTo(Documents.parse(request).get("policyList"));
        JsonNode rows = job.required("rejectedRows");
        assertThat(Stream.of("/rows", "/rejected", "/rejections/0/line", "/rejections/0/id")
                        .map(field -> rows.at(field).asText()))
                .containsExactly("2", "1", "3", "B");
        JsonNode direct =
                Documents.parse(Api.as(DESIGNER).body(request).post(Plan.RUNS).asByteArray());
        assertThat(direct.get("rejectedRows")).isEqualTo(rows);
        assertThat(direct.at("/errors/0")).isEqualTo(job.at("/errors/0"));
    }

    @Test
    void aJobNamesItsProducts() {
        Plan plan = Plan.draft();
        String other = Plan.draft().code();
        List<String> both = Stream.of(plan.code(), other).sorted().toList();
        Map<String, List<String>> products = Map.of(
                plan.request(""),
                List.of(plan.code()),
                "{type: difference, product: %s, from: 1, to: {product: %s}}".formatted(plan.code(), other),
                both,
                Portfolios.request(Portfolios.csv(other, 1) + "B,,30,1,1,Java\n", "product: " + plan.code()),
                both);
        products.forEach((request, codes) -> {
            int job = Portfolios.send(request);
            Api.as(AUDITOR)
                    .get(Portfolios.JOBS + "?limit=1&before=" + (job + 1))
                    .then()
                    .body("items[0].products", equalTo(codes));
        });
    }

    @Test
    void tooManyGroupsEndAJobBeforeItsOtherChunks() {
        // Each of the 20 chunks has 1,000 groups, which is allowed, and any two have too many.
        String request = Portfolios.request(
                Portfolios.csv(Plan.draft().code(), 20_000), "groupBy: [id]\nsimulation: {scenarios: 2}");
        JsonNode job = Portfolios.once(Portfolios.send(request), "endedAt");
        assertThat(job.at("/errors/0/message").asText()).startsWith("makes more than 1000 groups");
        assertThat(job.path("progress").asDouble()).isLessThanOrEqualTo(1 / 20.0);
    }

    @Test
    void aFailureGivesItsReason() {
        Plan plan = Plan.draft();
        Api.assertProblem(Api.as(DESIGNER).body(plan.request("simulaton: {}")).post(Portfolios.JOBS), 400, "simulaton");
        Api.assertProblem(Api.as(AUDITOR).get(Portfolios.JOBS + "/0"), 404, "id");
        Map<String, String> reasons = Map.of(
                plan.request("").replace("age: 35", "age: 129"), "policy.age",
                Portfolios.request("age,sumAssured,premium\n30,1,1\n129,1,1\n", "product: " + plan.code()),
                        "line 3: age");
        reasons.forEach((request, reason) -> {
            JsonNode job = Portfolios.once(Portfolios.send(request), "endedAt");
            assertThat(job.path("status").asText()).isEqualTo("failed");
            assertThat(job.path("errors").toString()).contains(reason);
        });
    }

    @Test
    void aJobCalculatesADraftAsItWasWhenItWasSent() {
        Plan plan = Plan.draft();
        JsonNode asSent = Portfolios.read(Plan.RUNS + "/" + plan.run("")).get("result");
        int ahead = Portfolios.send(Portfolios.ofDailyRegimes("scenarios: 5000000"));
        Portfolios.once(ahead, "startedAt");

        int job = Portfolios.send(plan.request(""));
        plan.edit(Api.userWith(DESIGNER), 1, plan.yaml().replace("ofFund: 0.02", "ofFund: 0.03"))
                .statusCode(200);
        assertThat(Portfolios.read(Portfolios.JOBS + "/" + job).path("status").asText())
                .isEqualTo("queued");
        Api.as(DESIGNER).post(Portfolios.JOBS + "/" + ahead + "/cancel").then().statusCode(200);

        JsonNode run = Portfolios.read(
                Plan.RUNS + "/" + Portfolios.once(job, "endedAt").required("run"));
        assertThat(run.get("result"))
                .isEqualTo(asSent)
                .isNotEqualTo(Portfolios.read(Plan.RUNS + "/" + plan.run("")).get("result"));
        Api.assertProblem(Api.as(DESIGNER).body(Plan.unsaved().request("")).post(Portfolios.JOBS), 422, "product");
    }

    @Test
    void aJobTakenOverByALaterEngineKeepsNoneOfItsSums() {
        JobTables tables = new JobTables(source);
        ChunkTable sums = new ChunkTable(source);
        int job = Portfolios.send(Portfolios.ofDailyRegimes("scenarios: 5000000"));
        Portfolios.once(job, "startedAt");
        sums.add(job, 0, new byte[] {1});

        tables.adopt(Calculation.ENGINE_VERSION);
        assertThat(sums.reader(job).apply(0)).isPresent();

        tables.adopt("999");
        sums.add(job, 1, new byte[] {1});
        assertThat(sums.reader(job).apply(0)).isEmpty();
        assertThat(sums.reader(job).apply(1)).isEmpty();
        assertThat(tables.proceed(job, Calculation.ENGINE_VERSION)).isFalse();
        Api.as(DESIGNER).post(Portfolios.JOBS + "/" + job + "/cancel").then().statusCode(200);
    }

    @Test
    void aChunkCountsOnceAndAnEndedJobTakesNoMore() {
        JobTables tables = new JobTables(source);
        ChunkTable sums = new ChunkTable(source);
        int job = Portfolios.send(
                Portfolios.request(Portfolios.csv(Plan.draft().code(), 1000), "simulation: {scenarios: 2000000}"));
        sums.add(job, 999, new byte[] {1});
        sums.add(job, 999, new byte[] {2});
        assertThat(sums.reader(job).apply(999).orElseThrow()).containsExactly(1);
        assertThat(new Statements(source)
                        .first(
                                "select done = (select count(*) from job_chunk where job = ?) from job_state where job = ?",
                                row -> row.getBoolean(1),
                                job,
                                job))
                .contains(true);
        assertThat(tables.proceed(job, "other")).isFalse();

        assertThat(tables.end(job, JobState.FAILED, JobOutcome.NONE)).isTrue();
        assertThat(tables.end(job, JobState.SUCCEEDED, JobOutcome.NONE)).isFalse();
        sums.add(job, 998, new byte[] {1});
        assertThat(sums.reader(job).apply(998)).isEmpty();
        ReportedProgress progress = new ReportedProgress(tables, job);
        await().untilAsserted(() ->
                assertThatThrownBy(() -> progress.completed(1)).isInstanceOf(CancellationException.class));
    }

    @Test
    void aNodeOfAnotherEngineVersionTakesNothing() {
        List<String> joined = new CopyOnWriteArrayList<>();
        try (Node other = new Node(source, calculator, joined::add, "0")) {
            other.calculateChunks(1);
            int job = Portfolios.send(
                    Portfolios.request(Portfolios.csv(Plan.draft().code(), 1000), "simulation: {scenarios: 10000}"));
            // Even a task that reaches its queue is passed over.
            Task stray = new Task(Task.Kind.CHUNK, job, 4);
            other.chunks.add(stray);
            awaitState("chunks_0", stray.id(), "SUCCEEDED");
            assertThat(Portfolios.once(job, "endedAt").has("run")).isTrue();
        }
        assertThat(joined).isEmpty();
    }

    @Test
    void aRowThatNamesAnotherMethodIsNotRun() throws SQLException {
        Portfolios.once(Portfolios.send(Plan.draft().request("")), "endedAt");
        var call = new JobDetails(
                System.class.getName(),
                null,
                "setProperty",
                new ArrayList<>(List.of(new JobParameter(MARK), new JobParameter("run"))));
        Job foreign = new Job(call);
        String queue = "runs_" + Calculation.ENGINE_VERSION;
        var storage = new PostgresStorageProvider(source, "queues." + queue + "_");
        storage.setJobMapper(new OwnTasksOnly());
        storage.save(foreign);
        awaitState(queue, foreign.getId(), "FAILED");
        assertThat(System.getProperty(MARK)).isNull();
    }

    @Test
    void aCancellationIsSignedOnceAndCannotBeUndone() throws SQLException {
        int job = Portfolios.send(
                Portfolios.request(Portfolios.csv(Plan.draft().code(), 1000), "simulation: {scenarios: 2000000}"));
        Api.Login colleague = Api.newUser(DESIGNER);
        String cancel = Portfolios.JOBS + "/" + job + "/cancel";
        colleague.request().post(cancel).then().statusCode(200);
        Api.as(DESIGNER).post(cancel).then().statusCode(200);

        JsonNode entries = Portfolios.read("/api/v1/audit/entries?kind=job-end&subject=" + job)
                .get("items");
        assertThat(entries).hasSize(1);
        assertThat(entries.at("/0/actor").asText()).isEqualTo(colleague.name());
        assertThat(entries.at("/0/note").asText()).isEqualTo("cancelled");
        Superuser.whileTampered(
                "job_state",
                "update job_state set status = 'succeeded' where job = " + job,
                () -> Api.assertProblem(Api.as(AUDITOR).get(Portfolios.JOBS + "/" + job), 409, "job-end"));
        Superuser.whileTampered(
                "job_state",
                "update job_state set status = 'queued', ended_at = null where job = " + job,
                () -> Api.assertProblem(Api.as(DESIGNER).post(cancel), 409, "job"));
    }

    @Test
    void installationsInTwoSchemasEachQueueTheirOwnFirstJob() throws SQLException {
        DatabaseAddress shared = Superuser.address();
        for (String schema : List.of("\"Life-A\"", "b")) {
            Superuser.execute("create schema " + schema);
            String url = shared.url() + "?currentSchema=" + URLEncoder.encode(schema, UTF_8);
            try (var pool = new DatabaseAddress(url, shared.user(), shared.password()).pool(3);
                    Queue queue = new Queue(pool, "portfolios", Calculation.ENGINE_VERSION)) {
                Task first = new Task(Task.Kind.START, 1, 0);
                queue.add(first);
                List<Task> done = new CopyOnWriteArrayList<>();
                queue.keepWorking(1, done::add, task -> {}, () -> {});
                await().atMost(Duration.ofMinutes(1)).until(() -> {
                    queue.wakeIfIdle();
                    return done.contains(first);
                });
            }
        }
        Superuser.execute("drop schema \"Life-A\", b cascade");
    }

    @Test
    void aTaskThatHasUsedUpItsTriesIsGivenUpAtOnce() {
        Task task = new Task(Task.Kind.CHUNK, 1, 0);
        var storage = new PostgresStorageProvider(source, "queues.doomed_0_");
        storage.setJobMapper(new OwnTasksOnly());
        List<Task> abandoned = new CopyOnWriteArrayList<>();
        Consumer<Task> failing = any -> {
            throw new IllegalStateException("The database is away.");
        };
        try (Queue queue = new Queue(source, "doomed", "0")) {
            queue.add(task);
            // Each earlier try would otherwise be followed by its wait.
            Job tried = storage.getJobById(task.id());
            for (int count = 0; count < Queue.RETRIES; count++) {
                tried.failed("Orphaned", new IllegalStateException());
                tried.enqueue();
            }
            storage.save(tried);
            queue.keepWorking(1, failing, abandoned::add, () -> {});
            await().atMost(Duration.ofMinutes(1)).until(() -> {
                queue.wakeIfIdle();
                return abandoned.contains(task);
            });

            queue.close();
            abandoned.clear();
            queue.keepWorking(1, failing, abandoned::add, () -> {});
            assertThat(abandoned)
                    .as("after an outage, in case the job could not be ended")
                    .containsExactly(task);
        }
    }

    private static void awaitState(String queue, UUID task, String state) {
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .until(() -> Superuser.query(
                                "select state from queues." + queue + "_jobrunr_jobs where id = '" + task + "'")
                        .equals(state));
    }
}
