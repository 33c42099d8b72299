package org.dwiguna.engine.explain;

import static java.util.Objects.requireNonNull;
import static org.dwiguna.engine.explain.Working.known;
import static org.dwiguna.engine.model.Expression.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Explains how a portfolio's totals follow from each other, from its cash flows to its value. It projects no row, so a long
 * list takes no longer. Interest and the effect of discounting are what the other terms leave.
 */
@Internal
public final class PortfolioLines {
    private static final String NET = "net";

    /** The fields of a result's total that it reads. */
    @Internal
    public record Total(
            Map<String, Double> presentValues,
            Map<String, List<Double>> cashFlows,
            List<Double> reserves,
            @Nullable Double npv,
            @Nullable List<Double> profits,
            @Nullable Double value,
            @Nullable Double valueInForce,
            @Nullable Double tax,
            @Nullable Double costOfCapital,
            @Nullable Double vnb,
            @Nullable Double vnbMargin,
            @Nullable List<Double> capital,
            @Nullable List<Double> grossCapital,
            @Nullable List<Double> distributable) {}

    private final Total total;
    private final Set<Double> taxRates;
    private final Working working = Working.ofKnownFigures();
    private final List<Line> lines = new ArrayList<>();

    private PortfolioLines(Total total, Set<Double> taxRates) {
        this.total = total;
        this.taxRates = taxRates;
    }

    /** A year from the valuation date, or with year 0 the values at that date. {@code taxRates} are those of its products. */
    public static Explanation of(Total total, int periodsPerYear, Set<Double> taxRates, int year) {
        int periods = requireNonNull(total.cashFlows.get(NET)).size();
        int years = (periods + periodsPerYear - 1) / periodsPerYear;
        if (year < 0 || year > years) {
            throw Refusal.malformed(
                    "year",
                    Message.of(
                            "explain.year-past-portfolio",
                            "must be from 0, for the valuation date, to {years}",
                            years));
        }
        if (year == 0) {
            return new Explanation(
                    0, List.of(new Explanation.Explained(null, new PortfolioLines(total, taxRates).values())));
        }
        return new Explanation(
                year,
                IntStream.range((year - 1) * periodsPerYear, Math.min(periods, year * periodsPerYear))
                        .mapToObj(period -> new Explanation.Explained(
                                periodsPerYear == 1 ? null : (Integer) (period % periodsPerYear + 1),
                                new PortfolioLines(total, taxRates).accounts(period)))
                        .toList());
    }

    private List<Line> values() {
        double net = requireNonNull(total.presentValues.get(NET));
        add(
                NET,
                net,
                Expression.sum(total.presentValues.entrySet().stream()
                        .filter(line -> !line.getKey().equals(NET))
                        .map(line -> known(Model.inWords(line.getKey()), line.getValue()))
                        .toList()));
        if (total.npv == null) {
            return lines;
        }
        double npv = total.npv;
        double reserve = total.reserves.get(0);
        add(
                "npv",
                npv,
                known("present value of net cash flows", net)
                        .plus(known("reserve at the valuation date", reserve))
                        .minus(remainder("cost of waiting for profits at the risk discount rate", net, reserve, -npv)));
        if (total.value == null) {
            return lines;
        }
        double tax = requireNonNull(total.tax);
        double cost = requireNonNull(total.costOfCapital);
        add(
                "tax",
                tax,
                taxRates.size() == 1
                        ? known("NPV", npv).times(taxRate())
                        : known("each product's NPV times its tax rate, added up", tax));
        double held = at(total.capital, 0);
        if (held != 0 || cost != 0) {
            add(
                    "costOfCapital",
                    cost,
                    known("capital at the valuation date", held)
                            .minus(known(
                                    "present value of capital released, less capital put in, with its interest after tax",
                                    held - cost)));
        }
        addCapital(0);
        add("value", total.value, known("NPV", npv).minus(known("tax", tax)).minus(known("cost of capital", cost)));
        double inForce = requireNonNull(total.valueInForce);
        add(
                "valueInForce",
                inForce,
                known("value", total.value)
                        .minus(total.vnb == null ? ZERO : known("value of new business", total.vnb))
                        .minus(ofTabarru(inForce)));
        if (total.vnb != null) {
            add(
                    "vnb",
                    total.vnb,
                    known("value", total.value)
                            .minus(known("value in force", inForce))
                            .minus(ofTabarru(inForce)));
        }
        if (total.vnb != null && total.vnbMargin != null && total.vnbMargin != 0) {
            lines.add(working.line(
                    "vnbMargin",
                    Unit.RATE,
                    total.vnbMargin,
                    known("value of new business", total.vnb)
                            .over(known("present value of premiums", total.vnb / total.vnbMargin))));
        }
        return lines;
    }

