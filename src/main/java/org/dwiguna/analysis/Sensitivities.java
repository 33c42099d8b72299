package org.dwiguna.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dwiguna.analysis.edits.FieldPath;
import org.dwiguna.analysis.edits.Phrases;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.version.Correction;
import org.jspecify.annotations.Nullable;

/**
 * How a measure answers to one input at a time.
 *
 * @param base the measure with nothing moved
 * @param basis the basis whose assumptions are moved
 * @param leftOut the standard shocks that were not made, each with the reason
 */
@SchemaName("SensitivitiesResult")
public record Sensitivities(
        @Inline Label label,
        String currency,
        @Inline Yardstick yardstick,
        double base,
        Purpose basis,
        List<Sensitivity> sensitivities,
        @Coded List<String> leftOut,
        @Coded List<String> warnings) {
    public Sensitivities(
            Label label,
            String currency,
            Yardstick yardstick,
            double base,
            Purpose basis,
            List<Sensitivity> sensitivities,
            List<String> leftOut) {
        this(label, currency, yardstick, base, basis, sensitivities, leftOut, List.of());
    }

    /** The measure after one shock; {@code standardError} is of the difference from the base. */
    @SchemaName("Sensitivity")
    public record Sensitivity(
            @Inline Shock shock,
            double value,
            double difference,
            @Nullable Double standardError,
            @Nullable Message codedName) {
        public Sensitivity(Shock shock, double value, double difference, @Nullable Double standardError) {
            this(shock, value, difference, standardError, null);
        }
    }

    public static Sensitivities of(Plan plan, Sales sales, Gauge gauge, boolean standard, List<Shock> own) {
        SalesBook book = SalesBook.of(plan.issuer(), sales);
        List<Shock> usual = standard ? standardFor(plan) : List.of();
        Work.check((1L + usual.size() + own.size()) * Work.of(book, gauge), gauge, "shocks");
        List<Contract> contracts = book.contracts(gauge.measure());
        gauge.checkFits(contracts);
        double base = gauge.of(book);
        boolean prices = gauge.measure().purpose() == Purpose.PRICING;
        Purpose basis = prices && plan.definition().isUnitLinked()
                ? Purpose.PROFIT
                : gauge.measure().purpose();
        // The premium has been set by the time that experience turns out otherwise.
        Sales sold = prices ? sales : sales.with(index -> contracts.get(index).policy());
        Function<Shock, Sensitivity> measured = shock -> {
            SalesBook shocked = SalesBook.of(plan.varied(shocked(plan, basis, shock)), sold);
            double value = gauge.of(shocked);
            return new Sensitivity(
                    shock.named(), value, value - base, gauge.standardError(book, shocked), shock.title());
        };

        List<Sensitivity> found = new ArrayList<>();
        Messages leftOut = new Messages();
        for (Shock shock : usual) {
            try {
                found.add(measured.apply(shock));
            } catch (Refusal refusal) {
                leftOut.add(Message.of(
                        "shock.left-out",
                        "{shock}: {problem}",
                        shock.title(),
                        refusal.problems().get(0).said()));
            }
        }
        Problems problems = new Problems().at("shocks");
        for (int index = 0; index < own.size(); index++) {
            try {
                found.add(measured.apply(own.get(index)));
            } catch (Refusal refusal) {
                for (Problem problem : refusal.problems()) {
                    boolean ofShock =
                            problem.field().equals("input") || problem.field().equals("field");
                    problems.at(index)
                            .add(
                                    ofShock ? problem.field() : "",
                                    ofShock
                                            ? problem.said()
                                            : Message.of(
                                                    "shock.breaks",
                                                    "after it, {field:field} {problem}",
                                                    problem.field(),
                                                    problem.said()));
                }
            }
        }
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        return new Sensitivities(
                plan.label(),
                plan.definition().currency(),
                gauge.yardstick(),
                base,
                basis,
                found,
                leftOut,
                gauge.warnings(List.of(plan), basis));
    }

    private static List<Shock> standardFor(Plan plan) {
        Definition product = plan.definition();
        boolean hasIncidence = !requireNonNullElse(product.riders(), List.of()).isEmpty()
                || product.stateNames().size() > 1;
        return hasIncidence && plan.references().engine().has(Correction.INCIDENCE_SENSITIVITY)
                ? Stream.concat(Shock.STANDARD.stream(), Shock.OF_INCIDENCE.stream())
                        .toList()
                : Shock.STANDARD;
    }

    private static ObjectNode shocked(Plan plan, Purpose basis, Shock shock) {
        ObjectNode tree = plan.tree();
        String field = shock.field();
        if (field != null) {
            FieldPath path = FieldPath.in(tree, field, "field");
            return path.move(tree, requireNonNullElse(shock.times(), 1.0), requireNonNullElse(shock.plus(), 0.0));
        }
        if (!ShockedBasis.apply(tree, basis, plan.references(), shock)) {
            throw Refusal.uncalculable(
                    "input",
                    Message.of(
                            "shock.nothing-to-move",
                            "the {basis} basis has no {input} that can be moved",
                            basis,
                            Phrases.field(Wording.of(requireNonNull(shock.input())))));
        }
        return tree;
    }
}
