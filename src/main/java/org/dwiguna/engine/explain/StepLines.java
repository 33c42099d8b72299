package org.dwiguna.engine.explain;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.mortality.LifeMortality;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.LapseRow;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Payoff;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Step;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.projection.Weights;
import org.dwiguna.engine.projection.WithinStep;
import org.jspecify.annotations.Nullable;

/** The lines of one step, in the order of its events. Amounts that are 0 for want of any row are left out. */
final class StepLines {
    private final Projection projection;
    private final Schedule schedule;
    private final StepResult result;
    private final Step step;
    private final int index;
    private final ScheduledParts parts;
    private final List<Line> lines = new ArrayList<>();

    StepLines(Projection projection, int index, ScheduledParts parts) {
        this.projection = projection;
        this.schedule = projection.schedule();
        this.result = projection.steps().get(index);
        this.step = result.step();
        this.index = index;
        this.parts = parts;
    }

    /** {@code total} names the sum of the step's lines. */
    List<Line> lines(String total) {
        rates();
        if (!result.begun()) {
            add(total, 0, Formula.of("the policy has ended, because its fund ran out", 0));
            return lines;
        }
        start();
        if (schedule.contract().definition().isUnitLinked()) {
            new FundLines(projection, result, parts).addTo(this);
        }
        add(Item.END_EXPENSES, parts.sum(index, "endExpenses").negated());
        deaths();
        survivors();
        List<Formula> interest = new ArrayList<>();
        List<Formula> amounts = new ArrayList<>();
        for (Item item : Item.ALL) {
            double amount = Weights.PROFIT.of(item) * result.amount(item);
            if (amount != 0) {
                double earned = result.value(Weights.only(item)) / amount - 1;
                amounts.add(Formula.of(Wording.of(item), amount));
                interest.add(
                        earned == 0
                                ? Formula.NOTHING
                                : Formula.of(Wording.of(item), amount).times("interest to the step's end", earned));
            }
        }
        add("interest", result.interest(), Formula.sum(interest));
        amounts.add(Formula.of("interest", result.interest()));
        add(total, result.total(), Formula.sum(amounts));
        return lines;
    }

    void add(String name, double amount, Formula formula) {
        lines.add(Line.of(name, amount, formula));
    }

    void addIfAny(String name, double amount, Formula formula) {
        if (amount != 0) {
            add(name, amount, formula);
        }
    }

    void add(Item item, Formula formula) {
        addIfAny(Wording.of(item), result.amount(item), formula);
    }

    private void rates() {
        double[] inForce = projection.inForce();
        add(
                "inForce",
                inForce[index],
                index == 0
                        ? Formula.of("every policy begins", 1)
                        : Formula.of("in force a step earlier", inForce[index - 1])
                                .times(
                                        "share that stayed",
                                        projection.steps().get(index - 1).staying()));
        add("q", step.q(), deathRate());
        PlacedRow<LapseRow> lapse = step.lapse().row();
        if (lapse != null) {
            add(
                    "lapseRate",
                    result.lapseRate(),
                    Formula.of(
                                    step.lapse().dependsOnFund()
                                            ? "the row's rate, moved by the fund"
                                            : "the row's rate for the step",
                                    result.lapseRate())
                            .from(List.of(lapse)));
        }
        add("interestRate", result.growth() - 1, Formula.of("the basis's interest for the step", result.growth() - 1));
    }

    private Formula deathRate() {
        int year = step.moment().year();
        double factor = schedule.assumptions().mortalityFactor();
        Mortality mortality =
                Mortality.of(schedule.contract(), schedule.assumptions().mortalityTable());
        List<Formula> lives = mortality.lives().stream()
                .map(life -> {
                    LifeMortality.Parts rate = life.parts(year);
                    Formula source = Formula.of("the source's rate", rate.source());
                    Formula loaded = Formula.sum(List.of(
                                    source.times("multipliers", rate.multiplier()),
                                    rate.extra() == 0 ? Formula.NOTHING : Formula.of("flat extras", rate.extra())))
                            .times("mortality factor", factor);
                    return (rate.source() == 1
                                    ? source
                                    : rate.q(factor) == 1 ? Formula.of("min(1, %s)", loaded) : loaded)
                            .from(life.rowsIn(year));
                })
                .toList();
        Formula yearly =
                lives.size() == 1 ? lives.get(0) : Formula.of("(1 - (1 - %s) × (1 - %s))", lives.get(0), lives.get(1));
        if (mortality.lastSurvivor()) {
            yearly = new Formula(
                    "the chance that the last of the two lives dies",
                    Line.number(mortality.yearlyRates(year, factor)[year - 1]),
                    yearly.rules());
        }
        if (schedule.contract().definition().deathsWithinYear() == Definition.DeathsWithinYear.CONSTANT_FORCE) {
            return Formula.of("1 - (1 - %s) ^ (1 / 12)", yearly);
        }
        return step.moment().stepsPerYear() == 1
                ? yearly
                : Formula.of(
                        "%s / (12 - %s × %s)",
                        yearly, Formula.of("months gone", step.moment().stepInYear()), yearly);
    }

