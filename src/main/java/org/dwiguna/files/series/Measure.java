package org.dwiguna.files.series;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Unit;
import org.dwiguna.files.cells.ValuesAre;
import org.dwiguna.files.cells.Words;
import org.jspecify.annotations.Nullable;

/** What the numbers of a series are, and their unit: from the user, else the heading, else their size and signs. */
record Measure(ValuesAre valuesAre, Unit unit) {
    private record Name(ValuesAre valuesAre, Words words) {}

    // The best column for a history comes first.
    private static final List<Name> NAMES = List.of(
            new Name(ValuesAre.LOG_RETURNS, new Words("(log|ln) ?(returns?|ret)")),
            new Name(ValuesAre.PRICES, new Words("adj(usted)? ?close|returns? index")),
            new Name(ValuesAre.PRICES, new Words("close|closing|last|terakhir|penutupan|tutup")),
            new Name(ValuesAre.PRICES, new Words("prices?(?! returns?)|harga|nav|nab")),
            new Name(ValuesAre.RETURNS, new Words("returns?|ret|imbal hasil")),
            new Name(ValuesAre.GROWTH_FACTORS, new Words("(growth|accumulation) factors?")),
            new Name(ValuesAre.PRICES, new Words("index|indeks|level|ihsg")),
            new Name(ValuesAre.RATES, new Words("(?<!exchange )rates?|interest|yield|bunga|rr|jibor")));

    /** How good a column with this heading is: lower is better. */
    static int rank(Heading heading) {
        String text = heading.text().replaceAll("(?i)(log|ln)\\W*", "log ");
        return IntStream.range(0, NAMES.size())
                .filter(index -> NAMES.get(index).words().areIn(text))
                .findFirst()
                .orElse(NAMES.size());
    }

    static @Nullable ValuesAre named(Heading heading) {
        return rank(heading) < NAMES.size() ? NAMES.get(rank(heading)).valuesAre() : null;
    }

    /** @throws Refusal with the findings so far, when the file leaves either open */
    static Measure of(Heading heading, List<Figure> figures, Corrections corrections, Findings findings) {
        boolean signed = figures.stream().anyMatch(figure -> figure.unit() != null);
        double[] sizes = figures.stream()
                .mapToDouble(figure -> Math.abs(figure.written().doubleValue()))
                .sorted()
                .toArray();
        double median = sizes[sizes.length / 2];
        boolean negatives = figures.stream().anyMatch(figure -> figure.written().signum() < 0);
        Unit unit =
                corrections.unit() != null ? corrections.unit() : signed ? Unit.PERCENT : Unit.namedIn(heading.text());
        String name = Wording.quoted(heading.name());

        ValuesAre valuesAre = corrections.valuesAre() != null ? corrections.valuesAre() : named(heading);
        if (valuesAre == null) {
            valuesAre = byLook(negatives, unit != null, median);
            if (valuesAre == null) {
                findings.ask(
                        "valuesAre",
                        "nothing says what " + name + " holds. Set valuesAre, such as to prices, returns or rates");
                findings.refuseIfAny();
            }
            findings.warn("No heading says what " + name + " holds, so it was read as "
                    + Wording.of(Objects.requireNonNull(valuesAre)) + ". If it is not, set valuesAre.");
        }
        if (valuesAre == ValuesAre.PRICES || valuesAre == ValuesAre.GROWTH_FACTORS) {
            return new Measure(valuesAre, Unit.DECIMAL);
        }
        // No market gains or loses 25% in a typical period, or pays that much interest.
        if (unit == null && median > 0.25) {
            boolean nearOne = valuesAre != ValuesAre.RATES && !negatives && median < 1.5;
            if (nearOne || sizes[sizes.length - 1] <= 1) {
                findings.ask(
                        "unit",
                        name + " names no unit, and a typical value is " + Wording.number(median)
                                + ". Set unit to percent or decimal"
                                + (nearOne ? ", or valuesAre to growth-factors" : ""));
                findings.refuseIfAny();
            }
            findings.warn(name + " names no unit. A typical value is " + Wording.number(median)
                    + ", so it was read as percent.");
            unit = Unit.PERCENT;
        }
        return new Measure(valuesAre, unit == null ? Unit.DECIMAL : unit);
    }

    private static @Nullable ValuesAre byLook(boolean negatives, boolean percent, double median) {
        if (negatives) {
            return ValuesAre.RETURNS;
        }
        return percent ? ValuesAre.RATES : median > 50 ? ValuesAre.PRICES : null;
    }

    /** The value as a decimal, with an error when it cannot be of this kind. */
    double read(String sheet, Figure figure, Findings findings) {
        if (valuesAre == ValuesAre.PRICES && (figure.written().signum() <= 0 || figure.unit() != null)) {
            findings.error(
                    sheet,
                    figure.cell(),
                    "a price must be a plain number above 0, not "
                            + figure.cell().text());
        }
        Figure net = valuesAre == ValuesAre.GROWTH_FACTORS
                ? new Figure(figure.cell(), figure.decimal(unit).subtract(BigDecimal.ONE), null)
                : figure;
        Quantity range = switch (valuesAre) {
            case RATES -> Quantity.RATE;
            case RETURNS, GROWTH_FACTORS -> Quantity.RETURN;
            default -> Quantity.NUMBER;
        };
        return net.decimal(unit, range, sheet, findings);
    }

    /** What {@link #read} gives: growth factors come out as returns. */
    ValuesAre readAs() {
        return valuesAre == ValuesAre.GROWTH_FACTORS ? ValuesAre.RETURNS : valuesAre;
    }
}
