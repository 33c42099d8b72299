package org.dwiguna.engine.product;

import java.util.List;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * A definition is a product as its designer wrote it.
 *
 * <p>A field that was left out stays null, so that a definition comes back as it went in.
 *
 * @param code This code names the product in addresses and files, and cannot be changed later. It has up to 64 letters,
 *     digits, dots, hyphens and underscores, and starts with a letter or a digit.
 * @param name Screens and documents show the product under this name.
 * @param description This text says what the product is for. It moves no figure.
 * @param kind In a {@code traditional} product the insurer holds the money. In a {@code unit-linked} one, premiums buy
 *     units of a fund, which pays the charges. An option for the other kind is refused.
 * @param currency Every amount is in this currency, which is written as three capitals, such as {@code IDR}.
 * @param step The projection moves a year at a time by default, or a month at a time. Rates and amounts are written for
 *     a year in either case.
 * @param term The cover lasts this long from issue: a number of years, to an age, or for the whole of life.
 * @param premiumTerm Premiums are paid for this long from issue, and by default for the whole term. A longer period is
 *     cut to the term, and one year means a single premium.
 * @param claims A death is paid at the end of its step by default. It can instead be paid at once, or at the step's
 *     start, as some monthly models assume.
 * @param deathsWithinYear A monthly step spreads a year's deaths evenly by default. With {@code constant-force}, which
 *     needs a monthly step, each month has the rate 1 − (1 − q)^(1/12). Insurance charges and riders stay uniform.
 * @param lives The policy covers one life by default. On two lives, it ends with the first death or with that of the
 *     last survivor.
 * @param whenFundRunsOut When the charges exceed the fund, the policy lapses by default, once that step's deaths are
 *     paid. With {@code continue} it goes on, and the insurer bears the shortfall.
 * @param attributes These are your own facts about a policy. Conditions can test them and formulas can read them, and
 *     there may be up to 200.
 * @param funds Without any listed, there is a single fund. A product may have up to five, whose shares add up to 1.
 * @param eligibility These rows decline or refer a policy. Without any, every policy is accepted.
 * @param mortality Exactly one row gives the source of death rates in each year. Any number of rows may adjust it.
 * @param allocation These rows give the share of each premium that buys units. Exactly one must apply to each kind of
 *     premium that is paid in a year.
 * @param charges These charges are taken from the fund. The rows that apply add up.
 * @param loyaltyBonuses These units are added at the insurer's cost. They come at the end of each of a row's years, and
 *     the rows that apply add up.
 * @param benefits Rows for one event add up. In a year with no row an event pays nothing, except that a unit link then
 *     pays its fund on death, surrender and maturity.
 * @param bonuses A benefit pays these bonuses through its multiple of the bonus. The rows that apply add up.
 * @param riders A rider is extra cover with its own incidence. Rows of one name are one rider.
 * @param expenses These rows say what the insurer spends. The rows that apply add up.
 * @param premiumRates A tariff is charged in place of the calculated premium. If there are any rows, exactly one must
 *     apply.
 * @param premiumAdjustments These rows add fees, loadings and, when negative, discounts. They are for a year, and those
 *     that apply add up.
 * @param rounding Nothing is rounded but what these rows name. At most one may apply to each amount.
 * @param bases The bases hold the assumptions for pricing, reserving, profit and guaranteed values.
 * @param packs The product is held to these optional packs of checks before launch, such as {@code seojk-5-2022}. It
 *     may name up to 20.
 * @param ageBasis A date of birth gives the age at the last birthday by default. {@code nearest-birthday} adds one from
 *     six calendar months after it, and {@code next-birthday} always adds one. Someone born on 29 February has their
 *     birthday on 1 March in other years.
 * @param lookups Formulas call these tables of figures by name. There may be up to 100.
 * @param noLapse In these years an empty fund does not end the policy. There are none by default.
 * @param states A policy in force is in one of these states, and is sold in the first. Without any, it stays as it was
 *     sold.
 * @param transitions These rows give the yearly chance that a survivor moves. Rows for the same move add up, and the
 *     chances out of a state cannot exceed 1.
 * @param rebalancing By default the funds are never rebalanced. With {@code yearly}, two or more funds go back to the
 *     policy's shares at each year's end, after withdrawals and at no cost.
 * @param withdrawalFees These fees are kept out of what is withdrawn. The rows that apply add up, to no more than the
 *     withdrawal.
 * @param sharia This makes the product a sharia plan, whose claims are paid by a tabarru' fund.
 * @param sales This is what the product is expected to sell and to earn. The checks before launch and the impact of a
 *     set use it, and no one policy's figures do.
 */