    private void start() {
        add(
                Item.OPENING_RESERVE,
                Formula.of("reserve brought forward", projection.reserves()[index]));
        double collected = WithinStep.instalments(schedule.instalmentsPerStep(), step.q(), 1, 0);
        Formula due = Formula.sum(List.of(
                Formula.of("premium", step.premiums().regular()),
                step.premiums().topUp() == 0
                        ? Formula.NOTHING
                        : Formula.of("top-up", step.premiums().topUp())));
        add(Item.PREMIUMS, due.times("share of instalments that are paid", collected));
        add(Item.START_EXPENSES, parts.sum(index, "startExpenses").negated());
        add(
                Item.PREMIUM_EXPENSES,
                parts.sum(index, "premiumExpenses")
                        .times("share of instalments that are paid", collected)
                        .negated());
    }

    private void deaths() {
        Formula q = Formula.of("q", step.q());
        benefit(BenefitRow.Event.DEATH, "deathBenefit", result.deathBenefit(), result.chargedFund());
        exit(q, step.benefits().death(), "death benefit", result.chargedFund(), Item.DEATHS, Item.DEATH_GUARANTEE);
        add(Item.CLAIM_EXPENSES, Formula.of("-%s × %s", q, parts.sum(index, "claimExpenses")));
        add(Item.RIDERS, parts.sum(index, "riders").negated());
    }

    private void survivors() {
        Formula alive = Formula.of("(1 - %s)", Formula.of("q", step.q()))
                .times("share with no rider claim", 1 - step.riders().exit());
        benefit(BenefitRow.Event.SURVIVAL, "survivalBenefit", result.survivalBenefit(), result.chargedFund());
        add(Item.SURVIVALS, Formula.of("-%s × %s", alive, Formula.of("survival benefit", result.survivalBenefit())));
        Formula ofFund = parts.sum(index, "loyaltyBonuses.ofFund");
        add(
                Item.LOYALTY_BONUSES,
                Formula.of(
                        "-%s × %s",
                        alive,
                        Formula.sum(List.of(
                                parts.sum(index, "loyaltyBonuses"),
                                ofFund.equals(Formula.NOTHING)
                                        ? ofFund
                                        : ofFund.times("fund", result.chargedFund())))));
        Payoff maturity = step.benefits().maturity();
        if (maturity != null) {
            benefit(BenefitRow.Event.MATURITY, "maturityBenefit", result.exitValue(), result.fund());
            exit(alive, maturity, "maturity benefit", result.fund(), Item.MATURITIES, Item.MATURITY_GUARANTEE);
        } else {
            benefit(BenefitRow.Event.SURRENDER, "surrenderValue", result.exitValue(), result.fund());
            exit(
                    alive.times("lapse rate", result.lapseRate()),
                    step.benefits().surrender(),
                    "surrender value",
                    result.fund(),
                    Item.SURRENDERS,
                    Item.SURRENDER_GUARANTEE);
        }
        add(
                Item.CLOSING_RESERVE,
                Formula.of("reserve carried forward", projection.reserves()[index + 1])
                        .times("share that stays", result.staying())
                        .negated());
    }

    private void exit(Formula share, Payoff payoff, String name, double fund, Item item, Item guaranteeItem) {
        double guaranteed = payoff.options().stream()
                .filter(Payoff.Option::guarantee)
                .mapToDouble(option -> Math.max(0, option.fixed() + option.ofFund() * fund))
                .sum();
        Formula paid =
                Formula.of(guaranteed == 0 ? name : name + " before its guarantee", payoff.at(fund) - guaranteed);
        add(
                item,
                Formula.of(
                        "-%s × %s",
                        share, fund == 0 ? paid : Formula.of("(%s - %s)", paid, Formula.of("fund released", fund))));
        add(guaranteeItem, Formula.of("-%s × %s", share, Formula.of("what the guarantee adds", guaranteed)));
    }

    private void benefit(BenefitRow.Event event, String name, double amount, double fund) {
        List<Formula> rows = new ArrayList<>();
        for (PlacedRow<BenefitRow> placed : schedule.contract().rows("benefits", BenefitRow.class)) {
            BenefitRow row = placed.row();
            if (row.event() == event && row.span().contains(step.moment().year())) {
                Formula pays = sum(placed, row.pays(), name + ".pays", fund);
                pays = row.less() == null
                        ? pays
                        : Formula.of("%s - %s", pays, sum(placed, row.less(), name + ".less", fund));
                rows.add((row.atLeast() == null && row.less() == null
                                ? pays
                                : Formula.of("max(%s, %s)", pays, sum(placed, row.atLeast(), name + ".atLeast", fund)))
                        .from(List.of(placed)));
            }
        }
        addIfAny(
                name,
                amount,
                rows.isEmpty() ? Formula.of("the fund, since no row says otherwise", fund) : Formula.sum(rows));
    }

    private Formula sum(PlacedRow<BenefitRow> placed, @Nullable Multiples multiples, String part, double fund) {
        Double ofFund = multiples == null ? null : multiples.fund();
        return Formula.sum(List.of(
                parts.sum(index, part, placed),
                ofFund == null ? Formula.NOTHING : Formula.given(placed, ofFund).times("fund", fund)));
    }
}
