package org.dwiguna.analysis.edits;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** Pairs the provisions of two versions. The order of rows plays no part. */
public record Matching(List<Provision> shared, List<Edit> edits) {
    /** Ways in which two rows are the same rule, the surest first. Each gives what they must have in common. */
    private static final List<Function<Provision, @Nullable String>> LIKENESSES = List.of(
            // Before equal contents: a fee that rises to what another fee was has not been renamed.
            row -> ofName(row, role(row) + amountNames(row) + fields(row, "years", "ages", "when", "unless", "if")),
            row -> row.without("name"),
            row -> ofName(row, role(row) + fields(row, "years", "ages", "when", "unless", "if")),
            row -> ofName(row, role(row)),
            row -> role(row) + amountNames(row) + fields(row, "years", "ages", "when", "unless", "if"),
            row -> row.without("name", "years", "ages"),
            row -> row.without("name", "when", "unless", "if"),
            row -> ofName(row, ""),
            row -> role(row) + amountNames(row) + fields(row, "years", "ages"),
            row -> addsUp(row) ? null : role(row) + fields(row, "years", "ages", "when"),
            row -> addsUp(row) ? role(row) + amountNames(row) + fields(row, "when", "unless") : null);

    /** Each list is in the order of its contents. Swapping them reverses each edit and changes nothing else. */
    public static Matching of(List<Provision> from, List<Provision> to) {
        List<Provision> left = new ArrayList<>(from);
        List<Provision> right = new ArrayList<>(to);
        List<Provision> shared =
                pair(left, right, Provision::key).stream().map(Edit::either).toList();
        List<Edit> edits = pair(left, right, provision -> provision.placed() == null ? "" : null);
        for (Function<Provision, @Nullable String> likeness : LIKENESSES) {
            edits.addAll(pair(left, right, provision -> provision.placed() == null ? null : likeness.apply(provision)));
        }
        // A row whose fixed fields became a formula, or the reverse, is still the same rule.
        for (boolean toFormula : List.of(true, false)) {
            edits.addAll(pair(
                    left,
                    right,
                    provision -> rewritten(provision, !toFormula),
                    provision -> rewritten(provision, toFormula)));
        }
        left.forEach(removed -> edits.add(new Edit(removed, null)));
        right.forEach(added -> edits.add(new Edit(null, added)));
        edits.sort(Comparator.comparing(Edit::place).thenComparingInt(Matching::firstYear));
        return new Matching(shared, edits);
    }

    /** Takes the pairs out of the lists. */
    private static List<Edit> pair(
            List<Provision> left, List<Provision> right, Function<Provision, @Nullable String> likeness) {
        return pair(left, right, likeness, likeness);
    }

    private static List<Edit> pair(
            List<Provision> left,
            List<Provision> right,
            Function<Provision, @Nullable String> likeness,
            Function<Provision, @Nullable String> ofRight) {
        Map<String, List<Provision>> waiting = new HashMap<>();
        for (Provision provision : right) {
            String mark = ofRight.apply(provision);
            if (mark != null) {
                waiting.computeIfAbsent(provision.place() + " " + mark, key -> new ArrayList<>())
                        .add(provision);
            }
        }
        List<Edit> pairs = new ArrayList<>();
        Set<Provision> paired = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Provision provision : left) {
            String mark = likeness.apply(provision);
            List<Provision> alike = mark == null ? null : waiting.get(provision.place() + " " + mark);
            if (alike != null && !alike.isEmpty()) {
                Provision partner = alike.remove(0);
                pairs.add(new Edit(provision, partner));
                paired.addAll(List.of(provision, partner));
            }
        }
        left.removeIf(paired::contains);
        right.removeIf(paired::contains);
        return pairs;
    }

    private static @Nullable String rewritten(Provision provision, boolean withFormula) {
        return provision.placed() != null && provision.value().has("formula") == withFormula
                ? role(provision) + fields(provision, "years", "ages", "when")
                : null;
    }

    private static int firstYear(Edit edit) {
        PlacedRow<?> placed = edit.either().placed();
        return placed == null ? 0 : placed.row().span().first();
    }

    private static boolean addsUp(Provision row) {
        return requireNonNull(row.placed()).row().slot() == null;
    }

    private static @Nullable String ofName(Provision row, String more) {
        return row.value().has("name") ? fields(row, "name") + more : null;
    }

    /** What the row is for within its table. */
    private static String role(Provision row) {
        return requireNonNull(row.placed()).row().slot()
                + fields(row, "event", "timing", "fund", "outcome")
                + (row.value().path("to").isNumber() ? "" : fields(row, "in", "from", "to"));
    }

    private static String amountNames(Provision row) {
        Set<String> names = new TreeSet<>();
        row.value().fieldNames().forEachRemaining(names::add);
        names.removeAll(Set.of("name", "years", "ages", "when", "unless", "if"));
        return names.toString();
    }

    private static String fields(Provision row, String... names) {
        ObjectNode copy = row.value().deepCopy();
        return Provision.canonical(copy.retain(names));
    }
}
