package org.dwiguna.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dwiguna.analysis.edits.FieldPath;
import org.dwiguna.analysis.edits.Phrases;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.version.Correction;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/** Finds the premium, sum assured or amount in a definition at which a measure reaches a target. */
public final class GoalSeek {
    /** A measure this near to the target, as a share of it, has reached it. */
    private static final double PRECISION = 1e-9;

    /**
     * The answer.
     *
     * @param value the solution or, where the target was not {@code reached}, the value that comes nearest
     * @param achieved the measure at that value
     * @param current the value before the seek, where there was one
     * @param policy the policy with the answer in it, when the premium or sum assured was varied
     * @param definition the definition with the answer in it, ready to post as a new version, when an amount was
     * @param breaks what the answer would run into
     * @param warnings what is doubtful in the terms of the answer's policies, whether or not the seek caused it
     */
    @SchemaName("GoalSeekResult")
    public record Result(
            @Inline Label label,
            String currency,
            @Inline Yardstick yardstick,
            @Inline Goal goal,
            boolean reached,
            double value,
            double achieved,
            @Nullable Double current,
            String summary,
            int trials,
            List<Breach> breaks,
            @Nullable Policy policy,
            @Nullable Definition definition,
            @Nullable Message codedSummary,
            @Coded List<String> warnings) {
        public Result(
                Label label,
                String currency,
                Yardstick yardstick,
                Goal goal,
                boolean reached,
                double value,
                double achieved,
                @Nullable Double current,
                String summary,
                int trials,
                List<Breach> breaks,
                @Nullable Policy policy,
                @Nullable Definition definition) {
            this(
                    label,
                    currency,
                    yardstick,
                    goal,
                    reached,
                    value,
                    achieved,
                    current,
                    summary,
                    trials,
                    breaks,
                    policy,
                    definition,
                    null,
                    List.of());
        }
    }

    private final Plan plan;
    private final Sales sales;
    private final Gauge gauge;
    private final Goal goal;
    private final @Nullable FieldPath field;
    private final Issuer acceptingAll;
    private @Nullable Refusal firstRefusal;

    public GoalSeek(Plan plan, Sales sales, Gauge gauge, Goal goal) {
        this.plan = plan;
        this.sales = sales;
        this.gauge = gauge;
        this.goal = goal;
        field = goal.variesPolicy() ? null : FieldPath.in(plan.tree(), goal.vary(), "vary");
        // The search passes through policies that would be declined; a declined answer is reported as such.
        acceptingAll = plan.varied(plan.tree().without("eligibility"));
    }

    public Result run(LaunchChecks checks) {
        checkBounds();
        checkWork();
        Double current = current();
        Search search = new Search(this::miss, tolerance());
        Map<Double, Boolean> breaksNothing = new HashMap<>();
        double value = search.find(
                goal.min(),
                goal.max(),
                requireNonNullElse(current, goal.min()),
                jumps(),
                one -> breaksNothing.computeIfAbsent(
                        one, key -> Breach.in(book(key, true), gauge).isEmpty()));
        if (Double.isNaN(value)) {
            throw requireNonNull(firstRefusal);
        }
        if (plan.references().engine().has(Correction.NEAREST_AT_A_BOUND)) {
            value = search.boundBeside(value, goal.min(), goal.max());
        }
        double achieved = measure(value);
        boolean reached = Math.abs(achieved - goal.target()) <= tolerance();
        List<Breach> breaks = new ArrayList<>(Breach.in(book(value, true), gauge));
        Definition changed = null;
        if (field != null) {
            changed = Binder.bind(
                    field.write((ObjectNode) Trees.of(plan.definition()), value), Definition.class, "definition");
            breaks.addAll(checks.brokenBy(changed, plan));
        }
        Message summary = summary(reached, value, achieved);
        return new Result(
                plan.label(),
                plan.definition().currency(),
                gauge.yardstick(),
                goal,
                reached,
                value,
                achieved,
                current,
                summary.text(),
                search.trials(),
                breaks,
                field == null ? sold(value).policy() : null,
                changed,
                summary,
                warnings(value));
    }

    /** Of the answer alone, since other values that were tried may have met other rows. */
    private List<String> warnings(double value) {
        PolicyWarnings warnings = new PolicyWarnings(plan.label());
        book(value, false).contracts(gauge.measure()).forEach(warnings::add);
        Messages all = warnings.on(gauge.measure().purpose());
        all.addAll(gauge.doubts(List.of(plan)));
        return all;
    }

    private @Nullable Double current() {
        if (field != null) {
            return field.read(plan.tree());
        }
        Policy policy = requireNonNull(sales.policy());
        return goal.vary().equals("premium") ? policy.premium() : policy.sumAssured();
    }

