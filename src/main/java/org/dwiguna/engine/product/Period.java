package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/** A period says how long cover or premiums last. */
public sealed interface Period {
    /** The periods that have a name. */
    enum Name {
        WHOLE_LIFE
    }

    /** It runs through the last age of the longest of the product's and the bases' mortality sources. */
    @Bare
    record WholeLife(Name name) implements Period {}

    /**
     * It is a number of years, an age to run to, or the policy's own choice.
     *
     * @param years It lasts this many years from issue, unless the policy chooses one of the other terms offered.
     * @param toAge It lasts until this age, so its years are this age less the age at issue. Give this or the years,
     *     not both.
     * @param offered A policy may choose any of these numbers of years, such as {@code 10} or {@code 15-20}. If there
     *     is no other term, it must choose.
     */
    record Stated(
            @Is(Quantity.YEARS) @Nullable Integer years,
            @Is(Quantity.YEARS) @Nullable Integer toAge,
            @Nullable List<Years> offered)
            implements Period, Checked {
        @Override
        public void check(Problems problems) {
            problems.limit(offered, Years.MOST_SPANS, "offered");
            problems.addIf(
                    years != null && toAge != null,
                    "toAge",
                    Message.of("period.years-or-age", "give years or `toAge`, not both"));
            problems.addIf(
                    years == null && toAge == null && (offered == null || offered.isEmpty()),
                    "",
                    Message.of("period.empty", "needs years, `toAge` or offered"));
        }
    }
}
