package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.money;
import static org.dwiguna.calculation.Requests.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.calculation.Requests;
import org.junit.jupiter.api.Test;

/** Follows docs/guides/repairing-a-unit-link.md, which must state the figures that its requests give. */
class RepairGuideTest {
    private final Shelf shelf = new Shelf().add(file("plan"));

    private static JsonNode file(String name) {
        return Requests.read(Path.of("examples/repair/" + name + ".yaml"));
    }

    @Test
    void theGuideStatesWhatItsRequestsGive() throws IOException {
        JsonNode loss = shelf.result(file("1-loss"));
        JsonNode shocks = shelf.result(file("2-sensitivities"));
        JsonNode fee = shelf.result(file("3-seek-fee"));
        JsonNode allocation = shelf.add(fee.get("definition")).result(file("4-seek-allocation"));
        JsonNode comparison = shelf.add(allocation.get("definition")).result(file("5-compare"));
        JsonNode both = shelf.result(file("6-side-by-side"));

        assertThat(shocks.get("sensitivities"))
                .allMatch(shock -> shock.get("value").doubleValue() < 0);
        assertThat(fee.get("reached").asBoolean()).isFalse();
        assertThat(allocation.get("breaks")).isEmpty();
        assertNumber(both, "versions.1.margin", 0.05);
        List<String> figures = new ArrayList<>(List.of(
                money(loss, "npv"),
                money(loss, "profitSignature.0"),
                money(loss, "profitSignature.1"),
                percent(fee, "achieved"),
                percent(allocation, "value"),
                money(comparison, "effects.0.amount"),
                money(comparison, "effects.1.amount"),
                money(comparison, "to")));
        Stream.of(1, 3, 5, 8).forEach(shock -> figures.add(money(shocks, "sensitivities." + shock + ".difference")));
        for (String version : List.of("versions.0.", "versions.1.")) {
            figures.addAll(List.of(
                    percent(both, version + "margin"),
                    percent(both, version + "distribution.lossProbability"),
                    money(both, version + "distribution.cte95"),
                    money(both, version + "fund.20"),
                    percent(both, version + "policies.0.customer.reductionInYield.2.reduction")));
        }
        assertThat(Files.readString(Path.of("docs/guides/repairing-a-unit-link.md")))
                .contains(figures);
    }
}
