package org.dwiguna.export.live;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.export.live.Formulas.ONE;
import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.grown;
import static org.dwiguna.export.live.Formulas.instalments;
import static org.dwiguna.export.live.Formulas.minus;
import static org.dwiguna.export.live.Formulas.sum;
import static org.dwiguna.export.live.Formulas.times;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.BonusRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** What each event pays, as a formula of the fund. */
final class Benefits {
    private final Book book;
    private final Contract contract;
    private final Premiums premiums;
    private final IntFunction<String> reserve;
    private final Map<String, String> paidWithInterest = new HashMap<>();
    private String bonusDuring = ZERO;
    private String bonusAfter = ZERO;

    /** Adds the columns that benefits are multiples of. {@code reserve} is that of a surrender value, by t. */
    Benefits(Book book, Grid grid, Premiums premiums, IntFunction<String> reserve) {
        this.book = book;
        this.contract = book.contract();
        this.premiums = premiums;
        this.reserve = reserve;
        if (!book.rows("bonuses", BonusRow.class).isEmpty()) {
            bonusDuring = grid.yearly(
                    "bonusDuring",
                    "Bonus in the year, for each 1 assured",
                    Format.FACTOR,
                    year -> vest(year, Edge.START, "{bonus<}"));
            bonusAfter = grid.fromIssue(
                    "bonus",
                    "Bonus at its end",
                    Format.FACTOR,
                    t -> t == 0 ? ZERO : vest(t, Edge.END, "{bonusDuring}"));
        }
        for (PlacedRow<BenefitRow> placed : book.rows("benefits", BenefitRow.class)) {
            if (placed.row().refundInterest() != null) {
                String rate =
                        book.percent(placed, "refundInterest", placed.row().refundInterest());
                String key = Book.nameOf(placed);
                String paid = sum(
                        times(premiums.total(), instalments(contract.policy().instalments(), ZERO, rate)),
                        times("{" + key + "<}", grown(rate, 1)));
                paidWithInterest.put(
                        placed.id(),
                        grid.fromIssue(
                                key,
                                "Premiums with interest, " + placed.id(),
                                Format.MONEY,
                                t -> t == 0 ? ZERO : paid));
            }
        }
    }

    /** With no row in the year, an exit pays the fund, which is 0 in a traditional product. */
    String of(BenefitRow.Event event, int year, String fund) {
        List<String> payments = book.rowsIn(year, "benefits", BenefitRow.class)
                .filter(placed -> placed.row().event() == event)
                .map(placed -> payment(placed, year, fund))
                .toList();
        return payments.isEmpty() && event != BenefitRow.Event.SURVIVAL ? fund : sum(payments.stream());
    }

    private String payment(PlacedRow<BenefitRow> placed, int year, String fund) {
        BenefitRow row = placed.row();
        String pays = minus(part(placed, "pays", row.pays(), year, fund), part(placed, "less", row.less(), year, fund));
        return row.atLeast() == null && row.less() == null
                ? pays
                : "MAX(" + pays + "," + part(placed, "atLeast", row.atLeast(), year, fund) + ")";
    }

    private String part(PlacedRow<BenefitRow> placed, String part, @Nullable Multiples of, int year, String fund) {
        if (of == null) {
            return ZERO;
        }
        boolean atEnd = placed.row().event() != BenefitRow.Event.DEATH;
        String level = sum(
                book.ofSumAssured(multiple(placed, part + ".sumAssured", of.sumAssured())),
                book.input(placed, part + ".amount", Format.MONEY, of.amount()));
        return sum(
                times(level, scale(placed, year)),
                times(multiple(placed, part + ".fund", of.fund()), fund),
                times(multiple(placed, part + ".premium", of.premium()), premiums.yearly()),
                times(
                        multiple(placed, part + ".premiumsPaid", of.premiumsPaid()),
                        paidWithInterest.getOrDefault(placed.id(), premiums.paid())),
                book.ofSumAssured(
                        times(multiple(placed, part + ".bonus", of.bonus()), atEnd ? bonusAfter : bonusDuring)),
                times(multiple(placed, part + ".reserve", of.reserve()), reserve.apply(year)),
                book.ofSumAssured(times(
                        multiple(placed, part + ".loanBalance", of.loanBalance()),
                        loanBalance(placed, atEnd ? year : year - 1))));
    }

    private String multiple(PlacedRow<BenefitRow> placed, String field, @Nullable Double value) {
        return book.input(placed, field, Format.FACTOR, value);
    }

    private String scale(PlacedRow<BenefitRow> placed, int year) {
        BenefitRow row = placed.row();
        int elapsed = year - row.span().first();
        return row.increase() != null
                ? "MAX(0,1+" + book.percent(placed, "increase", row.increase()) + "*" + elapsed + ")"
                : grown(book.percent(placed, "growth", row.growth()), elapsed);
    }

    /** For each 1 lent, at time t. */
    private String loanBalance(PlacedRow<BenefitRow> placed, int t) {
        String rate = book.percent(placed, "loanInterest", placed.row().loanInterest());
        int months = 12 * requireNonNullElse(placed.row().loanYears(), contract.years());
        int left = Math.max(0, months - 12 * t);
        String share = "(1-1/(1+" + rate + "/12)^" + left + ")/(1-1/(1+" + rate + "/12)^" + months + ")";
        return "IF(" + rate + "=0," + left + "/" + months + "," + share + ")";
    }

    private String vest(int year, Edge edge, String vested) {
        return sum(
                vested,
                sum(book.rowsIn(year, "bonuses", BonusRow.class)
                        .filter(placed -> requireNonNullElse(placed.row().vests(), Edge.END) == edge)
                        .map(placed -> times(
                                book.percent(placed, "rate", placed.row().rate()),
                                Boolean.TRUE.equals(placed.row().compound()) ? sum(ONE, vested) : ONE))));
    }
}
