package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these lists is gone through at every step or for every policy, and the limit on work counts none of them. */
class LongListsTest {
    private static final String LINK = """
            kind: unit-linked
            term: {years: 10}
            mortality: [{table: TMI-2019-M}]
            allocation: [{premium: regular, rate: 1}]
            bases: {profit: {interest: 0.05, riskDiscount: 0.1, fundReturn: 0.05}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            policy.topUps                   | topUps: [%s]                                      | {years: 1, amount: %d}   | 200
            policy.withdrawals              | withdrawals: [%s]                                 | {years: 1, amount: %d}   | 200
            policy.premiumHolidays          | premiumHolidays: [%s]                             | 2                        | 200
            policy.attributes               | attributes: {%s}                                  | a%d: 1                   | 200
            definition.premiumTerm.offered  | premiumTerm: {offered: [%s]}                      | 1+                       | 200
            definition.attributes           | attributes: [%s]                                  | {name: a%d, type: flag}  | 200
            definition.attributes[0].values | attributes: [{name: a, type: text, values: [%s]}] | v%d                      | 1000
            definition.packs                | packs: [%s]                                       | p%d                      | 20
            """)
    void oneItemTooManyIsRefusedByName(String field, String holder, String item, int most) {
        String list = holder.formatted(
                IntStream.rangeClosed(0, most).mapToObj(item::formatted).collect(Collectors.joining(", ")));
        boolean inPolicy = field.startsWith("policy");

        Refusal refusal = Requests.refusal(Requests.request(
                "profit-test", "age: 30, premium: 100" + (inPolicy ? ", " + list : ""), LINK + (inPolicy ? "" : list)));

        assertThat(Requests.fields(refusal)).containsExactly(field);
        assertThat(refusal).hasMessageContaining("has " + (most + 1) + " items, and the limit is " + most);
    }
}
