package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.BonusRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** The changing amounts that benefits are multiples of. */
final class BenefitBases {
    private final Contract contract;
    private final List<Step.Premiums> premiums;
    private final double[] reserves;
    private final Map<Double, double[]> accumulatedPremiums = new HashMap<>();

    /** For each 1 of sum assured, by policy year from 1. */
    private final double[] bonusDuringYear;

    private final double[] bonusAfterYear;

    BenefitBases(Contract contract, List<Step.Premiums> premiums, double[] reserves) {
        this.contract = contract;
        this.premiums = premiums;
        this.reserves = reserves;
        bonusDuringYear = new double[contract.years() + 1];
        bonusAfterYear = new double[contract.years() + 1];
        List<PlacedRow<BonusRow>> rows = contract.rows("bonuses", BonusRow.class);
        for (int year = 1; year <= contract.years(); year++) {
            bonusDuringYear[year] = vest(rows, year, Edge.START, bonusAfterYear[year - 1]);
            bonusAfterYear[year] = vest(rows, year, Edge.END, bonusDuringYear[year]);
        }
    }

    /** With interest to the end of the step, if a rate is given. */
    double premiumsPaid(Moment moment, @Nullable Double interest) {
        return interest == null
                ? premiums.get(moment.index()).paidToDate()
                : accumulatedPremiums.computeIfAbsent(interest, this::accumulate)[moment.index()];
    }

    /** For each 1 of sum assured. */
    double bonus(Moment moment, boolean atEnd) {
        return (atEnd && moment.endsYear() ? bonusAfterYear : bonusDuringYear)[moment.year()];
    }

    /** At the end of the step. */
    double reserve(Moment moment) {
        return Math.max(0, reserves[moment.index() + 1]);
    }

    /** For each 1 lent: the value of the monthly instalments that are still to come, over that of them all. */
    double loanBalance(Moment moment, boolean atEnd, BenefitRow row) {
        int months = 12 * requireNonNullElse(row.loanYears(), contract.years());
        int left = Math.max(0, months - (moment.index() + (atEnd ? 1 : 0)) * 12 / moment.stepsPerYear());
        double force = StrictMath.log1p(requireNonNull(row.loanInterest()) / 12);
        return force == 0
                ? (double) left / months
                : StrictMath.expm1(-force * left) / StrictMath.expm1(-force * months);
    }

    private double[] accumulate(double interest) {
        double growth = StrictMath.pow(1 + interest, 1.0 / contract.stepsPerYear());
        double eachPremium = WithinStep.instalments(
                contract.stepsPerYear() == 1 ? contract.policy().instalments() : 1, 0, growth, 0);
        double[] accumulated = new double[premiums.size()];
        for (int step = 0; step < accumulated.length; step++) {
            accumulated[step] = (step == 0 ? 0 : accumulated[step - 1] * growth)
                    + premiums.get(step).total() * eachPremium;
        }
        return accumulated;
    }

    private static double vest(List<PlacedRow<BonusRow>> rows, int year, Edge edge, double vested) {
        double total = vested;
        for (PlacedRow<BonusRow> placed : rows) {
            BonusRow row = placed.row();
            if (row.span().contains(year) && requireNonNullElse(row.vests(), Edge.END) == edge) {
                total += row.rate() * (Boolean.TRUE.equals(row.compound()) ? 1 + vested : 1);
            }
        }
        return total;
    }
}
