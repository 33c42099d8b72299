package org.dwiguna.engine.projection;

import java.util.List;
import java.util.function.BiConsumer;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.Setting;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.dwiguna.engine.product.Sharia;
import org.jspecify.annotations.Nullable;

/**
 * Takes a policy through its steps in a block of scenarios, in the order of events that docs/explanation/methods.md gives. Every
 * price, reserve and profit comes from what it posts.
 */
public final class Projector {
    private final Schedule schedule;
    private final double[] reserves;
    private final Stepper stepper;
    /** Both are null unless the plan is sharia. */
    private final @Nullable TabarruFlows flows;

    private @Nullable TabarruFund tabarru;

    /** The share that is in force after the steps that were recorded. */
    private double recordedInForce = 1;

    private int next;

    /** {@code reserves} are those held at each step's start, and 0 at the end of the last. */
    public Projector(Schedule schedule, Economy economy, double[] reserves) {
        this.schedule = schedule;
        this.reserves = reserves;
        stepper = schedule.steps() instanceof ModelledSteps modelled
                ? new ModelStepper(modelled, economy, reserves)
                : new FastPath(schedule, economy, reserves);
        Sharia sharia = schedule.contract().definition().sharia();
        flows = sharia == null ? null : new TabarruFlows(economy.size());
        tabarru = sharia == null ? null : new TabarruFund(sharia.surplus(), economy.size());
    }

    /** Gives the policy no tabarru' fund of its own, so that its flows can join a portfolio's. */
    @Internal
    public Projector pooling() {
        tabarru = null;
        return this;
    }

    /** A sharia plan's flows into its fund, and out; null for any other plan. */
    @Internal
    public @Nullable TabarruFlows tabarruFlows() {
        return flows;
    }

    /** The fund after the latest step; null where the policy has none of its own. */
    @Internal
    public @Nullable TabarruFund tabarru() {
        return tabarru;
    }

    /** Keeps cover going when the fund runs out, whatever the product says. */
    public Projector continuingCover() {
        stepper.continueCover();
        return this;
    }

    /** Takes up a policy that is in force with this fund, whatever the steps so far have left. */
    public void resume(double fund) {
        resume(next, fund);
    }

    /** The same at the start of a later step. What else the policy carries is what the basis would have given it. */
    @Internal
    public void resume(int step, double fund) {
        resume(new Setting.Resumed(step, fund, null, List.of()));
    }

    /** The same, in a known state.  */
    @Internal
    public void resume(Setting.Resumed policy) {
        stepper.resume(policy);
    }

    /** The fund at the end of the latest step. It has no meaning where the policy has ended. */
    public double[] fund() {
        return stepper.fund();
    }

    /** How many scenarios have a fund that has never run out. */
    public double solventCount() {
        return stepper.solventCount();
    }

    /** 1 in each scenario whose policy has not been ended by an empty fund, else 0. */
    public double[] going() {
        return stepper.going();
    }

    /** Whether an empty fund has ended the cover of any policies, in whatever state, in the scenario at an index of the block. */
    @Internal
    public boolean hasEndedCover(int scenario) {
        return stepper.hasEndedCover(scenario);
    }

    /** Fills {@code out} with what a survivor gets by leaving at the end of the latest step, which must end a year. */
    @Internal
    public void exitValues(double[] out) {
        stepper.exitValues(out);
    }

    /** What a death in the latest step of one scenario cost beyond the fund and any reinsurance. {@code begun} is whether any policy began it. */
    @Internal
    public double retained(boolean begun) {
        return stepper.retained(next - 1, begun);
    }

    /** What the treaties would pay on that death. */
    @Internal
    public double ceded() {
        return stepper instanceof ModelStepper model ? model.ceded() : 0;
    }

    /** What 1 of the premiums of one scenario's latest step becomes by its end, if 1 at its start becomes {@code growth}. */
    @Internal
    public double growthOfInstalments(double growth) {
        int count = schedule.instalmentsPerStep();
        return stepper instanceof ModelStepper model
                ? model.growthOfInstalments(count, growth)
                : WithinStep.ofCollected(count, schedule.steps().get(next - 1).q(), growth);
    }

    /** Hands over the reinsurer's profit in the latest step, by scenario, on each treaty whose commission is the whole book's. */
    @Internal
    public void pooledProfits(BiConsumer<PlacedRow<ReinsuranceRow>, double[]> account) {
        if (stepper instanceof ModelStepper model) {
            model.pooledProfits(account);
        }
    }

    public void issue(Accounts accounts) {
        accounts.post(Item.ISSUE_EXPENSES, -schedule.issueExpenses());
        accounts.post(Item.CLOSING_RESERVE, -reserves[0]);
    }

    /** Projects the steps of one policy year, counted from 1. */
    public void year(int year, Accounts accounts) {
        for (int index = (year - 1) * schedule.stepsPerYear(); index < year * schedule.stepsPerYear(); index++) {
            step(index, accounts);
        }
    }

    /** Projects one step, counted from 0. */
    public void step(int index, Accounts accounts) {
        next = index + 1;
        stepper.step(index, flows == null ? accounts : flows.before(accounts));
        if (flows != null && tabarru != null) {
            tabarru.advance(flows.flow(), flows.earned(), new Moment(index, schedule.stepsPerYear()).endsYear());
            tabarru.settle(accounts::settle);
        }
    }

    StepResult record(int index, boolean begun) {
        next = index + 1;
        StepResult result = stepper.record(index, begun);
        if (tabarru != null) {
            result.settle(
                    tabarru.advance(
                            0 - recordedInForce * result.amount(Item.TABARRU),
                            recordedInForce * result.amount(Item.PAID_BY_TABARRU),
                            0 - recordedInForce * result.value(Weights.only(Item.Group.TABARRU)),
                            result.growth(),
                            result.step().moment().endsYear()),
                    recordedInForce);
            recordedInForce *= result.staying();
        }
        return result;
    }
}
