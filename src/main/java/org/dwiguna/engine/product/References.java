package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The stored things that a definition names, looked up.
 *
 * @param tables by {@link #key} of the code and version as the definition writes them; the scenario sets likewise
 */
public record References(
        Map<String, MortalityTable> tables,
        Map<String, ScenarioSet> scenarioSets,
        Map<Long, Interest> interestFits,
        Map<Long, FundReturn> returnFits) {

    public static String key(String code, @Nullable Integer version) {
        return version == null ? code : code + " " + version;
    }

    public MortalityTable table(String code, @Nullable Integer version) {
        return requireNonNull(tables.get(key(code, version)), code);
    }

    public ScenarioSet scenarios(FundReturn.Scenarios named) {
        return requireNonNull(scenarioSets.get(key(named.set(), named.version())), named.set());
    }

    /** The model itself, where a fit was cited. */
    public Interest resolved(Interest interest) {
        return interest instanceof Interest.Fitted fitted ? requireNonNull(interestFits.get(fitted.run())) : interest;
    }

    public FundReturn resolved(FundReturn model) {
        return model instanceof FundReturn.Fitted fitted ? requireNonNull(returnFits.get(fitted.run())) : model;
    }
}
