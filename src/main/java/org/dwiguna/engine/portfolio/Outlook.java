package org.dwiguna.engine.portfolio;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dwiguna.engine.economy.GivenScenarios;
import org.dwiguna.engine.economy.Market;
import org.dwiguna.engine.economy.ReturnModel;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.dwiguna.engine.product.Sharia;
import org.dwiguna.engine.profit.Earnings;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Factor;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Workings;
import org.dwiguna.engine.reserving.Schedules;
import org.jspecify.annotations.Nullable;

/** One product's basis, as seen from the valuation date. It grows to cover the longest policy; one thread uses it. */
public final class Outlook {
    private static final int YEARS_AT_A_TIME = 25;

    private final Assumptions assumptions;
    private final int stepsPerYear;
    private final int drawsPerYear;
    private final List<Block> blocks;
    private final @Nullable Uncertainty uncertainty;
    private final @Nullable Double stepDiscount;
    private int yearsGiven = Integer.MAX_VALUE;
    private final @Nullable TabarruPool tabarru;
    private final String product;
    private final TreatyAccounts treaties;
    private Scenarios expected;
    private List<Scenarios> drawn = List.of();
    private double[] growth = {};
    private double[] discount = {1};
    private double[] riskDiscount = {1};

    /**
     * Builds the basis's models.
     *
     * @param withProfit whether profits are discounted at the risk discount rate
     * @param blocks the scenarios to simulate, if any
     */
    public Outlook(Contract any, boolean withProfit, List<Block> blocks, int drawsPerYear) {
        this(any, withProfit, blocks, drawsPerYear, null);
    }

