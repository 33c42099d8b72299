package org.dwiguna.engine.portfolio;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.dwiguna.engine.profit.CostOfCapital;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.profit.Reinsured;
import org.dwiguna.engine.profit.RequiredCapital;
import org.dwiguna.engine.profit.ScenarioProfits;
import org.dwiguna.engine.projection.Economy;
import org.dwiguna.engine.projection.PresentValues;
import org.dwiguna.engine.projection.Projector;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of a mix with random claims, whose policies earn profit commission together. Its values are for each policy
 * sold, by scenario.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record PooledMix(double[] npvs, double[] vnbs) {

    /** Null when there is nothing to pool. A sharia plan's commission goes to each policy's own tabarru' fund. */
    public static @Nullable PooledMix of(List<Reinsured.Part> parts, Simulation simulation) {
        Uncertainty drawn = simulation.uncertainty();
        if (drawn == null
                || drawn.policies() == 0
                || parts.size() == 1
                || parts.stream().noneMatch(part -> earnsCommission(part.net().contract()))) {
            return null;
        }
        Simulation pooled = simulation.under(drawn.pooling());
        List<ProfitTest> tests = IntStream.range(0, parts.size())
                .mapToObj(place -> parts.get(place)
                        .net()
                        .under(pooled.forPart(place, parts.get(place).weight())))
                .toList();
        List<Economy.Source> economies = tests.stream()
                .map(test -> new Economy.Source(test.projection().schedule()))
                .toList();
        tests.forEach(
                test -> ScenarioProfits.checkEnoughScenarios(test.projection().schedule(), simulation));
        PooledMix mix = new PooledMix(new double[simulation.scenarios()], new double[simulation.scenarios()]);
        var unused = simulation.map(block -> {
            Totals totals = Totals.empty(block.size());
            TreatyAccounts treaties = TreatyAccounts.empty(block.size());
            for (int place = 0; place < parts.size(); place++) {
                add(parts.get(place), tests.get(place), economies.get(place).drawn(block), totals, treaties);
            }
            treaties.settle(totals, Map.of());
            double[] deductions = totals.of(Totals.Other.DEDUCTIONS, 0);
            for (int scenario = 0; scenario < block.size(); scenario++) {
                int place = (int) block.firstScenario() + scenario;
                mix.npvs[place] = totals.byScenario()[scenario];
                mix.vnbs[place] = mix.npvs[place] - deductions[scenario];
            }
            return block;
        });
        return mix;
    }

    private static boolean earnsCommission(Contract contract) {
        return contract.definition().sharia() == null
                && contract.rows(ReinsuranceRow.TABLE, ReinsuranceRow.class).stream()
                        .anyMatch(treaty -> treaty.row().profitCommission() != null);
    }

    /** {@code drawn} is the part's test, made ready for its own claims. */
    private static void add(
            Reinsured.Part part, ProfitTest drawn, Economy economy, Totals totals, TreatyAccounts treaties) {
        Schedule schedule = drawn.projection().schedule();
        int size = economy.size();
        int perYear = schedule.stepsPerYear();
        double kept = part.net().earnings().afterTax();
        RequiredCapital required = part.net().earnings().required();
        Projector projector =
                new Projector(schedule, economy, drawn.projection().reserves());
        PresentValues values = PresentValues.inTotal(size, drawn.stepDiscount());
        CostOfCapital capital =
                required == null ? null : new CostOfCapital(values, size, required, drawn.stepDiscount(), kept);
        projector.issue(values);
        for (int step = 0; step < schedule.steps().size(); step++) {
            if (capital == null) {
                projector.step(step, values);
            } else {
                capital.step(projector, step);
            }
            int year = step / perYear;
            double worth = part.weight() * StrictMath.pow(drawn.stepDiscount(), (year + 1) * perYear);
            projector.pooledProfits((treaty, profits) ->
                    treaties.add(TreatyAccounts.Terms.of(treaty, "", "", kept, null), year, 0, worth, profits));
        }
        double[] npvs = values.totals();
        double[] costs = capital == null ? new double[size] : capital.totals();
        double[] deductions = totals.of(Totals.Other.DEDUCTIONS, size);
        for (int scenario = 0; scenario < size; scenario++) {
            totals.byScenario()[scenario] += part.weight() * npvs[scenario];
            deductions[scenario] += part.weight() * ((1 - kept) * npvs[scenario] + costs[scenario]);
        }
    }
}
