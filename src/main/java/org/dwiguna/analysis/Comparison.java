package org.dwiguna.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.analysis.edits.Edit;
import org.dwiguna.analysis.edits.Matching;
import org.dwiguna.analysis.edits.Provision;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Contract;
import org.jspecify.annotations.Nullable;

/**
 * A measure under two versions, with what each change is worth.
 *
 * @param standardError of the difference in a simulated measure, in which both sides meet the same scenarios
 * @param orders how many orders of the changes were sampled
 * @param effects they add up to {@code difference}
 * @param changes every difference between the definitions
 * @param sideBySide if the request asks for it, and {@code grid} likewise
 */
@SchemaName("ComparisonResult")
public record Comparison(
        Label fromVersion,
        Label toVersion,
        String currency,
        @Inline Yardstick yardstick,
        double from,
        double to,
        double difference,
        @Nullable Double standardError,
        Method method,
        @Nullable Integer orders,
        List<Effect> effects,
        List<Change> changes,
        @Coded List<String> warnings,
        @Nullable SideBySide sideBySide,
        @Nullable Grid grid) {

    public Comparison(
            Label fromVersion,
            Label toVersion,
            String currency,
            Yardstick yardstick,
            double from,
            double to,
            double difference,
            @Nullable Double standardError,
            Method method,
            @Nullable Integer orders,
            List<Effect> effects,
            List<Change> changes,
            List<String> warnings) {
        this(
                fromVersion,
                toVersion,
                currency,
                yardstick,
                from,
                to,
                difference,
                standardError,
                method,
                orders,
                effects,
                changes,
                warnings,
                null,
                null);
    }

    @Internal
    public Comparison with(@Nullable SideBySide beside, @Nullable Grid cells) {
        return new Comparison(
                fromVersion,
                toVersion,
                currency,
                yardstick,
                from,
                to,
                difference,
                standardError,
                method,
                orders,
                effects,
                changes,
                warnings,
                beside,
                cells);
    }
    /** Whether the Shapley values are over all orders of the changes, or a sample of them. */
    public enum Method {
        EXACT,
        SAMPLED
    }

    /**
     * The worth of one change, or of several that are only valid together.
     *
     * @param changes their places in the result's {@code changes}
     * @param samplingError the standard error that comes from sampling the orders
     */
    public record Effect(
            String change,
            double amount,
            List<Integer> changes,
            @Nullable Double samplingError) {}

    /** One version, measured. */
    private record End(Plan plan, List<Provision> provisions, SalesBook book, List<Contract> contracts) {
        static End of(Plan plan, SalesBook book, Measure measure) {
            return new End(plan, Provision.allOf(plan.tree()), book, plan.blaming(() -> book.contracts(measure)));
        }

        String key() {
            return provisions.stream().map(Provision::key).collect(Collectors.joining("\n"));
        }
    }

    public static Comparison of(Plan fromPlan, Plan toPlan, Sales sales, Gauge gauge) {
        List<Plan> plans = List.of(fromPlan, toPlan);
        String currency = Plan.currencyOf(plans, "to");
        SalesBook fromBook = SalesBook.of(fromPlan.issuer(), sales.suitedTo(fromPlan, plans));
        SalesBook toBook = SalesBook.of(toPlan.issuer(), sales.suitedTo(toPlan, plans));
        long work = Math.max(Work.of(fromBook, gauge), Work.of(toBook, gauge));
        Work.check(2 * work, gauge, "mix");
        End from = End.of(fromPlan, fromBook, gauge.measure());
        End to = End.of(toPlan, toBook, gauge.measure());
        gauge.checkFits(Stream.concat(from.contracts().stream(), to.contracts().stream())
                .toList());
        double fromValue = fromPlan.blaming(() -> gauge.of(from.book()));
        double toValue = toPlan.blaming(() -> gauge.of(to.book()));

        // The work always runs in one direction, so that swapping the versions flips each sign to the bit.
        boolean forward = from.key().compareTo(to.key()) <= 0;
        End first = forward ? from : to;
        End last = forward ? to : from;
        Matching matching = Matching.of(first.provisions(), last.provisions());
        Mixtures mixtures = new Mixtures(first.plan(), last.plan(), matching);
        Groups groups = new Groups(matching.edits(), first.contracts(), last.contracts());
        Attribution attribution = new Attribution(
                groups,
                gauge,
                edits -> SalesBook.of(mixtures.with(edits), sales),
                forward ? fromValue : toValue,
                forward ? toValue : fromValue);
        Shapley shapley = attribution.split(work);

        Narrator narrator = new Narrator(fromPlan, toPlan);
        List<Change> changes = matching.edits().stream()
                .map(edit -> narrator.describe(forward ? edit : edit.reversed()))
                .toList();
        return new Comparison(
                fromPlan.label(),
                toPlan.label(),
                currency,
                gauge.yardstick(),
                fromValue,
                toValue,
                toValue - fromValue,
                gauge.standardError(from.book(), to.book()),
                attribution.orders() == null ? Method.EXACT : Method.SAMPLED,
                attribution.orders(),
                effects(matching.edits(), changes, groups, shapley, forward ? 1 : -1),
                changes,
                warnings(List.of(fromPlan, toPlan), gauge, attribution.emptiesFunds(from.book(), to.book())));
    }

    private static List<String> warnings(List<Plan> plans, Gauge gauge, boolean emptiesFunds) {
        Messages warnings = gauge.warnings(plans, gauge.measure().purpose());
        if (gauge.simulation() != null && !gauge.measure().takesSimulation()) {
            warnings.add(Message.of(
                    "compare.simulation-unused",
                    "The simulation plays no part: {measure} is of the expected scenario. The mean of the"
                            + " simulated NPV is the measure mean.",
                    gauge.measure()));
        }
        if (emptiesFunds) {
            warnings.add(Message.of(
                    "compare.fund-runs-out",
                    "With some of these changes and not others, a fund runs out that lasts in the versions"
                            + " themselves. The changes involved share that risk, so read their effects together."));
        }
        return warnings;
    }

    /** An edit that is in no group cannot move the measure, and is worth 0. */
    private static List<Effect> effects(
            List<Edit> edits, List<Change> changes, Groups groups, Shapley shapley, int sign) {
        List<Effect> effects = new ArrayList<>();
        BitSet grouped = new BitSet();
        List<Double> errors = shapley.samplingErrors();
        for (int group = 0; group < groups.size(); group++) {
            List<Integer> places = groups.get(group).stream().boxed().toList();
            grouped.or(groups.get(group));
            effects.add(new Effect(
                    places.stream().map(place -> changes.get(place).change()).collect(Collectors.joining("; ")),
                    sign * shapley.values().get(group),
                    places,
                    errors == null ? null : errors.get(group)));
        }
        IntStream.range(0, edits.size())
                .filter(place -> !grouped.get(place) && !edits.get(place).isWording())
                .forEach(place -> effects.add(new Effect(changes.get(place).change(), 0, List.of(place), null)));
        effects.sort(Comparator.comparing(effect -> effect.changes().get(0)));
        return effects;
    }
}