    /** The same, with what is drawn for each policy beside the markets. */
    @Internal
    public Outlook(
            Contract any, boolean withProfit, List<Block> blocks, int drawsPerYear, @Nullable Uncertainty uncertainty) {
        this.uncertainty = uncertainty;
        // A scenario set need only cover what is left of each policy, which reach() checks.
        var oneYear = new Contract(any.definition(), any.policy(), 1, 1, any.terms(), null, any.references());
        this.assumptions = Assumptions.of(oneYear, purposeOf(any.definition()));
        this.stepsPerYear = any.stepsPerYear();
        this.drawsPerYear = drawsPerYear;
        this.blocks = blocks;
        product = any.definition().code();
        treaties = TreatyAccounts.empty(blocks.stream().mapToInt(Block::size).sum());
        stepDiscount = withProfit ? 1 / StrictMath.pow(1 + assumptions.riskDiscount(), 1.0 / stepsPerYear) : null;
        expected = Scenarios.expected(assumptions, 0, stepsPerYear);
        Sharia sharia = any.definition().sharia();
        tabarru = sharia == null
                ? null
                : TabarruPool.empty(
                        new TabarruPool.Terms(
                                sharia.surplus(),
                                stepsPerYear,
                                String.valueOf(assumptions.basis().interest()),
                                stepDiscount,
                                withProfit ? Earnings.afterTax(assumptions.basis()) : 1),
                        blocks.stream().mapToInt(Block::size).sum());
        Market market = assumptions.market();
        for (ReturnModel fund : market == null ? List.<ReturnModel>of() : market.funds()) {
            if (fund instanceof GivenScenarios given) {
                yearsGiven = Math.min(yearsGiven, given.returns()[0].length / given.periodsPerYear());
                if (blocks.stream().anyMatch(block -> block.firstScenario() + block.size() > given.returns().length)) {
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

    /** The basis that a product is valued on: its profit basis, or without one the basis of its reserves. */
    public static Purpose purposeOf(Definition definition) {
        return definition.basis(Purpose.PROFIT) != null ? Purpose.PROFIT : Purpose.RESERVING;
    }

    /** Makes the rates of this many steps known. */
    void reach(int steps) {
        if (steps <= growth.length) {
            return;
        }
        int years = (steps - 1) / stepsPerYear + 1;
        if (years > yearsGiven) {
            throw Refusal.uncalculable(
                    assumptions.written().field("fundReturn"),
                    Message.of(
                            "scenarios.too-short-for-policy",
                            "the scenario set covers {covered} years, but this policy runs for {years} more",
                            yearsGiven,
                            years));
        }
        int horizon = stepsPerYear * Math.min(yearsGiven, (years / YEARS_AT_A_TIME + 1) * YEARS_AT_A_TIME);
        expected = Scenarios.expected(assumptions, horizon, stepsPerYear);
        drawn = List.of();
        growth = new double[horizon];
        discount = Arrays.copyOf(discount, horizon + 1);
        riskDiscount = Arrays.copyOf(riskDiscount, horizon + 1);
        for (int step = 0; step < horizon; step++) {
            growth[step] = expected.interest(step).in(0);
            discount[step + 1] = discount[step] / growth[step];
            riskDiscount[step + 1] = riskDiscount[step] * requireNonNullElse(stepDiscount, 1.0);
        }
    }

    int stepsPerYear() {
        return stepsPerYear;
    }

    /** What the policies valued so far bring to a sharia plan's fund; null for any other product. */
    @Internal
    public @Nullable TabarruPool tabarru() {
        return tabarru;
    }

    /** What the reinsurers make on the policies valued so far, where their commission is the whole book's. */
    @Internal
    public TreatyAccounts treaties() {
        return treaties;
    }

    TreatyAccounts.Terms account(PlacedRow<ReinsuranceRow> treaty) {
        Basis basis = assumptions.basis();
        return TreatyAccounts.Terms.of(
                treaty,
                product,
                String.valueOf(stepDiscount == null ? basis.interest() : basis.riskDiscount()),
                stepDiscount == null ? 1 : Earnings.afterTax(basis),
                tabarru == null ? null : tabarru.terms());
    }

    /** Amounts at the end of a year, counted from 0, as its account keeps them: discounted, unless a tabarru' fund gets them. */
    double[] valued(double[] amounts, Scenarios block, int year) {
        int steps = (year + 1) * stepsPerYear;
        if (tabarru == null && stepDiscount != null) {
            Arrays.setAll(amounts, scenario -> amounts[scenario] * riskDiscount[steps]);
        }
        for (int step = 0; tabarru == null && stepDiscount == null && step < steps; step++) {
            Factor earned = block.interest(step);
            Arrays.setAll(amounts, scenario -> amounts[scenario] / earned.in(scenario));
        }
        return amounts;
    }

    /** Makes that fund's growth known for this many steps. */
    void reachTabarru(TabarruPool pool, int steps) {
        int known = pool.steps();
        pool.reach(steps);
        for (int step = known; step < steps; step++) {
            pool.of(TabarruPool.Series.GROWTH)[step] = growth[step];
            int first = 0;
            for (Scenarios block : simulates() && assumptions.interest().isRandom() ? drawn() : List.<Scenarios>of()) {
                pool.setGrowth(
                        step,
                        first,
                        IntStream.range(0, block.size())
                                .mapToDouble(block.interest(step)::in)
                                .toArray());
                first += block.size();
            }
        }
    }

    Assumptions assumptions() {
        return assumptions;
    }

    /** Null when none is required, or profit is not measured. */
    Basis.@Nullable Capital capital() {
        return stepDiscount == null ? null : assumptions.basis().capital();
    }

    /** Whether scenarios are wanted, and differ. */
    boolean simulates() {
        return !blocks.isEmpty()
                && (uncertainty == null
                        ? assumptions.isRandom()
                        : !uncertainty.isOfMarketsAlone() || assumptions.isRandom());
    }

    /** The schedule of a row's scenarios. Its line in the list keeps its claims apart from other rows'. */
    Schedule simulated(Schedule expectedSchedule, long line, double count) {
        return uncertainty == null || uncertainty.isOfMarketsAlone()
                ? expectedSchedule
                : Schedules.of(
                        expectedSchedule.contract(),
                        expectedSchedule.assumptions().under(uncertainty.forPart(line, count)),
                        Workings.NONE);
    }

    Scenarios expected() {
        return expected;
    }

    List<Scenarios> drawn() {
        if (drawn.isEmpty()) {
            drawn = blocks.stream()
                    .map(block -> Scenarios.drawn(
                            assumptions.under(uncertainty), expected, block, stepsPerYear, drawsPerYear))
                    .toList();
        }
        return drawn;
    }

    /** What 1 at a step's end is worth at its start, at the risk discount rate; null when profit is not measured. */
    @Nullable
    Double stepDiscount() {
        return stepDiscount;
    }

    /** What 1 becomes in each step. */
    double[] growth() {
        return growth;
    }

    /** The value of 1 at each step's start, at the interest earned. */
    double[] discount() {
        return discount;
    }

    double[] riskDiscount() {
        return riskDiscount;
    }
}
