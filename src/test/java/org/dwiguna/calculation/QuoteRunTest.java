package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.fields;
import static org.dwiguna.calculation.Requests.refusal;
import static org.dwiguna.calculation.Requests.request;
import static org.dwiguna.calculation.Requests.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates of birth, quotes and their forms, with no server. */
class QuoteRunTest {
    /** The rate for each 1,000 is the age, so a premium shows which age was used. */
    private static final String TARIFF = """
            kind: traditional
            term: { years: 10, offered: [5, 15-16] }
            attributes: [{ name: accident, type: flag, byDefault: false }, { name: job, type: text, values: [desk, field] }]
            eligibility:
              - { unless: { age: { min: 18, below: 61 } }, outcome: decline, reason: From 18 to 60. }
              - { when: { term: { min: 16 } }, outcome: decline, reason: At most 15 years. }
              - { when: { job: field }, outcome: refer, reason: Field work. }
            mortality: [{ table: TMI-2019-M }]
            benefits: [{ event: death, pays: { sumAssured: 1 } }]
            riders: [{ name: Accident, when: { accident: true }, rate: 0.001, pays: { sumAssured: 1 } }]
            premiumRates: [{ formula: age * sumAssured / 1000 }]
            """;

    private static final String REST = ", sumAssured: 1000000, attributes: { job: desk }";

