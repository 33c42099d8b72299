package org.dwiguna.engine.lowering;

import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dwiguna.engine.formula.Syntax;
import org.dwiguna.engine.formula.Vocabulary;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.LoyaltyBonusRow;
import org.dwiguna.engine.product.PlacedRow;

/** What the insurer adds to the fund at a year's end, and the averages of the fund that it may be worked out on. */
final class LoyaltyBonuses {
    private final Lowering terms;
    private final Model.Builder model;

    LoyaltyBonuses(Lowering terms) {
        this.terms = terms;
        model = terms.model;
    }

    /** Posts the step's bonus for one who has survived it with this fund, and gives it. */
    Expression post(Expression fund, Scope survivors) {
        Scope averaged = survivors.averaging(this::averageFund);
        Expression bonus = model.name(
                "loyaltyBonus",
                Unit.MONEY,
                terms.total(
                                terms.contract.rows("loyaltyBonuses", LoyaltyBonusRow.class),
                                placed -> bonus(placed, fund, averaged))
                        .where(terms.endsYear));
        model.post("loyaltyBonuses", bonus.negated(), ONE);
        return bonus;
    }

    private Expression bonus(PlacedRow<LoyaltyBonusRow> placed, Expression fund, Scope survivors) {
        LoyaltyBonusRow row = placed.row();
        return terms.given(placed, "perPolicy", Unit.MONEY, row.perPolicy())
                .plus(terms.given(placed, "ofPremium", Unit.RATE, row.ofPremium())
                        .times(terms.premium()))
                .plus(terms.given(placed, "ofFund", Unit.RATE, row.ofFund()).times(fund))
                .plus(survivors.amount(placed));
    }

    /**
     * Adds the fund after charges to the total of each window that a loyalty bonus will average. Windows of n years that end
     * n years apart share a total.
     */
    void addToWindows(Expression charged) {
        Map<Integer, Set<Integer>> endsByLength = new TreeMap<>();
        for (PlacedRow<LoyaltyBonusRow> placed : terms.whole.rows("loyaltyBonuses", LoyaltyBonusRow.class)) {
            terms.formulas.allOf(placed.row()).stream()
                    .flatMap(formula -> formula.calls().stream())
                    .filter(call -> call.name().equals(Vocabulary.AVERAGE_FUND))
                    .forEach(call -> IntStream.rangeClosed(1, terms.contract.years())
                            .filter(placed.row().span()::contains)
                            .forEach(
                                    endsByLength.computeIfAbsent(
                                            (int) ((Syntax.Figure)
                                                            call.arguments().get(0))
                                                    .value(),
                                            unseen -> new TreeSet<>())::add));
        }
        endsByLength.forEach((years, ends) -> ends.stream()
                .map(end -> end % years)
                .distinct()
                .forEach(turn -> {
                    Expression open = terms.inYears(year -> ends.contains(year + Math.floorMod(turn - year, years)));
                    Expression begun =
                            terms.inSteps(step -> step % (years * terms.stepsPerYear) != turn * terms.stepsPerYear);
                    terms.running.roll(
                            window(years, turn),
                            "total of the funds after charges, for the average over " + years + " years",
                            before -> before.where(begun).plus(charged).where(open));
                }));
    }

    private static String window(int years, int turn) {
        return "totalOfFundsOver" + years + "Turn" + turn;
    }

    /** The mean of the fund after charges over the steps of the last years. */
    private Expression averageFund(int years) {
        return model.once("averageFundOver" + years, () -> {
            Expression total = sum(IntStream.range(0, years)
                    .mapToObj(turn ->
                            terms.running.now(window(years, turn)).where(terms.inYears(year -> year % years == turn)))
                    .filter(part -> !part.is(0))
                    .toList());
            return model.name(
                    "averageFundOver" + years,
                    "average fund over " + years + " years",
                    Unit.MONEY,
                    total.over(terms.byStep(step -> Math.min(years * terms.stepsPerYear, step + 1)))
                            .where(terms.endsYear));
        });
    }
}
