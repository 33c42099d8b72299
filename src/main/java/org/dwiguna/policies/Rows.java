package org.dwiguna.policies;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.IntFunction;
import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of a list, with their amounts in columns. Rows are of one kind if they differ only in their lines, ids and
 * counts, and in the size of their sums assured and premiums. What follows from the rest is then worked out for one of
 * them, and the others need never be read whole. One thread uses it.
 */
@Internal
public final class Rows {
    /** Stands for an amount that a row does not give. */
    static final double ABSENT = Double.NaN;

    private final int size;
    private final int[] kinds;
    private final double[] sumsAssured;
    private final double[] premiums;
    private final double[] counts;
    private final IntFunction<Entry> reader;
    private final @Nullable Entry[] entries;

    /** The columns may be longer than {@code size}. */
    Rows(int size, int[] kinds, double[] sumsAssured, double[] premiums, double[] counts, IntFunction<Entry> reader) {
        this.size = size;
        this.kinds = kinds;
        this.sumsAssured = sumsAssured;
        this.premiums = premiums;
        this.counts = counts;
        this.reader = reader;
        entries = new Entry[size];
    }

    /** Rows that have been read already. Each is a kind of its own. */
    public static Rows of(List<Entry> entries) {
        int size = entries.size();
        Rows rows = new Rows(size, new int[size], new double[size], new double[size], new double[size], entries::get);
        for (int place = 0; place < size; place++) {
            Holding row = entries.get(place).holding();
            rows.kinds[place] = place;
            rows.sumsAssured[place] = requireNonNullElse(row.policy().sumAssured(), ABSENT);
            rows.premiums[place] = requireNonNullElse(row.policy().premium(), ABSENT);
            rows.counts[place] = requireNonNullElse(row.count(), ABSENT);
        }
        return rows;
    }

    /** Those at these places, which rise. */
    Rows only(int[] places) {
        int count = places.length;
        Rows some = new Rows(
                count,
                new int[count],
                new double[count],
                new double[count],
                new double[count],
                place -> entry(places[place]));
        int[] firstOfKind = new int[size];
        for (int place = count - 1; place >= 0; place--) {
            firstOfKind[kinds[places[place]]] = place;
        }
        for (int place = 0; place < count; place++) {
            some.kinds[place] = firstOfKind[kinds[places[place]]];
            some.sumsAssured[place] = sumsAssured[places[place]];
            some.premiums[place] = premiums[places[place]];
            some.counts[place] = counts[places[place]];
        }
        return some;
    }

    public int size() {
        return size;
    }

    /** The whole row. */
    public Entry entry(int place) {
        Entry entry = entries[place];
        if (entry == null) {
            entry = reader.apply(place);
            entries[place] = entry;
        }
        return entry;
    }

    /** The place of the first row of its kind. */
    public int kind(int place) {
        return kinds[place];
    }

    /** Not a number where the row gives none. */
    public double sumAssured(int place) {
        return sumsAssured[place];
    }

    /** Not a number where the row gives none. */
    public double premium(int place) {
        return premiums[place];
    }

    /** As {@link Holding#weight}. */
    public double weight(int place) {
        return Double.isNaN(counts[place]) ? 1 : counts[place];
    }
}
