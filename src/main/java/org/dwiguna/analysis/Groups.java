package org.dwiguna.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.analysis.edits.Edit;
import org.dwiguna.analysis.edits.Provision;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** The edits that can move a figure, in groups that are made together or not at all. */
final class Groups {
    private final List<BitSet> groups = new ArrayList<>();

    /** The contracts of the two versions are in the same order of policies. */
    Groups(List<Edit> edits, List<Contract> before, List<Contract> after) {
        int years = Stream.concat(before.stream(), after.stream())
                .mapToInt(Contract::years)
                .max()
                .orElse(0);
        Map<String, BitSet> firedBefore = policiesByRow(before, years);
        Map<String, BitSet> firedAfter = policiesByRow(after, years);
        BitSet live = new BitSet();
        for (int index = 0; index < edits.size(); index++) {
            Edit edit = edits.get(index);
            boolean fires = !policies(edit.before(), firedBefore).isEmpty()
                    || !policies(edit.after(), firedAfter).isEmpty();
            if (edit.isRow() ? fires && !edit.isRename() && !edit.place().equals("eligibility") : isLiveOption(edit)) {
                live.set(index);
                BitSet alone = new BitSet();
                alone.set(index);
                groups.add(alone);
            }
        }
        boolean kindChanges = edits.stream().anyMatch(edit -> edit.place().equals("kind"));
        live.stream()
                .forEach(one -> live.stream().filter(other -> other != one).forEach(other -> {
                    Provision old = edits.get(one).before();
                    Provision replacement = edits.get(other).after();
                    if (kindChanges
                            || holds(edits.get(one), edits.get(other))
                            || (supplySameYears(old, replacement, years)
                                    && policies(old, firedBefore).intersects(policies(replacement, firedAfter)))) {
                        join(groupOf(one), groupOf(other));
                    }
                }));
    }

    int size() {
        return groups.size();
    }

    /** The edits of one group. */
    BitSet get(int group) {
        return groups.get(group);
    }

    /** The edits of some groups. */
    BitSet editsOf(BitSet chosen) {
        BitSet edits = new BitSet();
        chosen.stream().forEach(group -> edits.or(groups.get(group)));
        return edits;
    }

    /**
     * Joins two groups that an invalid choice shows to depend on each other: one that it has, and one that it lacks.
     * Choosing none or all is valid.
     */
    void joinAfter(BitSet invalid, Predicate<BitSet> valid) {
        BitSet least = (BitSet) invalid.clone();
        for (int group : invalid.stream().toArray()) {
            least.clear(group);
            least.set(group, valid.test(least));
        }
        int[] lacking =
                IntStream.range(0, size()).filter(group -> !invalid.get(group)).toArray();
        for (int group : lacking) {
            least.set(group);
            boolean mends = valid.test(least);
            least.clear(group);
            if (mends) {
                join(least.nextSetBit(0), group);
                return;
            }
        }
        // No one group mends it, so look for those without which nothing does.
        BitSet most = new BitSet();
        most.set(0, size());
        int needed = lacking[0];
        for (int group : lacking) {
            most.clear(group);
            if (!valid.test(most)) {
                most.set(group);
                needed = group;
            }
        }
        join(least.nextSetBit(0), needed);
    }

    private int groupOf(int edit) {
        return IntStream.range(0, size())
                .filter(group -> groups.get(group).get(edit))
                .findFirst()
                .orElseThrow();
    }

    private void join(int one, int other) {
        if (one != other) {
            groups.get(Math.min(one, other)).or(groups.remove(Math.max(one, other)));
        }
    }

    private static boolean isLiveOption(Edit edit) {
        return !edit.isWording()
                && !(edit.either().declaredIn() != null && (edit.before() == null || edit.after() == null));
    }

    /** Whether one edit adds or removes the basis, or the basis's own table, that the other is in. */
    private static boolean holds(Edit outer, Edit inner) {
        if (outer.isRow() || (outer.before() != null && outer.after() != null)) {
            return false;
        }
        // Every basis has its interest.
        return inner.place().equals(outer.place())
                || (outer.place().endsWith(".interest")
                        && inner.place().startsWith(outer.place().replace("interest", "")));
    }

    private static boolean supplySameYears(@Nullable Provision old, @Nullable Provision replacement, int years) {
        PlacedRow<?> one = old == null ? null : old.placed();
        PlacedRow<?> other = replacement == null ? null : replacement.placed();
        if (one == null || other == null || !one.table().equals(other.table())) {
            return false;
        }
        String slot = one.row().slot();
        Years first = one.row().span();
        Years second = other.row().span();
        return slot != null
                && slot.equals(other.row().slot())
                && Math.max(first.first(), second.first()) <= Math.min(years, Math.min(first.last(), second.last()));
    }

    private static BitSet policies(@Nullable Provision provision, Map<String, BitSet> byRow) {
        return provision == null ? new BitSet() : byRow.getOrDefault(provision.id(), new BitSet());
    }

    private static Map<String, BitSet> policiesByRow(List<Contract> contracts, int years) {
        Map<String, BitSet> byRow = new HashMap<>();
        for (int index = 0; index < contracts.size(); index++) {
            int policy = index;
            contracts
                    .get(index)
                    .rowsOfBothLives()
                    .filter(placed -> placed.row().span().first() <= years)
                    .forEach(placed -> byRow.computeIfAbsent(placed.id(), id -> new BitSet())
                            .set(policy));
        }
        return byRow;
    }
}
