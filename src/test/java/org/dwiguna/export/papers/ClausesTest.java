package org.dwiguna.export.papers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.dwiguna.calculation.Requests;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Row;
import org.dwiguna.export.print.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows in words, and what a change to one bears on. */
class ClausesTest {
    private static final String LINK = "code: L\nname: L\nkind: unit-linked\ncurrency: IDR\nterm: { years: 10 }\n";

    private static final String ENDOWMENT = """
            code: E
            name: E
            kind: traditional
            currency: IDR
            term: { years: 10 }
            mortality: [{ table: TMI-2019-M }]
            lookups: [{ name: values, keys: [year], rows: [[1+, 0.25]] }]
            benefits:
              - { name: Death, event: death, pays: { sumAssured: 1 } }
              - { name: Early, event: surrender, years: 1-2, formula: values(year) * premiumsPaid }
              - { name: Late, event: surrender, years: 3+, pays: { reserve: 0.9 } }
            riders: [{ name: Accident, rate: 0.001, pays: { amount: 500 } }]
            expenses: []
            bases:
              pricing: { interest: 0.05 }
              guaranteed: { interest: 0.04, method: net }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            lookups: [{ name: fee, keys: [year], rows: [[1, 2], [2+, %s]] }] | Tabel “fee” | Tahun polis 2+: 0,25 | Tahun polis 2+: 0,5
            mortality: [{ fromAge: 30, rates: [0, 0, 0, 0, 0, 0, %s, 0, 0, 0, 0, 0, 0, 1] }] | Mortalitas | Usia 36: 25% | Usia 36: 50%
            charges: [{ name: Fee %1$s, ofFund: %1$s }] | Biaya: Fee 0.5 | Bernama “Fee 0.25” | 50% dari nilai dana
            bases: { profit: { interest: 0.05, riskDiscount: %s } } | Tingkat diskonto risiko | 25% | 50%
            sales: { mix: [{ weight: 1, policy: { age: 30 } }], policies: %s } | Perkiraan penjualan | bobot 1, 0,25 polis | 0,5 polis per tahun
            """)
    void theMatrixShowsWhatDiffers(String rows, String what, String before, String after) {
        Definition earlier = definition(LINK + rows.formatted("0.25"));
        Definition later = definition(LINK + rows.formatted("0.5"));
        ObjectNode request = (ObjectNode) Documents.parse("type: difference");
        request.putObject("from").set("definition", Trees.of(earlier));
        request.putObject("to").set("definition", Trees.of(later));
        ChangeInWords said = ChangeInWords.of(Requests.result(request).at("/changes/0"), earlier, later, Language.ID);
        assertThat(said.what()).endsWith(what);
        assertThat(said.before()).contains(before);
        assertThat(said.after()).contains(after);
    }

    private static Definition definition(String yaml) {
        return Binder.bind(Documents.parse(yaml), Definition.class, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            EN | benefits: [{ event: surrender, years: 1-5, pays: { fund: 1 }, less: { premium: 0.25 }, atLeast: { amount: 1000 } }] | Years 1–5: On surrender: 100% of the fund; less 25% of a year's premium; at least Rp 1,000
            ID | benefits: [{ event: death, ages: 0-69, when: { sex: female }, pays: { sumAssured: 1.5, fund: 1 } }] | Pada usia 0–69; jika jenis kelamin adalah perempuan: Jika meninggal dunia: 150% dari uang pertanggungan + 100% dari nilai dana
            ID | charges: [{ years: 6+, ofFund: 0.0175, perMonth: 27500 }] | Mulai tahun ke-6: Rp 27.500 per bulan; 1,75% dari nilai dana per tahun
            EN | eligibility: [{ unless: { age: { min: 18, below: 60 } }, outcome: decline, reason: No. }] | Unless the entry age is at least 18 and below 60: Declined: “No.”
            EN | eligibility: [{ if: sumAssured < 5 * (premium - topUp), outcome: refer, reason: Low. }] | If the sum assured < 5 × (the yearly premium − the yearly top-up): Referred to an underwriter: “Low.”
            EN | charges: [{ formula: 'IF(fund < 1000, 2% * MAX(fund, 10), 0)' }] | Always: For a year, 2% × (the greater of the fund and 10) if the fund < 1,000, and otherwise 0
            EN | benefits: [{ event: survival, formula: 'ROUNDUP(premiumsPaid / 2, -3)' }] | Always: If alive at the year's end: the premiums paid ÷ 2, rounded up to a multiple of 1,000
            """)
    void aRowIsPutIntoWords(Language language, String rows, String words) {
        Definition product = definition(LINK + rows);
        Clauses clauses = new Clauses(Words.of(language, product), product);
        Row row = product.rows().get(0).row();

        assertThat((clauses.scope(row) + ": " + clauses.effect(row)).replace('\u00A0', ' '))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amount: 500 } }     | amount: 500 } }, { name: Illness, rate: 0.002, pays: { amount: 9 } } | RISKS
            rate: 0.001         | rate: 0.001, onClaim: end-policy                                     | RISKS
            benefits:           | benefits:¶  - { event: maturity, pays: { sumAssured: 1 } }           | RISKS
            { reserve: 0.9 }    | { premiumsPaid: 0.9 }                                                | METHOD
            * premiumsPaid      | * sumAssured                                                         | METHOD
            method: net         | method: fpt                                                          | METHOD
            { reserve: 0.9 }    | { reserve: 0.8 }                                                     | AMOUNT_OF_VALUE
            interest: 0.04      | interest: 0.03                                                       | AMOUNT_OF_VALUE
            0.25                | 0.3                                                                  | AMOUNT_OF_VALUE
            { sumAssured: 1 }   | { sumAssured: 2 }                                                    | EXTENT_OF_COVER
            amount: 500         | amount: 600                                                          | EXTENT_OF_COVER
            rate: 0.001         | rate: 0.002                                                          | NEITHER
            interest: 0.05      | interest: 0.06                                                       | NEITHER
            name: Late          | name: Later                                                          | NEITHER
            """)
    void aChangeBearsOnTheRisksOrTheMethodOrNeither(String was, String is, Bearing bearing) {
        String after = ENDOWMENT.replace(was, is.replace('¶', '\n'));
        ObjectNode request = (ObjectNode) Documents.parse("type: difference");
        request.putObject("from").set("definition", Documents.parse(ENDOWMENT));
        request.putObject("to").set("definition", Documents.parse(after));
        JsonNode changes = Requests.result(request).path("changes");

        assertThat(changes).hasSize(1);
        assertThat(Bearing.of(changes.get(0), definition(ENDOWMENT), definition(after)))
                .isEqualTo(bearing);
    }
}
