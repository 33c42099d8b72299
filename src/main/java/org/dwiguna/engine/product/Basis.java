package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Omissible;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A basis holds the assumptions for one purpose.
 *
 * @param interest The insurer's own money earns this, and premiums and reserves are discounted at it. It is required,
 *     here or in the assumption set.
 * @param mortalityFactor This multiplies every yearly death rate after the mortality rows, and is 1 by default. It
 *     moves no cost of insurance.
 * @param expenseInflation Expenses for each policy rise at this yearly rate, which is 0 by default. Expenses at issue,
 *     shares and formulas are not inflated.
 * @param inflationClock By default prices rise at each policy anniversary. They can instead rise at every step of the
 *     projection, from issue or from a portfolio's valuation date. It applies only with expense inflation.
 * @param method By default the reserve values the premium charged, the benefits and the expenses. The net, Zillmer and
 *     full preliminary term methods value a net premium and the benefits alone.
 * @param zillmer A Zillmer reserve treats this share of the sum assured as spent at issue. That method requires it, and
 *     the others refuse it.
 * @param riskDiscount Profits are discounted at this yearly rate to give the NPV. A profit test requires it.
 * @param fundReturn Every fund earns this, before charges. Give this or a return for each fund, not both.
 * @param fundReturns Each fund earns its own return, before charges. Every fund of the product must be named.
 * @param correlations These pairs of funds move together. A pair that is not listed has no correlation.
 * @param reserves A profit test holds these reserves. By default a traditional product holds those of its reserving
 *     basis, and a unit link holds none beside its units.
 * @param capital This capital is held beside the reserve from each step's start, and its cost lowers the value of new
 *     business. By default there is none.
 * @param tax This share of each step's profit is paid, and of each loss is recovered at once. It is 0 by default, and
 *     moves the value of new business but not the NPV.
 * @param mortality These rows replace the product's mortality on this basis, even if the list is empty.
 * @param expenses These rows replace the product's expenses on this basis, even if the list is empty.
 * @param lapses These rows give the share of a year's survivors who surrender. At most one may apply in a year and
 *     state, and without one nobody lapses.
 * @param withdrawals These rows give the share of the fund that is taken out at a year's end. The rows that apply add
 *     up, and cannot exceed 1.
 * @param transitions These rows replace the product's moves between states on this basis, even if the list is empty.
 * @param incidenceFactor This multiplies every rider's yearly incidence, and is 1 by default.
 * @param bonuses These rows replace the product's reversionary bonuses on this basis, even if the list is empty.
 * @param nonGuaranteed This says whether the basis counts benefits that are not guaranteed. By default premiums and
 *     profits count them, and reserves do not.
 * @param shareholdersShare The shareholders get this part of all that an asset share distributes, as the bonuses are
 *     paid. It is below 1, and 0 by default. A profit test does not read it.
 * @param reinsurance Each treaty cedes its share of a claim above its retention. Each row is worked out by itself on
 *     the whole amount at risk, and they add up.
 * @param use The assumption set with this code gives whatever the basis leaves out. A field that the basis gives
 *     replaces the set's whole.
 * @param useVersion This version of the set is used. By default a draft follows the one in force today, and a submitted
 *     version keeps the one that it was submitted on.
 * @param riskAdjustment PSAK 117 uses this risk adjustment wherever a request gives none. By default there is none.
 * @param mortalityExperience These are factors on the death rates, as a study finds them. The rows that apply multiply
 *     each other, and the rate stops at 1.
 * @param lapseExperience These are factors on the lapse rates, as a study finds them. The rows that apply multiply each
 *     other, and the rate stops at 1.
 * @param riderExperience These are factors on the riders' incidence, as a study finds them. The rows that apply
 *     multiply each other, and the rate stops at 1.
 */
