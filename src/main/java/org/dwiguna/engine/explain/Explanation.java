package org.dwiguna.engine.explain;

import static org.dwiguna.engine.explain.Working.known;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.pricing.Quotation;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.engine.profit.AssetShare;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.projection.Weights;
import org.dwiguna.engine.reserving.Reserving;
import org.dwiguna.engine.reserving.Schedules;
import org.dwiguna.engine.reserving.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * One policy year of a run's expected scenario. Year 0 is the time of issue, and has the run's headline figures.
 *
 * @param steps one for the year, or one for each of its months
 */
public record Explanation(int year, List<Explained> steps) {
    /** The lines of one step; {@code month} counts from 1, and is null in an annual step. */
    @SchemaName("ExplainedStep")
    public record Explained(@Nullable Integer month, List<Line> lines) {}

    public static Explanation ofPricing(Contract unpriced, Quotation quotation, int year) {
        checkYear(year, unpriced.years());
        Working working = Working.ofKnownFigures();
        List<Expression> parts =
                quotation.breakdown().stream().map(part -> part(unpriced, part)).toList();
        Line charged = working.line("chargedPremium", Unit.MONEY, quotation.chargedPremium(), Expression.sum(parts));
        Double gross = quotation.grossPremium();
        if (gross == null) {
            return new Explanation(year, List.of(new Explained(null, List.of(charged))));
        }
        Projection projection = Projection.of(Schedules.of(unpriced.withPremium(gross), Purpose.PRICING));
        Expression benefits =
                known("present value of benefits", -projection.presentValue(Weights.only(Item.Group.BENEFIT)));
        Expression expenses =
                known("present value of expenses", -projection.presentValue(Weights.only(Item.Group.EXPENSE)));
        Expression annuity = known("annuity", projection.presentValue(Weights.only(Item.ANNUITY)));
        // Where a formula jumps, no premium balances exactly.
        double surplus = projection.presentValue(Weights.PROFIT);
        Expression left = Math.abs(surplus) > 1e-9 * gross ? known("surplus", surplus) : ZERO;
        List<Line> headline = List.of(
                working.line("netPremium", Unit.MONEY, benefits.over(annuity)),
                working.line(
                        "grossPremium",
                        Unit.MONEY,
                        gross,
                        benefits.plus(expenses).plus(left).over(annuity)),
                charged);
        return new StepLines(projection, "cashFlow").explain(year, place -> place > 0 ? List.of() : headline);
    }

    public static Explanation ofReserves(Contract contract, int year) {
        checkYear(year, contract.years());
        Reserving reserving = new Reserving(contract);
        double[] reserves = reserving.reserves();
        return new StepLines(reserving.projection(), "cashFlow")
                .explain(
                        year,
                        place -> List.of(Working.ofKnownFigures()
                                .line(
                                        "reserve",
                                        Unit.MONEY,
                                        reserves[place],
                                        reserving.projection().schedule().hasStates()
                                                ? meanReserve(reserving, place)
                                                : reserve(reserving.projection(), reserves, place))));
    }

    public static Explanation ofProfit(Contract contract, int year) {
        checkYear(year, contract.years());
        ProfitTest test = new ProfitTest(contract);
        Projection projection = test.projection();
        Working working = Working.ofKnownFigures();
        ValueLines value = new ValueLines(test);
        return new StepLines(projection, "profit").explain(year, place -> {
            Line reserve = working.line(
                    "reserve",
                    Unit.MONEY,
                    known("the reserve that the profit basis holds", projection.reserves()[place]));
            if (place == 0) {
                return Stream.of(List.of(reserve), headline(test), value.at(0))
                        .flatMap(List::stream)
                        .toList();
            }
            Expression profit =
                    known("profit", projection.steps().get(place - 1).total());
            double settled = projection.steps().get(place - 1).afterEnd(Weights.PROFIT);
            Expression inForce = known("chance of being in force", projection.inForce()[place - 1]);
            return Stream.concat(
                            Stream.of(
                                    reserve,
                                    working.line(
                                            "signature",
                                            Unit.MONEY,
                                            profit.times(inForce)
                                                    .plus(
                                                            settled == 0
                                                                    ? ZERO
                                                                    : known(
                                                                            "settled with the tabarru' fund",
                                                                            settled)))),
                            value.at(place).stream())
                    .toList();
        });
    }

    /** For the policies of a mix, with weights that add up to 1. */
    @Internal
    public static Explanation ofMix(List<ProfitTest> tests, List<Double> weights, int year) {
        checkYear(
                year,
                tests.stream()
                        .map(ProfitTest::contract)
                        .max(Comparator.comparingInt(Contract::years))
                        .orElseThrow()
                        .years());
        return new Explanation(year, List.of(new Explained(null, ValueLines.ofMix(tests, weights, year))));
    }

    @Internal
    public static Explanation ofAssetShare(Contract contract, int year) {
        checkYear(year, contract.years());
        AssetShare share = new AssetShare(contract);
        return new StepLines(share.projection(), "cashFlow").explain(year, place -> assetShare(share, place));
    }

