package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Requests;
import org.dwiguna.calculation.SplitRun;
import org.dwiguna.policies.BasicTerm;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Lists;
import org.dwiguna.policies.Outcome;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** {@code bin/bench basicterm [FOLDER]}: lifelib's BasicTerm_ME as a definition, beside lifelib itself. */
@State(Scope.Benchmark)
public class BasictermBench {
    private static final String GENERATED = "-";
    private static final String PEER = "LIFELIB_MODEL";
    private static final int NO_INPUT = 66;

    @Param(GENERATED)
    public String folder;

    private BasicTerm model;
    private Lists list;
    private JsonNode request;
    private List<Entry> entries;

    @Setup
    public void load() throws IOException {
        model = folder.equals(GENERATED) ? BasicTerm.generated(10_000) : BasicTerm.read(Path.of(folder));
        list = Lists.of(model.list());
        request = model.request();
        entries = list.entries();
    }

    /** A new plan each time, so that the rules fire and every cell is projected again. */
    @Benchmark
    public List<Outcome> loaded() {
        return list.split(request).plan().outcomes(entries);
    }

    @Benchmark
    public Calculation fromStoredText() {
        SplitRun run = list.split(request);
        return run.merged(run.plan()::chunk);
    }

    public static void main(String[] arguments) throws Exception {
        BasictermBench bench = new BasictermBench();
        bench.folder =
                arguments.length == 0 ? GENERATED : inputFolder(arguments[0]).toString();
        Report.title("BasicTerm_ME on one thread: "
                + (arguments.length == 0 ? "10,000 generated model points" : arguments[0]));
        long start = System.nanoTime();
        bench.load();
        double total = Requests.number(bench.fromStoredText().result(), "total.presentValues.net");
        System.out.printf(Locale.ROOT, "total: %.5f%n", total);
        Report.line("First run, loading and compiling too", "%,.0f ms", (System.nanoTime() - start) / 1e6);
        bench.checkPolicies();
        Timing ours = bench.time("loaded");
        Report.line("Warm, rules included", ours.inMilliseconds());
        Report.line(
                "Warm, stored text to JSON result", bench.time("fromStoredText").inMilliseconds());
        String peer = System.getenv(PEER);
        if (peer == null) {
            Report.line("lifelib", "not run: set " + PEER + " to its BasicTerm_ME folder");
            return;
        }
        Baseline lifelib = Baseline.run("lifelib_basicterm.py", peer);
        Report.line("lifelib, " + lifelib.name(), lifelib.timing().inMilliseconds());
        Report.line("lifelib's total, on its own data", "%.5f", lifelib.number("total"));
        Report.ratio("Against lifelib", lifelib.timing().median() / ours.median(), 15);
    }

    /** A relative path starts from where bin/bench was called. */
    private static Path inputFolder(String given) {
        Path folder =
                Path.of(System.getProperty("bench.caller", "")).resolve(given).toAbsolutePath();
        List<String> missing = Stream.of("model_points.csv", "mortality.csv", "premium_rates.csv", "discount_rates.csv")
                .filter(name -> !Files.isReadable(folder.resolve(name)))
                .toList();
        if (!missing.isEmpty()) {
            System.err.println(folder + " lacks " + String.join(", ", missing) + ".");
            System.exit(NO_INPUT);
        }
        return folder;
    }

    private Timing time(String method) throws Exception {
        return Jmh.time(Jmh.options(BasictermBench.class, method).param("folder", folder));
    }

    /** Against lifelib's own figures where the folder has them, and else against a plain loop. */
    private void checkPolicies() throws IOException {
        Path published = Path.of(folder, "expected_pv_by_policy.csv");
        double[] expected = Files.exists(published)
                ? Arrays.stream(BasicTerm.numbers(published))
                        .mapToDouble(row -> row[row.length - 1])
                        .toArray()
                : entries.stream()
                        .mapToDouble(entry -> model.byHand(entry.holding()))
                        .toArray();
        List<Outcome> outcomes = loaded();
        double gap = IntStream.range(0, outcomes.size())
                .mapToDouble(place -> Math.abs(outcomes.get(place).worth().net() - expected[place]))
                .max()
                .orElseThrow();
        Report.line(
                "Largest gap in one policy",
                "%.1e, of %,d, against %s",
                gap,
                outcomes.size(),
                Files.exists(published) ? "lifelib" : "a plain loop");
        if (!(gap <= 1e-5)) {
            throw new IllegalStateException("A policy's present value is wrong");
        }
    }
}
