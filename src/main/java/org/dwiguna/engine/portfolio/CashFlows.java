package org.dwiguna.engine.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.profit.RequiredCapital;
import org.dwiguna.engine.projection.Economy;
import org.dwiguna.engine.projection.Factor;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.OneScenario;
import org.dwiguna.engine.projection.Projector;
import org.dwiguna.engine.projection.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Accounts that keep one scenario's cash flows by policy step, for each policy in force at the first step. A payment
 * within a step is split between its start and its end, so that it keeps both its amount and its value.
 */
final class CashFlows implements OneScenario {
    private static final int[] LINE_OF_ITEM = Item.ALL.stream()
            .map(Line::of)
            .mapToInt(line -> line == null ? -1 : line.ordinal())
            .toArray();

    /** By line and then edge; null where nothing is paid. */
    private final double[] @Nullable [] amounts = new double[2 * Line.ALL.size()][];

    private final double[] inForce;
    private final double[] funds;
    /** By step, for a policy that begins it. They are kept only for required capital. */
    private final double[] openingFunds;

    private final double[] retained;
    private final double[] ceded;

    /** As in {@link ExpectedFlows}. */
    private final double[] instalments;

    private int step;
    private double staying = 1;
    private Factor earned = Factor.of(1);

    CashFlows(Schedule schedule, Economy economy, Standing standing, Outlook outlook) {
        boolean forCapital = outlook.capital() != null;
        Double stepDiscount = outlook.stepDiscount();
        int steps = schedule.steps().size();
        inForce = new double[steps + 1];
        funds = new double[schedule.contract().definition().isUnitLinked() ? steps : 0];
        retained = new double[forCapital ? steps : 0];
        ceded = new double[retained.length];
        instalments = new double
                [stepDiscount != null && standing.stepsPast() <= 0 && schedule.instalmentsPerStep() > 1 ? steps : 0];
        openingFunds = new double[forCapital ? funds.length : 0];
        Projector projector = standing.projector(schedule, economy, new double[steps + 1]);
        if (standing.stepsPast() <= 0) {
            add(Line.ISSUE_EXPENSES.ordinal() * 2, -schedule.issueExpenses());
        }
        for (step = standing.firstStep(); step < steps; step++) {
            inForce[step] = staying;
            if (funds.length > 0) {
                funds[step] = staying * projector.fund()[0];
            }
            boolean begun = staying > 0;
            if (begun && openingFunds.length > 0) {
                openingFunds[step] = projector.fund()[0];
            }
            projector.step(step, this);
            if (forCapital) {
                retained[step] = projector.retained(begun);
                ceded[step] = begun ? projector.ceded() : 0;
            }
            if (stepDiscount != null && instalments.length > 0) {
                instalments[step] = projector.growthOfInstalments(1 / stepDiscount);
            }
        }
    }

    /** At each step's start, and 0 at the end of the last. */
    double[] inForce() {
        return inForce;
    }

    /** The units of the policies in force at each step's start; empty for a traditional policy. */
    double[] funds() {
        return funds;
    }

    /** What the treaties would pay on a death, by step. It is kept only for required capital. */
    double[] ceded() {
        return ceded;
    }

    double[] instalments() {
        return instalments;
    }

    RequiredCapital.Exposure exposure(double[] reserves) {
        return new RequiredCapital.Exposure(reserves, openingFunds, retained);
    }

    /** The lines that hold anything, as parts of the given term of a policy's cash flow. */
    List<Flow> flows(Flow.Term term) {
        List<Flow> flows = new ArrayList<>();
        for (int place = 0; place < amounts.length; place++) {
            double[] byStep = amounts[place];
            if (byStep != null) {
                flows.add(Flow.of(Line.ALL.get(place / 2), place % 2 == 1, term, byStep));
            }
        }
        return flows;
    }

    /** Leaves what each 1 of an amount adds, given the flows without it and that these have {@code amount} of it. */
    CashFlows per(double amount, CashFlows without) {
        for (int place = 0; place < amounts.length; place++) {
            double[] byStep = amounts[place];
            double[] fixed = without.amounts[place];
            boolean any = false;
            for (int index = 0; byStep != null && index < byStep.length; index++) {
                byStep[index] = (byStep[index] - (fixed == null ? 0 : fixed[index])) / amount;
                any |= byStep[index] != 0;
            }
            amounts[place] = any ? byStep : null;
        }
        return this;
    }

    @Override
    public void open(Factor growth) {
        earned = growth;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A payment at the start comes with the step's own factor, even one of 1.
    public void post(Item item, double amount, Factor growth) {
        int line = amount == 0 ? -1 : LINE_OF_ITEM[item.ordinal()];
        if (line < 0) {
            return;
        }
        if (growth == earned) {
            add(2 * line, staying * amount);
        } else if (growth.in(0) == 1) {
            add(2 * line + 1, staying * amount);
        } else {
            double atStart = shareAtStart(growth.in(0));
            add(2 * line, staying * amount * atStart);
            add(2 * line + 1, staying * amount * (1 - atStart));
        }
    }

    @Override
    public void keep(double share) {
        staying *= share;
    }

    private double shareAtStart(double growth) {
        return earned.in(0) == 1 ? 0 : Math.max(0, Math.min(1, (growth - 1) / (earned.in(0) - 1)));
    }

    private void add(int place, double amount) {
        if (amount != 0) {
            double[] byStep = amounts[place];
            if (byStep == null) {
                byStep = new double[inForce.length - 1];
                amounts[place] = byStep;
            }
            byStep[step] += amount;
        }
    }
}