    private static List<Line> assetShare(AssetShare share, int place) {
        Working working = Working.ofKnownFigures();
        double[] shares = share.byStep();
        if (place == 0) {
            return List.of(working.line("assetShare", Unit.MONEY, known("cash flow at issue", shares[0])));
        }
        StepResult step = share.projection().steps().get(place - 1);
        Expression bonuses = known("bonuses paid", share.bonusesPaid(step));
        double benefits = -step.value(Weights.only(Item.Group.BENEFIT));
        Expression theirs = known("shareholders' share", share.shareholdersShare());
        Line transfer = working.line(
                "toShareholders",
                Unit.MONEY,
                bonuses.times(theirs).over(ONE.minus(theirs)).negated());
        List<Line> lines = new ArrayList<>(List.of(
                working.line(
                        "bonusesPaid",
                        Unit.MONEY,
                        share.bonusesPaid(step),
                        known("cost of benefits", benefits)
                                .minus(known("cost of guaranteed benefits", benefits - share.bonusesPaid(step)))),
                transfer));
        if (!Double.isNaN(shares[place])) {
            Expression rolled = known("asset share brought forward", shares[place - 1])
                    .times(ONE.plus(known("interest", step.growth() - 1)))
                    .plus(known("cash flow", step.total()))
                    .plus(known("to shareholders", transfer.amount()))
                    .over(known("share that stays", step.staying()));
            Expression maturing = place == shares.length - 1
                    ? known("what is paid at maturity, with the shareholders' part", share.paidAtMaturity())
                    : ZERO;
            lines.add(working.line("assetShare", Unit.MONEY, shares[place], rolled.plus(maturing)));
        }
        return lines;
    }

    /** A tariff's formula is shown whole. */
    private static Expression part(Contract contract, Quotation.Part part) {
        for (PlacedRow<PremiumRateRow> tariff : contract.rows("premiumRates", PremiumRateRow.class)) {
            if (tariff.id().equals(part.row()) && tariff.row().formula() != null) {
                return PolicyModel.tariffFormula(contract, tariff);
            }
        }
        PlacedRow<?> placed = contract.terms().rows().stream()
                .filter(row -> row.id().equals(part.row()))
                .findFirst()
                .orElse(null);
        return new Expression.Given("", part.name(), Unit.MONEY, part.amount(), placed);
    }

    private static List<Line> headline(ProfitTest test) {
        List<Double> signature = test.measures().profitSignature();
        String rate = Line.number(1 + test.projection().schedule().assumptions().riskDiscount());
        String terms = IntStream.range(0, signature.size())
                .mapToObj(t -> Line.number(signature.get(t)) + " / " + rate + "^" + t)
                .collect(Collectors.joining(" + "));
        Message sum = Message.of("explain.npv", "the sum over t of signature / (1 + risk discount)^t");
        List<Line> lines = new ArrayList<>(
                List.of(new Line("npv", test.npv(), sum.text(), terms, List.of(), sum, Unit.MONEY, null, null)));
        test.margin()
                .ifPresent(margin -> lines.add(Working.ofKnownFigures()
                        .line(
                                "margin",
                                Unit.RATE,
                                margin,
                                known("NPV", test.npv())
                                        .over(known("present value of premiums", test.premiumsValue())))));
        return lines;
    }

    private static Expression meanReserve(Reserving reserving, int place) {
        double[][] shares = reserving.projection().shares();
        double[][] reserves = reserving.byState();
        return Expression.sum(StateSpace.of(reserving.projection().schedule().contract()).states().stream()
                .map(state -> known("share (" + state.words() + ")", shares[state.place()][place])
                        .times(known("reserve (" + state.words() + ")", reserves[state.place()][place])))
                .toList());
    }

    /** The reserve at a step's start, from that step's cash flow and the reserve at its end. */
    private static Expression reserve(Projection projection, double[] reserves, int place) {
        List<StepResult> steps = projection.steps();
        if (place == steps.size()) {
            return known("what is held at the end of the term", reserves[place]);
        }
        StepResult next = steps.get(place);
        boolean unitLinked = projection.schedule().contract().definition().isUnitLinked();
        Valuation valuation = Valuation.of(projection);
        double later = place + 1 == steps.size() ? 0 : reserves[place + 1] - next.fund();
        String cashFlow = valuation.method() == Basis.Method.GROSS
                ? "next cash flow"
                : "next net premium less benefits, with interest";
        Expression recursion = known("share that stays", next.staying())
                .times(known(unitLinked ? "next non-unit reserve" : "next reserve", later))
                .minus(known(cashFlow, valuation.cashFlow(next)))
                .over(ONE.plus(known("interest", next.growth() - 1)));
        return unitLinked
                ? known("fund", place == 0 ? 0 : steps.get(place - 1).fund()).plus(ZERO.atLeast(recursion))
                : known("issue expenses", place == 0 ? -projection.atIssue(valuation.weights(1)) : 0)
                        .plus(recursion);
    }

    static void checkYear(int year, int term) {
        if (year < 0 || year > term) {
            throw Refusal.malformed(
                    "year",
                    Message.of("explain.year-outside", "must be from 0, for issue, to the term of {term}", term));
        }
    }
}
