package org.dwiguna.export.live;

import static org.dwiguna.export.live.Formulas.ONE;
import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.grown;
import static org.dwiguna.export.live.Formulas.minus;
import static org.dwiguna.export.live.Formulas.over;
import static org.dwiguna.export.live.Formulas.sum;
import static org.dwiguna.export.live.Formulas.times;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.LoyaltyBonusRow;

/**
 * The columns of the policy's units.
 *
 * @param charged the fund after charges, which a death benefit uses
 * @param closing the fund after loyalty bonuses and withdrawals
 * @param going 1 until the policy is ended by an empty fund
 * @param left in an overdrawn projection, what the charges at each edge of the year leave of the fund
 */
record Fund(
        String allocated,
        String takenAtStart,
        String takenAtEnd,
        String charged,
        String loyalty,
        String closing,
        String going,
        List<String> left) {

    static final Fund NONE = new Fund(ZERO, ZERO, ZERO, ZERO, ZERO, ZERO, ONE, List.of());

    /** The fund at one point of the year; {@code holdings} is empty unless there are several funds. */
    private record Value(String total, List<String> holdings) {}

    /** Adds the columns in the order of the year's events. */
    static final class Builder {
        private final Book book;
        private final Grid grid;
        private final Charges charges;
        private final boolean overdrawn;
        private final List<String> shares = new ArrayList<>();
        private final List<String> tests = new ArrayList<>();
        private final List<String> margins = new ArrayList<>();

        /** An overdrawn fund pays every charge and goes below 0, so that a search for the premium sees how far. */
        Builder(Book book, Grid grid, Charges charges, boolean overdrawn) {
            this.book = book;
            this.grid = grid;
            this.charges = charges;
            this.overdrawn = overdrawn;
            double[] chosen = book.contract().fundShares();
            for (int fund = 0; chosen.length > 1 && fund < chosen.length; fund++) {
                shares.add(book.input(
                        Book.POLICY, "Share of " + name(fund), "share_" + (fund + 1), Format.PERCENT, chosen[fund]));
            }
        }

        Fund build(Premiums premiums, List<String> returns) {
            String allocated = grid.yearly("allocated", "Allocated", Format.MONEY, year -> allocated(premiums, year));
            Value invested = new Value(
                    grid.yearly("invested", "Fund at the start", Format.MONEY, year -> sum(allocated, "{fund<}")),
                    holdings(
                            "invested",
                            "At the start",
                            (fund, year) -> sum(times(allocated, shares.get(fund)), "{fund_" + fund + "<}")));
            String takenAtStart = take(Edge.START, invested);
            String left = minus(invested.total, takenAtStart);
            List<String> grownHoldings = holdings(
                    "grown",
                    "Grown",
                    (fund, year) -> times(
                            takenAtStart.equals(ZERO)
                                    ? invested.holdings.get(fund)
                                    : partOf(left, invested, Edge.START, fund, year),
                            grown(returns.get(returns.size() == 1 ? 0 : fund), 1)));
            String total = shares.isEmpty() ? times(left, grown(returns.get(0), 1)) : sum(grownHoldings.stream());
            Value grown = new Value(grid.yearly("grown", "Grown fund", Format.MONEY, year -> total), grownHoldings);
            String takenAtEnd = take(Edge.END, grown);
            String charged =
                    grid.yearly("charged", "Fund after charges", Format.MONEY, year -> minus(grown.total, takenAtEnd));
            String going = going();
            String loyalty =
                    grid.yearly("loyalty", "Loyalty bonus", Format.MONEY, year -> loyalty(premiums, charged, year));
            String closing = grid.fromIssue(
                    "fund",
                    "Fund at the end",
                    Format.MONEY,
                    t -> t == 0 ? ZERO : times(going, withdrawn(sum(charged, loyalty), t)));
            for (int index = 0; index < shares.size(); index++) {
                int fund = index;
                grid.fromIssue(
                        "fund_" + fund,
                        "At the end: " + name(fund),
                        Format.MONEY,
                        t -> t == 0
                                ? ZERO
                                : "IF(" + charged + "=0," + times(closing, shares.get(fund)) + ","
                                        + partOf(closing, grown, Edge.END, fund, t) + ")");
            }
            return new Fund(
                    allocated, takenAtStart, takenAtEnd, charged, loyalty, closing, going, List.copyOf(margins));
        }

        private interface ByFund {
            String formula(int fund, int year);
        }

        private List<String> holdings(String key, String heading, ByFund holding) {
            return IntStream.range(0, shares.size())
                    .mapToObj(fund -> grid.yearly(
                            key + "_" + fund,
                            heading + ": " + name(fund),
                            Format.MONEY,
                            year -> holding.formula(fund, year)))
                    .toList();
        }

        /** One fund's part of a total: each pays its own fees, and all share the other charges in proportion. */
        private String partOf(String total, Value before, Edge edge, int fund, int year) {
            IntFunction<String> kept =
                    one -> times(before.holdings.get(one), minus(ONE, charges.ownFees(edge, one, year)));
            String all = sum(IntStream.range(0, shares.size()).mapToObj(kept));
            return "IF(" + all + "=0,0," + over(times(total, kept.apply(fund)), all) + ")";
        }

        private String take(Edge edge, Value fund) {
            String due = charges.due(edge, fund.total, fund.holdings);
            if (due.equals(ZERO)) {
                return ZERO;
            }
            tests.add("IF(" + due + ">" + fund.total + ",0,1)");
            if (overdrawn) {
                margins.add(grid.yearly(
                        Wording.of(edge) + "Left", "Left after charges", Format.MONEY, year -> minus(fund.total, due)));
            }
            return grid.yearly(
                    Wording.of(edge) + "Taken",
                    "Charges taken" + (edge == Edge.START ? " at the start" : ""),
                    Format.MONEY,
                    year -> overdrawn ? due : "MIN(" + due + "," + fund.total + ")");
        }

        private String going() {
            if (overdrawn
                    || tests.isEmpty()
                    || book.contract().definition().whenFundRunsOut() == Definition.WhenFundRunsOut.CONTINUE) {
                return ONE;
            }
            return grid.fromIssue(
                    "going",
                    "Fund has lasted",
                    Format.WHOLE,
                    t -> t == 0 ? ONE : String.join("*", tests) + "*{going<}");
        }

        private String withdrawn(String fund, int year) {
            String amount = Premiums.movement(
                    book, "withdrawals", book.contract().policy().withdrawals(), year);
            return amount.equals(ZERO) ? fund : minus(fund, "MIN(" + amount + ",MAX(0," + fund + "))");
        }

        private String allocated(Premiums premiums, int year) {
            return sum(book.rowsIn(year, "allocation", AllocationRow.class).map(placed -> {
                AllocationRow row = placed.row();
                return times(
                        row.premium() == AllocationRow.Premium.REGULAR ? premiums.regular() : premiums.topUp(),
                        book.percent(placed, "rate", row.rate()),
                        minus(ONE, book.percent(placed, "bidOfferSpread", row.bidOfferSpread())));
            }));
        }

        private String loyalty(Premiums premiums, String fund, int year) {
            return sum(book.rowsIn(year, "loyaltyBonuses", LoyaltyBonusRow.class)
                    .map(placed -> sum(
                            book.money(placed, "perPolicy", placed.row().perPolicy()),
                            times(book.percent(placed, "ofPremium", placed.row().ofPremium()), premiums.yearly()),
                            times(book.percent(placed, "ofFund", placed.row().ofFund()), fund))));
        }

        private String name(int fund) {
            return book.contract().definition().fundNames().get(fund);
        }
    }
}
