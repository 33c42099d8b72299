package org.dwiguna.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.calculation.Requests.money;
import static org.dwiguna.calculation.Requests.percent;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dwiguna.calculation.Pins;
import org.dwiguna.calculation.Requests;
import org.dwiguna.checks.Checks;
import org.dwiguna.checks.Finding;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.product.Definition;
import org.junit.jupiter.api.Test;

/** Makes the edits that the guides to designing a product describe. Each guide must state the figures that they give. */
class DesignGuidesTest {
    private static final String WOMAN = "age: 35, sex: female, sumAssured: 250000000";
    private static final String SAVER = "policy: {" + WOMAN + ", premium: 9000000}";
    private static final String PROFIT = "type: profit-test, " + SAVER;

    private final ObjectNode link = example("unit-link");

    @Test
    void designAnEndowment() throws IOException {
        ObjectNode plan = example("endowment");
        JsonNode profit = run(plan, "type: profit-test, policy: {" + WOMAN + "}");
        JsonNode values = run(plan, "type: cash-values, policy: {sumAssured: 250000000}, ages: 35, sexes: [female]");

        assertThat(guide("design-an-endowment"))
                .contains(
                        money(profit, "premium"),
                        percent(profit, "margin"),
                        String.format(Locale.ROOT, "%.2f", Requests.number(values, "cells.0.values.5")));
    }

    @Test
    void designAUnitLink() throws IOException {
        JsonNode profit = run(link, PROFIT + ", simulation: {scenarios: 10000, seed: 1}");

        assertThat(guide("design-a-unit-link"))
                .contains(money(profit, "npv"), percent(profit, "margin"), money(profit, "distribution.cte95"));
    }

    @Test
    void addARider() throws IOException {
        JsonNode before = run(link, PROFIT);
        add("attributes", "{name: illnessSum, type: number, byDefault: 100000000}");
        add(
                "riders",
                "{name: Illness, rate: 0.003, formula: illnessSum, onClaim: end-rider, charge: 0.5% * illnessSum}");
        JsonNode after = run(link, PROFIT);

        assertThat(guide("add-a-rider"))
                .contains(
                        money(before, "npv"),
                        money(after, "npv"),
                        money(after, "riders.0.charges"),
                        money(after, "riders.0.claims"));
    }

    @Test
    void makeAPlanSharia() throws IOException {
        link.set("sharia", Documents.parse("surplus: {fund: 0.3, participants: 0.5, operator: 0.2}"));
        link.withObject("/charges/1").put("toTabarru", 0.8);
        JsonNode enough = run(link, PROFIT).get("tabarru");
        link.withObject("/charges/1").put("toTabarru", 0.6);
        JsonNode tooLittle = run(link, PROFIT).get("tabarru");

        assertThat(Requests.number(enough, "largestQardh")).isZero();
        assertThat(guide("make-a-plan-sharia"))
                .contains(money(tooLittle, "largestQardh"))
                .contains(Stream.of("contributions.1", "claims.1", "surplus.1", "toParticipants.1")
                        .map(path -> "| " + money(enough, path) + " |")
                        .toList());
    }

    @Test
    void writeAFormula() throws IOException {
        add("lookups", "{name: surrenderCharge, keys: [year], rows: [[1, 0.5], [2-3, 0.2], [4+, 0]]}");
        add("benefits", "{event: surrender, formula: fund * (1 - surrenderCharge(year))}");
        JsonNode profit = run(link, PROFIT);

        assertThat(guide("write-a-formula"))
                .contains(money(profit, "fund.1"), money(profit, "customer.surrenderValues.1"));
    }

    @Test
    void makeAProductComply() throws IOException {
        link.withArray("packs").add("seojk-5-2022");
        assertThat(obstacles())
                .containsExactlyInAnyOrder(
                        "seojk-allocation", "seojk-allocation", "seojk-cover-multiple", "seojk-sum-assured");

        link.withObject("/allocation/0").put("rate", 0.6);
        link.withObject("/allocation/1").put("years", "2-10");
        add("allocation", "{premium: regular, years: 11+, rate: 1}");
        add("eligibility", "{if: 'sumAssured < MAX(100000000, 5 * premium)', outcome: decline, reason: Cover}");
        JsonNode sought = run(
                link,
                "type: goal-seek, measure: margin, target: 0.05, vary: 'charges[0].ofFund', min: 0, max: 0.03, "
                        + SAVER);

        assertThat(obstacles()).isEmpty();
        assertThat(guide("make-a-product-comply"))
                .contains(percent(run(link, PROFIT), "margin"), percent(sought, "value"));
    }

    @Test
    void compareTwoVersions() throws IOException {
        String versions = "{type: comparison, product: SAVER-LINK, from: 1, to: 2, " + SAVER;
        JsonNode npv = Requests.result(Documents.parse(versions + ", measure: npv}"));
        JsonNode surrender = Requests.result(Documents.parse(versions + ", measure: surrenderValue, at: 5}"));

        assertThat(guide("compare-two-versions"))
                .contains(money(npv, "difference"), money(surrender, "from"), money(surrender, "to"))
                .contains(npv.get("effects")
                        .valueStream()
                        .map(effect -> money(effect, "amount"))
                        .toList());
    }

    /** The codes of the findings that stand in the way of approval. */
    private List<String> obstacles() {
        Definition definition = Binder.bind(link, Definition.class, "definition");
        return new Checks()
                        .of(
                                Requests.CALCULATOR.context(Requests.LIBRARY).resolver(definition, Pins.NONE),
                                LocalDate.of(2026, 1, 1))
                        .stream()
                        .filter(finding -> finding.severity() != Finding.Severity.WARNING)
                        .map(Finding::code)
                        .toList();
    }

    private void add(String table, String row) {
        link.withArray(table).add(Documents.parse(row));
    }

    private static ObjectNode example(String name) {
        return (ObjectNode) Requests.read(Path.of("examples/guides", name + ".yaml"));
    }

    private static JsonNode run(ObjectNode definition, String fields) {
        return Requests.result(Requests.request("{" + fields + "}").set("definition", definition));
    }

    private static String guide(String name) throws IOException {
        return Files.readString(Path.of("docs/guides", name + ".md"));
    }
}
