package org.dwiguna.policies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dwiguna.calculation.Requests;
import org.dwiguna.documents.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows of one kind are read and sorted once, and that changes no bit. */
class LikeRowsTest {
    private static final PartText TEXT = new PartText(List.of("id", "sumAssured", "age", "count", "region", "premium"));

    private static final String PRODUCT = """
            code: BANDED
            name: Banded
            currency: IDR
            kind: traditional
            step: monthly
            term: { years: 3 }
            attributes: [{ name: channel, type: text, byDefault: agency }]
            eligibility:
              - { when: { sumAssured: { above: 9000 } }, outcome: decline, reason: Too large. }
              - { when: { sumAssured: { above: 7000 } }, outcome: refer, reason: Large. }
              - { %s, outcome: refer, reason: Odd. }
            mortality: [{ table: TMI-2019-M }]
            benefits: [{ event: death, pays: { sumAssured: 1 } }]
            expenses:
              - { when: { sumAssured: { max: 2000 } }, perPolicy: 4 }
              - { when: { channel: bank }, ofPremium: 0.2 }
            bases:
              pricing: { interest: 0.03 }
              reserving: { interest: 0.03 }
              profit: { interest: 0.05, riskDiscount: 0.09, expenseInflation: 0.04, lapses: [{ rate: 0.06 }], tax: 0.22,
                        capital: { ofSumAtRisk: 0.002, ofPremium: 0.01 } }
            """;

    @Test
    void aKindIsAllButTheLineTheIdAndTheSizeOfTheAmounts() {
        Rows rows = TEXT.rows("""
                2\tA\t100\t30\t1\tJawa Tengah\t5
                3\tB\t250.5\t30\t2\tJawa Tengah\t0
                4\tC\t100\t31\t1\tJawa Tengah\t5
                5\tD\t100\t30\t1\tJawa Tengak\t5
                6\tE\t100\t30\t1\tJawa Tengah\t
                7\tF\t\t30\t1\tJawa Tengah\t5
                8\tG\t100\t3\t1\t0Jawa Tengah\t5
                9\t\t7\t31\t3\tJawa Tengah\t9
                """.getBytes(UTF_8), 0, PartText.ROWS);

        assertThat(IntStream.range(0, rows.size()).map(rows::kind)).containsExactly(0, 0, 2, 3, 4, 5, 6, 2);
        assertThat(rows.premium(4)).isNaN();
        assertThat(rows.weight(7)).isEqualTo(3);
        assertThat(rows.entry(1).holding().id()).isEqualTo("B");
    }

    @Test
    void amountsAreReadAsJavaReadsThem() {
        Random random = new Random(1);
        List<String> amounts = IntStream.range(0, 5000)
                .mapToObj(row -> BigDecimal.valueOf(
                                random.nextLong() >>> (1 + random.nextInt(63)), random.nextInt(3) * random.nextInt(9))
                        .toPlainString())
                .toList();
        StringBuilder part = new StringBuilder();
        amounts.forEach(amount -> PartText.append(new String[] {"2", "", amount, "30", "1", "", amount}, part));

        Rows rows = TEXT.rows(part.toString().getBytes(UTF_8), 1000, PartText.ROWS);

        assertThat(rows.size()).isEqualTo(4000);
        for (int place = 0; place < rows.size(); place++) {
            assertThat(new double[] {rows.sumAssured(place), rows.premium(place)})
                    .containsOnly(Double.parseDouble(amounts.get(1000 + place)));
        }
    }

    /** A request's own rows are each read and sorted on their own. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "when: { age: 31 }|[channel, sex]",
                "when: { age: 31 }|[count]",
                "when: { premium: { above: 15 } }|[]",
                "if: sumAssured > 100 * age|[durationMonths]"
            })
    void aStoredListHasTheBitsOfItsRowsGivenInPlace(String conditionAndGroups) {
        Random random = new Random(2);
        StringBuilder csv = new StringBuilder("id,age,sex,sumAssured,premium,count,durationMonths,channel,status\n");
        for (int row = 0; row < 400; row++) {
            csv.append("P%d,%d,%s,%d,%s,%d,%d,%s,%s\n"
                    .formatted(
                            row,
                            30 + random.nextInt(2),
                            random.nextBoolean() ? "male" : "female",
                            1000 * random.nextInt(1, 11),
                            random.nextInt(4) == 0 ? "" : random.nextInt(3) * 12.25,
                            random.nextInt(1, 4),
                            new int[] {0, 7, 7, 36}[random.nextInt(4)],
                            random.nextBoolean() ? "bank" : "",
                            random.nextInt(20) == 0 ? "lapse" : "active"));
        }
        Lists list = Lists.of(csv.toString());
        String[] parts = conditionAndGroups.split("\\|", -1);
        ObjectNode request = Lists.request("badRows: skip\ngroupBy: " + parts[1] + "\ndefinition:\n"
                + PRODUCT.formatted(parts[0]).indent(2));
        ObjectNode inPlace = request.deepCopy();
        inPlace.remove("policyList");
        inPlace.set(
                "policies", Trees.of(list.entries().stream().map(Entry::holding).toList()));

        ObjectNode stored =
                (ObjectNode) list.calculate(request, Requests.CALCULATOR).result();
        ObjectNode given =
                (ObjectNode) list.calculate(inPlace, Requests.CALCULATOR).result();

        assertThat(stored.get("rejected").asInt()).isPositive();
        assertThat(stored.get("referred").asInt()).isPositive();
        // A row in place has no line of headings above it.
        given.withArrayProperty("rejections")
                .forEach(row -> ((ObjectNode) row).put("line", row.get("line").asInt() + 1));
        assertThat(stored.toString()).isEqualTo(given.toString());
    }
}
