package org.dwiguna.engine.reporting;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * This is what a business plan expects to sell and to spend.
 *
 * @param years The plan covers this many years, from 3 to 10. By default it is as long as the longest list of sales,
 *     and at least 3.
 * @param firstYear The plan starts in this calendar year, from 1900 to 2200. It only labels the result.
 * @param mix Each kind of policy has the number that is sold in each year. There are 1 to 100 kinds.
 * @param launchCosts Each cost is spent once, at the start of a year of the plan. There may be 100, and by default
 *     there are none.
 */
public record SalesPlan(
        @Nullable Integer years,
        @Nullable Integer firstYear,
        List<Cell> mix,
        @Nullable List<LaunchCost> launchCosts) implements Checked {
    private static final int FEWEST_YEARS = 3;
    private static final int MOST_YEARS = 10;
    private static final int MOST_LISTED = 100;

    /**
     * This is one kind of policy in a business plan, with its sales.
     *
     * @param name The result shows this kind of policy under this name.
     * @param policy {@link org.dwiguna.engine.product.ExpectedSales.Sale#policy}
     * @param sales This many policies are sold at the start of each year, from the plan's first. None is sold after the
     *     list stops.
     */
    @SchemaName("PlannedSales")
    public record Cell(
            @Nullable String name,
            Policy policy,
            @Is(Quantity.AMOUNT) List<Double> sales) {
        double soldIn(int year) {
            return year <= sales.size() ? sales.get(year - 1) : 0;
        }
    }

    /**
     * This is a cost of launching the product.
     *
     * @param name This says what the cost is for.
     * @param amount This amount is spent once, before tax.
     * @param year The cost is spent at the start of this year of the plan, counted from 1. By default that is the
     *     first.
     */
    public record LaunchCost(
            @Nullable String name,
            @Is(Quantity.AMOUNT) double amount,
            @Nullable Integer year) {}

    @Override
    public void check(Problems problems) {
        if (years != null && (years < FEWEST_YEARS || years > MOST_YEARS)) {
            problems.add(
                    "years", Message.of("number.between", "must be from {min} to {max}", FEWEST_YEARS, MOST_YEARS));
            return;
        }
        problems.between(firstYear, 1900, 2200, "firstYear");
        problems.addIf(
                mix.isEmpty() || mix.size() > MOST_LISTED,
                "mix",
                Message.of("mix.size", "must list 1 to {limit} policies", MOST_LISTED));
        for (int place = 0; place < mix.size(); place++) {
            int given = mix.get(place).sales().size();
            problems.at("mix")
                    .at(place)
                    .addIf(
                            given == 0 || given > length(),
                            "sales",
                            Message.of(
                                    "plan.sales-by-year",
                                    "must list the policies sold in each of 1 to {years} years, but lists {given}",
                                    length(),
                                    given));
        }
        problems.addIf(
                !mix.isEmpty()
                        && mix.stream().flatMap(cell -> cell.sales().stream()).allMatch(sold -> sold == 0),
                "mix",
                Message.of("plan.no-sales", "sells no policy in any year"));
        problems.limit(launchCosts, MOST_LISTED, "launchCosts");
        for (int place = 0; launchCosts != null && place < launchCosts.size(); place++) {
            Integer year = launchCosts.get(place).year();
            problems.at("launchCosts")
                    .at(place)
                    .addIf(
                            year != null && (year < 1 || year > length()),
                            "year",
                            Message.of("plan.cost-year", "must be a year of the plan, from 1 to {years}", length()));
        }
    }

    /** In years. */
    int length() {
        int longest = mix.stream().mapToInt(cell -> cell.sales().size()).max().orElse(0);
        return requireNonNullElse(years, Math.max(FEWEST_YEARS, Math.min(MOST_YEARS, longest)));
    }

    double launchCostsIn(int year) {
        return requireNonNullElse(launchCosts, List.<LaunchCost>of()).stream()
                .filter(cost -> requireNonNullElse(cost.year(), 1) == year)
                .mapToDouble(LaunchCost::amount)
                .sum();
    }
}
