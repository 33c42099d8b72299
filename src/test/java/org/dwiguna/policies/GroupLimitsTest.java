package org.dwiguna.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.calculation.PortfolioPlan;
import org.dwiguna.engine.portfolio.Totals;
import org.junit.jupiter.api.Test;

class GroupLimitsTest {
    private static final String MONTHLY = "product: MULTI-FUND-LINK\ngroupBy: [id]\nperiod: month\n";

    /** A first policy with all of its 240 months to run, and then others with one. */
    private static Lists oneLongPolicyAmong(int rows) {
        return Lists.of(IntStream.range(1, rows)
                .mapToObj(row -> row + ",30,male,1000000,12000000,239,5000000\n")
                .collect(Collectors.joining(
                        "", "id,age,sex,sumAssured,premium,durationMonths,fund\n0,30,male,1000000,12000000,0,\n", "")));
    }

    @Test
    void everyGroupCountsWithThePeriodsOfTheLongest() {
        assertThat(oneLongPolicyAmong(500).result(MONTHLY).get("groups")).hasSize(500);
        PortfolioPlan plan =
                oneLongPolicyAmong(501).split(Lists.request(MONTHLY)).plan();
        assertThatThrownBy(() -> plan.chunk(0))
                .hasMessageStartingWith("groupBy: makes more than 500 groups, the most for 240 periods");
    }

    @Test
    void aMergeCountsTheGroupsAndPeriodsOfAllItsChunks() {
        Merger merger = new Merger(new Settings(key -> null, new Grouping(List.of("id")), null, 12, false, 12), 0);
        merger.add(chunk(0, 1, 1200));
        merger.add(chunk(1, 100, 1));
        assertThatThrownBy(() -> merger.add(chunk(100, 101, 1))).hasMessageContaining("more than 100 groups");
    }

    @Test
    void groupsTimesScenariosAreLimited() {
        GroupLimits.check(1000, 1, 10_000);
        assertThatThrownBy(() -> GroupLimits.check(1000, 1, 10_001)).hasMessageContainingAll("999 groups", "10001");
    }

    private static Sums chunk(int from, int to, int periods) {
        Totals totals = Totals.empty(0);
        totals.of(Totals.Series.PROFIT, periods);
        List<Sums.Group> groups = IntStream.range(from, to)
                .mapToObj(key -> new Sums.Group(List.of("P" + key), totals))
                .toList();
        return new Sums(0, groups, 0, List.of(), 0, 0, Map.of());
    }
}
