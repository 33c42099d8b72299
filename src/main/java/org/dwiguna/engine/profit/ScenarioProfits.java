package org.dwiguna.engine.profit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dwiguna.engine.economy.GivenScenarios;
import org.dwiguna.engine.economy.Market;
import org.dwiguna.engine.economy.ReturnModel;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.math.Moments;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.projection.Accounts;
import org.dwiguna.engine.projection.Economy;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.PresentValues;
import org.dwiguna.engine.projection.Projector;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.TabarruFund;
import org.dwiguna.engine.projection.Weights;
import org.jspecify.annotations.Nullable;

/**
 * The NPV of every scenario of a profit test. Each scenario holds the
 * deterministic test's reserves. Memory grows with the scenarios alone, never with scenarios times steps.
 */
public final class ScenarioProfits {
    /** Sums over one block: the present value of each line, and the scenarios still solvent at each t. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record BlockSums(double[] byItem, double[] solvent, QardhRisk.@Nullable Watch qardh) {}

    private final ProfitTest test;
    private final double[] npvs;
    private final double[] vnbs;

    /** Of the scenarios in detail: whether an empty fund ended any cover. */
    private final boolean[] endedCover;

    private final Map<BenefitRow.Event, Item> guaranteeLines;
    private final Map<Item, double[]> guaranteeValues = new EnumMap<>(Item.class);
    private final List<BlockSums> blocks;

    public ScenarioProfits(ProfitTest test, Simulation simulation) {
        this(test.under(simulation), simulation, null);
    }

    ScenarioProfits(ProfitTest test, Simulation simulation, @Nullable BandSurvey survey) {

        this.test = test;
        Schedule schedule = test.projection().schedule();
        checkEnoughScenarios(schedule, simulation);
        npvs = new double[simulation.scenarios()];
        vnbs = test.earnings().differFromProfits() ? new double[npvs.length] : npvs;
        endedCover = new boolean[simulation.inDetail().scenarios()];
        guaranteeLines = Guarantee.in(schedule);
        guaranteeLines.values().forEach(item -> guaranteeValues.put(item, new double[npvs.length]));
        Economy.Source economy = new Economy.Source(schedule);
        double[] reserves = test.projection().reserves();
        blocks = simulation.map(
                block -> project(block, new Projector(schedule, economy.drawn(block), reserves), survey));
    }

    /** By scenario; the array is not copied. */
    public double[] npvs() {
        return npvs;
    }

    /** The same of the value of new business. */
    @Internal
    public double[] vnbs() {
        return vnbs;
    }

    public Distribution distribution() {
        return Distribution.of(npvs);
    }

    /** The mean NPV, split by source. */
    public Map<Source, Double> sources() {
        return Source.group(test.contract(), item -> mean(block -> block.byItem()[item.ordinal()]));
    }

    public List<Guarantee> guarantees() {
        return guaranteeLines.entrySet().stream()
                .map(line -> Guarantee.of(line.getKey(), requireNonNull(guaranteeValues.get(line.getValue()))))
                .toList();
    }

    /** The share of scenarios in which the fund has run out by each t. */
    public List<Double> runOutByYear() {
        return IntStream.rangeClosed(0, test.contract().years())
                .mapToObj(t -> mean(block -> block.solvent()[0] - block.solvent()[t]))
                .toList();
    }

    /**
     * The mean NPV of the scenarios in detail, less what it would be if policies with empty funds stayed covered. Only the
     * scenarios in which that makes a difference are projected again.
     */
    double gainFromEndingCover(Simulation simulation) {
        Schedule schedule = test.projection().schedule();
        Economy.Source economy = new Economy.Source(schedule);
        double[] covered = Arrays.copyOf(npvs, endedCover.length);
        double mean = Moments.of(covered).mean();
        List<Integer> ended = IntStream.range(0, covered.length)
                .filter(scenario -> endedCover[scenario])
                .boxed()
                .toList();
        Iterator<Integer> places = ended.iterator();
        simulation
                .map(ended, block -> {
                    Projector projector = new Projector(
                                    schedule,
                                    economy.drawn(block),
                                    test.projection().reserves())
                            .continuingCover();
                    PresentValues values = new PresentValues(block.size(), Weights.PROFIT, test.stepDiscount());
                    projector.issue(values);
                    for (int year = 1; year <= test.contract().years(); year++) {
                        projector.year(year, values);
                    }
                    return values.totals();
                })
                .forEach(ofBlock -> Arrays.stream(ofBlock).forEach(npv -> covered[places.next()] = npv));
        return mean - Moments.of(covered).mean();
    }

