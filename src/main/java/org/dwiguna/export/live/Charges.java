package org.dwiguna.export.live;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.grown;
import static org.dwiguna.export.live.Formulas.minus;
import static org.dwiguna.export.live.Formulas.sum;
import static org.dwiguna.export.live.Formulas.times;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.ChargeRow;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.PlacedRow;

/** The charges of a unit-linked policy, worked out on the fund at one edge of the year. */
final class Charges {
    private final Book book;
    private final Grid grid;
    private final Rates rates;
    private final Benefits benefits;

    /** The columns of deferred charges, by the year at whose end they are taken. */
    private final Map<Integer, String> deferred = new HashMap<>();

    Charges(Book book, Grid grid, Rates rates, Benefits benefits) {
        this.book = book;
        this.grid = grid;
        this.rates = rates;
        this.benefits = benefits;
    }

    /** Adds the columns of what is due at the edge, and gives their sum. {@code holdings} are those of each fund. */
    String due(Edge edge, String fund, List<String> holdings) {
        String key = Wording.of(edge);
        String when = edge == Edge.START ? " at the start" : "";
        Map<String, ChargeIn> parts = new LinkedHashMap<>();
        parts.put("Policy fees", (placed, year) -> policyFee(placed));
        parts.put("Fund fees", (placed, year) -> {
            int chosen = fundOf(placed);
            return times(ofFund(placed), chosen < 0 || holdings.isEmpty() ? fund : holdings.get(chosen));
        });
        parts.put("Cost of insurance", (placed, year) -> insurance(placed, year, fund));
        List<String> columns = new ArrayList<>();
        parts.forEach((heading, part) -> columns.add(grid.yearly(
                key + "Charge" + columns.size(),
                heading + when,
                Format.MONEY,
                year -> sum(atOnce(edge, year).map(placed -> part.amount(placed, year))))));
        book.rows("charges", ChargeRow.class).stream()
                .flatMap(placed -> Stream.ofNullable(placed.row().deferTo()))
                .distinct()
                .forEach(to -> defer(edge, to, parts.values()));
        if (edge == Edge.END) {
            columns.add(grid.yearly(
                    "deferred", "Deferred charges due", Format.MONEY, year -> deferred.getOrDefault(year, ZERO)));
        }
        return sum(columns.stream());
    }

    /** The share of one fund that fees on that fund alone take at the edge. */
    String ownFees(Edge edge, int fund, int year) {
        return sum(atOnce(edge, year).filter(placed -> fundOf(placed) == fund).map(this::ofFund));
    }

    private interface ChargeIn {
        String amount(PlacedRow<ChargeRow> placed, int year);
    }

    private void defer(Edge edge, int to, Collection<ChargeIn> parts) {
        String key = Wording.of(edge) + "Deferred" + to;
        String column = grid.yearly(
                key,
                "Deferred to year " + to + ", with interest",
                Format.MONEY,
                year -> sum(at(edge, year)
                        .filter(placed -> Objects.equals(placed.row().deferTo(), to) && yearsDeferred(placed, year) > 0)
                        .map(placed -> times(
                                sum(parts.stream().map(part -> part.amount(placed, year))),
                                grown(
                                        book.percent(
                                                placed,
                                                "deferralInterest",
                                                placed.row().deferralInterest()),
                                        yearsDeferred(placed, year))))));
        if (!column.equals(ZERO)) {
            deferred.merge(to, "SUM({" + key + ":})", Formulas::sum);
        }
    }

    private Stream<PlacedRow<ChargeRow>> at(Edge edge, int year) {
        return book.rowsIn(year, "charges", ChargeRow.class)
                .filter(placed -> requireNonNullElse(placed.row().timing(), Edge.END) == edge);
    }

    private Stream<PlacedRow<ChargeRow>> atOnce(Edge edge, int year) {
        return at(edge, year).filter(placed -> yearsDeferred(placed, year) == 0);
    }

    private static int yearsDeferred(PlacedRow<ChargeRow> placed, int year) {
        int to = requireNonNullElse(placed.row().deferTo(), 0);
        return to < year ? 0 : to - year + (placed.row().timing() == Edge.START ? 1 : 0);
    }

    private int fundOf(PlacedRow<ChargeRow> placed) {
        String name = placed.row().fund();
        return name == null ? -1 : book.contract().definition().fundNames().indexOf(name);
    }

    private String ofFund(PlacedRow<ChargeRow> placed) {
        return book.percent(placed, "ofFund", placed.row().ofFund());
    }

    /** Twelve monthly fees in advance grow to the year's end as an annuity due. */
    private String policyFee(PlacedRow<ChargeRow> placed) {
        ChargeRow row = placed.row();
        String rate = book.percent(placed, "accumulationInterest", row.accumulationInterest());
        String twelve = rate.equals(ZERO) ? "12" : "IF(" + rate + "=0,12," + rate + "/(1-1/(1+" + rate + ")^(1/12)))";
        return sum(
                book.money(placed, "perPolicy", row.perPolicy()),
                times(book.money(placed, "perMonth", row.perMonth()), twelve));
    }

    private String insurance(PlacedRow<ChargeRow> placed, int year, String fund) {
        ChargeRow row = placed.row();
        if (row.costOfInsurance() == null) {
            return ZERO;
        }
        return times(
                book.input(placed, "costOfInsurance", Format.FACTOR, row.costOfInsurance()),
                row.insuranceRates().isGiven() ? rates.byAge(placed, row.insuranceRates(), year) : rates.productQ(year),
                "MAX(0," + minus(benefits.of(BenefitRow.Event.DEATH, year, fund), fund) + ")");
    }
}
