package org.dwiguna.engine.explain;

import static java.util.Objects.requireNonNull;
import static org.dwiguna.engine.explain.Working.known;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.math.Gaussian;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.RiskAdjustment;
import org.dwiguna.engine.reporting.BusinessPlan;
import org.dwiguna.engine.reporting.Margins;
import org.dwiguna.engine.reporting.Measurement;
import org.dwiguna.engine.reporting.RunOff;
import org.jspecify.annotations.Nullable;

/** Explains the company's view of new business: a year of a run-off under PSAK 117, or of a business plan. */
@Internal
public final class CompanyLines {
    /** A list may have hundreds, and then only their sums are shown. */
    private static final int MOST_GROUPS_IN_FULL = 12;

    private final Working working = Working.ofKnownFigures();
    private final List<Line> lines = new ArrayList<>();

    private CompanyLines() {}

    /**
     * One year from issue, or with year 0 the measurement at issue.
     *
     * @param policy the one that was measured, whose projected steps then follow; null for a mix or a list
     */
    public static Explanation of(Margins margins, Measurement measurement, @Nullable Contract policy, int year) {
        boolean discountUnits = Boolean.TRUE.equals(measurement.options().discountUnits());
        Explanation.checkYear(year, margins.total().runOff().csm().size() - 1);
        List<Margins.Group> groups = margins.groups();
        List<Line> lines = new ArrayList<>();
        if (groups.size() == 1) {
            lines.addAll(ofGroup(groups.get(0), discountUnits, year));
        } else {
            CompanyLines sums = new CompanyLines();
            Map<String, List<Expression>> parts = new LinkedHashMap<>();
            for (int place = 0; place < groups.size(); place++) {
                for (Line line : ofGroup(groups.get(place), discountUnits, year)) {
                    if (line.unit() == Unit.MONEY) {
                        parts.computeIfAbsent(line.name(), unseen -> new ArrayList<>())
                                .add(known("group " + (place + 1), line.amount()));
                    }
                    if (groups.size() <= MOST_GROUPS_IN_FULL) {
                        lines.add(within("groups[" + place + "]", line));
                    }
                }
            }
            parts.forEach(
                    (name, amounts) -> sums.lines.add(sums.working.line(name, Unit.MONEY, Expression.sum(amounts))));
            lines.addAll(0, sums.lines);
        }
        List<Explanation.Explained> steps = new ArrayList<>(List.of(new Explanation.Explained(null, lines)));
        if (policy != null) {
            Measurement.Cell cell = measurement.cell(policy);
            for (Explanation.Explained step : new StepLines(cell.projection(policy), cell.model(policy), "cashFlow")
                    .explain(year, place -> List.of())
                    .steps()) {
                List<Line> projected = step.lines().stream()
                        .map(line -> within("projection", line))
                        .toList();
                if (step.month() == null) {
                    lines.addAll(projected);
                } else {
                    steps.add(new Explanation.Explained(step.month(), projected));
                }
            }
        }
        return new Explanation(year, steps);
    }

    /** One year of a plan, or with year 0 its value and the volume that breaks even. */
    public static Explanation of(BusinessPlan plan, int year) {
        Explanation.checkYear(year, plan.years().size());
        CompanyLines explained = new CompanyLines();
        if (year == 0) {
            explained.headline(plan);
        } else {
            explained.accounts(plan, plan.years().get(year - 1));
        }
        return new Explanation(year, List.of(new Explanation.Explained(null, explained.lines)));
    }

    private void headline(BusinessPlan plan) {
        Expression growth = ONE.plus(known("risk discount rate", plan.riskDiscount()));
        List<Expression> sales = new ArrayList<>();
        List<Expression> costs = new ArrayList<>();
        Expression funding = ZERO;
        for (BusinessPlan.Year year : plan.years()) {
            Expression waited = year.year() == 1 ? ONE : growth.toThe(Expression.of(year.year() - 1));
            double sold = plan.cells().stream()
                    .mapToDouble(cell -> cell.sales().get(year.year() - 1) * cell.value())
                    .sum();
            sales.add(known("value of the sales of year " + year.year(), sold).over(waited));
            if (year.statement().launchCosts() > 0) {
                costs.add(known(
                                "launch costs of year " + year.year(),
                                year.statement().launchCosts())
                        .over(waited));
            }
            funding = funding.atLeast(known(
                    "capital less profits so far in year " + year.year(), year.capital() - year.cumulativeProfit()));
        }
        Expression ofSales = add("valueOfSales", plan.valueOfSales(), Expression.sum(sales));
        Expression ofLaunch = add(
                "valueOfLaunchCosts",
                plan.valueOfLaunchCosts(),
                Expression.sum(costs).times(ONE.minus(known("tax rate", plan.taxRate()))));
        add("value", plan.value(), ofSales.minus(ofLaunch));
        add("fundingNeeded", plan.fundingNeeded(), funding);
        Double policies = plan.breakEven().policies();
        if (policies != null) {
            lines.add(working.line(
                    "breakEven",
                    Unit.FACTOR,
                    policies,
                    known("planned sales", plan.total().sales()).times(ofLaunch).over(ofSales)));
        }
    }

