package org.dwiguna.engine.product;

import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A product has a basis for each purpose that it is calculated for.
 *
 * @param pricing A traditional policy's premium is found on this basis.
 * @param reserving Reserves are found on this basis. A traditional product that has none reserves on its pricing basis.
 * @param profit Profit tests and portfolios use this basis, and so does the search for a unit link's premium.
 * @param guaranteed This basis gives the reserve that surrender and paid-up values are multiples of. Its interest
 *     cannot be random. Without it, those values follow the reserving basis.
 */
public record Bases(
        @Nullable Basis pricing,
        @Nullable Basis reserving,
        @Nullable Basis profit,
        @Only(Kind.TRADITIONAL) @Nullable Basis guaranteed)
        implements Checked {

    private static final Set<Purpose> NOT_GUARANTEED = Set.of(Purpose.PRICING, Purpose.RESERVING, Purpose.PROFIT);
    private static final Map<String, Set<Purpose>> ONLY_FOR = Map.ofEntries(
            Map.entry("method", Set.of(Purpose.RESERVING, Purpose.GUARANTEED)),
            Map.entry("zillmer", Set.of(Purpose.RESERVING, Purpose.GUARANTEED)),
            Map.entry("lapses", NOT_GUARANTEED),
            Map.entry("lapseExperience", NOT_GUARANTEED),
            Map.entry("bonuses", NOT_GUARANTEED),
            Map.entry("nonGuaranteed", NOT_GUARANTEED),
            Map.entry("shareholdersShare", Set.of(Purpose.PROFIT)),
            Map.entry("riskDiscount", Set.of(Purpose.PROFIT)),
            Map.entry("reserves", Set.of(Purpose.PROFIT)),
            Map.entry("capital", Set.of(Purpose.PROFIT)),
            Map.entry("reinsurance", Set.of(Purpose.PROFIT)),
            Map.entry("tax", Set.of(Purpose.PROFIT)),
            Map.entry("riskAdjustment", Set.of(Purpose.PROFIT)),
            Map.entry("fundReturn", Set.of(Purpose.RESERVING, Purpose.PROFIT)),
            Map.entry("fundReturns", Set.of(Purpose.RESERVING, Purpose.PROFIT)),
            Map.entry("correlations", Set.of(Purpose.RESERVING, Purpose.PROFIT)));

    /** With the fields of release 0.1.0. */
    public Bases(@Nullable Basis pricing, @Nullable Basis reserving, @Nullable Basis profit) {
        this(pricing, reserving, profit, null);
    }

    public @Nullable Basis get(Purpose purpose) {
        return switch (purpose) {
            case PRICING -> pricing;
            case RESERVING -> reserving;
            case PROFIT -> profit;
            case GUARANTEED -> guaranteed;
        };
    }

    /** Whether a field of a basis means anything for the purpose. */
    @Internal
    public static boolean isFor(String field, Purpose purpose) {
        return ONLY_FOR.getOrDefault(field, Set.of(purpose)).contains(purpose);
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                guaranteed != null
                        && guaranteed.interest() != null
                        && !(guaranteed.interest() instanceof Interest.Level
                                || guaranteed.interest() instanceof Interest.ByYear
                                || guaranteed.interest() instanceof Interest.Spot),
                "guaranteed.interest",
                Message.of(
                        "basis.guaranteed-not-random",
                        "must be a rate, a path or a spot curve: a guarantee cannot rest on a random model"));
        for (Purpose purpose : Purpose.values()) {
            Basis basis = get(purpose);
            problems.addIf(
                    basis != null && basis.use() == null && basis.interest() == null,
                    Wording.of(purpose) + ".interest",
                    Message.of("field.required", "is required"));
            for (RecordComponent field : Fields.of(Basis.class)) {
                if (basis != null && !isFor(field.getName(), purpose)) {
                    String name = Wording.of(purpose);
                    problems.at(name)
                            .forbid(
                                    Fields.value(basis, field),
                                    field.getName(),
                                    Message.of(
                                            "basis.does-not-apply",
                                            "does not apply to the {basis:choice} basis",
                                            name));
                }
            }
        }
    }
}
