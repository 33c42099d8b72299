package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Bare;

/** A row of a lookup has a number, a text, a flag or a span for each key, and then its figure. */
@Bare
public record LookupRow(List<Object> cells) {
    public List<Object> keys() {
        return cells.subList(0, cells.size() - 1);
    }

    public double figure() {
        return (Double) cells.get(cells.size() - 1);
    }
}
