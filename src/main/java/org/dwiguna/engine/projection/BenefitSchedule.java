package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** What each event pays, by step. A death is valued as things stand in the step, and other events at its end. */
final class BenefitSchedule {
    private final Contract contract;
    private final List<PlacedRow<BenefitRow>> rows;
    private final BenefitBases bases;
    private final Workings workings;
    private final boolean levelWithinYear;
    private Step.@Nullable Benefits latest;

    BenefitSchedule(Contract contract, List<Step.Premiums> premiums, double[] reserves, Workings workings) {
        this.contract = contract;
        this.rows = contract.rows("benefits", BenefitRow.class);
        this.bases = new BenefitBases(contract, premiums, reserves);
        this.workings = workings;
        levelWithinYear = contract.stepsPerYear() > 1
                && rows.stream()
                        .map(PlacedRow::row)
                        .noneMatch(row -> row.uses(Multiples::premiumsPaid)
                                || row.uses(Multiples::reserve)
                                || row.uses(Multiples::loanBalance));
    }

    /** Steps are visited in order. A year's last step brings survival benefits, bonuses and maturity. */
    Step.Benefits in(Moment moment) {
        if (latest == null || !levelWithinYear || !moment.repeats(workings) || moment.endsYear()) {
            latest = workedOut(moment);
        }
        return latest;
    }

    private Step.Benefits workedOut(Moment moment) {
        Payoff byDefault = contract.definition().isUnitLinked() ? Payoff.THE_FUND : Payoff.NOTHING;
        boolean last = moment.index() == contract.steps() - 1;
        return new Step.Benefits(
                requireNonNullElse(payoff(BenefitRow.Event.DEATH, "deathBenefit", moment), byDefault),
                requireNonNullElse(
                        moment.endsYear() ? payoff(BenefitRow.Event.SURVIVAL, "survivalBenefit", moment) : null,
                        Payoff.NOTHING),
                requireNonNullElse(
                        last ? null : payoff(BenefitRow.Event.SURRENDER, "surrenderValue", moment), byDefault),
                last
                        ? requireNonNullElse(payoff(BenefitRow.Event.MATURITY, "maturityBenefit", moment), byDefault)
                        : null,
                last ? null : payoff(BenefitRow.Event.PAID_UP, "paidUpValue", moment));
    }

    /** Null when no row matches. */
    private @Nullable Payoff payoff(BenefitRow.Event event, String name, Moment moment) {
        Payoff total = null;
        for (PlacedRow<BenefitRow> placed : rows) {
            if (placed.row().event() == event && moment.isIn(placed)) {
                total = plus(requireNonNullElse(total, Payoff.NOTHING), placed, name, moment);
            }
        }
        return total;
    }

    private Payoff plus(Payoff total, PlacedRow<BenefitRow> placed, String name, Moment moment) {
        BenefitRow row = placed.row();
        double fixed =
                fixed(placed, row.pays(), name, "pays", moment) - fixed(placed, row.less(), name, "less", moment);
        double ofFund = ofFund(row.pays()) - ofFund(row.less());
        double leastFixed = fixed(placed, row.atLeast(), name, "atLeast", moment);
        double leastOfFund = ofFund(row.atLeast());
        List<Payoff.Option> options = total.options();
        if (leastOfFund == ofFund) {
            fixed = Math.max(fixed, leastFixed);
        } else if (leastFixed > fixed || leastOfFund > ofFund) {
            options = new ArrayList<>(options);
            options.add(new Payoff.Option(
                    leastFixed - fixed, leastOfFund - ofFund, row.atLeast() != null && leastOfFund < ofFund));
        }
        return new Payoff(total.fixed() + fixed, total.ofFund() + ofFund, options);
    }

    private static double ofFund(@Nullable Multiples sum) {
        return sum == null ? 0 : requireNonNullElse(sum.fund(), 0.0);
    }

    /** The part of a sum that does not depend on the fund. */
    private double fixed(
            PlacedRow<BenefitRow> placed, @Nullable Multiples sum, String name, String part, Moment moment) {
        if (sum == null) {
            return 0;
        }
        BenefitRow row = placed.row();
        boolean atEnd = row.event() != BenefitRow.Event.DEATH;
        double scale = scale(row, moment.year());
        Tally tally = new Tally(workings, moment.index(), workings == Workings.NONE ? name : name + "." + part);
        tally.addSumAssured(placed, sum.sumAssured(), contract, scale);
        tally.add(placed, sum.amount(), "scale", scale);
        tally.add(placed, sum.premium(), "yearly premium", contract.premium());
        if (sum.premiumsPaid() != null) {
            tally.add(placed, sum.premiumsPaid(), "premiums paid", bases.premiumsPaid(moment, row.refundInterest()));
        }
        if (sum.bonus() != null) {
            tally.add(
                    placed, sum.bonus(), "vested bonus", contract.sumAssured(placed.id()) * bases.bonus(moment, atEnd));
        }
        if (sum.reserve() != null) {
            tally.add(placed, sum.reserve(), "reserve", bases.reserve(moment));
        }
        if (sum.loanBalance() != null) {
            tally.add(
                    placed,
                    sum.loanBalance(),
                    "loan balance",
                    contract.sumAssured(placed.id()) * bases.loanBalance(moment, atEnd, row));
        }
        return tally.total();
    }

    private static double scale(BenefitRow row, int year) {
        int elapsed = year - row.span().first();
        Double growth = row.growth();
        return growth != null
                ? StrictMath.pow(1 + growth, elapsed)
                : Math.max(0, 1 + requireNonNullElse(row.increase(), 0.0) * elapsed);
    }
}
