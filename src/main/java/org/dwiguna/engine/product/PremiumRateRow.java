package org.dwiguna.engine.product;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Omissible;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The row is a tariff. It gives the yearly premium as one {@code rate}, as a grid or as a formula.
 *
 * @param per Each rate is for this much of the sum assured, such as 1,000. It is at least 1, and is required unless
 *     there is a formula.
 * @param rate This is the yearly premium for that much of the sum assured, at every age and term. Give this or a grid,
 *     not both.
 * @param fromAge The grid's first line is for this age at issue. It is required with a grid.
 * @param terms The grid has a column for each of these terms, in years. By default it has one column, for any term.
 * @param rates The grid has a line for each age at issue, with a yearly rate for each term. A policy that has no cell
 *     in it is refused.
 * @param formula This formula gives the policy's whole yearly premium, before adjustments and rounding, in place of the
 *     rates.
 * @param zeroIsNotSold If true, a policy whose cell in the grid is 0 is refused. By default 0 is a rate like any other.
 */
public record PremiumRateRow(
        @Nullable String name,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.AMOUNT) @Omissible double per,
        @Is(Quantity.AMOUNT) @Nullable Double rate,
        @Is(Quantity.AGE) @Nullable Integer fromAge,
        @Is(Quantity.YEARS) @Nullable List<Integer> terms,
        @Is(Quantity.AMOUNT) @Nullable List<List<Double>> rates,
        @Nullable String formula,
        @Nullable Boolean zeroIsNotSold)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public PremiumRateRow(
            @Nullable String name,
            @Nullable Map<String, Condition> when,
            double per,
            @Nullable Double rate,
            @Nullable Integer fromAge,
            @Nullable List<Integer> terms,
            @Nullable List<List<Double>> rates) {
        this(name, when, per, rate, fromAge, terms, rates, null, null);
    }

    public static final String RATE = "premium rate";

    /** The rate for an age at issue and a term; null when the grid has none, or that cell is not sold. */
    public @Nullable Double rateFor(int age, int term) {
        if (rates == null || fromAge == null) {
            return rate;
        }
        int line = age - fromAge;
        int column = terms == null ? 0 : terms.indexOf(term);
        Double cell = line < 0 || line >= rates.size() || column < 0
                ? null
                : rates.get(line).get(column);
        return cell != null && cell == 0 && Boolean.TRUE.equals(zeroIsNotSold) ? null : cell;
    }

    @Override
    public String slot() {
        return RATE;
    }

    @Override
    public void check(Problems problems) {
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "per", "rate", "fromAge", "terms", "rates", "zeroIsNotSold");
            return;
        }
        problems.addIf(Double.isNaN(per), "per", Message.of("field.required", "is required"));
        problems.addIf(per < 1, "per", Message.of("number.below-one", "must be 1 or more"));
        if (rate != null) {
            problems.addIf(
                    fromAge != null || terms != null || rates != null || zeroIsNotSold != null,
                    "rate",
                    Message.of("tariff.rate-or-grid", "give one rate or a grid of rates, not both"));
        } else if (fromAge == null || rates == null) {
            problems.add(Message.of("tariff.needs-rate", "needs a rate, or `fromAge`, terms and rates"));
        } else {
            MortalityTable.checkAges(fromAge, rates.size(), problems);
            problems.addIf(
                    terms != null && Set.copyOf(terms).size() < terms.size(),
                    "terms",
                    Message.of("tariff.term-twice", "lists a term twice"));
            for (int index = 0; index < rates.size(); index++) {
                problems.addIf(
                        rates.get(index).size() != (terms == null ? 1 : terms.size()),
                        "rates[" + index + "]",
                        terms == null
                                ? Message.of("tariff.row-of-one", "needs one rate, since the row lists no `terms`")
                                : Message.of(
                                        "tariff.row-length",
                                        "needs one rate for each of the {count} terms",
                                        terms.size()));
            }
        }
    }
}
