package org.dwiguna.bench;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Times one {@code @Benchmark} method in a JVM of its own, once it is warm. */
final class Jmh {
    private static final int WARM_UPS = 12;
    private static final int ROUNDS = 7;

    private Jmh() {}

    /** The usual options, to which a benchmark may add parameters, JVM arguments or longer rounds. */
    static ChainedOptionsBuilder options(Class<?> benchmark, String method) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgsAppend("-Xmx256m")
                .warmupIterations(WARM_UPS)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(ROUNDS)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    static Timing time(ChainedOptionsBuilder options) throws RunnerException {
        Statistics rounds =
                new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
        return new Timing(rounds.getPercentile(50), rounds.getMin(), rounds.getMax());
    }
}
