package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.lowering.Setting;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Program;
import org.dwiguna.engine.model.Reference;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.RiderRow;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a schedule that its model projects. Their amounts may depend on the scenario, so as a list they are those
 * of the expected one, worked out when they are first read. It is safe for many threads.
 */
final class ModelledSteps extends AbstractList<Step> {
    static final int FUND = 0;
    static final int SOLVENT = 1;
    static final int GOING = 2;
    static final int EXIT_VALUE = 3;

    /** Above 0 where an empty fund is ending the cover of those in some state, or has ended that of all. */
    static final int ENDING = 4;

    /** The reinsurer's profit on the first pooled treaty. The others follow. */
    static final int POOLED = 5;

    private final Contract contract;
    private final Assumptions assumptions;
    private final Setting setting;
    private final PolicyModel figures;
    private final List<Expression> watched;

    /** The line of each of the model's events; null for a decrement. */
    private final @Nullable Item[] items;

    private @Nullable List<Step> expected;
    private @Nullable Program program;
    private @Nullable ModelledSteps continuing;

    ModelledSteps(Contract contract, Assumptions assumptions, Setting setting) {
        Cancellation.check();
        this.contract = contract;
        this.assumptions = assumptions;
        this.setting = setting;
        figures = PolicyModel.of(contract, setting);
        watched = toWatch();
        items = figures.model().events().stream()
                .map(event -> event instanceof Model.Posting posting ? Item.of(posting.line()) : null)
                .toArray(Item[]::new);
    }

    Schedule schedule() {
        return new Schedule(
                contract,
                assumptions,
                0 - Reference.atIssue(figures.model(), figures.issueExpenses()),
                this,
                contract.rows("riders", RiderRow.class));
    }

    PolicyModel figures() {
        return figures;
    }

    Item item(int event) {
        return requireNonNull(items[event]);
    }

    synchronized ModelledSteps continuingCover() {
        if (continuing == null) {
            continuing = new ModelledSteps(contract, assumptions, setting.with(Setting.WhenShort.COVER_GOES_ON));
        }
        return continuing;
    }

    ModelledSteps resumed(Setting.Resumed policy) {
        return new ModelledSteps(contract, assumptions, setting.with(policy));
    }

    ModelledSteps forOneCustomer() {
        return figures.states().isEmpty() ? this : new ModelledSteps(contract, assumptions, setting.forOneCustomer());
    }

    /** The figures from {@link #FUND} on. */
    List<Expression> watched() {
        return watched;
    }

    private List<Expression> toWatch() {
        PolicyModel.Units units = figures.units();
        List<Expression> wanted = new ArrayList<>(List.of(
                units.closing(),
                units.solvent(),
                units.going(),
                figures.benefits()
                        .onExit()
                        .where(new Expression.Clock(null, step -> (step + 1) % contract.stepsPerYear() == 0 ? 1 : 0)),
                figures.states().isEmpty() || units.going().is(1)
                        ? Expression.ONE.minus(units.going())
                        : Expression.sum(figures.states().stream()
                                .map(state -> state.share()
                                        .times(Expression.ONE.minus(
                                                state.figures().units().going())))
                                .toList())));
        figures.ceded().pooled().forEach(treaty -> wanted.add(treaty.profit()));
        return wanted;
    }

    synchronized Program program() {
        if (program == null) {
            program = Program.of(figures.model(), watched());
        }
        return program;
    }

    @Override
    public int size() {
        return contract.steps();
    }

    @Override
    public synchronized Step get(int index) {
        if (expected == null) {
            remember(Projection.of(schedule()));
        }
        return requireNonNull(expected).get(index);
    }

    /** Takes its amounts from a projection of the expected scenario, unless that was under other interest or returns. */
    @SuppressWarnings("ReferenceEquality") // Models of interest and returns are not compared.
    synchronized void remember(Projection projection) {
        if (expected == null && projection.schedule().assumptions() == assumptions) {
            expected = projection.steps().stream().map(StepResult::step).toList();
        }
    }
}