public record Basis(
        @Omissible Interest interest,
        @Is(Quantity.MULTIPLE) @Nullable Double mortalityFactor,
        @Is(Quantity.RATE) @Nullable Double expenseInflation,
        @Nullable InflationClock inflationClock,
        @Only(Kind.TRADITIONAL) @Nullable Method method,

        @Only(Kind.TRADITIONAL) @Is(Quantity.PROBABILITY) @Nullable
        Double zillmer,

        @Is(Quantity.RATE) @Nullable Double riskDiscount,
        @Only(Kind.UNIT_LINKED) @Nullable FundReturn fundReturn,
        @Only(Kind.UNIT_LINKED) @Nullable Map<String, FundReturn> fundReturns,
        @Only(Kind.UNIT_LINKED) @Nullable List<Correlation> correlations,
        @Nullable ReservesHeld reserves,
        @Nullable Capital capital,
        @Is(Quantity.PROBABILITY) @Nullable Double tax,
        @Nullable List<MortalityRow> mortality,
        @Nullable List<ExpenseRow> expenses,
        @Nullable List<LapseRow> lapses,
        @Only(Kind.UNIT_LINKED) @Nullable List<WithdrawalRow> withdrawals,
        @Nullable List<TransitionRow> transitions,
        @Is(Quantity.MULTIPLE) @Nullable Double incidenceFactor,
        @Only(Kind.TRADITIONAL) @Nullable List<BonusRow> bonuses,
        @Only(Kind.TRADITIONAL) @Nullable Boolean nonGuaranteed,

        @Only(Kind.TRADITIONAL) @Is(Quantity.PROBABILITY) @Nullable
        Double shareholdersShare,

        @Nullable List<ReinsuranceRow> reinsurance,
        @Nullable String use,
        @Is(Quantity.VERSION) @Nullable Integer useVersion,
        @Nullable RiskAdjustment riskAdjustment,
        @Nullable List<ExperienceRow> mortalityExperience,
        @Nullable List<ExperienceRow> lapseExperience,
        @Nullable List<ExperienceRow> riderExperience)
        implements Checked {

    /** With the fields of release 0.1.0. */
    public Basis(
            Interest interest,
            @Nullable Double mortalityFactor,
            @Nullable Double expenseInflation,
            @Nullable InflationClock inflationClock,
            @Nullable Method method,
            @Nullable Double zillmer,
            @Nullable Double riskDiscount,
            @Nullable FundReturn fundReturn,
            @Nullable Map<String, FundReturn> fundReturns,
            @Nullable List<Correlation> correlations,
            @Nullable ReservesHeld reserves,
            @Nullable Capital capital,
            @Nullable Double tax,
            @Nullable List<MortalityRow> mortality,
            @Nullable List<ExpenseRow> expenses,
            @Nullable List<LapseRow> lapses) {
        this(
                interest,
                mortalityFactor,
                expenseInflation,
                inflationClock,
                method,
                zillmer,
                riskDiscount,
                fundReturn,
                fundReturns,
                correlations,
                reserves,
                capital,
                tax,
                mortality,
                expenses,
                lapses,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** How a traditional reserve treats premiums and expenses. */
    public enum Method {
        GROSS,
        NET,
        ZILLMER,
        /** Full preliminary term. */
        FPT
    }

    /** When expense inflation raises prices; at each policy anniversary when left out. */
    public enum InflationClock {
        POLICY_YEAR,
        /** At every step since a portfolio's valuation date, which for one policy is its issue. */
        PROJECTION
    }

    /**
     * The random shocks to two funds are correlated.
     *
     * @param between These are the names of two funds that each have their own return. On the screens, a semicolon
     *     parts them.
     * @param value The two funds' shocks have this correlation in each step. All the pairs together must make a
     *     positive semidefinite matrix.
     */
    public record Correlation(
            List<String> between, @Is(Quantity.SIGNED_SHARE) double value) {}

    /**
     * Required capital is held beside the reserve from each step's start. Its parts add up, and one that is left out is
     * 0.
     *
     * @param ofReserve This share of the reserve that the profit basis holds is required as capital.
     * @param ofSumAtRisk This share of the sum at risk is required as capital. That is the coming step's death benefit,
     *     less the fund, the reserve and what is ceded, and never below 0.
     * @param ofFund This share of the units, before the step's premium, is required as capital.
     * @param ofPremium This share of the yearly regular premium is required as capital, in the years in which it is
     *     due.
     * @param formula This formula gives the whole capital, in place of the shares, and a negative result counts as 0.
     *     It may read the reserve, the sum at risk, the fund, attributes, lookups, the year, the month and the attained
     *     age.
     */
    public record Capital(
            @Is(Quantity.PROBABILITY) @Nullable Double ofReserve,
            @Is(Quantity.PROBABILITY) @Nullable Double ofSumAtRisk,

            @Only(Kind.UNIT_LINKED) @Is(Quantity.PROBABILITY) @Nullable
            Double ofFund,

            @Is(Quantity.SHARE) @Nullable Double ofPremium,
            @Nullable String formula)
            implements Checked {

        /** With the fields of release 0.1.0. */
        public Capital(@Nullable Double ofReserve, @Nullable Double ofSumAtRisk) {
            this(ofReserve, ofSumAtRisk, null, null, null);
        }

        @Override
        public void check(Problems problems) {
            if (formula != null) {
                Formulas.forbidBeside(this, problems, "ofReserve", "ofSumAtRisk", "ofFund", "ofPremium");
            }
        }
    }

    /** The correlations as a matrix in the order of {@code funds}. */
    public double[][] correlationMatrix(List<String> funds) {
        double[][] matrix = new double[funds.size()][funds.size()];
        for (int fund = 0; fund < funds.size(); fund++) {
            matrix[fund][fund] = 1;
        }
        for (Correlation pair : requireNonNullElse(correlations, List.<Correlation>of())) {
            int one = funds.indexOf(pair.between().get(0));
            int other = funds.indexOf(pair.between().get(1));
            matrix[one][other] = pair.value();
            matrix[other][one] = pair.value();
        }
        return matrix;
    }

    @Override
    public void check(Problems problems) {
        ExperienceRow.forbidRiders(mortalityExperience, problems.at("mortalityExperience"));
        ExperienceRow.forbidRiders(lapseExperience, problems.at("lapseExperience"));
        Codes.check(use, "use", problems);
        problems.addIf(
                use == null && useVersion != null,
                "useVersion",
                Message.of("basis.version-without-set", "applies only with `use`"));
        if (use != null || interest == null) {
            // It is only part of a basis, and is checked again when it is whole.
            return;
        }

        problems.addIf(
                shareholdersShare != null && shareholdersShare == 1,
                "shareholdersShare",
                Message.of("basis.shareholders-take-all", "must be below 1, or nothing is left for bonuses"));
        problems.addIf(
                method == Method.ZILLMER && zillmer == null,
                "zillmer",
                Message.of("basis.needs-zillmer", "is required by the zillmer method, as a share of the sum assured"));
        problems.addIf(
                inflationClock != null && expenseInflation == null,
                "inflationClock",
                Message.of("basis.needs-inflation", "applies only with `expenseInflation`"));
        problems.addIf(
                method != Method.ZILLMER && zillmer != null,
                "zillmer",
                Message.of("basis.only-zillmer", "applies only with method: zillmer"));
        problems.addIf(
                fundReturn != null && fundReturns != null,
                "fundReturns",
                Message.of("basis.return-or-returns", "give `fundReturn` or `fundReturns`, not both"));
        problems.addIf(
                fundReturns != null && fundReturns.isEmpty(),
                "fundReturns",
                Message.of("basis.needs-returns", "needs the return of each fund"));
        Set<String> funds = fundReturns == null ? Set.of() : fundReturns.keySet();
        Set<Set<String>> seen = new HashSet<>();
        for (int index = 0; correlations != null && index < correlations.size(); index++) {
            List<String> between = correlations.get(index).between();
            Set<String> pair = Set.copyOf(between);
            Problems place = problems.at("correlations").at(index);
            place.addIf(
                    between.size() != 2 || pair.size() != 2 || !funds.containsAll(pair),
                    "between",
                    Message.of("basis.needs-two-funds", "must name two of the funds in `fundReturns`"));
            place.addIf(!seen.add(pair), "between", Message.of("basis.pair-twice", "this pair is listed twice"));
        }
    }
}