    private Sales sold(double value) {
        if (field != null) {
            return sales;
        }
        Policy policy = requireNonNull(sales.policy());
        return Sales.of(
                goal.vary().equals("premium")
                        ? policy.withAmounts(policy.sumAssured(), value)
                        : policy.withAmounts(value, policy.premium()));
    }

    private SalesBook book(double value, boolean underwritten) {
        if (field == null) {
            return SalesBook.of(underwritten ? plan.issuer() : acceptingAll, sold(value));
        }
        ObjectNode tree = field.write(plan.tree(), value);
        return SalesBook.of(
                underwritten ? plan.noting(plan.varied(tree)) : plan.varied(tree.without("eligibility")), sales);
    }

    private double measure(double value) {
        SalesBook book = book(value, false);
        if (!gauge.measure().isRateOfReturn()) {
            return gauge.of(book);
        }
        return (gauge.measure() == Measure.IRR
                        ? book.irrs()
                        : book.distributable().irrs())
                .stream()
                        .min(Comparator.comparingDouble(rate -> Math.abs(rate - goal.target())))
                        .orElseThrow(() -> Refusal.uncalculable(
                                "measure",
                                Message.of("goal.no-irr", "the profits have no rate of return at any value tried")));
    }

    private double miss(double value) {
        try {
            double miss = measure(value) - goal.target();
            return gauge.measure() == Measure.LOSS_PROBABILITY && Math.abs(miss) <= tolerance() ? 0 : miss;
        } catch (Refusal refusal) {
            firstRefusal = requireNonNullElse(firstRefusal, refusal);
            return Double.NaN;
        }
    }

    /** A chance of loss moves by whole scenarios, and money is only as exact as the amounts that it is made of. */
    private double tolerance() {
        return switch (gauge.measure()) {
            case LOSS_PROBABILITY -> 0.5 / requireNonNull(gauge.simulation()).scenarios() + 1e-12;
            case MARGIN, IRR, VNB_MARGIN, RETURN_ON_CAPITAL -> PRECISION;
            default -> Math.max(1e-4, PRECISION * Math.abs(goal.target()));
        };
    }

    /** The amounts at which a row's conditions start or stop holding. */
    private List<Double> jumps() {
        List<Double> jumps = new ArrayList<>();
        for (PlacedRow<?> placed : field == null ? plan.definition().rows() : List.<PlacedRow<?>>of()) {
            for (String conditions : List.of("when", "unless")) {
                JsonNode test = Trees.of(placed.row()).path(conditions).path(goal.vary());
                (test.isNumber() ? Stream.of(test) : test.valueStream())
                        .forEach(limit -> jumps.add(limit.doubleValue()));
            }
        }
        return jumps.stream().distinct().toList();
    }

    private void checkBounds() {
        Problems problems = new Problems();
        for (String bound : field == null ? List.<String>of() : List.of("min", "max")) {
            try {
                book(bound.equals("min") ? goal.min() : goal.max(), false);
            } catch (Refusal refusal) {
                refusal.problems()
                        .forEach(problem -> problems.add(
                                bound,
                                Message.of("problem.of", "{field:field} {problem}", problem.field(), problem.said())));
            }
        }
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
    }

    private void checkWork() {
        SalesBook book = SalesBook.of(acceptingAll, sold(goal.max()));
        gauge.checkFits(book.contracts(Measure.GROSS_PREMIUM));
        Work.check(Search.MOST_TRIALS * Work.of(book, gauge), gauge, sales.mix() == null ? "measure" : "mix");
    }

    private Message summary(boolean reached, double value, double achieved) {
        boolean rate = field != null
                && (new Phrases(plan.definition()).isPercentage(field.path()) || field.isPercentInFormula(plan.tree()));
        boolean ratio = gauge.measure().isRatio();
        Argument varied = Argument.field(goal.vary());
        Argument target = Phrases.number(goal.target(), ratio);
        return reached
                ? Message.of(
                        "goal.reached",
                        "Setting {field} to {value} brings {measure} to {target}.",
                        varied,
                        Phrases.number(value, rate),
                        gauge.measure(),
                        target)
                : Message.of(
                        "goal.missed",
                        "No {field} from {min} to {max} was found that brings {measure} to {target}. The nearest is"
                                + " {value}, which gives {achieved}.",
                        varied,
                        Phrases.number(goal.min(), rate),
                        Phrases.number(goal.max(), rate),
                        gauge.measure(),
                        target,
                        Phrases.number(value, rate),
                        Phrases.number(achieved, ratio));
    }
}
