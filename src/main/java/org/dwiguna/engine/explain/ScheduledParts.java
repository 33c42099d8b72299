package org.dwiguna.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.projection.Workings;

/** Keeps what the schedule said of one year's amounts as it added them up. */
final class ScheduledParts implements Workings {
    private record Part(int step, String amount, PlacedRow<?> row, Formula formula) {}

    private final List<Part> parts = new ArrayList<>();
    private final int firstStep;
    private final int lastStep;

    ScheduledParts(int year, int stepsPerYear) {
        firstStep = (year - 1) * stepsPerYear;
        lastStep = year * stepsPerYear - 1;
    }

    @Override
    public void part(int step, String amount, PlacedRow<?> row, double factor, String base, double value) {
        if (step >= firstStep && step <= lastStep) {
            parts.add(new Part(step, amount, row, Formula.given(row, factor).times(base, value)));
        }
    }

    Formula sum(int step, String amount) {
        return Formula.sum(parts.stream()
                .filter(part -> part.step() == step && part.amount().equals(amount))
                .map(Part::formula)
                .toList());
    }

    Formula sum(int step, String amount, PlacedRow<?> row) {
        return Formula.sum(parts.stream()
                .filter(part -> part.step() == step
                        && part.amount().equals(amount)
                        && part.row().id().equals(row.id()))
                .map(Part::formula)
                .toList());
    }
}