    private void accounts(BusinessPlan plan, BusinessPlan.Year year) {
        Map<BusinessPlan.Heading, Expression> sums = new EnumMap<>(BusinessPlan.Heading.class);
        for (BusinessPlan.Heading heading : BusinessPlan.Heading.values()) {
            if (heading != BusinessPlan.Heading.PROFIT) {
                Expression sum = Expression.sum(IntStream.rangeClosed(1, year.year())
                        .mapToObj(sold -> fromSales(plan, heading, sold, year.year()))
                        .toList());
                lines.add(working.line(
                        Wording.of(heading), heading == BusinessPlan.Heading.IN_FORCE ? Unit.FACTOR : Unit.MONEY, sum));
                sums.put(heading, known(inWords(Wording.of(heading)), working.value(sum)));
            }
        }
        BusinessPlan.Statement statement = year.statement();
        Expression left = ZERO;
        for (BusinessPlan.Heading heading :
                EnumSet.range(BusinessPlan.Heading.PREMIUMS, BusinessPlan.Heading.INCREASE_IN_RESERVES)) {
            Expression amount = requireNonNull(sums.get(heading));
            left = heading.compareTo(BusinessPlan.Heading.CLAIMS) < 0 ? left.plus(amount) : left.minus(amount);
        }
        Expression profit =
                add("profit", statement.profit(), left.minus(known("launch costs", statement.launchCosts())));
        Expression tax = add("tax", statement.tax(), profit.times(known("tax rate", plan.taxRate())));
        Expression kept = add("profitAfterTax", statement.profitAfterTax(), profit.minus(tax));
        add(
                "cumulativeProfit",
                year.cumulativeProfit(),
                year.year() == 1
                        ? kept
                        : known(
                                        "earlier years' profits",
                                        plan.years().get(year.year() - 2).cumulativeProfit())
                                .plus(kept));
    }

    /** What one year's sales add to a later year: their number, times the mean over the mix for one of them. */
    private static Expression fromSales(BusinessPlan plan, BusinessPlan.Heading heading, int sold, int year) {
        double count = plan.years().get(sold - 1).statement().sales();
        double amount = plan.cells().stream()
                .mapToDouble(cell -> cell.sales().get(sold - 1)
                        * requireNonNull(cell.perPolicy().get(heading)).get(year - sold))
                .sum();
        return count == 0
                ? ZERO
                : known("sales of year " + sold, count)
                        .times(known("one policy's amount in its year " + (year - sold + 1), amount / count));
    }

    private static List<Line> ofGroup(Margins.Group group, boolean discountUnits, int year) {
        RunOff runOff = group.figures().runOff();
        if (year >= runOff.csm().size()) {
            return List.of();
        }
        CompanyLines explained = new CompanyLines();
        explained.add(
                "riskAdjustment", runOff.riskAdjustment().get(year), riskAdjustment(runOff, group.riskMethod(), year));
        if (year == 0) {
            explained.atIssue(group.figures());
        } else {
            explained.runOff(runOff, discountUnits, year);
        }
        return explained.lines;
    }

    private static Expression riskAdjustment(RunOff of, @Nullable RiskAdjustment method, int t) {
        Expression capital =
                known("capital for non-financial risk", of.riskCapital().get(t));
        if (method == null || method.amounts() != null || t + 1 == of.csm().size()) {
            return known("what is held for these policies", of.riskAdjustment().get(t));
        } else if (method.ofClaims() != null) {
            return known("share of claims", method.ofClaims())
                    .times(known(
                            "present value of the claims to come",
                            of.claimsAtRisk().get(t)));
        } else if (method.costOfCapital() != null) {
            return known("cost of capital", method.costOfCapital())
                    .times(capital)
                    .plus(known(
                            "next year's risk adjustment", of.riskAdjustment().get(t + 1)))
                    .over(ONE.plus(
                            known("next year's discount rate", of.discountRate().get(t + 1))));
        }
        return capital.times(known(
                        "normal quantile at the confidence level",
                        Gaussian.quantile(requireNonNull(method.confidence()))))
                .over(known("the same at 99.5%", Gaussian.quantile(0.995)));
    }

