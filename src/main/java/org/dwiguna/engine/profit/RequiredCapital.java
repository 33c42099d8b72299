package org.dwiguna.engine.profit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Program;
import org.dwiguna.engine.model.Reference;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.CapitalFormula;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.StepResult;
import org.jspecify.annotations.Nullable;

/** The capital that a basis requires at each step's start, for a policy then in force. */
@Internal
public final class RequiredCapital {

    /**
     * What capital is a share of, by step, for a policy that begins it.
     *
     * @param fund before the step's premium
     * @param retained what a death in the step costs beyond the fund and any reinsurance
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    public record Exposure(double[] reserve, double[] fund, double[] retained) {

        static Exposure of(Projection projection) {
            int steps = projection.schedule().steps().size();
            Exposure exposure = new Exposure(projection.reserves(), new double[steps], new double[steps]);
            double fund = 0;
            for (StepResult step : projection.steps()) {
                int index = step.step().moment().index();
                exposure.fund[index] = fund;
                // Other scenarios may outlast this one's fund, so a step that it never begins has an amount too.
                exposure.retained[index] =
                        step.step().benefits().death().at(step.chargedFund()) - step.chargedFund() - step.ceded();
                fund = step.fund();
            }
            return exposure;
        }

        /** An empty series stands for one of zeros. */
        public double reserveAt(int step) {
            return reserve.length == 0 ? 0 : Math.max(0, reserve[step]);
        }

        public double fundAt(int step) {
            return fund.length == 0 ? 0 : fund[step];
        }

        public double sumAtRisk(int step) {
            return Math.max(0, retained[step] - reserveAt(step));
        }
    }

    /** Gives the capital of each scenario in a block, from its fund. It is asked for each step in turn. */
    interface ByScenario {
        void next(int step, double[] funds, double[] capital);
    }

    private final Contract contract;
    private final Basis.Capital required;
    private final @Nullable String formula;
    private final int first;
    private final Exposure exposure;
    private final double ofFund;
    private final double[] amounts;
    private @Nullable Program byFund;

    /** For the steps from {@code first} on. */
    public RequiredCapital(Contract contract, Basis.Capital required, Exposure exposure, int first) {
        this.contract = contract;
        this.required = required;
        this.exposure = exposure;
        this.first = first;
        formula = required.formula();
        ofFund = requireNonNullElse(required.ofFund(), 0.0);
        double ofReserve = requireNonNullElse(required.ofReserve(), 0.0);
        double ofSumAtRisk = requireNonNullElse(required.ofSumAtRisk(), 0.0);
        double ofPremium = requireNonNullElse(required.ofPremium(), 0.0);
        int perYear = contract.stepsPerYear();
        amounts = new double[contract.steps() + 1];
        for (int year = first / perYear + 1; year <= contract.years(); year++) {
            double onPremium = ofPremium != 0 && contract.isPayingYear(year) ? ofPremium * contract.premium() : 0;
            for (int step = Math.max(first, (year - 1) * perYear); step < year * perYear; step++) {
                amounts[step] = ofReserve * exposure.reserveAt(step)
                        + ofSumAtRisk * exposure.sumAtRisk(step)
                        + ofFund * exposure.fundAt(step)
                        + onPremium;
            }
        }
        if (formula != null) {
            Model.Builder model = new Model.Builder();
            Expression capital = model.line("capital", Unit.MONEY, written());
            Reference values = new Reference(model.build(contract.steps(), perYear));
            for (int step = 0; step < contract.steps(); step++) {
                values.advance(0);
                amounts[step] = values.value(capital, step);
            }
        }
    }

    /** What it would be without treaties that pay so much on a death in each step. Null when they pay nothing. */
    public @Nullable RequiredCapital without(double[] ceded) {
        if (Arrays.stream(ceded).allMatch(amount -> amount == 0)) {
            return null;
        }
        double[] gross = exposure.retained.clone();
        Arrays.setAll(gross, step -> gross[step] + ceded[step]);
        return new RequiredCapital(contract, required, new Exposure(exposure.reserve, exposure.fund, gross), first);
    }

    /** In the expected scenario, with 0 for the end of the term. The array is not copied. */
    public double[] amounts() {
        return amounts;
    }

    /** The basis's formula, on the expected scenario's figures. */
    public Expression written() {
        return written(series("fund", exposure::fundAt));
    }

    private Expression written(Expression fund) {
        return PolicyModel.capital(
                contract,
                CapitalFormula.placed(requireNonNull(formula)),
                series("reserve", exposure::reserveAt),
                series("sum at risk", exposure::sumAtRisk),
                fund,
                new Expression.Clock(null, step -> step >= first ? 1 : 0));
    }

    private static Expression series(String words, IntToDoubleFunction byStep) {
        return new Expression.Series(words, words, Unit.MONEY, false, byStep);
    }

    public Exposure exposure() {
        return exposure;
    }

    /** The fund is each scenario's own. The reserve and the sum at risk stay as expected, so as to know no later draw. */
    ByScenario byScenario(int size) {
        if (formula != null) {
            return new ByFormula(size);
        }
        return (step, funds, capital) -> {
            double expectedFund = exposure.fundAt(step);
            for (int scenario = 0; scenario < capital.length; scenario++) {
                capital[scenario] = amounts[step] + ofFund * (funds[scenario] - expectedFund);
            }
        };
    }

    /** A program's one input that varies by scenario is what 1 in a fund grows to, so the fund is handed to it as that. */
    private synchronized Program byFund() {
        if (byFund == null) {
            Model.Builder model = new Model.Builder();
            Expression capital =
                    model.line("capital", Unit.MONEY, written(Expression.ONE.plus(new Expression.Market(0))));
            byFund = Program.of(model.build(contract.steps(), contract.stepsPerYear()), List.of(capital));
        }
        return byFund;
    }

    private final class ByFormula implements ByScenario, Program.Block {
        private final Program.Run run;
        private double[] opening = {};

        ByFormula(int size) {
            run = byFund().run(size, this);
        }

        @Override
        public void next(int step, double[] funds, double[] capital) {
            opening = funds;
            while (run.steps() <= step) {
                run.advance();
            }
            run.watched(0, capital);
        }

        @Override
        public double[] growth(int fund) {
            return opening;
        }

        @Override
        public void post(int event, double amount, double @Nullable [] byScenario, Program.Growth growth) {}

        @Override
        public void keep(double share) {}

        @Override
        public void keep(double[] shares) {}
    }
}
