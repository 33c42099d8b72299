package org.dwiguna.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.dwiguna.calculation.Requests;
import org.dwiguna.calculation.SplitRun;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasicTermTest {
    /** Of 2,000 rows most share a cell's coefficients, and of 60 most are projected one by one. */
    @ParameterizedTest
    @ValueSource(ints = {60, 2000})
    void everyPolicyAgreesWithAPlainLoop(int policies) {
        BasicTerm model = BasicTerm.generated(policies);
        Lists list = Lists.of(model.list());
        SplitRun run = list.split(model.request());
        double total = 0;
        for (Outcome outcome : run.plan().outcomes().flatMap(List::stream).toList()) {
            double expected = model.byHand(outcome.entry().holding());
            assertThat(outcome.worth().net())
                    .as("line %d", outcome.entry().line())
                    .isCloseTo(expected, within(1e-5));
            total += expected;
        }
        JsonNode result = run.merged(run.plan()::chunk).result();
        assertThat(Requests.number(result, "total.rows")).isEqualTo(policies);
        assertThat(Requests.number(result, "total.presentValues.net")).isCloseTo(total, within(0.01));
        assertThat(run.plan().firings()).as("no row has a condition").isEqualTo(1);
    }
}