public record Definition(
        String code,
        String name,
        @Nullable String description,
        Kind kind,
        String currency,
        @Nullable Step step,
        Period term,
        @Nullable Period premiumTerm,
        @Only(Kind.TRADITIONAL) @Nullable Claims claims,
        @Nullable DeathsWithinYear deathsWithinYear,
        @Only(Kind.TRADITIONAL) @Nullable Lives lives,
        @Only(Kind.UNIT_LINKED) @Nullable WhenFundRunsOut whenFundRunsOut,
        @Nullable List<Attribute> attributes,
        @Only(Kind.UNIT_LINKED) @Nullable List<Fund> funds,
        @Nullable List<EligibilityRow> eligibility,
        @Nullable List<MortalityRow> mortality,
        @Only(Kind.UNIT_LINKED) @Nullable List<AllocationRow> allocation,
        @Only(Kind.UNIT_LINKED) @Nullable List<ChargeRow> charges,
        @Only(Kind.UNIT_LINKED) @Nullable List<LoyaltyBonusRow> loyaltyBonuses,
        @Nullable List<BenefitRow> benefits,
        @Only(Kind.TRADITIONAL) @Nullable List<BonusRow> bonuses,
        @Nullable List<RiderRow> riders,
        @Nullable List<ExpenseRow> expenses,
        @Only(Kind.TRADITIONAL) @Nullable List<PremiumRateRow> premiumRates,
        @Only(Kind.TRADITIONAL) @Nullable List<PremiumAdjustmentRow> premiumAdjustments,
        @Only(Kind.TRADITIONAL) @Nullable List<RoundingRow> rounding,
        @Nullable Bases bases,
        @Nullable List<String> packs,
        @Nullable AgeBasis ageBasis,
        @Nullable List<Lookup> lookups,
        @Only(Kind.UNIT_LINKED) @Nullable NoLapse noLapse,
        @Nullable List<PolicyState> states,
        @Nullable List<TransitionRow> transitions,
        @Only(Kind.UNIT_LINKED) @Nullable Rebalancing rebalancing,
        @Only(Kind.UNIT_LINKED) @Nullable List<WithdrawalFeeRow> withdrawalFees,
        @Only(Kind.UNIT_LINKED) @Nullable Sharia sharia,
        @Nullable ExpectedSales sales)
        implements Checked {

    /** With the fields of release 0.1.0. */
    public Definition(
            String code,
            String name,
            @Nullable String description,
            Kind kind,
            String currency,
            @Nullable Step step,
            Period term,
            @Nullable Period premiumTerm,
            @Nullable Claims claims,
            @Nullable DeathsWithinYear deathsWithinYear,
            @Nullable Lives lives,
            @Nullable WhenFundRunsOut whenFundRunsOut,
            @Nullable List<Attribute> attributes,
            @Nullable List<Fund> funds,
            @Nullable List<EligibilityRow> eligibility,
            @Nullable List<MortalityRow> mortality,
            @Nullable List<AllocationRow> allocation,
            @Nullable List<ChargeRow> charges,
            @Nullable List<LoyaltyBonusRow> loyaltyBonuses,
            @Nullable List<BenefitRow> benefits,
            @Nullable List<BonusRow> bonuses,
            @Nullable List<RiderRow> riders,
            @Nullable List<ExpenseRow> expenses,
            @Nullable List<PremiumRateRow> premiumRates,
            @Nullable List<PremiumAdjustmentRow> premiumAdjustments,
            @Nullable List<RoundingRow> rounding,
            @Nullable Bases bases,
            @Nullable List<String> packs) {
        this(
                code,
                name,
                description,
                kind,
                currency,
                step,
                term,
                premiumTerm,
                claims,
                deathsWithinYear,
                lives,
                whenFundRunsOut,
                attributes,
                funds,
                eligibility,
                mortality,
                allocation,
                charges,
                loyaltyBonuses,
                benefits,
                bonuses,
                riders,
                expenses,
                premiumRates,
                premiumAdjustments,
                rounding,
                bases,
                packs,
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

    /** The length of one step of the projection. */
    public enum Step {
        ANNUAL,
        MONTHLY
    }

    /** When a death is paid. */
    public enum Claims {
        END_OF_STEP,
        IMMEDIATE,
        START_OF_STEP
    }

    /** How a monthly step spreads a year's deaths over its months; uniformly when left out. */
    public enum DeathsWithinYear {
        UNIFORM,
        /** The same rate in each month: 1 - (1 - q)^(1/12). */
        CONSTANT_FORCE
    }

    /** Whose death ends the policy. */
    public enum Lives {
        SINGLE,
        FIRST_DEATH,
        LAST_SURVIVOR
    }

    /** When the funds are brought back to the policy's shares; never when left out. */
    public enum Rebalancing {
        NEVER,
        YEARLY
    }

    /** What becomes of a policy whose charges exceed its fund. */
    public enum WhenFundRunsOut {
        LAPSE,
        CONTINUE
    }

    /**
     * This keeps a policy going in some years when its fund runs out. The insurer bears the shortfall.
     *
     * @param years In these policy years, charges that exceed the fund empty it and the policy goes on.
     * @param recover If true, the unpaid charges are owed without interest, and fall due with the next step's end
     *     charges. By default they are lost.
     */
    public record NoLapse(Years years, @Nullable Boolean recover) {}

    /**
     * Premiums buy units in each of a product's funds.
     *
     * @param name Charges, bases and policies refer to the fund by this name.
     * @param share This share of what each premium invests goes to the fund, unless the policy chooses its own shares.
     * @param negativeReturn The customer's illustration uses this yearly return, before charges, in its worst case. It
     *     must be below 0, is −1% by default, and moves no other figure.
     * @param positiveReturn The customer's illustration uses this yearly return, before charges, in its best case. It
     *     must be above 0, is 5% by default, and moves no other figure.
     */
    public record Fund(
            String name,
            @Is(Quantity.PROBABILITY) double share,
            @Is(Quantity.RATE) @Nullable Double negativeReturn,
            @Is(Quantity.RATE) @Nullable Double positiveReturn)
            implements Checked {

        /** With the fields of release 0.1.0. */
        public Fund(String name, double share) {
            this(name, share, null, null);
        }

        @Override
        public void check(Problems problems) {
            problems.addIf(
                    negativeReturn != null && negativeReturn >= 0,
                    "negativeReturn",
                    Message.of("fund.return-not-negative", "must be below 0"));
            problems.addIf(
                    positiveReturn != null && positiveReturn <= 0,
                    "positiveReturn",
                    Message.of("fund.return-not-positive", "must be above 0"));
        }
    }

    public int stepsPerYear() {
        return step == Step.MONTHLY ? 12 : 1;
    }

    public boolean isUnitLinked() {
        return kind == Kind.UNIT_LINKED;
    }

    public boolean isJointLife() {
        return lives != null && lives != Lives.SINGLE;
    }

    public List<String> fundNames() {
        return funds == null ? List.of() : funds.stream().map(Fund::name).toList();
    }

    public List<String> stateNames() {
        return states == null
                ? List.of()
                : states.stream().map(PolicyState::name).toList();
    }

    /** Whether any rider is on the payor's life. */
    public boolean coversPayor() {
        return riders != null && riders.stream().anyMatch(RiderRow::isOnPayor);
    }

    /** The basis as written; null when the product has none for that purpose. */
    public @Nullable Basis basis(Purpose purpose) {
        return bases == null ? null : bases.get(purpose);
    }

    /** Every row of every table, those of the bases included, in the order written. */
    public List<PlacedRow<?>> rows() {
        return PlacedRow.allIn(this);
    }

    @Override
    public void check(Problems problems) {
        new DefinitionCheck(this, problems).run();
    }

    @Override
    public void checkWithout(Set<String> wrongFields, Problems problems) {
        if (!wrongFields.contains("attributes") && !wrongFields.contains("funds") && !wrongFields.contains("lookups")) {
            check(problems);
        }
    }
}