    @ParameterizedTest
    @CsvSource({
        "last-birthday, 1990-08-17, 2026-08-16, 35",
        "last-birthday, 1990-08-17, 2026-08-17, 36",
        "nearest-birthday, 1990-08-17, 2026-02-16, 35",
        "nearest-birthday, 1990-08-17, 2026-02-17, 36",
        "next-birthday, 1990-08-17, 2026-08-16, 36",
        "last-birthday, 1992-02-29, 2027-02-28, 34",
        "last-birthday, 1992-02-29, 2027-03-01, 35"
    })
    void aDateOfBirthGivesTheAgeOnTheProductsBasis(String basis, String born, String on, int age) {
        String definition = TARIFF + "ageBasis: " + basis;
        String policy = "dateOfBirth: " + born + REST;
        assertNumber(result("quote", policy, definition, "quotedOn: " + on), "age", age);
        assertNumber(
                result("quote", policy + ", issueDate: " + on, definition, "quotedOn: 2020-01-01"),
                "premium",
                age * 1000);
        assertNumber(result("pricing", policy + ", issueDate: " + on, definition), "chargedPremium", age * 1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dateOfBirth: 1990-01-01 | policy.issueDate
            dateOfBirth: 2030-01-01, issueDate: 2026-01-01 | policy.dateOfBirth
            dateOfBirth: 1790-01-01, issueDate: 2026-01-01 | policy.dateOfBirth
            dateOfBirth: 1990-01-01, issueDate: 2026-01-01, age: 30 | policy.age
            dateOfBirth: 1990-02-30 | policy.dateOfBirth
            age: -1 | policy.age
            sex: male | policy.age
            """)
    void noAgeIsGuessed(String life, String field) {
        assertThat(fields(refusal(request("pricing", life + REST, TARIFF)))).containsExactly(field);
    }

    @Test
    void aListsOwnPoliciesMayGiveDatesOfBirth() {
        String list = """
                type: portfolio
                valuationDate: 2026-01-01
                policies: [{ id: A, product: SAVER-LINK, %s, sex: male, sumAssured: 200000000, premium: 12000000 }]
                """;
        JsonNode byBirth = result(request(list.formatted("dateOfBirth: 1990-06-01")));
        assertThat(byBirth.required("total"))
                .isEqualTo(result(request(list.formatted("age: 35"))).required("total"));
    }

    @Test
    void aQuoteNamesItsRidersAndReferrals() {
        JsonNode quote = result(
                "quote",
                "age: 40, sumAssured: 3000000, frequency: 4, attributes: { job: field, accident: true }",
                TARIFF);
        assertNumber(quote, "premium", 120_000);
        assertNumber(quote, "instalment", 30_000);
        assertThat(quote.get("riders")).hasToString("[\"Accident\"]");
        assertThat(quote.get("referrals")).hasToString("[\"Field work.\"]");
        assertThat(quote.path("draft").asBoolean()).isTrue();
    }

    /** A quote leaves out what cannot move the premium, and keeps rates between policies. Pricing does neither. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pays: { sumAssured: 1 } | interest: 0.05
        formula: sumAssured * year / 10 + premiumsPaid | interest: 0.05
        formula: 'MIN(sumAssured, 200000000)' | interest: 0.05
        formula: sumAssured | interest: 0.05, lapses: [{ rate: 0.1 }]
        """)
    void aQuoteIsThePremiumThatPricingFinds(String death, String basis) {
        String definition = """
        kind: traditional
        term: { years: 10 }
        mortality: [{ table: TMI-2019-M }]
        benefits:
          - { event: death, %s }
          - { event: maturity, pays: { sumAssured: 0.5 } }
          - { event: surrender, pays: { reserve: 0.9 } }
        riders: [{ name: Waiver, rate: 0.01, onClaim: waive-premiums }]
        expenses: [{ perPolicy: 90000, ofPremium: 0.05 }, { when: { sumAssured: { min: 300000000 } }, perPolicy: 70000 }]
        bases: { pricing: { %s }, reserving: { interest: 0.04, method: net } }
        """.formatted(death, basis);
        Definition bound = Binder.bind(request("quote", "", definition).get("definition"), Definition.class, "");
        OnSale kept = new OnSale(
                new ProductVersion("CASE", 1, "approved", bound, Pins.NONE), Requests.LIBRARY, Requests.CALCULATOR);
        for (String policy : List.of(
                "age: 40, sumAssured: 50000000",
                "age: 40, sumAssured: 270000000",
                "age: 40, sumAssured: 300000000",
                "age: 41, sumAssured: 300000000")) {
            JsonNode quote = result("quote", policy, definition, "quotedOn: 2026-01-01");
            assertNumber(quote, "premium", Requests.number(result("pricing", policy, definition), "chargedPremium"));
            assertThat(kept.quote(
                                    Binder.bind(Documents.parse("{" + policy + "}"), Policy.class, ""),
                                    LocalDate.of(2026, 1, 1))
                            .premium())
                    .isEqualTo(Requests.number(quote, "premium"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            own                              | true
            0.5 * own / 2                    | true
            IF(year > 1, MIN(own, 1000), 0)  | true
            sumAssured * (1 + own)           | false
            IF(own < 0, 1, 2) * sumAssured   | false
            """)
    void aNegativeSumIsRefusedButANegativeLoadingIsNot(String formula, boolean refused) {
        String definition = """
                kind: traditional
                term: { years: 10 }
                attributes: [{ name: own, type: number }]
                mortality: [{ table: TMI-2019-M }]
                benefits: [{ event: death, pays: { sumAssured: 1 } }]
                riders: [{ name: Illness, when: { own: { above: 0 } }, rate: 0.001, formula: '%s' }]
                bases: { pricing: { interest: 0.05 } }
                """.formatted(formula);
        String policy = "age: 40, sumAssured: 1000000, attributes: { own: -0.5 }";
        for (String type : List.of("quote", "pricing")) {
            if (refused) {
                assertThat(fields(refusal(request(type, policy, definition)))).containsExactly("policy.attributes.own");
            } else {
                assertThat(result(type, policy, definition).get("warnings")).isNotNull();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2025-12-31, 1", "2026-01-01, 0", "2026-01-02, 0"})
    void aBackdatedPolicyIsWarnedOf(String issued, int warnings) {
        String policy = "age: 40, issueDate: " + issued;
        assertThat(result("quote", policy + REST, TARIFF, "quotedOn: 2026-01-01")
                        .get("warnings"))
                .hasSize(warnings);
        assertThat(result(request("{type: quote, product: SAVER-LINK, version: 1, quotedOn: 2026-01-01, policy: {"
                                + policy + ", sex: male, sumAssured: 250000000, premium: 12000000}}"))
                        .get("warnings"))
                .hasSize(warnings);
    }

    @Test
    void aPremiumAloneBuysASumAssured() {
        assertNumber(
                result("quote", "age: 40, premium: 80000, attributes: { job: desk }", TARIFF), "sumAssured", 2_000_000);
        JsonNode both = result("quote", "age: 40, premium: 80000" + REST, TARIFF);
        assertNumber(both, "premium", 40_000);
        assertThat(both.get("warnings")).hasSize(1);
    }

    /** In doubles, 9.3 for each 1,000 of 270,000,000 need not come to 2,511,000. */
    @Test
    void aWholePremiumIsQuotedAndTestedAsWhole() {
        String definition = """
                kind: traditional
                term: { years: 10 }
                eligibility: [{ when: { premium: { below: 2511000 } }, outcome: refer, reason: Small. }]
                mortality: [{ table: TMI-2019-M }]
                benefits: [{ event: death, pays: { sumAssured: 1 } }]
                premiumRates: [{ formula: (age + 890) * sumAssured / 100000 - 1 }]
                rounding: [{ of: rate, to: 0.01, direction: up }]
                """;
        for (int age = 40; age < 60; age++) {
            JsonNode quote = result("quote", "age: " + age + ", sumAssured: 270000000, frequency: 4", definition);
            assertThat(Requests.number(quote, "premium")).isEqualTo((age + 890) * 2700);
            assertThat(Requests.number(quote, "instalment")).isEqualTo((age + 890) * 675);
            assertThat(quote.get("referrals")).isEmpty();
        }
    }

    /** The instalment is rounded up to 1,000, so a sum assured that is a hair too large would cost 12,000 more. */
    @ParameterizedTest
    @CsvSource({"6000000", "9600000", "13200000", "24000000"})
    void aPremiumThatBuysCoverIsThePremiumQuoted(int premium) {
        String asked = "type: %s\nproduct: EDUCATION-PAYOR\nversion: 1\n"
                + "policy: { age: 3, sex: male, frequency: 12, payor: { age: 35, sex: female }, %s }";
        JsonNode quote = result(request(asked.formatted("quote", "premium: " + premium)));
        assertThat(Requests.number(quote, "premium")).isEqualTo(premium);
        assertNumber(
                result(request(asked.formatted("pricing", "sumAssured: " + quote.get("sumAssured")))),
                "grossPremium",
                premium);
    }

    @Test
    void aUnitLinkIsQuotedAtThePremiumChosenAndOnlyWithWholeTerms() {
        String quote = "type: quote\nproduct: MULTI-FUND-LINK\nversion: 1\npolicy: { age: 40, %s }";
        JsonNode whole = result(
                request(quote.formatted("sex: male, sumAssured: 1000000, premium: 1200, topUp: 2400, frequency: 12")));
        assertNumber(whole, "instalment", 100);
        assertNumber(whole, "due", 300);
        Map.of(
                        "sex: male, sumAssured: 1",
                        "policy.premium",
                        "sex: male, premium: 1",
                        "policy.sumAssured",
                        "sumAssured: 1, premium: 1",
                        "policy.sex")
                .forEach((policy, field) -> assertThat(fields(refusal(request(quote.formatted(policy)))))
                        .containsOnly(field));
    }

    @Test
    void theFormAsksForWhatTheRowsRead() {
        Definition definition = Binder.bind(request("quote", "", TARIFF).get("definition"), Definition.class, "");
        QuoteForm form = QuoteForm.of(definition, 1, LocalDate.EPOCH);
        Map<String, QuoteForm.Input> inputs = new LinkedHashMap<>();
        form.inputs().forEach(input -> inputs.put(input.field(), input));
        assertThat(inputs.keySet())
                .containsExactly(
                        "dateOfBirth",
                        "age",
                        "sumAssured",
                        "premium",
                        "term",
                        "frequency",
                        "attributes.accident",
                        "attributes.job",
                        "issueDate");
        assertThat(Trees.of(inputs.get("age")))
                .isEqualTo(Documents.parse(
                        "{ field: age, type: whole, required: true, min: 18, max: 60, limits: [From 18 to 60.] }"));
        assertThat(inputs.get("term").choices()).containsExactly(5, 10, 15);
        assertThat(inputs.get("attributes.job").required()).isTrue();
        assertThat(form.riders())
                .containsExactly(new QuoteForm.Rider("Accident", false, List.of("attributes.accident")));
    }
}
