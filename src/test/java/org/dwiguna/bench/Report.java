package org.dwiguna.bench;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** Prints a benchmark's figures, one to a line. */
final class Report {
    private Report() {}

    /** Begins a benchmark with what it runs on, and how busy that is. */
    static void title(String title) {
        System.out.printf(
                Locale.ROOT,
                "%n%s%nJava %s, %s, %d processors, load average %.2f%n",
                title,
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    static void line(String what, String figure) {
        System.out.printf("  %-36s %s%n", what, figure);
    }

    @FormatMethod
    static void line(String what, @FormatString String format, Object... figures) {
        line(what, String.format(Locale.ROOT, format, figures));
    }

    /** A multiple of a time, beside the most that it should be. */
    static void atMost(String what, double ratio, double target) {
        line(what, "%.2fx (at most %.1fx: %s)", ratio, target, ratio <= target ? "met" : "MISSED");
    }

    /** A speed-up beside the least that it should be. */
    static void ratio(String what, double ratio, double target) {
        line(what, "%.2fx (target %.1fx: %s)", ratio, target, ratio >= target ? "met" : "MISSED");
    }
}
