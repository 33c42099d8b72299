package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * A policy is described as at its issue. Its amounts are in the product's currency.
 *
 * @param sumAssured This is the amount of cover. It is required wherever a row uses it.
 * @param premium This is the regular premium for a whole year, however often it is paid. A traditional policy without
 *     one is charged what pricing finds.
 * @param topUp A unit link's customer pays this much more in a year, in parts with each regular premium. It is 0 by
 *     default.
 * @param frequency The premium is paid in 1, 2, 4 or 12 instalments a year, in advance, and by default in 1. A unit
 *     link needs a monthly step for more than 1.
 * @param term The cover lasts this many years, which the product must offer. By default it has the product's own term.
 * @param premiumTerm Premiums are paid for this many years, which the product must offer. By default it has the
 *     product's own premium term.
 * @param issueDate The policy starts on this day. It is needed for a date of birth, for reserves at dates, and where
 *     mortality improves from a base year. A quote takes its own date by default.
 * @param attributes These are the policy's values of the attributes that the product declares. One that is left out has
 *     the product's default.
 * @param secondLife This is the other insured life. A product on two lives requires it, and any other refuses it.
 * @param topUps These single top-ups are paid at the start of each of their years, in any state.
 * @param withdrawals These amounts are taken out at the end of each of their years. One that exceeds the fund is cut to
 *     it.
 * @param premiumHolidays In these policy years, neither the regular premium nor the regular top-up is paid. There are
 *     none by default.
 * @param funds Each fund, by its name, gets this share of what a premium invests. The shares add up to 1, and are the
 *     product's by default.
 * @param payor This person pays the premiums. It is needed only where a rider on the payor's life applies.
 */
