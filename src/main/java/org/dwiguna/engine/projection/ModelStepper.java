package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.lowering.Setting;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Program;
import org.dwiguna.engine.model.Reference;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.jspecify.annotations.Nullable;

/** Takes a policy through its model: by the reference evaluator for one scenario, and by the program for a block. */
final class ModelStepper implements Stepper {
    private static final Set<Item> GUARANTEES =
            Set.of(Item.DEATH_GUARANTEE, Item.SURRENDER_GUARANTEE, Item.MATURITY_GUARANTEE);

    private final Economy economy;
    private final double[] reserves;
    private final double[] ones;
    private final double[] endings;
    private ModelledSteps steps;
    private @Nullable Evaluation evaluation;
    private double openingFund;
    private int next;

    ModelStepper(ModelledSteps steps, Economy economy, double[] reserves) {
        this.steps = steps;
        this.economy = economy;
        this.reserves = reserves;
        ones = Columns.filled(economy.size(), 1);
        endings = new double[economy.size()];
    }

    private interface Evaluation {
        /** Works out the step that the economy has entered. */
        void advance();

        void post(Accounts accounts);

        /** One of the figures from {@link ModelledSteps#FUND} on, after the latest step. */
        void read(int figure, double[] out);

        /** Whether it is known to be 0 in every scenario. */
        boolean isZero(int figure);
    }

    @Override
    public void continueCover() {
        steps = steps.continuingCover();
    }

    @Override
    public void resume(Setting.Resumed policy) {
        steps = steps.resumed(policy);
        openingFund = policy.fund();
        evaluation = null;
        next = 0;
    }

    @Override
    public void step(int index, Accounts accounts) {
        post(enter(index), index, accounts);
    }

    @Override
    public StepResult record(int index, boolean begun) {
        ByReference scenario = (ByReference) enter(index);
        StepReading reading = new StepReading(
                steps.figures(),
                scenario.reference,
                new Moment(index, steps.figures().model().stepsPerYear()));
        StepResult result = new StepResult(reading.step(), begun);
        post(scenario, index, result);
        reading.close(result, StepResult.fundGrowth(economy));
        return result;
    }

    /** Steps that were passed over are worked out too, with nothing posted, since later ones read what they leave. */
    private Evaluation enter(int index) {
        if (evaluation == null || index < next) {
            evaluation = economy.size() == 1 ? new ByReference() : new ByProgram();
            next = 0;
        }
        for (; next < index; next++) {
            economy.enter(next);
            evaluation.advance();
            evaluation.post(new PresentValues(economy.size(), item -> 0, 1.0));
        }
        economy.enter(next++);
        evaluation.advance();
        return evaluation;
    }

    private void post(Evaluation entered, int index, Accounts accounts) {
        accounts.open(economy.earned());
        accounts.post(Item.OPENING_RESERVE, reserves[index], economy.earned());
        entered.post(accounts);
        if (!entered.isZero(ModelledSteps.ENDING)) {
            Columns.addMultiple(1, read(ModelledSteps.ENDING, 0), endings);
        }
        accounts.post(Item.CLOSING_RESERVE, -reserves[index + 1]);
    }

    @Override
    public double[] fund() {
        return read(ModelledSteps.FUND, openingFund);
    }

    @Override
    public double[] going() {
        return read(ModelledSteps.GOING, 1);
    }

    @Override
    public boolean hasEndedCover(int scenario) {
        return endings[scenario] > 0;
    }

    @Override
    public double solventCount() {
        return Columns.sum(read(ModelledSteps.SOLVENT, 1));
    }

    @Override
    public void exitValues(double[] out) {
        requireNonNull(evaluation).read(ModelledSteps.EXIT_VALUE, out);
    }

    @Override
    public double retained(int index, boolean begun) {
        ByReference scenario = (ByReference) requireNonNull(evaluation);
        PolicyModel figures = steps.figures();
        double benefit = scenario.value(figures.benefits().death().whole());
        return begun
                ? benefit
                        - scenario.value(figures.units().charged())
                        - scenario.value(figures.ceded().onDeath())
                : benefit;
    }

    /** What the treaties would pay on a death in the latest step of one scenario. */
    double ceded() {
        return ((ByReference) requireNonNull(evaluation))
                .value(steps.figures().ceded().onDeath());
    }

