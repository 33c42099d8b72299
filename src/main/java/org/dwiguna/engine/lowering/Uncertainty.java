package org.dwiguna.engine.lowering;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Spelled;

/**
 * What a simulation draws when deaths, claims or lapses are among it.
 *
 * @param markets whether returns and interest are drawn, or stay as expected
 * @param mortality the standard deviation of the factor on every death rate; {@code incidence} and {@code lapses} likewise
 * @param policies the size of the book whose claims are drawn; 0 to leave them as expected
 * @param book tells apart the books of one run, whose claims are independent
 * @param pooled whether it is one of several parts of a book, whose treaties keep one account for their profit commission
 */
public record Uncertainty(
        long seed,
        boolean markets,
        double mortality,
        double incidence,
        double lapses,
        double policies,
        long book,
        boolean pooled) {

    /** A cause of differences between scenarios. */
    @SchemaName("RiskSource")
    public enum Source {
        MARKETS,
        MORTALITY,
        INCIDENCE,
        LAPSES,
        @Spelled("randomClaims")
        RANDOM_CLAIMS
    }

    /** For one part of the book, whose size is a multiple of this one's. It meets the same levels. */
    public Uncertainty forPart(long part, double multiple) {
        return new Uncertainty(seed, markets, mortality, incidence, lapses, policies * multiple, part, pooled);
    }

    /** With random claims, it leaves profit commission to whoever adds up the parts. */
    public Uncertainty pooling() {
        return new Uncertainty(seed, markets, mortality, incidence, lapses, policies, book, policies > 0);
    }

    /** Those that are drawn. */
    public List<Source> sources() {
        return Stream.of(Source.values()).filter(source -> size(source) > 0).toList();
    }

    public boolean isOfMarketsAlone() {
        return sources().equals(List.of(Source.MARKETS));
    }

    /** With every other source as expected. */
    public Uncertainty only(Source source) {
        ToDoubleFunction<Source> kept = other -> other == source ? size(other) : 0;
        return new Uncertainty(
                seed,
                source == Source.MARKETS,
                kept.applyAsDouble(Source.MORTALITY),
                kept.applyAsDouble(Source.INCIDENCE),
                kept.applyAsDouble(Source.LAPSES),
                kept.applyAsDouble(Source.RANDOM_CLAIMS),
                book,
                pooled && source == Source.RANDOM_CLAIMS);
    }

    /** How many steps of markets alone one step of a scenario counts as, in limits on work. */
    public int cost() {
        return policies > 0 ? 25 : 4;
    }

    double size(Source source) {
        return switch (source) {
            case MARKETS -> markets ? 1 : 0;
            case MORTALITY -> mortality;
            case INCIDENCE -> incidence;
            case LAPSES -> lapses;
            case RANDOM_CLAIMS -> policies;
        };
    }
}
