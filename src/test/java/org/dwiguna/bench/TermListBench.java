package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.dwiguna.jobs.Cluster;
import org.postgresql.PGConnection;

/**
 * {@code bin/bench term-list [ROWS]}. W3: a stored list of term policies on a real server, from sending the job to its stored
 * result, against fastcashflow and NumPy; and the list's upload against PostgreSQL's COPY of the same file.
 */
public final class TermListBench {
    /** The JIT compiler keeps a core busy through a server's first jobs, and the peers too are timed once compiled. */
    private static final int WARM_UP = 8;

    private static final int ROUNDS = 5;

    /** bench/term_list.py has the same plan and policies. */
    static final String DEFINITION = """
            code: MONTHLY-TERM
            name: Monthly term
            currency: IDR
            kind: traditional
            step: monthly
            deathsWithinYear: constant-force
            term: { years: 10 }
            mortality: [{ fromAge: 25, rates: %s }]
            benefits: [{ event: death, pays: { sumAssured: 1 } }]
            bases: { profit: { interest: 0.03, reserves: none, lapses: [{ rate: 0.1 }] } }
            """.formatted(Arrays.toString(IntStream.range(25, 70)
            .mapToDouble(age -> 0.0005 * (1 + 0.04 * (age - 30)))
            .toArray()));

    static final String HEADINGS = "id,product,age,sumAssured,premium,frequency\n";

    private TermListBench() {}

    public static void main(String[] arguments) throws Exception {
        int rows = arguments.length == 0 ? 1_000_000 : Integer.parseInt(arguments[0]);
        Report.title("W3: a stored list of ten-year monthly term policies: one server, one job thread, a 1 GB heap");
        Baseline numpy = Baseline.run("term_list.py", String.valueOf(rows), "numpy");
        Report.line(numpy.name() + ", the total alone", numpy.timing().inMilliseconds());
        Baseline peer = Baseline.ifInstalled("fastcashflow", "term_list.py", String.valueOf(rows), "fastcashflow");
        Path folder = Files.createTempDirectory("dwiguna-bench");
        try (Cluster cluster = new Cluster(folder, "-Xmx1g", 1);
                Connection database = cluster.connect()) {
            Cluster.answer(cluster.request().body(DEFINITION).post("/api/v1/products"));
            long list = uploads(cluster, database, folder.resolve("policies.csv"), rows);
            double[] seconds = new double[WARM_UP + ROUNDS];
            long job = 0;
            for (int round = 0; round < seconds.length; round++) {
                long start = System.nanoTime();
                job = cluster.send("{type: portfolio, policyList: " + list + "}");
                awaitEnd(database, job);
                seconds[round] = (System.nanoTime() - start) / 1e9;
            }
            Report.line("Dwiguna, a server's first job", "%,.0f ms", 1e3 * seconds[0]);
            Report.line(
                    "Its next jobs, while it warms",
                    Timing.of(Arrays.copyOfRange(seconds, 1, WARM_UP)).inMilliseconds());
            Timing ours = Timing.of(Arrays.copyOfRange(seconds, WARM_UP, seconds.length));
            Report.line("Dwiguna, job to stored result", ours.inMilliseconds());
            JsonNode total = cluster.result(job).get("total");
            check(total, numpy, 1e-10);
            Report.line("Against NumPy", "%.2fx (aim 1x)", numpy.timing().median() / ours.median());
            if (peer != null) {
                Report.line(peer.name(), peer.timing().inMilliseconds());
                // It pays claims in the middle of a month, and we at its end.
                check(total, peer, 2e-4);
                Report.ratio("Against fastcashflow", peer.timing().median() / ours.median(), 1);
            }
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    static String row(String prefix, int row) {
        return prefix + row + ",MONTHLY-TERM," + (25 + row % 35) + "," + 1_000_000 * (10 + row % 89) + ","
                + 120_000 * (3 + row % 11) + ",12\n";
    }

    /** Each round has other ids, since a part that is stored already would not be written. Gives the last list. */
    private static long uploads(Cluster cluster, Connection database, Path file, int rows) throws Exception {
        double[] copies = new double[ROUNDS];
        double[] uploads = new double[ROUNDS];
        long list = 0;
        for (int round = -1; round < ROUNDS; round++) {
            try (Writer text = Files.newBufferedWriter(file)) {
                text.write(HEADINGS);
                for (int row = 0; row < rows; row++) {
                    text.write(row(Character.toString('P' + round), row));
                }
            }
            try (Statement sql = database.createStatement();
                    InputStream csv = Files.newInputStream(file)) {
                sql.execute("drop table if exists copied; create table copied"
                        + " (id text, product text, age int, sum_assured float8, premium float8, frequency int)");
                long start = System.nanoTime();
                database.unwrap(PGConnection.class).getCopyAPI().copyIn("copy copied from stdin csv header", csv);
                copies[Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
                sql.execute("drop table copied");
            }
            long start = System.nanoTime();
            list = cluster.upload(file);
            uploads[Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
        }
        Timing copy = Timing.of(copies);
        Timing upload = Timing.of(uploads);
        Report.line("COPY into a table with no index", copy.inMilliseconds());
        Report.line("Dwiguna, upload with every check", upload.inMilliseconds());
        Report.atMost("Upload against COPY", upload.median() / copy.median(), 3);
        return list;
    }

    /** Asks the database, which costs the server nothing. */
    private static void awaitEnd(Connection database, long job) throws SQLException, InterruptedException {
        try (Statement sql = database.createStatement()) {
            while (true) {
                try (ResultSet ended =
                        sql.executeQuery("select from job_state where ended_at is not null and job = " + job)) {
                    if (ended.next()) {
                        return;
                    }
                }
                Thread.sleep(5);
            }
        }
    }

    private static void check(JsonNode total, Baseline peer, double tolerance) {
        double ours = total.at("/presentValues/net").doubleValue();
        Report.line("Net present value", "%,.0f against %s's %,.0f", ours, peer.name(), peer.number("total"));
        if (!(Math.abs(ours / peer.number("total") - 1) < tolerance)) {
            throw new IllegalStateException("The total disagrees with " + peer.name() + "'s");
        }
    }
}
