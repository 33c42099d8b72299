package org.dwiguna.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Requests;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.ExpenseRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static final String PLAN = """
            kind: traditional
            term: {years: 10, offered: [5-20]}
            attributes:
              - {name: channel, type: text, byDefault: agency}
              - {name: income, type: number, byDefault: 0}
              - {name: staff, type: flag, byDefault: false}
            mortality: [{table: TMI-2019-M}]
            benefits: [{event: death, pays: {amount: 1000}}]
            bases: {pricing: {interest: 0.05}}
            """;
    private static final String LINK = """
            kind: unit-linked
            term: {years: 10}
            premiumTerm: {years: 6}
            mortality: [{table: TMI-2019-M}]
            bases: {profit: {interest: 0, riskDiscount: 0, fundReturn: 0}}
            """;

    private static List<String> fired(JsonNode request) {
        return Requests.CALCULATOR.calculate(request, Requests.LIBRARY).rulesFired().stream()
                .map(Calculation.RuleFired::name)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age: 30                            | age: 30                                   | age: 31
            age: [20, 30]                      | age: 30                                   | age: 25
            age: {min: 30}                     | age: 30                                   | age: 29
            age: {max: 30}                     | age: 30                                   | age: 31
            age: {above: 30}                   | age: 31                                   | age: 30
            age: {above: 29.5, below: 30.5}    | age: 30                                   | age: 31
            age: 30, smoker: true              | age: 30, smoker: true                     | age: 30
            smoker: false                      | age: 30                                   | age: 30, smoker: true
            sex: [Female]                      | age: 30, sex: female                      | age: 30, sex: male
            sumAssured: 5000000000             | age: 30, sumAssured: 5000000000           | age: 30, sumAssured: 5000000001
            sumAssured: 100                    | age: 30, sumAssured: 100                  | age: 30, sumAssured: 100.5
            sumAssured: [100, 0.1, 3000000000] | age: 30, sumAssured: 0.1                  | age: 30, sumAssured: 100.5
            sumAssured: {below: 16777217}      | age: 30, sumAssured: 16777216.5           | age: 30, sumAssured: 16777217
            expiryAge: {max: 40}               | age: 30                                   | age: 30, term: 11
            premiumTerm: 10, frequency: 1      | age: 30                                   | age: 30, term: 9
            channel: Bank                      | age: 30, attributes: {channel: BANK}      | age: 30
            channel: ["1", b]                  | age: 30, attributes: {channel: "1"}       | age: 30, attributes: {channel: "1.0"}
            income: {above: -5, max: 7}        | age: 30                                   | age: 30, attributes: {income: 7.5}
            income: [-3, 7]                    | age: 30, attributes: {income: -3}         | age: 30, attributes: {income: 7.5}
            income: [0, 7]                     | age: 30, attributes: {income: -0.0}       | age: 30, attributes: {income: 0.5}
            staff: [true]                      | age: 30, attributes: {staff: true}        | age: 30
            income: 7                          | age: 30, attributes: {income: 7}          | age: 30, attributes: {income: 7.5}
            staff: true                        | age: 30, attributes: {staff: true}        | age: 30
            """)
    void aRuleFiresOnItsBoundaryAndNotPastIt(String condition, String inside, String outside) {
        String plan = PLAN + "expenses: [{name: Tested, when: {" + condition + "}, perPolicy: 1}]";

        // Drools interprets a condition at first, and compiles it after twenty uses.
        for (int use = 0; use < 15; use++) {
            assertThat(fired(Requests.request("pricing", inside, plan))).contains("Tested");
            assertThat(fired(Requests.request("pricing", outside, plan))).doesNotContain("Tested");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a \"quoted\" name",
                "back\\slash\\",
                "two\nend\nrule \"x\" when then System.exit(1); end",
                "end",
                "*/ then /*",
                "// \\u0022",
                "@{x} ${y} %s",
                "Asuransi Jiwa – 生命 🙂",
                "rule",
                " "
            })
    void usersTextStaysText(String text) {
        ObjectNode request = Requests.request(
                "pricing",
                "age: 30, attributes: {}",
                PLAN + "expenses: [{when: {}, perPolicy: 1}]\neligibility: [{outcome: refer}]");
        request.withObject("/definition").put("name", text + "x");
        request.withObject("/policy/attributes").put("channel", text);
        request.withObject("/definition/expenses/0")
                .put("name", text)
                .withObject("/when")
                .put("channel", text);
        request.withObject("/definition/eligibility/0").put("reason", text + "x");

        Calculation calculation = Requests.CALCULATOR.calculate(request, Requests.LIBRARY);

        assertThat(calculation.rulesFired()).contains(new Calculation.RuleFired("expenses[0]", text));
        assertThat(calculation.result().at("/referrals/0").asText()).isEqualTo(text + "x");
        assertThat(Drl.of(Binder.bind(request.get("definition"), Definition.class, ""))
                        .lines()
                        .filter("end"::equals))
                .hasSize(4);
        request.withObject("/policy/attributes").put("channel", text + "\"");
        assertThat(fired(request)).doesNotContain(text);
    }

    @Test
    void theDrlShowsConditionsAndAmountsAndIsWhatDecides() {
        Definition definition = Binder.bind(
                Requests.request(
                                "pricing",
                                "",
                                PLAN
                                        + "expenses: [{name: Fee, years: 2+, when: {age: {below: 40}}, perPolicy: 330000}]")
                        .get("definition"),
                Definition.class,
                "");
        assertThat(Drl.of(definition)).contains("""
                rule "expenses[0] Fee"
                when
                    Applicant(age < 40)
                then
                    insert(Term.of("expenses[0]")
                        .with("years", "2+")
                        .with("perPolicy", 330000));
                end
                """);

        String drl = Drl.of(definition);
        ProductRules altered = new ProductRules(
                definition,
                definition.rows(),
                CompiledRules.of(List.of(drl.replace("330000", "5").replace("< 40", "< 50"))),
                List.of());

        assertThat(new Terms(altered.fire(new Applicant(Map.of("age", 45.0))), List.of())
                        .of("expenses", ExpenseRow.class)
                        .get(0)
                        .row()
                        .perPolicy())
                .isEqualTo(5);
    }

    /** Row n applies to the 200 occupations from {@code first + n}. */
    private static Definition byOccupation(int rows, int first) {
        ObjectNode written = Requests.request("pricing", "", PLAN).withObject("/definition");
        for (int row = 0; row < rows; row++) {
            ObjectNode expense = written.withArray("/expenses").addObject().put("perPolicy", row + 1);
            for (int code = first + row; code < first + row + 200; code++) {
                expense.withArray("/when/channel").add("Code " + code);
            }
        }
        return Binder.bind(written, Definition.class, "definition");
    }

    private static List<String> expenses(ProductRules rules, String channel) {
        return rules.fire(new Applicant(Map.of("channel", SafeText.ofValue(channel)))).stream()
                .map(PlacedRow::id)
                .filter(id -> id.startsWith("expenses"))
                .toList();
    }

    @Test
    void definitionsThatDifferInTheirListsShareCompiledRulesAndKeepTheirOwnLists() {
        RuleCache cache = new RuleCache();
        ProductRules fromZero = cache.of(byOccupation(5, 0));
        ProductRules fromOne = cache.of(byOccupation(5, 1));

        assertThat(cache.size()).isEqualTo(1);
        for (int use = 0; use < 30; use++) {
            assertThat(expenses(fromZero, "code 1")).containsExactly("expenses[0]", "expenses[1]");
            assertThat(expenses(fromOne, "code 1")).containsExactly("expenses[0]");
            assertThat(expenses(fromZero, "code 204")).isEmpty();
            assertThat(expenses(fromOne, "code 204")).containsExactly("expenses[4]");
        }
        assertThat(Drl.of(byOccupation(1, 0))).contains("text(\"channel\") in (\"code 0\", \"code 1\", ");
    }

    @Test
    void anEditedAmountNeedsNoNewRules() {
        RuleCache cache = new RuleCache();
        for (double amount : List.of(5.0, 0.1 + 0.2, 1e15)) {
            ObjectNode written = (ObjectNode) Trees.of(byOccupation(1, 0));
            written.withObject("/expenses/0").put("perPolicy", amount).put("name", "Costs of " + amount);
            ProductRules rules = cache.of(Binder.bind(written, Definition.class, ""));

            assertThat(rules.fire(new Applicant(Map.of("channel", "code 1"))))
                    .filteredOn(placed -> placed.table().equals("expenses"))
                    .extracting("row.perPolicy")
                    .containsExactly(amount);
        }
        assertThat(cache.size()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"education", "link-family", "saver-link.v2"})
    void theRulesThatAreShownGiveTheRowsThatTheCompiledOnesDo(String example) throws IOException {
        Definition definition = Binder.bind(
                Documents.parse(Files.readString(Path.of("examples/products", example + ".yaml"))),
                Definition.class,
                "");
        var shown = new ProductRules(
                definition, definition.rows(), CompiledRules.of(List.of(Drl.of(definition))), List.of());
        Policy policy = Binder.bind(
                Documents.parse("{age: 35, sex: female, sumAssured: 400000000, premium: 18000000}"), Policy.class, "");
        Applicant applicant = Applicant.of(definition, policy, policy.life(), 15, 10);

        assertThat(shown.fire(applicant))
                .hasSizeGreaterThan(5)
                .isEqualTo(new RuleCache().of(definition).fire(applicant));
    }

    @Test
    void aLongTextIsMatchedWholeAndIsNotCompiled() {
        String text = "é".repeat(3999);
        Definition definition = Binder.bind(
                Requests.request("pricing", "", PLAN + "expenses: [{when: {channel: " + text + "}, perPolicy: 1}]")
                        .get("definition"),
                Definition.class,
                "");
        ProductRules rules = new RuleCache().of(definition);

        assertThat(Drl.source(definition, definition.rows()).text().length()).isLessThan(text.length());
        assertThat(expenses(rules, text)).containsExactly("expenses[0]");
        assertThat(expenses(rules, text + "é")).isEmpty();
    }

    @Test
    void theCacheKeepsToItsShareAndRefusesRulesThatAloneWouldPassIt() {
        RuleCache cache = new RuleCache(1500);
        for (int rows = 1; rows <= 4; rows++) {
            assertThat(expenses(cache.of(byOccupation(rows, 0)), "code 9")).hasSize(rows);
        }

        assertThat(cache.size()).isEqualTo(2);
        assertThatThrownBy(() -> cache.of(byOccupation(100, 0)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("definition", "102 rows", "100 comparisons", "larger heap");
    }

    @Test
    void listsOfWrongValuesAreRefusedWithoutAnObjectionToEach() {
        ObjectNode written = (ObjectNode) Trees.of(byOccupation(50, 0));
        written.withArray("/attributes/0/values").add("agency").add("CODE 0");

        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Binder.bind(written, Definition.class, ""));

        assertThat(refusal.problems()).hasSize(1000);
        assertThat(refusal.problems().get(0).message()).contains("Code 1");
    }

    @Test
    void gapsAndOverlapsNameTheirRowsAndYears() {
        Refusal refusal =
                Requests.refusal(Requests.request("profit-test", "age: 30, premium: 1, topUp: 1", LINK + """
                allocation:
                  - {name: Early, premium: regular, years: 1-3, rate: 1}
                  - {premium: regular, years: 3-4, rate: 1}
                  - {premium: regular, years: 7+, rate: 1}
                  - {premium: regular, years: 8+, rate: 1}
                """));

        assertThat(refusal.reason()).isEqualTo(Refusal.Reason.UNCALCULABLE);
        assertThat(refusal.problems())
                .extracting(Problem::message)
                .satisfiesExactly(
                        gap -> assertThat(gap).contains("regular premium in years 5-6", "allocation[1]"),
                        overlap -> assertThat(overlap)
                                .startsWith("allocation[0] 'Early', allocation[1] each")
                                .contains("in year 3."),
                        gap -> assertThat(gap).contains("top-up in years 1-6"));
    }

    @Test
    void aMissingSourceAndOverlappingLapsesAreRefused() {
        assertThat(Requests.refusal(Requests.request(
                        "pricing", "age: 30, sex: female", PLAN.replace("{table:", "{when: {sex: male}, table:"))))
                .hasMessageContainingAll("definition.mortality", "mortality source", "mortality[0]");
        assertThat(Requests.refusal(Requests.request(
                        "pricing",
                        "age: 30",
                        PLAN.replace("0.05", "0.05, lapses: [{rate: 0.1}, {years: 2, rate: 0.1}]"))))
                .hasMessageContainingAll("bases.pricing.lapses[0]", "bases.pricing.lapses[1]", "year 2");
    }

    @Test
    void aConditionOnThePremiumIsRefusedOnlyWhereThePremiumIsSolvedFrom() {
        String plan = PLAN + "expenses: [{name: Small, when: {premium: {below: 10}}, perPolicy: 1}]";

        assertThat(Requests.refusal(Requests.request("reserve", "age: 30", plan)))
                .hasMessageContainingAll("expenses[0] 'Small'", "being solved for");
        assertThat(fired(Requests.request("reserve", "age: 30, premium: 5", plan)))
                .contains("Small");
        assertThat(fired(Requests.request(
                        "reserve", "age: 30", plan.replace("0.05}", "0.05, expenses: []}, reserving: {interest: 0}"))))
                .contains("Small");
    }

    @Test
    void eligibilityOnThePremiumIsDecidedOnceItIsKnown() {
        String plan = PLAN + "eligibility: [{unless: {premium: {min: %s}}, outcome: decline, reason: Too small}]";

        assertThat(Requests.number(Requests.result("pricing", "age: 30", plan.formatted(0.5)), "grossPremium"))
                .isBetween(0.5, 5.0);
        Refusal refusal = Requests.refusal(Requests.request("pricing", "age: 30", plan.formatted(5)));
        assertThat(refusal.reason()).isEqualTo(Refusal.Reason.DECLINED);
        assertThat(refusal).hasMessageContainingAll("policy.premium", "Too small");
    }

    @Test
    void anAttributeThatARowTestsIsRequired() {
        assertThat(Requests.fields(Requests.refusal(Requests.request(
                        "pricing", "age: 30", PLAN + "expenses: [{when: {sex: male}, perPolicy: 1}]"))))
                .containsExactly("policy.sex");
    }
}