    /** As {@link Projector#growthOfInstalments}. States differ in both their deaths and their premiums. */
    double growthOfInstalments(int count, double growth) {
        ByReference scenario = (ByReference) requireNonNull(evaluation);
        double collected = 0;
        double grown = 0;
        for (PolicyModel.InState state : steps.figures().states()) {
            double due = scenario.value(state.share())
                    * scenario.value(state.figures().premiums().total());
            double q = scenario.value(state.figures().q());
            collected += due * WithinStep.instalments(count, q, 1, 0);
            grown += due * WithinStep.instalments(count, q, growth, 0);
        }
        return collected > 0
                ? grown / collected
                : WithinStep.ofCollected(count, scenario.value(steps.figures().q()), growth);
    }

    void pooledProfits(BiConsumer<PlacedRow<ReinsuranceRow>, double[]> account) {
        List<PolicyModel.Pooled> pooled = steps.figures().ceded().pooled();
        for (int place = 0; place < pooled.size(); place++) {
            account.accept(pooled.get(place).treaty(), read(ModelledSteps.POOLED + place, 0));
        }
    }

    private double[] read(int figure, double atFirst) {
        double[] values = Columns.filled(economy.size(), atFirst);
        if (evaluation != null) {
            evaluation.read(figure, values);
        }
        return values;
    }

    private final class ByReference implements Evaluation {
        private final Reference reference = new Reference(steps.figures().model(), economy.scenario(0));

        double value(Expression figure) {
            return reference.value(figure, reference.steps() - 1);
        }

        @Override
        public void advance() {
            double[][] growth = economy.fundGrowth().byFund();
            double[] returns = new double[growth.length];
            Arrays.setAll(returns, fund -> growth[fund][0] - 1);
            reference.advance(economy.earned().in(0) - 1, returns);
        }

        @Override
        public void post(Accounts accounts) {
            List<Model.Event> events = steps.figures().model().events();
            for (int event = 0; event < events.size(); event++) {
                if (events.get(event) instanceof Model.Posting posting) {
                    Factor growth = posting.growth().equals(steps.figures().growth())
                            ? economy.earned()
                            : Factor.of(value(posting.growth()));
                    postLevel(accounts, steps.item(event), value(posting.amount()), growth);
                } else if (events.get(event) instanceof Model.Decrement decrement) {
                    accounts.keep(value(decrement.staying()));
                }
            }
        }

        @Override
        public void read(int figure, double[] out) {
            out[0] = value(steps.watched().get(figure));
        }

        @Override
        public boolean isZero(int figure) {
            return value(steps.watched().get(figure)) == 0;
        }
    }

    private final class ByProgram implements Evaluation, Program.Block {
        private final Program.Run run = steps.program().run(economy.size(), this);
        private @Nullable Accounts open;

        /** The program posts as it goes, so all is done in {@link #post}. */
        @Override
        public void advance() {}

        @Override
        public void post(Accounts accounts) {
            open = accounts;
            run.advance();
        }

        @Override
        public void read(int figure, double[] out) {
            run.watched(figure, out);
        }

        @Override
        public boolean isZero(int figure) {
            return run.isZero(figure);
        }

        @Override
        public long scenario(int index) {
            return economy.scenario(index);
        }

        @Override
        public double[] growth(int fund) {
            if (fund != Expression.Market.INTEREST) {
                double[][] byFund = economy.fundGrowth().byFund();
                return byFund[byFund.length == 1 ? 0 : fund];
            }
            double[] earned = economy.earned().byScenario();
            return earned != null
                    ? earned
                    : Columns.filled(economy.size(), economy.earned().level());
        }

        @Override
        public void post(int event, double amount, double @Nullable [] byScenario, Program.Growth growth) {
            double[] varying = growth.byScenario();
            Factor factor = growth.ofTheStep()
                    ? economy.earned()
                    : varying == null ? Factor.of(growth.level()) : Factor.of(varying);
            if (byScenario == null) {
                postLevel(requireNonNull(open), steps.item(event), amount, factor);
            } else {
                requireNonNull(open).post(steps.item(event), amount, byScenario, factor);
            }
        }

        @Override
        public void keep(double share) {
            requireNonNull(open).keep(share);
        }

        @Override
        public void keep(double[] shares) {
            requireNonNull(open).keep(shares);
        }
    }

    /** A simulation reads a guarantee's cost by scenario, even where it is the same in all. */
    private void postLevel(Accounts accounts, Item item, double amount, Factor growth) {
        if (GUARANTEES.contains(item)) {
            accounts.post(item, amount, ones, growth);
        } else {
            accounts.post(item, amount, growth);
        }
    }
}
