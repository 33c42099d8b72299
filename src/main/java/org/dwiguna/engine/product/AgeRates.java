package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Yearly probabilities by age come from a stored table, or from a list that starts at {@code fromAge}.
 *
 * @param table The yearly rates by age come from the stored table with this code, such as {@code TMI-2019-M}. Give a
 *     table or a list of rates, not both.
 * @param tableVersion This version of the stored table is read. By default it is the latest, which is pinned when a
 *     draft is submitted.
 * @param fromAge The list of rates starts at this age. It is required with the list.
 * @param rates These are the yearly rates, one for each age from the first, up to age 130 at most.
 */
public record AgeRates(
        @Nullable String table,
        @Is(Quantity.VERSION) @Nullable Integer tableVersion,
        @Is(Quantity.AGE) @Nullable Integer fromAge,
        @Is(Quantity.PROBABILITY) @Nullable List<Double> rates)
        implements Checked {

    public boolean isGiven() {
        return table != null || rates != null;
    }

    @Override
    public void check(Problems problems) {
        Codes.check(table, "table", problems);
        problems.addIf(
                table != null && rates != null,
                "rates",
                Message.of("rates.table-or-rates", "give a table or rates, not both"));
        problems.addIf(
                table == null && tableVersion != null,
                "tableVersion",
                Message.of("rates.needs-table", "applies only with a table"));
        problems.addIf(
                rates != null && fromAge == null,
                "fromAge",
                Message.of("rates.needs-first-age", "is required with rates: it is the age of the first one"));
        problems.addIf(
                rates == null && fromAge != null,
                "rates",
                Message.of("rates.needed-with-first-age", "is required with `fromAge`"));
        if (rates != null && fromAge != null) {
            MortalityTable.checkAges(fromAge, rates.size(), problems);
        }
    }
}