public record Policy(
        @Inline Life life,
        @Is(Quantity.AMOUNT) @Nullable Double sumAssured,
        @Is(Quantity.AMOUNT) @Nullable Double premium,
        @Is(Quantity.AMOUNT) @Nullable Double topUp,
        @Nullable Integer frequency,
        @Is(Quantity.YEARS) @Nullable Integer term,
        @Is(Quantity.YEARS) @Nullable Integer premiumTerm,
        @Nullable LocalDate issueDate,
        @Nullable Map<String, Object> attributes,
        @Nullable Life secondLife,
        @Only(Kind.UNIT_LINKED) @Nullable List<Movement> topUps,
        @Only(Kind.UNIT_LINKED) @Nullable List<Movement> withdrawals,
        @Only(Kind.UNIT_LINKED) @Nullable List<Years> premiumHolidays,

        @Only(Kind.UNIT_LINKED) @Is(Quantity.PROBABILITY) @Nullable
        Map<String, Double> funds,

        @Nullable Life payor)
        implements Checked {

    /** With the fields of release 0.1.0. */
    public Policy(
            Life life,
            @Nullable Double sumAssured,
            @Nullable Double premium,
            @Nullable Double topUp,
            @Nullable Integer frequency,
            @Nullable Integer term,
            @Nullable Integer premiumTerm,
            @Nullable LocalDate issueDate,
            @Nullable Map<String, Object> attributes,
            @Nullable Life secondLife,
            @Nullable List<Movement> topUps,
            @Nullable List<Movement> withdrawals,
            @Nullable List<Years> premiumHolidays,
            @Nullable Map<String, Double> funds) {
        this(
                life,
                sumAssured,
                premium,
                topUp,
                frequency,
                term,
                premiumTerm,
                issueDate,
                attributes,
                secondLife,
                topUps,
                withdrawals,
                premiumHolidays,
                funds,
                null);
    }

    /**
     * The customer pays an amount in, or takes it out, in each of some policy years.
     *
     * @param years The amount moves in each of these policy years, written {@code 3}, {@code 3-5} or {@code 6+}.
     * @param amount This much is paid in, or taken out, in each of those years.
     */
    public record Movement(Years years, @Is(Quantity.AMOUNT) double amount) {
        public static double total(@Nullable List<Movement> movements, int year) {
            double total = 0;
            for (Movement movement : requireNonNullElse(movements, List.<Movement>of())) {
                total += movement.years.contains(year) ? movement.amount : 0;
            }
            return total;
        }
    }

    public int age() {
        return life.age();
    }

    public int instalments() {
        return requireNonNullElse(frequency, 1);
    }

    public double regularTopUp() {
        return requireNonNullElse(topUp, 0.0);
    }

    /** Whether the regular premium and top-up fall due in a policy year, given the premium term. */
    public boolean paysIn(int year, int premiumYears) {
        return year <= premiumYears
                && (premiumHolidays == null || premiumHolidays.stream().noneMatch(span -> span.contains(year)));
    }

    public Policy withAmounts(@Nullable Double newSumAssured, @Nullable Double newPremium) {
        return with(life, term, newSumAssured, newPremium);
    }

    public Policy with(
            Life newLife, @Nullable Integer newTerm, @Nullable Double newSumAssured, @Nullable Double newPremium) {
        return new Policy(
                newLife,
                newSumAssured,
                newPremium,
                topUp,
                frequency,
                newTerm,
                premiumTerm,
                issueDate,
                attributes,
                secondLife,
                topUps,
                withdrawals,
                premiumHolidays,
                funds,
                payor);
    }

    public Policy withChoices(@Nullable Map<String, Object> newAttributes, @Nullable Map<String, Double> newFunds) {
        return new Policy(
                life,
                sumAssured,
                premium,
                topUp,
                frequency,
                term,
                premiumTerm,
                issueDate,
                newAttributes,
                secondLife,
                topUps,
                withdrawals,
                premiumHolidays,
                newFunds,
                payor);
    }

    public Policy withPayor(@Nullable Life newPayor) {
        return (Policy) Fields.with(this, "payor", newPayor);
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                !Set.of(1, 2, 4, 12).contains(instalments()),
                "frequency",
                Message.of("policy.frequency", "must be 1, 2, 4 or 12"));
        problems.limit(topUps, Years.MOST_SPANS, "topUps");
        problems.limit(withdrawals, Years.MOST_SPANS, "withdrawals");
        problems.limit(premiumHolidays, Years.MOST_SPANS, "premiumHolidays");
        problems.limit(attributes == null ? null : attributes.keySet(), DefinitionCheck.MOST_ATTRIBUTES, "attributes");
        if (funds != null) {
            DefinitionCheck.checkShares(funds.values(), problems.at("funds"));
        }
    }

    /** Objects to each option that the product does not have. */
    public void checkAgainst(Definition product, Problems problems) {
        product.kind().checkOptions(this, problems);
        problems.addIf(
                !product.isUnitLinked() && regularTopUp() > 0,
                "topUp",
                Message.of("policy.only-unit-linked", "applies only to unit-linked products"));
        problems.addIf(
                product.isUnitLinked() && product.stepsPerYear() == 1 && instalments() > 1,
                "frequency",
                Message.of(
                        "policy.needs-monthly-step",
                        "a unit-linked product needs step: monthly to take premiums in instalments"));
        problems.addIf(
                product.isJointLife() != (secondLife != null),
                "secondLife",
                secondLife == null
                        ? Message.of("policy.needs-second-life", "is required: the product covers two lives")
                        : Message.of("policy.one-life", "does not apply: the product covers one life"));
        problems.addIf(
                payor != null && !product.coversPayor(),
                "payor",
                Message.of("policy.no-payor-rider", "does not apply: the product has no rider on the payor's life"));
        for (String fund : requireNonNullElse(funds, Map.<String, Double>of()).keySet()) {
            problems.addIf(
                    !product.fundNames().contains(fund),
                    "funds." + fund,
                    Message.of(
                            "policy.no-such-fund",
                            "the product has no such fund. {suggestion}",
                            Wording.suggest(fund, product.fundNames())));
        }
        Map<String, Attribute> declared = new LinkedHashMap<>();
        requireNonNullElse(product.attributes(), List.<Attribute>of()).forEach(one -> declared.put(one.name(), one));
        requireNonNullElse(attributes, Map.<String, Object>of()).forEach((name, value) -> {
            Attribute attribute = declared.get(name);
            if (attribute == null) {
                problems.add(
                        "attributes." + name,
                        Message.of(
                                "policy.no-such-attribute",
                                "the product declares no such attribute. {suggestion}",
                                Wording.suggest(name, declared.keySet())));
            } else {
                attribute.checkValue(value, problems.at("attributes." + name));
            }
        });
        for (Attribute attribute : declared.values()) {
            Object given = attributes == null ? null : attributes.get(attribute.name());
            if ((given != null ? given : attribute.byDefault()) instanceof Double number
                    && number < 0
                    && new Formulas(product).isSum(attribute.name())) {
                problems.add(
                        "attributes." + attribute.name(),
                        Message.of(
                                "policy.negative-sum",
                                "cannot be negative: a rider or a benefit pays or charges a multiple of it"));
            }
        }
    }
}
