package org.dwiguna.policies;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;

/** One pass over a stored part, eight bytes at a time, which reads its rows' amounts and sorts them into kinds. */
final class PartScan {
    /** What a stored value is to {@link Rows}. */
    enum Use {
        SUM_ASSURED,
        PREMIUM,
        COUNT,
        /** It names its row, and no more. */
        NAME,
        KIND
    }

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** So many digits are exact as a double, and so is their power of ten. One division then rounds as parsing does. */
    private static final int EXACT_DIGITS = 15;

    private static final long[] POWERS = new long[EXACT_DIGITS + 1];

    static {
        Arrays.setAll(POWERS, power -> power == 0 ? 1 : 10 * POWERS[power - 1]);
    }

    private final byte[] bytes;
    private final Use[] uses;
    private final int[] starts;
    private final int[] kinds;

    /** By {@link Use}. */
    private final double[][] amounts;

    /** An open table of each kind's first place, plus 1. */
    private final int[] table;

    /** The words of each kind in turn, and then those of the row in hand. */
    private long[] words = new long[256];

    /** Where the words of a kind begin, by its first place. */
    private final int[] firstWords;

    private int keptWords;
    private int size;
    private int at;

    /** Reads up to {@code count} lines from the {@code first}, whose values have these uses. */
    PartScan(byte[] bytes, Use[] uses, int first, int count) {
        this.bytes = bytes;
        this.uses = uses;
        starts = new int[count];
        kinds = new int[count];
        firstWords = new int[count];
        amounts = new double[Use.NAME.ordinal()][count];
        table = new int[4 * Integer.highestOneBit(count + 1)];
        for (int amount = 0; amount < amounts.length; amount++) {
            if (!Arrays.asList(uses).contains(Use.values()[amount])) {
                Arrays.fill(amounts[amount], Rows.ABSENT);
            }
        }
        for (int line = 0; line < first && at < bytes.length; line++) {
            at = find('\n', at) + 1;
        }
        while (size < count && at < bytes.length) {
            readLine();
        }
    }

    /** {@code reader} is given the place in the part's bytes where a line starts. */
    Rows rows(IntFunction<Entry> reader) {
        int[] lines = starts;
        return new Rows(
                size,
                kinds,
                amounts[Use.SUM_ASSURED.ordinal()],
                amounts[Use.PREMIUM.ordinal()],
                amounts[Use.COUNT.ordinal()],
                place -> reader.apply(lines[place]));
    }

    private void readLine() {
        int from = at;
        starts[size] = from;
        int next = keptWords;
        long absent = 0;
        long hash = 0;
        for (int column = 0; column < uses.length; column++) {
            int end = find(column == uses.length - 1 ? '\n' : '\t', from);
            Use use = uses[column];
            if (use == Use.KIND) {
                if (next + (end - from) / Long.BYTES + 2 > words.length) {
                    words = Arrays.copyOf(words, 2 * words.length + end - from);
                }
                // With the tab that ends the value, so that equal words mean equal values.
                for (int word = from; word <= end; word += Long.BYTES) {
                    long text = word(word) & (-1L >>> (Byte.SIZE * Math.max(0, word + Long.BYTES - 1 - end)));
                    words[next++] = text;
                    hash = (hash ^ text) * MIXER + (hash >>> 32);
                }
            } else if (use != Use.NAME) {
                amounts[use.ordinal()][size] = end == from ? Rows.ABSENT : number(from, end);
                absent |= end == from ? 1L << use.ordinal() : 0;
            }
            from = end + 1;
        }
        words[next++] = absent;
        kinds[size] = kindOf((hash ^ absent) * MIXER, next - keptWords);
        at = from;
        size++;
    }

    private int kindOf(long hash, int length) {
        int slot = (int) (hash >>> 40) & (table.length - 1);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            int kind = table[slot] - 1;
            int word = 0;
            while (word < length && words[firstWords[kind] + word] == words[keptWords + word]) {
                word++;
            }
            if (word == length) {
                return kind;
            }
        }
        table[slot] = size + 1;
        firstWords[size] = keptWords;
        keptWords += length;
        return size;
    }

    /** The next place of a character, or else the part's end. */
    private int find(char mark, int from) {
        for (int word = from; word < bytes.length; word += Long.BYTES) {
            long others = word(word) ^ mark * ONES;
            long found = (others - ONES) & ~others & HIGH_BITS;
            if (found != 0) {
                return word + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        return bytes.length;
    }

    /** Eight bytes, the first of them lowest, with zeros past the end. */
    private long word(int from) {
        if (from <= bytes.length - Long.BYTES) {
            return (long) WORDS.get(bytes, from);
        }
        long word = 0;
        for (int place = bytes.length - 1; place >= from; place--) {
            word = word << Byte.SIZE | (bytes[place] & 0xFF);
        }
        return word;
    }

    private double number(int from, int to) {
        if (to - from <= EXACT_DIGITS) {
            long whole = digits(from, to);
            if (whole >= 0) {
                return (double) whole;
            }
            int point = find('.', from);
            if (point > from && point < to - 1) {
                long units = digits(from, point);
                long fraction = digits(point + 1, to);
                long scale = POWERS[to - point - 1];
                if (units >= 0 && fraction >= 0) {
                    return (double) (units * scale + fraction) / (double) scale;
                }
            }
        }
        return Double.parseDouble(new String(bytes, from, to - from, StandardCharsets.UTF_8));
    }

    /** Of 1 to 16 characters; negative when there is anything but digits. */
    private long digits(int from, int to) {
        if (to - from <= Long.BYTES) {
            return eightDigits(from, to - from);
        }
        long high = eightDigits(from, to - from - Long.BYTES);
        long low = eightDigits(to - Long.BYTES, Long.BYTES);
        return (high | low) < 0 ? -1 : high * POWERS[Long.BYTES] + low;
    }

    /** Neighbours are joined into pairs, the pairs into fours, and those into one number. */
    private long eightDigits(int from, int length) {
        long digits = (word(from) ^ '0' * ONES) << (Byte.SIZE * (Long.BYTES - length));
        if (((digits | (digits + 0x76 * ONES)) & HIGH_BITS) != 0) {
            return -1;
        }
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
    }
}
