package org.dwiguna.engine.reporting;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.dwiguna.engine.economy.InterestModel;
import org.dwiguna.engine.economy.Market;
import org.dwiguna.engine.economy.Paths;
import org.dwiguna.engine.economy.ReturnModel;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Gaussian;
import org.dwiguna.engine.portfolio.Coefficients;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.ExpenseRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.References;
import org.dwiguna.engine.product.RiskAdjustment;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Models;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.Workings;
import org.dwiguna.engine.reporting.Flows.Series;
import org.dwiguna.engine.reserving.Schedules;
import org.jspecify.annotations.Nullable;

/** Measures contracts at their issue, under PSAK 117's general model. It is safe for many threads. */
public final class Measurement {
    private final MarginOptions options;
    private final @Nullable References references;
    private final @Nullable Simulation simulation;

    /** With options that name nothing stored, and no simulation. */
    public Measurement(MarginOptions options) {
        this(options, null, null);
    }

    /** {@code references} has the fits and scenario sets that the options name. */
    public Measurement(MarginOptions options, @Nullable References references, @Nullable Simulation simulation) {
        this.options = options;
        this.references = references;
        this.simulation = simulation;
    }

    /** Whether the standard is the one that a product is reported under. */
    public static boolean appliesTo(Definition definition) {
        return definition.sharia() == null;
    }

    /** Refuses a product that cannot be measured, whatever its policies. */
    public static void check(Definition definition) {
        if (!appliesTo(definition)) {
            throw Refusal.uncalculable(
                    "definition.sharia",
                    Message.of(
                            "psak117.sharia",
                            "{product} is a sharia plan, which is reported under another standard than PSAK 117",
                            definition.code()));
        }
        if (definition.basis(Purpose.PROFIT) == null) {
            throw Refusal.uncalculable(
                    Purpose.PROFIT.field(""), Message.of("basis.required", "is required for this run"));
        }
    }

    /** The warning for a product that gets none from the request or from its profit basis. */
    public static Message noRiskAdjustment(Definition product) {
        return Message.of(
                "psak117.no-risk-adjustment",
                "{product} has no risk adjustment, so its margin is overstated. Give `riskAdjustment` in the request or on the profit basis.",
                product.code());
    }

    public MarginOptions options() {
        return options;
    }

    /** 0 without a simulation. */
    public int scenarios() {
        return simulation == null ? 0 : simulation.scenarios();
    }

    /** One policy, with no regard to the noise of a simulation. */
    public Flows of(Contract contract) {
        return cell(contract).measure(contract, null, noise -> {});
    }

    /** For the policies that share this one's terms. */
    public Cell cell(Contract any) {
        return new Cell(any);
    }

    /** The one that a product's policies get; null when neither the options nor its profit basis give one. */
    @Nullable
    RiskAdjustment riskAdjustmentOf(Definition definition) {
        return options.riskAdjustment() != null
                ? options.riskAdjustment()
                : requireNonNull(definition.basis(Purpose.PROFIT)).riskAdjustment();
    }

    /** Policies with the same rows and term, which therefore share their models of interest and returns. */
    public final class Cell {
        private final Assumptions expected;
        private final @Nullable Assumptions riskNeutral;
        private final @Nullable RiskAdjustment risk;

        private Cell(Contract any) {
            check(any.definition());
            risk = riskAdjustmentOf(any.definition());
            References named = requireNonNullElse(references, any.references());
            Assumptions basis = Assumptions.of(any, Purpose.PROFIT);
            InterestModel rates =
                    options.discount() == null ? basis.interest() : Models.of(named.resolved(options.discount()));
            double[] discount = rates.expectedGrowth(any.steps(), any.stepsPerYear());
            Assumptions discounted = basis.withInterest(new KnownRates(discount));
            Market market = basis.market();
            if (market == null) {
                expected = discounted;
                riskNeutral = null;
                return;
            }
            ReturnModel given = options.fundReturn() == null
                    ? null
                    : Models.of(options.fundReturn(), named, any.years(), "fundReturn");
            expected = discounted.withFundReturn(given == null ? RiskNeutral.earning(discount) : given);
            Market varying = given != null && given.isRandom() ? Market.of(given) : market;
            riskNeutral = simulation == null || !varying.isRandom()
                    ? null
                    : (Assumptions) Fields.with(
                            discounted,
                            "market",
                            varying.withEach(fund -> RiskNeutral.of(fund, discount, any.stepsPerYear(), scenarios())));
        }