    /** Null unless the plan is sharia. */
    @Nullable
    QardhRisk qardh() {
        List<QardhRisk.Watch> watched =
                blocks.stream().map(BlockSums::qardh).filter(Objects::nonNull).toList();
        return watched.isEmpty() ? null : QardhRisk.of(watched);
    }

    private BlockSums project(Block block, Projector projector, @Nullable BandSurvey survey) {
        Contract contract = test.contract();
        PresentValues values = new PresentValues(block.size(), Weights.PROFIT, test.stepDiscount());
        BandSurvey.Years years = survey == null ? null : survey.watch(block, projector, values);
        Accounts accounts = years == null ? values : years;
        double[] solvent = new double[contract.years() + 1];
        solvent[0] = block.size();
        Earnings earnings = test.earnings();
        RequiredCapital required = earnings.required();
        CostOfCapital capital = required == null
                ? null
                : new CostOfCapital(accounts, block.size(), required, test.stepDiscount(), earnings.afterTax());
        TabarruFund tabarru = projector.tabarru();
        QardhRisk.Watch qardh = tabarru == null
                ? null
                : new QardhRisk.Watch(
                        block.size(),
                        contract.years(),
                        TabarruAccount.of(test.projection()).allClaims());
        projector.issue(values);
        for (int year = 1; year <= contract.years(); year++) {
            if (years != null) {
                years.beginYear();
            }

            for (int step = (year - 1) * contract.stepsPerYear(); step < year * contract.stepsPerYear(); step++) {
                if (capital == null) {
                    projector.step(step, accounts);
                } else {
                    capital.step(projector, step);
                }
                if (tabarru != null && qardh != null) {
                    qardh.see(year, tabarru.qardh());
                }
            }
            solvent[year] = projector.solventCount();
            if (years != null) {
                years.endYear(year);
            }
        }
        int first = (int) block.firstScenario();
        System.arraycopy(values.totals(), 0, npvs, first, block.size());
        for (int scenario = 0; first < endedCover.length && scenario < block.size(); scenario++) {
            endedCover[first + scenario] = projector.hasEndedCover(scenario);
        }
        if (earnings.differFromProfits()) {
            double[] costs = capital == null ? new double[block.size()] : capital.totals();
            for (int scenario = 0; scenario < block.size(); scenario++) {
                vnbs[first + scenario] = earnings.afterTax() * npvs[first + scenario] - costs[scenario];
            }
        }
        guaranteeValues.forEach((item, all) -> {
            double[] ofBlock = values.byScenario(item);
            if (ofBlock != null) {
                System.arraycopy(ofBlock, 0, all, first, block.size());
            }
        });
        return new BlockSums(Item.ALL.stream().mapToDouble(values::sum).toArray(), solvent, qardh);
    }

    private double mean(ToDoubleFunction<BlockSums> sum) {
        double total = 0;
        for (BlockSums block : blocks) {
            total += sum.applyAsDouble(block);
        }
        return total / npvs.length;
    }

    /** Refuses a simulation of more scenarios than a given set has. */
    @Internal
    public static void checkEnoughScenarios(Schedule schedule, Simulation simulation) {
        Market market = schedule.assumptions().market();
        for (ReturnModel fund : market == null ? List.<ReturnModel>of() : market.funds()) {
            if (fund instanceof GivenScenarios given && given.returns().length < simulation.scenarios()) {
                throw Refusal.uncalculable(
                        "simulation.scenarios",
                        Message.of(
                                "scenarios.beyond-set",
                                "cannot exceed the {count} in the scenario set",
                                given.returns().length));
            }
        }
    }
}