    private void atIssue(Margins.Figures group) {
        Margins.Values values = group.presentValues();
        Double timeValue = group.timeValueOfGuarantees();
        Expression inflows =
                add("inflows", values.inflows(), known("present value of premiums and top-ups", values.inflows()));
        Expression outflows = add(
                "outflows",
                values.outflows(),
                known("present value of all that customers are paid", values.benefits())
                        .plus(known("present value of attributable expenses", values.expenses()))
                        .plus(timeValue == null ? ZERO : known("time value of guarantees", timeValue)));
        Expression fulfilment = add(
                "fulfilmentCashFlows",
                group.fulfilmentCashFlows(),
                outflows.minus(inflows).plus(known("risk adjustment", group.riskAdjustment())));
        add("csm", group.csm(), ZERO.atLeast(fulfilment.negated()));
        add("lossComponent", group.lossComponent(), ZERO.atLeast(fulfilment));
    }

    private void runOff(RunOff of, boolean discountUnits, int t) {
        Expression rate = known("discount rate", of.discountRate().get(t));
        Expression opening = known("margin brought forward", of.csm().get(t - 1));
        Expression interest = add("interest", of.interest().get(t), opening.times(rate));
        double later = 0;
        for (int year = of.csm().size() - 1; year > t; year--) {
            later = (later + of.coverageUnits().get(year))
                    / (discountUnits ? 1 + of.discountRate().get(year) : 1);
        }
        Expression units =
                known("this year's coverage units", of.coverageUnits().get(t));
        Expression share = of.coverageUnits().get(t) + later == 0
                ? ONE
                : units.over(units.plus(
                        known(discountUnits ? "later years' units, discounted" : "later years' units", later)));
        lines.add(working.line("shareReleased", Unit.RATE, share));
        Expression release = add(
                "release",
                of.release().get(t),
                opening.plus(interest).times(known("share released", working.value(share))));
        add("csm", of.csm().get(t), opening.plus(interest).minus(release));

        Expression riskBefore =
                known("risk adjustment brought forward", of.riskAdjustment().get(t - 1));
        Expression riskReleased = riskBefore.minus(
                known("risk adjustment carried forward", of.riskAdjustment().get(t)));
        Expression acquisition =
                known("acquisition cash flows", of.acquisition().get(1));
        Expression amortisation = add(
                "amortisation",
                of.amortisation().get(t),
                acquisition
                        .times(known(
                                "in force at the year's start", of.inForce().get(t)))
                        .over(known(
                                "those in force at every year's start, added up",
                                of.inForce().stream().reduce(0.0, Double::sum))));
        Expression paid = known("claims", of.claims().get(t))
                .plus(known("expenses", of.expenses().get(t)));
        Expression allocated = of.lossAllocated().get(t) == 0
                ? ZERO
                : known("borne by the loss component", of.lossAllocated().get(t));
        if (of.lossComponent().get(0) > 0) {
            double unwound = of.lossComponent().get(t)
                    - of.lossComponent().get(t - 1)
                    + of.lossAllocated().get(t);
            add(
                    "lossComponent",
                    of.lossComponent().get(t),
                    known("loss component brought forward", of.lossComponent().get(t - 1))
                            .plus(known("its share of the interest on claims and expenses to come", unwound))
                            .minus(allocated));
        }
        Expression revenue = add(
                "insuranceRevenue",
                of.insuranceRevenue().get(t),
                paid.plus(amortisation).plus(riskReleased).plus(release).minus(allocated));
        Expression expense = add(
                "insuranceServiceExpense",
                of.insuranceServiceExpense().get(t),
                paid.plus(amortisation).minus(allocated));
        Expression result =
                add("insuranceServiceResult", of.insuranceServiceResult().get(t), revenue.minus(expense));
        Expression finance = add(
                "financeExpense",
                of.financeExpense().get(t),
                known("future cash flows carried forward", of.futureCashFlows().get(t))
                        .minus(known(
                                "future cash flows brought forward",
                                of.futureCashFlows().get(t - 1)))
                        .minus(known("premiums", of.premiums().get(t)))
                        .plus(paid)
                        .plus(t == 1 ? acquisition : ZERO)
                        .plus(known(
                                "investment component", of.investmentComponent().get(t)))
                        .plus(interest));
        Expression income = add("investmentIncome", of.investmentIncome().get(t), finance.plus(riskBefore.times(rate)));
        add("profit", of.profit().get(t), result.plus(income).minus(finance));
    }

    /** Adds the line of one of the result's figures, and gives that figure for later lines to use. */
    private Expression add(String name, double amount, Expression formula) {
        lines.add(working.line(name, Unit.MONEY, amount, formula));
        return known(inWords(name), amount);
    }

    private static String inWords(String field) {
        return field.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
    }

    private static Line within(String place, Line line) {
        return (Line) Fields.with(line, "name", place + "." + line.name());
    }
}