        /** Three projections that give the flows of all its policies, if those are linear in their amounts. */
        public Optional<Flows.Linear> linear(Contract any) {
            return any.definition().isUnitLinked() || !Coefficients.isLinear(any)
                    ? Optional.empty()
                    : Optional.of(new Flows.Linear(any, contract -> Flows.of(projection(contract), isStressed())));
        }

        /** The expected scenario at the discount rates, with the attributable expenses and no reserves. */
        public Projection projection(Contract contract) {
            return Projection.of(schedule(contract));
        }

        /**
         * One policy.
         *
         * @param shared null to project the policy itself
         * @param timeValues is given the time value of its guarantees in each scenario, if any was simulated
         */
        public Flows measure(Contract contract, Flows.@Nullable Linear shared, Consumer<double[]> timeValues) {
            Flows flows = shared == null ? Flows.of(projection(contract), isStressed()) : shared.at(contract);
            flows.close(options.coverageUnits() != MarginOptions.CoverageUnits.IN_FORCE);
            if (risk != null) {
                adjust(flows, risk);
            }
            if (!Double.isFinite(flows.fulfilmentCashFlows())) {
                throw Refusal.uncalculable(
                        "request",
                        Message.of(
                                "figures.overflow",
                                "the figures grow too large to calculate: check the rates and amounts"));
            }
            if (riskNeutral != null) {
                TimeValue value = TimeValue.of(schedule(contract).under(riskNeutral), requireNonNull(simulation));
                value.addTo(flows);
                timeValues.accept(value.byScenario());
            }
            return flows;
        }

        /** What {@link #projection} works out. */
        public PolicyModel model(Contract contract) {
            return PolicyModel.of(attributable(contract), expected.setting(Schedules.reserves(contract), true));
        }

        /** Surrender values stay those of the whole contract, whose reserve allows for every expense. */
        private Schedule schedule(Contract contract) {
            return Schedule.of(attributable(contract), expected, Schedules.reserves(contract), true, Workings.NONE);
        }

        private boolean isStressed() {
            return risk != null && (risk.costOfCapital() != null || risk.confidence() != null);
        }
    }

    private static Contract attributable(Contract contract) {
        return contract.without(
                row -> row instanceof ExpenseRow expense && Boolean.FALSE.equals(expense.attributable()));
    }

    /** Nothing is held once the term is over. */
    private static void adjust(Flows flows, RiskAdjustment risk) {
        double[] held = flows.of(Series.RISK_ADJUSTMENT);
        double[] capital = flows.of(Series.RISK_CAPITAL);
        double[][] losses = flows.stressLosses();
        if (losses.length > 0) {
            Arrays.setAll(capital, t -> Stresses.capital(losses, t));
        }
        double ofCapital = risk.confidence() == null
                ? 0
                : Gaussian.quantile(risk.confidence()) / Gaussian.quantile(Stresses.CONFIDENCE);
        for (int t = flows.years() - 1; t >= 0; t--) {
            if (risk.amounts() != null) {
                held[t] = t < risk.amounts().size() ? risk.amounts().get(t) : 0;
            } else if (risk.ofClaims() != null) {
                held[t] = risk.ofClaims() * flows.of(Series.AT_RISK_TO_COME)[t];
            } else if (risk.costOfCapital() != null) {
                held[t] = (risk.costOfCapital() * capital[t] + held[t + 1]) / (1 + flows.rate(t + 1));
            } else {
                held[t] = ofCapital * capital[t];
            }
        }
    }

    /** The rates that a model's bond prices imply, which are the same in every scenario. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record KnownRates(double[] growth) implements InterestModel {
        @Override
        public boolean isRandom() {
            return false;
        }

        @Override
        public double[] expectedGrowth(int steps, int stepsPerYear) {
            return Arrays.copyOf(growth, steps);
        }

        @Override
        public Paths paths(Block block, int stepsPerYear) {
            AtomicInteger step = new AtomicInteger();
            return values -> Arrays.fill(values, 0, block.size(), growth[step.getAndIncrement()]);
        }
    }
}
