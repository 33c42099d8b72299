package org.dwiguna.engine.explain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Reference;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.CapitalFormula;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.LapseRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.TransitionRow;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.reserving.Schedules;
import org.jspecify.annotations.Nullable;

/**
 * What one row's formula gives for one policy, read from the model as it is projected through the expected scenario.
 *
 * @param fires whether the row's conditions hold, its {@code if} among them
 * @param basis null for a row that sees the policy only at issue
 * @param years those in which the formula is worked out; a tariff has the first alone
 */
@Internal
public record FormulaValues(
        boolean fires, Unit unit, @Nullable Purpose basis, List<Year> years) {
    /**
     * The formula's own result in the first and the last of the year's steps that use it: before any floor of 0, and
     * before a month takes its share of it.
     */
    public record Year(int year, int attainedAge, double first, double last) {}

    /** {@code field} tells a rider's charge from its benefit. */
    public static FormulaValues of(Contract contract, PlacedRow<?> placed, String field) {
        if (placed.row() instanceof CapitalFormula) {
            return ofCapital(contract);
        }
        Unit unit = placed.row() instanceof AllocationRow
                        || placed.row() instanceof LapseRow
                        || placed.row() instanceof TransitionRow
                ? Unit.RATE
                : Unit.MONEY;
        boolean fires = contract.rowsOfBothLives().anyMatch(fired -> fired.id().equals(placed.id()));
        if (placed.row() instanceof EligibilityRow) {
            return new FormulaValues(fires, Unit.FLAG, null, List.of());
        } else if (!fires) {
            return new FormulaValues(false, unit, null, List.of());
        } else if (placed.row() instanceof PremiumRateRow tariff) {
            double premium = PolicyModel.tariff(contract, new PlacedRow<>(placed.table(), placed.index(), tariff));
            return new FormulaValues(
                    true, unit, null, List.of(new Year(1, contract.policy().age(), premium, premium)));
        }
        Purpose basis = basisOf(contract.definition(), placed);
        return new FormulaValues(true, unit, basis, byYear(contract, basis, placed, field));
    }

    private static FormulaValues ofCapital(Contract contract) {
        double[] capital = new ProfitTest(contract).earnings().capital();
        int perYear = contract.stepsPerYear();
        return new FormulaValues(
                true,
                Unit.MONEY,
                Purpose.PROFIT,
                IntStream.rangeClosed(1, contract.years())
                        .mapToObj(year -> new Year(
                                year,
                                contract.policy().age() + year - 1,
                                capital[(year - 1) * perYear],
                                capital[year * perYear - 1]))
                        .toList());
    }

    /** The row's own basis, or else the first that reads the row. */
    private static Purpose basisOf(Definition definition, PlacedRow<?> placed) {
        List<Purpose> written = Stream.of(Purpose.PROFIT, Purpose.PRICING, Purpose.RESERVING, Purpose.GUARANTEED)
                .filter(purpose -> definition.basis(purpose) != null)
                .toList();
        for (Purpose purpose : written) {
            Basis basis = requireNonNull(definition.basis(purpose));
            boolean reads = placed.table().startsWith("bases.")
                    ? placed.table().startsWith(purpose.path() + ".")
                    : (!placed.table().equals("expenses") || basis.expenses() == null)
                            && (!placed.table().equals("transitions") || basis.transitions() == null);
            if (reads) {
                return purpose;
            }
        }
        return written.isEmpty() ? Purpose.PROFIT : written.get(0);
    }

    private static List<Year> byYear(Contract contract, Purpose basis, PlacedRow<?> placed, String field) {
        Projection projection = Projection.of(Schedules.of(contract, basis));
        Model model =
                Schedules.model(contract, projection.schedule().assumptions()).model();
        Reference values = new Reference(model);
        Map<Integer, Year> years = new TreeMap<>();
        for (StepResult result :
                projection.steps().stream().takeWhile(StepResult::begun).toList()) {
            int step = values.steps();
            int year = model.year(step);
            values.advance(
                    result.growth() - 1,
                    Arrays.stream(result.fundGrowth()).map(growth -> growth - 1).toArray());
            // A cost of insurance reads the death benefit before charges. What a claim gets comes later in the step.
            // With states, it is the first in which the row applies.
            Optional<Expression> used = Optional.empty();
            Variable user = null;
            for (Variable variable : model.variables()) {
                Optional<Expression> last = reached(variable.formula(), placed.id(), field, values, step)
                        .reduce((earlier, later) -> later);
                if (last.isPresent() && (user == null || Objects.equals(user.state(), variable.state()))) {
                    used = last;
                    user = variable;
                }
            }
            if (used.isPresent()) {
                double value = values.value(used.get(), step);
                years.merge(
                        year,
                        new Year(year, contract.policy().age() + year - 1, value, value),
                        (first, last) -> new Year(year, first.attainedAge, first.first, last.last));
            }
        }
        return List.copyOf(years.values());
    }

    /** The row's formula, wherever the step works it out. */
    private static Stream<Expression> reached(Expression part, String row, String field, Reference values, int step) {
        if (part instanceof Expression.Written written) {
            boolean used = written.row().id().equals(row)
                    && written.field().equals(field)
                    && values.value(written.needed(), step) != 0;
            return used ? Stream.of(part) : Stream.empty();
        }
        List<Expression> inside = part.arguments();
        if (part instanceof Expression.Applied choice && choice.operation() == Operation.IF) {
            inside = List.of(inside.get(0), inside.get(values.value(inside.get(0), step) != 0 ? 1 : 2));
        }
        return inside.stream().flatMap(argument -> reached(argument, row, field, values, step));
    }
}
