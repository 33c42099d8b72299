package org.dwiguna.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.engine.product.Terms;

/** Finds the gaps and overlaps among the rows that fired for one policy, by rules/conflicts.drl. */
public final class Conflicts {
    private static final CompiledRules RULES = CompiledRules.of(List.of(CompiledRules.shipped("conflicts.drl")));

    private Conflicts() {}

    /** Loads Drools and compiles these rules, ahead of their first use. */
    @Internal
    public static void prepare() {
        requireNonNull(RULES);
    }

    public static List<Terms.Conflict> among(
            List<PlacedRow<?>> fired, Definition definition, Policy policy, int years, int premiumYears) {
        List<Need> needs = Need.of(definition, policy, years, premiumYears);
        List<Need.Fault> faults = faults(fired, needs);
        List<Terms.Conflict> conflicts = new ArrayList<>();
        for (Need need : needs) {
            List<Need.Fault> ofNeed =
                    faults.stream().filter(fault -> fault.need().equals(need)).toList();
            describeGaps(need, only(ofNeed, Need.Gap.class), definition).ifPresent(conflicts::add);
            describeOverlaps(need, only(ofNeed, Need.Overlap.class)).ifPresent(conflicts::add);
        }
        return conflicts;
    }

    /** Among the rows for every state, and in each state that has rows of its own. */
    static List<Need.Fault> faults(List<PlacedRow<?>> fired, List<Need> needs) {
        List<Need.Fault> faults = new ArrayList<>(inOneState(StateSpace.rowsIn(null, fired), needs));
        fired.stream()
                .filter(placed -> placed.row().slot() != null)
                .map(placed -> placed.row().inStates())
                .filter(Objects::nonNull)
                .flatMap(limited -> limited.names().stream())
                .distinct()
                .forEach(state -> faults.addAll(inOneState(StateSpace.rowsIn(state, fired), needs)));
        return faults;
    }

    private static List<Need.Fault> inOneState(List<PlacedRow<?>> fired, List<Need> needs) {
        List<Object> facts = new ArrayList<>(needs);
        for (PlacedRow<?> placed : fired) {
            String slot = placed.row().slot();
            if (slot != null) {
                Years span = placed.row().span();
                facts.add(new Need.Supply(placed, placed.table(), slot, facts.size(), span.first(), span.last()));
            }
        }
        return RULES.fire(facts, Need.Fault.class);
    }

    private static Optional<Terms.Conflict> describeGaps(Need need, List<Need.Gap> gaps, Definition definition) {
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        List<Argument> candidates = labels(definition.rows().stream()
                .filter(row -> row.table().equals(need.table())
                        && need.slot().equals(row.row().slot())));
        return conflict(
                need,
                candidates.isEmpty()
                        ? Message.of(
                                "rows.none", "no row gives this policy its {slot}. Add one.", need.inYears(years(gaps)))
                        : Message.of(
                                "rows.none-applies",
                                "no row gives this policy its {slot}. Check the years and conditions of {rows}.",
                                need.inYears(years(gaps)),
                                candidates));
    }

    private static Optional<Terms.Conflict> describeOverlaps(Need need, List<Need.Overlap> overlaps) {
        if (overlaps.isEmpty()) {
            return Optional.empty();
        }
        return conflict(
                need,
                Message.of(
                        "rows.overlap",
                        "{rows} each give this policy its {slot}. Only one may.",
                        labels(overlaps.stream().map(overlap -> overlap.supply().placed())),
                        need.inYears(years(overlaps))));
    }

    private static Optional<Terms.Conflict> conflict(Need need, Message message) {
        return Optional.of(new Terms.Conflict(need.table(), new Problem("definition." + need.table(), message)));
    }

    private static List<Integer> years(List<? extends Need.Fault> faults) {
        return faults.stream().map(Need.Fault::year).distinct().sorted().toList();
    }

    private static List<Argument> labels(Stream<? extends PlacedRow<?>> rows) {
        return rows.sorted(Comparator.comparingInt(PlacedRow::index))
                .map(PlacedRow::named)
                .distinct()
                .limit(20)
                .toList();
    }

    private static <T> List<T> only(List<Need.Fault> faults, Class<T> type) {
        return faults.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
