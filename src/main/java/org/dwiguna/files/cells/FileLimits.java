package org.dwiguna.files.cells;

import java.util.Locale;
import org.dwiguna.engine.input.Refusal;

/**
 * How large a file may be.
 *
 * @param unzippedBytes all the parts of an xlsx workbook together
 * @param cells the rows of each sheet times its widest row, over all sheets
 */
public record FileLimits(long bytes, long unzippedBytes, int rows, long cells) {
    private static final long MEGABYTE = 1 << 20;

    /** For tables, histories and scenario sets, which are held in memory whole. */
    public static final FileLimits IN_MEMORY = new FileLimits(16 * MEGABYTE, 128 * MEGABYTE, 500_000, 2_000_000);

    /** As many as a worksheet has. */
    static final int COLUMNS = 16_384;

    static Refusal exceeded(String what) {
        return Refusal.malformed("file", "is over the limit of " + what);
    }

    static Refusal exceeded(long count, String what) {
        return exceeded(String.format(Locale.ROOT, "%,d %s", count, what));
    }

    static String size(long bytes) {
        return bytes >= MEGABYTE ? bytes / MEGABYTE + " MB" : bytes + " bytes";
    }
}
