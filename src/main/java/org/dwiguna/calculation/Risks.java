package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * A simulation can draw deaths, claims and lapses beside the markets.
 *
 * @param mortality Each scenario draws one factor on every death rate, for the whole term. It has a mean of 1 and this
 *     standard deviation, which is 0 by default.
 * @param incidence Each scenario draws one factor on every rider's incidence, for the whole term. It has a mean of 1
 *     and this standard deviation, which is 0 by default.
 * @param lapses Each scenario draws one factor on every lapse rate, for the whole term. It has a mean of 1 and this
 *     standard deviation, which is 0 by default.
 * @param policies Each step's deaths and riders' claims are drawn among this many policies sold, from 1 to 100,000,000,
 *     which a mix shares out by its weights. By default claims are as expected. A portfolio refuses it.
 * @param randomClaims If true, a portfolio draws each step's deaths and riders' claims among each row's count of
 *     policies. By default claims are as expected. Other runs refuse it.
 */
public record Risks(
        @Is(Quantity.VOLATILITY) @Nullable Double mortality,
        @Is(Quantity.VOLATILITY) @Nullable Double incidence,
        @Is(Quantity.VOLATILITY) @Nullable Double lapses,
        @Nullable Integer policies,
        @Nullable Boolean randomClaims)
        implements Checked {

    private static final int MOST_POLICIES = 100_000_000;

    @Override
    public void check(Problems problems) {
        problems.between(policies, 1, MOST_POLICIES, "policies");
    }

    /** For a policy or a mix. Null when it asks for nothing. */
    @Nullable
    Uncertainty ofSales(long seed) {
        if (randomClaims != null) {
            throw Refusal.malformed(
                    "simulation.risks.randomClaims",
                    Message.of("risks.only-portfolio", "is for a portfolio. Give the size of the book as `policies`."));
        }
        return drawn(seed, requireNonNullElse(policies, 0));
    }

    /** For each policy of a row. */
    @Nullable
    Uncertainty ofPortfolio(long seed) {
        if (policies != null) {
            throw Refusal.malformed(
                    "simulation.risks.policies",
                    Message.of(
                            "risks.size-of-portfolio",
                            "does not apply to a portfolio, whose rows give its size. Use `randomClaims`."));
        }
        Uncertainty drawn = drawn(seed, Boolean.TRUE.equals(randomClaims) ? 1 : 0);
        return drawn == null ? null : drawn.pooling();
    }

    private @Nullable Uncertainty drawn(long seed, int size) {
        Uncertainty drawn = new Uncertainty(
                seed,
                true,
                requireNonNullElse(mortality, 0.0),
                requireNonNullElse(incidence, 0.0),
                requireNonNullElse(lapses, 0.0),
                size,
                0,
                false);
        return drawn.isOfMarketsAlone() ? null : drawn;
    }
}
