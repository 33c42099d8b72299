package org.dwiguna.analysis.ratebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.economy.YearlyRates;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.pricing.Quotation;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.WithdrawalRow;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Notes;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.projection.Workings;
import org.dwiguna.engine.reserving.GuaranteedValues;
import org.dwiguna.engine.reserving.Reserving;
import org.dwiguna.engine.reserving.Schedules;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Resolver;

/**
 * Policies from all over a rate book, with the figures that a system which has loaded it should give. Each is calculated
 * by itself, on the whole product, and not from the book's tables.
 */
final class TestPolicies {
    private static final int COUNT = 24;

    /** What every fund earns in a year, before charges. */
    private static final double FUND_RETURN = 0.05;

    /** Of the specimen amounts. Each policy starts at another, and takes the first that the product accepts. */
    private static final List<Double> SIZES = List.of(1.0, 2.6, 0.62, 4.4, 12.0, 0.2, 40.0, 0.04);

    private final Definition definition;
    private final Issuer issuer;
    private final List<Map<String, Object>> policies = new ArrayList<>();
    private final List<Map<String, Object>> values = new ArrayList<>();

    TestPolicies(Resolver resolver, List<RateClasses.RateClass> classes) {
        definition = resolver.definition();
        issuer = new Issuer(resolver);
        int count = Math.min(COUNT, classes.size());
        for (int test = 0; test < count; test++) {
            int stride = classes.size() / count;
            // Even strides alone could keep to one sex or one frequency.
            int place = test == count - 1 ? classes.size() - 1 : test * stride + (test * test * 7 + test / 2) % stride;
            add(sized(classes.get(place).contract().policy(), test), true);
        }
        for (int step : new int[] {-1, 1}) {
            Policy edge =
                    classes.get(step < 0 ? 0 : classes.size() - 1).contract().policy();
            Life life = edge.life();
            if (life.age() + step >= 0 && life.age() + step <= Quantity.AGE.max()) {
                Policy outside = edge.with(
                        new Life(life.age() + step, life.sex(), life.smoker()),
                        edge.term(),
                        edge.sumAssured(),
                        edge.premium());
                add(
                        definition.term() instanceof Period.Stated stated && stated.toAge() != null
                                ? (Policy) Fields.with(outside, "term", null)
                                : outside,
                        false);
            }
        }
    }

    List<Map<String, Object>> policies() {
        return policies;
    }

    List<Map<String, Object>> values() {
        return values;
    }

    static boolean hasCashValues(Definition definition) {
        return definition.rows().stream()
                .anyMatch(placed ->
                        placed.row() instanceof BenefitRow benefit && benefit.event() == BenefitRow.Event.SURRENDER);
    }

    static boolean hasReserves(Definition definition) {
        return definition.basis(Purpose.RESERVING) != null
                || (!definition.isUnitLinked() && definition.basis(Purpose.PRICING) != null);
    }

    static List<Double> reserves(Contract contract) {
        Reserving reserving = new Reserving(contract);
        return reserving.projection().yearly(reserving.reserves());
    }

    private Policy sized(Policy specimen, int test) {
        for (int tried = 0; tried < SIZES.size(); tried++) {
            double size = SIZES.get((test % 4 + tried) % SIZES.size());
            Double premium = specimen.premium();
            Policy policy = specimen.withAmounts(
                    Math.ceil(requireNonNull(specimen.sumAssured()) * size - 1e-6),
                    premium == null ? null : (Double) Math.ceil(premium * size - 1e-6));
            if (isAccepted(policy)) {
                return policy;
            }
        }
        return specimen;
    }

    private boolean isAccepted(Policy policy) {
        try {
            return issued(policy).premium() >= 0;
        } catch (Refusal refusal) {
            return false;
        }
    }

    /** At the premium of a quote. */
    private Contract issued(Policy policy) {
        if (policy.premium() != null || !Issuer.setsPremium(definition)) {
            return issuer.charged(policy);
        }
        Contract unpriced = issuer.unpriced(policy);
        return issuer.priced(unpriced, Quotation.charged(unpriced).payable());
    }

    /** A policy that is not {@code inBook} is a test only if it is declined. */
    private void add(Policy policy, boolean inBook) {
        int number = policies.size() + 1;
        Map<String, Object> row = new LinkedHashMap<>(Map.of("test", number));
        row.put("policy", Trees.of(policy));
        Map<String, Object> expected = new LinkedHashMap<>();
        row.put("expected", expected);
        try {
            Contract contract = issued(policy);
            if (!inBook) {
                return;
            }
            List<String> referrals =
                    Notes.of(contract, Mortality.PRODUCT_TABLE, List.of()).referrals();
            expected.put("outcome", referrals.isEmpty() ? "accepted" : "referred");
            expected.put("term", contract.years());
            expected.put("premiumTerm", contract.premiumYears());
            expected.put("premium", contract.premium());
            expected.put(
                    "instalment",
                    Issuer.setsPremium(definition)
                            ? Quotation.charged(contract).instalment()
                            : contract.premium() / policy.instalments());
            expected.put("reason", String.join(" ", referrals));
            values.addAll(byYear(number, contract));
        } catch (Refusal refusal) {
            if (refusal.reason() != Refusal.Reason.DECLINED) {
                return;
            }
            expected.put("outcome", "declined");
            expected.put("reason", refusal.getMessage());
        }
        policies.add(row);
    }

    private List<Map<String, Object>> byYear(int test, Contract contract) {
        Map<String, List<Double>> series = new LinkedHashMap<>();
        Purpose purpose = definition.basis(Purpose.PROFIT) != null ? Purpose.PROFIT : Purpose.RESERVING;
        if (definition.isUnitLinked() && definition.basis(purpose) != null) {
            Assumptions basis = Assumptions.of(contract, purpose).withFundReturn(YearlyRates.level(FUND_RETURN));
            // What a basis expects customers to withdraw is no term of the policy.
            Contract bare = contract.without(WithdrawalRow.class::isInstance);
            Projection level =
                    Projection.of(Schedules.of(bare, basis, Workings.NONE).customer());
            series.put("fundReturn", Collections.nCopies(contract.years() + 1, FUND_RETURN));
            series.put("fund", level.yearly(level.series(0, StepResult::fund)));
            series.put("cashValue", level.yearly(level.series(0, StepResult::exitValue)));
            series.put("deathBenefit", level.yearly(level.series(0, StepResult::deathBenefit)));
        } else if (!definition.isUnitLinked() && hasCashValues(definition)) {
            series.put("cashValue", GuaranteedValues.cashValues(contract));
        }
        if (hasReserves(definition)) {
            series.put("reserve", reserves(contract));
        }
        return IntStream.rangeClosed(0, series.isEmpty() ? -1 : contract.years())
                .mapToObj(t -> {
                    Map<String, Object> row = new LinkedHashMap<>(Map.of("test", test));
                    row.put("t", t);
                    series.forEach((name, figures) -> row.put(name, figures.get(t)));
                    return row;
                })
                .toList();
    }
}
