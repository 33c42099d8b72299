package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.analysis.Examples.LINK;
import static org.dwiguna.analysis.Examples.LINK_POLICY;
import static org.dwiguna.analysis.Examples.amounts;
import static org.dwiguna.analysis.Examples.assertAddsUp;
import static org.dwiguna.analysis.Examples.compare;
import static org.dwiguna.analysis.Examples.edited;
import static org.dwiguna.analysis.Examples.npv;
import static org.dwiguna.calculation.Requests.assertNumber;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dwiguna.calculation.Requests;

class ComparisonPropertiesTest {
    /** Edits that can be made in any combination: of amounts, years, conditions, terms and bases. */
    private static final List<List<String>> EDITS = List.of(
            List.of("years: 1, rate: 0.5", "years: 1, rate: 0.7"),
            List.of("years: 3-5, rate: 0.9}", "years: 3, rate: 0.8}\n  - {premium: regular, years: 4+, rate: 1}"),
            List.of("name: Fee, ofFund: 0.02", "name: Management, years: 2+, ofFund: 0.03"),
            List.of("when: {smoker: true}", "when: {age: {min: 40}}"),
            List.of("term: {years: 10}", "term: {years: 12}"),
            List.of("interest: 0.06", "interest: 0.04"),
            List.of("[{rate: 0.05}]", "[]"),
            List.of("perPolicy: 9000}", "perPolicy: 9000}\n  - {when: {term: 12}, perPolicy: 70}"));

    @Provide
    Arbitrary<String> versions() {
        return Arbitraries.subsetOf(EDITS)
                .map(chosen ->
                        edited(LINK, chosen.stream().flatMap(List::stream).toArray(String[]::new)));
    }

    @Property(tries = 12)
    void effectsAddUpToTheChangeBetweenPlainRuns(@ForAll("versions") String from, @ForAll("versions") String to) {
        JsonNode result = compare(from, to, LINK_POLICY, "npv");
        assertThat(Requests.number(result, "from")).isEqualTo(npv(from, LINK_POLICY));
        assertThat(Requests.number(result, "to")).isEqualTo(npv(to, LINK_POLICY));
        assertAddsUp(result);
    }

    @Property(tries = 8)
    void swappingTheVersionsFlipsEachSign(@ForAll("versions") String from, @ForAll("versions") String to) {
        assertThat(amounts(compare(to, from, LINK_POLICY, "margin")))
                .isEqualTo(amounts(compare(from, to, LINK_POLICY, "margin")).stream()
                        .map(amount -> 0 - amount)
                        .toList());
    }

    @Property(tries = 6)
    void aVersionAgainstItselfGivesNothing(@ForAll("versions") String version) {
        JsonNode result = compare(version, version, LINK_POLICY, "npv");
        assertThat(result.get("effects")).isEmpty();
        assertThat(result.get("changes")).isEmpty();
        assertNumber(result, "difference", 0);
    }

    @Property(tries = 6)
    void aChangeToARowThatNeverFiresIsWorthNothing(@ForAll("versions") String version) {
        String idle = "charges:\n  - {name: Idle, when: {age: 70}, perPolicy: %d}\n";
        JsonNode result = compare(
                edited(LINK, "charges:\n", idle.formatted(100)),
                edited(version, "charges:\n", idle.formatted(900)),
                LINK_POLICY,
                "npv");
        int place = Examples.texts(result.get("effects")).indexOf("Idle (charge): per policy 100 to 900");
        assertThat(amounts(result).get(place)).isZero();
        assertAddsUp(result);
    }
}
