package org.dwiguna.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.projection.Charge;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Step;
import org.dwiguna.engine.projection.StepResult;

/** The lines of a step that only a unit-linked policy has. */
final class FundLines {
    private static final List<Item> CHARGES = List.of(Item.FUND_FEES, Item.POLICY_FEES, Item.INSURANCE_CHARGES);

    private final Projection projection;
    private final StepResult step;
    private final int index;
    private final Formula allocated;

    FundLines(Projection projection, StepResult step, ScheduledParts parts) {
        this.projection = projection;
        this.step = step;
        this.index = step.step().moment().index();
        this.allocated = parts.sum(index, "allocated");
    }

    void addTo(StepLines lines) {
        lines.add(Item.ALLOCATED, allocated.negated());
        double before = index == 0 ? 0 : projection.steps().get(index - 1).fund();
        Formula invested = Formula.of(
                "(%s + %s)",
                Formula.of("fund brought forward", before),
                Formula.of("allocated", step.step().units().allocated()));
        double takenAtStart = step.charges().stream()
                .filter(one -> one.charge().edge() == Edge.START && one.charge().dueStep() == Charge.AT_ONCE)
                .mapToDouble(one -> one.charge().rate() * one.base())
                .sum();
        double growing = Math.max(0, before + step.step().units().allocated() - takenAtStart);
        if (takenAtStart > 0) {
            invested = Formula.of("max(0, %s - %s)", invested, Formula.of("charges at the start", takenAtStart));
        }
        double[] growth = step.fundGrowth();
        for (int fund = 0; fund < growth.length; fund++) {
            String name = growth.length == 1 ? "fundReturn" : "fundReturn" + (fund + 1);
            lines.add(name, growth[fund] - 1, Formula.of("the basis's expected return for the step", growth[fund] - 1));
        }
        lines.add(
                "grownFund",
                step.grownFund(),
                growth.length == 1 || growing == 0
                        ? invested.times("(1 + fund return)", growth[0])
                        : invested.times("growth of the funds, weighted by their values", step.grownFund() / growing));
        CHARGES.forEach(item -> lines.add(item, charges(item)));
        double charged = CHARGES.stream().mapToDouble(step::amount).sum();
        lines.add(
                Item.UNCOLLECTED_CHARGES,
                Formula.of(
                        "%s - %s",
                        Formula.of("what the fund could pay", charged + step.amount(Item.UNCOLLECTED_CHARGES)),
                        Formula.of("charges due", charged)));
        lines.addIfAny(
                "withdrawn",
                step.withdrawn(),
                Formula.of("the scheduled withdrawal, up to the fund", step.withdrawn()));
        lines.add("fund", step.fund(), fund(charged - takenAtStart));
    }

    private Formula fund(double takenAtEnd) {
        if (!step.completed()) {
            return Formula.of("the charges exceeded the fund, and the policy ends", 0);
        }
        Step.UnitMovements moved = step.step().units();
        Formula fund = Formula.of(
                        "max(0, %s - %s)",
                        Formula.of("grown fund", step.grownFund()), Formula.of("charges", takenAtEnd))
                .times("(1 + loyalty bonus rate)", 1 + moved.loyaltyOfFund());
        fund = moved.loyaltyBonus() == 0
                ? fund
                : Formula.of("%s + %s", fund, Formula.of("loyalty bonus", moved.loyaltyBonus()));
        return step.withdrawn() == 0 ? fund : Formula.of("%s - %s", fund, Formula.of("withdrawn", step.withdrawn()));
    }

    /** Those taken at once, and those of this or earlier steps that were deferred to now. */
    private Formula charges(Item item) {
        List<Formula> terms = new ArrayList<>();
        for (StepResult source : projection.steps().subList(0, index + 1)) {
            for (StepResult.Assessed assessed : source.charges()) {
                Charge charge = assessed.charge();
                int dueStep = charge.dueStep() == Charge.AT_ONCE
                        ? source.step().moment().index()
                        : charge.dueStep();
                if (charge.item() == item && dueStep == index) {
                    terms.add(Formula.given(charge.row(), charge.rate())
                            .times(item == Item.FUND_FEES ? "fund" : "sum at risk", assessed.base())
                            .times("deferral interest", charge.accumulation()));
                }
            }
        }
        return Formula.sum(terms);
    }
}
