package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.ExampleLibrary;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Sha256;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.policies.ListFile;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.PolicyList;
import org.dwiguna.policies.experience.SampleCensus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** {@code bin/bench experience [ROWS]}: a study of a stored list on one thread in a 1 GB heap, against NumPy. */
@State(Scope.Benchmark)
public class ExperienceBench {
    private static final List<String> RATES = List.of("0.15", "0.08", "0.05");
    private static final String REQUEST = "{type: experience, policyList: 1, decrement: lapse, to: "
            + SampleCensus.LAST_DAY + ", groupBy: [policyYear, channel], %s}";
    private static final String ON_RATES = "expected: {rates: " + RATES + "}";

    /** Holds the list as {@code list.json}, and its parts under their hashes in {@code parts}. */
    @Param("")
    public String folder = "";

    @Param("")
    public String expected = "";

    private final ExampleLibrary library = new ExampleLibrary();
    private final Calculator calculator = new Calculator(1)
            .askedBy(Progress.allowing(10))
            .reading(hash -> {
                try {
                    return Optional.of(Files.readAllBytes(Path.of(folder, "parts", hash)));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });

    @Setup
    public void open() throws IOException {
        library.policyLists.put(
                1L,
                Binder.bind(Documents.parse(Files.readAllBytes(Path.of(folder, "list.json"))), PolicyList.class, ""));
    }

    @Benchmark
    public JsonNode study() {
        return calculator
                .calculate(
                        Documents.parse(REQUEST.formatted(expected.equals("rates") ? ON_RATES : "product: TERM-40")),
                        library)
                .result();
    }

    public static void main(String[] arguments) throws Exception {
        int rows = arguments.length == 0 ? 1_000_000 : Integer.parseInt(arguments[0]);
        Report.title("Lapses by policy year and channel, from a stored list's parts: one thread, a 1 GB heap");
        Path folder = Files.createTempDirectory("dwiguna-bench");
        try {
            Path few = store(folder.resolve("few"), rows / 10);
            Path all = store(folder.resolve("all"), rows);
            Baseline numpy = Baseline.run(
                    "experience.py",
                    Stream.concat(
                                    Stream.of(all.resolve("parts").toString(), SampleCensus.LAST_DAY.toString()),
                                    RATES.stream())
                            .toArray(String[]::new));
            compare(all, numpy.printed().get("groups"));
            Report.line(
                    numpy.name(),
                    "%s, of which reading %,.1f ms",
                    numpy.timing().inMilliseconds(),
                    1e3 * numpy.number("reading"));
            Timing small = time(few, "rates", rows / 10);
            Timing large = time(all, "rates", rows);
            time(all, "product", rows);
            double growth = large.median() / small.median();
            Report.line(
                    "Ten times the policies",
                    "%.1fx the time (target at most 12x: %s)",
                    growth,
                    growth <= 12 ? "met" : "MISSED");
            Report.ratio("One thread against NumPy", numpy.timing().median() / large.median(), 1);
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private static Timing time(Path list, String expected, int rows) throws RunnerException {
        Timing timing = Jmh.time(Jmh.options(ExperienceBench.class, "study")
                .param("folder", list.toString())
                .param("expected", expected)
                .jvmArgsAppend("-Xmx1g"));
        Report.line(String.format(Locale.ROOT, "%,d policies, against %s", rows, expected), timing.inMilliseconds());
        return timing;
    }

    /** As an upload would store it. */
    private static Path store(Path folder, int rows) throws IOException {
        Path parts = Files.createDirectories(folder.resolve("parts"));
        Path file = Files.writeString(folder.resolve("census.csv"), SampleCensus.of(rows, List.of()));
        ListFile.Contents read = ListFile.read(
                TabularFile.of(file, Corrections.NONE, ListFile.LIMITS),
                BadRows.STOP,
                key -> {
                    throw new IllegalStateException("No row names a product");
                },
                part -> {
                    try {
                        return Files.write(parts.resolve(Sha256.of(part)), part)
                                .getFileName()
                                .toString();
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                });
        var list = new PolicyList(
                1, "Census", read.columns(), read.rows(), 0, read.products(), read.parts(), read.labels(), null);
        Files.writeString(folder.resolve("list.json"), Documents.toJson(list));
        return folder;
    }

    private static void compare(Path list, JsonNode theirs) throws IOException {
        ExperienceBench bench = new ExperienceBench();
        bench.folder = list.toString();
        bench.expected = "rates";
        bench.open();
        JsonNode ours = bench.study().get("groups");
        boolean same = ours.size() == theirs.size() && !ours.isEmpty();
        for (int place = 0; same && place < ours.size(); place++) {
            same = ours.get(place).get("key").equals(theirs.get(place).get("key"));
            for (String figure : List.of("claims", "exposure", "expectedClaims")) {
                double wanted = theirs.get(place).get(figure).doubleValue();
                same &= Math.abs(ours.get(place).get(figure).doubleValue() - wanted) <= 1e-10 * wanted;
            }
        }
        if (!same) {
            throw new IllegalStateException("NumPy gives " + theirs + ", but the study gives " + ours);
        }
        Report.line("Figures", "the same as NumPy's in all %d groups, to 1 part in 10^10", ours.size());
    }
}
