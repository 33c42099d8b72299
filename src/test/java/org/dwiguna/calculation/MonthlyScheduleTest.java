package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Workings;
import org.dwiguna.engine.reserving.Schedules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Amounts that are level within a year are worked out once, unless an explanation is listening. */
class MonthlyScheduleTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pays: { sumAssured: 1 }, growth: 0.03",
                "pays: { premiumsPaid: 1 }, refundInterest: 0.04",
                "pays: { loanBalance: 1 }, loanInterest: 0.1"
            })
    void aTraditionalPlanHasTheSameStepsEitherWay(String death) {
        assertSameSteps("age: 40, sumAssured: 1000, premium: 120, frequency: 4", """
                kind: traditional
                bonuses: [{ rate: 0.02 }]
                benefits:
                  - { event: death, %s }
                  - { event: survival, years: 2, pays: { sumAssured: 0.1 } }
                  - { event: surrender, years: 2+, pays: { bonus: 0.5 } }
                  - { event: maturity, pays: { sumAssured: 1, bonus: 1 } }
                bases: { profit: { interest: 0.05, riskDiscount: 0.1, expenseInflation: 0.04 } }
                """.formatted(death));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 12})
    void aUnitLinkHasTheSameStepsEitherWay(int frequency) {
        assertSameSteps("age: 40, premium: 120, topUps: [{ years: 2, amount: 50 }], frequency: " + frequency, """
                kind: unit-linked
                allocation: [{ premium: regular, rate: 0.8 }, { premium: topUp, rate: 0.95 }]
                bases:
                  profit: { interest: 0.05, riskDiscount: 0.1, fundReturn: 0.06, expenseInflation: 0.04, inflationClock: projection }
                """);
    }

    private static void assertSameSteps(String policy, String definition) {
        JsonNode request = Requests.request("profit-test", policy, definition + """
                step: monthly
                term: { years: 3 }
                mortality: [{ table: TMT-2012 }]
                expenses: [{ perPolicy: 12, ofPremium: 0.1 }, { years: 2+, timing: claim, perPolicy: 5 }]
                """);
        Contract contract = Requests.CALCULATOR
                .context(Requests.LIBRARY)
                .resolver(Binder.bind(request.get("definition"), Definition.class, "definition"), Pins.NONE)
                .resolve(Binder.bind(request.get("policy"), Policy.class, "policy"));
        List<String> heard = new ArrayList<>();
        Workings listening = (step, amount, row, factor, base, value) -> heard.add(amount);
        assertThat(Schedules.of(contract, Purpose.PROFIT).steps())
                .isEqualTo(Schedules.of(contract, Purpose.PROFIT, listening).steps());
        assertThat(heard).hasSizeGreaterThan(36);
    }
}
