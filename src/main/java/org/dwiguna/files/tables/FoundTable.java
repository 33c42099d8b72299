package org.dwiguna.files.tables;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.MortalityTable;
import org.dwiguna.files.cells.Corrections.SelectLayout;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Understood;
import org.dwiguna.files.cells.ValuesAre;
import org.jspecify.annotations.Nullable;

/**
 * A mortality table found in a file.
 *
 * @param rates the ultimate death rates as decimals, one for each age from {@code fromAge}; the last is 1
 * @param select always by age at issue, whatever the file's {@code selectLayout}
 * @param valuesAre what the file gives: qx, px or lx
 */
public record FoundTable(
        String name,
        int fromAge,
        int toAge,
        List<Double> rates,
        MortalityTable.@Nullable Select select,
        @Nullable SelectLayout selectLayout,
        ValuesAre valuesAre,
        Closing closing,
        Understood understood) {

    /** Where the final rate of 1 comes from. */
    public enum Closing {
        IN_FILE,
        ADDED
    }

    /** A table that stops short gets one more age, with q = 1. */
    static FoundTable closed(String name, int fromAge, DeathRates read, Understood understood, Findings findings) {
        List<Double> rates = new ArrayList<>(read.rates());
        int next = fromAge + rates.size();
        boolean open = !rates.isEmpty() && rates.get(rates.size() - 1) < 1;
        if (next - (open ? 0 : 1) > Quantity.AGE.max()) {
            findings.error(
                    Wording.quoted(name) + " must reach a rate of 1 by age " + Wording.number(Quantity.AGE.max()));
        } else if (open) {
            findings.warn(Wording.quoted(name) + " stops at age " + (next - 1) + " with q = "
                    + Wording.number(rates.get(rates.size() - 1)) + ", so it was closed with q = 1 at age " + next
                    + ".");
            rates.add(1.0);
        }
        Closing closing = open ? Closing.ADDED : Closing.IN_FILE;
        return new FoundTable(
                name,
                fromAge,
                fromAge + rates.size() - 1,
                rates,
                null,
                null,
                read.meaning().valuesAre(),
                closing,
                understood);
    }

    FoundTable with(MortalityTable.Select selectRates, SelectLayout layout) {
        return new FoundTable(name, fromAge, toAge, rates, selectRates, layout, valuesAre, closing, understood);
    }

    FoundTable named(String other) {
        return new FoundTable(other, fromAge, toAge, rates, select, selectLayout, valuesAre, closing, understood);
    }
}
