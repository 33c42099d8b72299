package org.dwiguna.checks.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Condition;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a large table one attribute at a time, and each band only by the rows that reach into it. The limits of one
 * occupation's rows then make no cells in another's. This chooses where to look: what fires there is still up to the
 * product's rules.
 */
final class Branches {
    private static final int MOST_VALUES_NAMED = 5;

    private final Axes axes;
    private final List<String> attributes;

    private final BiPredicate<Map<String, Band>, List<PlacedRow<?>>> visitor;
    private final IdentityHashMap<Condition, Set<Object>> named = new IdentityHashMap<>();

    /**
     * For the attributes that do not follow from a choice.
     *
     * @param visitor takes each branch's bands and the rows that reach it, and says whether there is room for more
     */
    Branches(
            Axes axes,
            List<Map.Entry<String, List<Band>>> attributes,
            BiPredicate<Map<String, Band>, List<PlacedRow<?>>> visitor) {
        this.axes = axes;
        // Texts and flags go first, as they part the rows most cleanly.
        this.attributes = attributes.stream()
                .sorted(Comparator.comparing(axis -> axis.getValue().get(0) instanceof Band.Span))
                .map(Map.Entry::getKey)
                .toList();

        this.visitor = visitor;
    }

    /** Visits each branch, and says whether there was room for all. */
    boolean cutBy(Collection<PlacedRow<?>> rows) {
        return cut(0, axes.usual(), List.copyOf(rows));
    }

    private boolean cut(int depth, Map<String, Band> above, List<PlacedRow<?>> rows) {
        if (depth == attributes.size()) {
            return visitor.test(above, rows);
        }
        String attribute = attributes.get(depth);
        for (Band band : merged(attribute, axes.bands(attribute, rows), rows)) {
            Map<String, Band> bands = new LinkedHashMap<>(above);
            bands.put(attribute, band);
            List<PlacedRow<?>> reaching = rows.stream()
                    .filter(placed -> reaches(on(attribute, placed.row().when()), attribute, band))
                    .toList();
            if (!cut(depth + 1, bands, reaching)) {
                return false;
            }
        }
        return true;
    }

    /** A row that starts just above a band of cover counts too, since premiums are compared across that limit. */
    private boolean reaches(@Nullable Condition condition, String attribute, Band band) {
        return condition == null
                || takesIn(condition, band.sample())
                || (attribute.equals("sumAssured") && takesIn(condition, Math.nextUp(((Band.Span) band).highest())));
    }

    /** Makes one band of the values that the same conditions name. */
    private List<Band> merged(String attribute, List<Band> bands, List<PlacedRow<?>> rows) {
        if (bands.get(0) instanceof Band.Span) {
            return bands;
        }
        List<Condition> conditions = Cuts.conditions(attribute, rows).toList();
        Map<BitSet, List<Band>> alike = new LinkedHashMap<>();
        for (Band band : bands) {
            BitSet naming = new BitSet();
            for (int index = 0; index < conditions.size(); index++) {
                naming.set(index, takesIn(conditions.get(index), band.sample()));
            }
            alike.computeIfAbsent(naming, unseen -> new ArrayList<>()).add(band);
        }
        return alike.values().stream()
                .<Band>map(same -> new Band.Single(same.get(0).sample(), inWords(same)))
                .toList();
    }

    private static Message inWords(List<Band> same) {
        Stream<Object> named = same.stream()
                .limit(MOST_VALUES_NAMED)
                .flatMap(band -> Stream.of(" / ", band.inWords()))
                .skip(1)
                .map(Object.class::cast);
        Stream<Object> more = same.size() > MOST_VALUES_NAMED ? Stream.of(" / ...") : Stream.empty();
        return Message.of(
                "value", "{value}", Argument.terms(Stream.concat(named, more).toList()));
    }

    private boolean takesIn(Condition condition, Object sample) {
        if (condition instanceof Condition.Range range) {
            double value = ((Number) sample).doubleValue();
            return (range.min() == null || value >= range.min())
                    && (range.above() == null || value > range.above())
                    && (range.max() == null || value <= range.max())
                    && (range.below() == null || value < range.below());
        }
        return named.computeIfAbsent(
                        condition,
                        unseen -> Cuts.named(unseen).map(Branches::comparable).collect(Collectors.toSet()))
                .contains(comparable(sample));
    }

    private static Object comparable(Object value) {
        if (value instanceof Number number) {
            // Adding 0 turns -0 into 0.
            return number.doubleValue() + 0.0;
        }
        return value instanceof String text ? Attribute.folded(text) : value;
    }

    private static @Nullable Condition on(String attribute, @Nullable Map<String, Condition> conditions) {
        return conditions == null ? null : conditions.get(attribute);
    }
}