    /** What a tabarru' fund adds when its policies are of both kinds, and so belongs to neither. */
    private Expression ofTabarru(double inForce) {
        return remainder(
                "settled with the tabarru' fund",
                requireNonNull(total.value),
                -inForce,
                total.vnb == null ? 0 : -total.vnb);
    }

    /** What the terms add up to, or nothing where that is only their rounding. */
    private static Expression remainder(String words, double... terms) {
        double left = Arrays.stream(terms).sum();
        return Math.abs(left) <= 1e-9 * Arrays.stream(terms).map(Math::abs).sum() ? ZERO : known(words, left);
    }

    private List<Line> accounts(int period) {
        double net = at(total.cashFlows.get(NET), period);
        add(
                NET,
                net,
                Expression.sum(total.cashFlows.entrySet().stream()
                        .filter(line -> !line.getKey().equals(NET))
                        .map(line -> known(
                                Model.inWords(line.getKey()), line.getValue().get(period)))
                        .toList()));
        if (total.profits == null) {
            return lines;
        }
        double profit = total.profits.get(period);
        double opening = at(total.reserves, period);
        double closing = at(total.reserves, period + 1);
        add(
                "profit",
                profit,
                known("net cash flow", net)
                        .plus(remainder("interest", profit, -net, -opening, closing))
                        .plus(known("reserve brought forward", opening))
                        .minus(known("reserve carried forward", closing)));
        if (total.distributable != null) {
            double paid = total.distributable.get(period);
            double before = at(total.capital, period);
            double after = at(total.capital, period + 1);
            double tax = taxRates.size() == 1 ? profit * taxRates.iterator().next() : 0;

            Expression kept = known("profit", profit);
            if (taxRates.size() == 1) {
                add("tax", tax, kept.times(taxRate()));
                kept = kept.minus(known("tax", tax));
            }
            add(
                    "distributable",
                    paid,
                    kept.plus(known("capital brought forward", before))
                            .minus(known("capital carried forward", after))
                            .plus(remainder(
                                    taxRates.size() == 1
                                            ? "interest on capital, after tax"
                                            : "interest on capital, less each product's tax",
                                    paid,
                                    -profit,
                                    tax,
                                    -before,
                                    after)));
        }
        addCapital(period + 1);
        return lines;
    }

    private void addCapital(int t) {
        if (total.capital != null) {
            double net = total.capital.get(t);
            add(
                    "capital",
                    net,
                    total.grossCapital == null
                            ? known("what each policy's basis requires, added up", net)
                            : known("capital without the treaties", total.grossCapital.get(t))
                                    .minus(known("capital that they free", total.grossCapital.get(t) - net)));
        }
    }

    private Expression taxRate() {
        return known("tax rate", taxRates.iterator().next());
    }

    private void add(String name, double amount, Expression formula) {
        lines.add(working.line(name, Unit.MONEY, amount, formula));
    }

    private static double at(@Nullable List<Double> series, int place) {
        return series == null ? 0 : series.get(place);
    }
}
