package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.version.Correction;
import org.jspecify.annotations.Nullable;

/**
 * One policy of one product, with its terms resolved: all that the engine needs. Rows are read from {@code terms}
 * alone; the definition gives the options that are not rows.
 *
 * @param years the term
 * @param secondLifeTerms the rows that fired for the second life, whose mortality is read from them
 */
public record Contract(
        Definition definition,
        Policy policy,
        int years,
        int premiumYears,
        Terms terms,
        @Nullable Terms secondLifeTerms,
        References references) {

    /** Whether the engine that is asked for has the correction. */
    public boolean has(Correction correction) {
        return references.engine().has(correction);
    }

    public int stepsPerYear() {
        return definition.stepsPerYear();
    }

    public int steps() {
        return years * stepsPerYear();
    }

    /** The work of one scenario on the profit basis, in steps of one state. */
    public int simulatedSteps() {
        return StateSpace.of(this).size() * drawnSteps();
    }

    private int drawnSteps() {
        Basis basis = definition.basis(Purpose.PROFIT);
        if (basis == null) {
            return steps();
        }
        Map<String, FundReturn> byFund = basis.fundReturns();
        return (byFund == null ? Stream.ofNullable(basis.fundReturn()) : byFund.values().stream())
                .mapToInt(model -> references.resolved(model) instanceof FundReturn.Rsln2 regimes
                        ? stepsWithRegimes(requireNonNullElse(regimes.periodsPerYear(), 1))
                        : steps())
                .max()
                .orElse(steps());
    }

    /** RSLN-2 draws a regime in each of its periods, and twelve such draws count as a step. */
    public int stepsWithRegimes(int periodsPerYear) {
        return Math.max(steps(), years * periodsPerYear / 12);
    }

    public <R extends Row> List<PlacedRow<R>> rows(String table, Class<R> type) {
        return terms.of(table, type);
    }

    /** The rows that fired for the first life, and then those for any second. */
    @Internal
    public Stream<PlacedRow<?>> rowsOfBothLives() {
        return secondLifeTerms == null
                ? terms.rows().stream()
                : Stream.concat(terms.rows().stream(), secondLifeTerms.rows().stream());
    }

    /** An attribute of the first life as at issue: a double, a flag or a text; null when the policy does not give it. */
    @Internal
    public @Nullable Object attribute(String name) {
        return Attribute.valuesOf(definition, policy, policy.life(), years, premiumYears)
                .get(name);
    }

    /** The yearly regular premium. */
    public double premium() {
        Double premium = policy.premium();
        if (premium == null) {
            throw Refusal.uncalculable(
                    "policy.premium", Message.of("policy.needs-premium", "is required; a pricing run finds one"));
        }
        return premium;
    }

    /** The sum assured, for a row that uses it. */
    public double sumAssured(String usedBy) {
        return sumAssured(Argument.field(usedBy));
    }

    /** The sum assured, for something other than a row. */
    public double sumAssured(Message usedBy) {
        return sumAssured(Argument.of(usedBy, ""));
    }

    private double sumAssured(Argument usedBy) {
        Double sumAssured = policy.sumAssured();
        if (sumAssured == null) {
            throw Refusal.uncalculable(
                    "policy.sumAssured",
                    Message.of("policy.needs-sum-assured", "is required: {usedBy} uses it", usedBy));
        }
        return sumAssured;
    }

    /** The share of each premium by fund, in the product's order; empty when the product lists no funds. */
    public double[] fundShares() {
        Map<String, Double> chosen = policy.funds();
        return requireNonNullElse(definition.funds(), List.<Definition.Fund>of()).stream()
                .mapToDouble(fund -> chosen == null ? fund.share() : chosen.getOrDefault(fund.name(), 0.0))
                .toArray();
    }

    /** Whether the regular premium and top-up fall due in a policy year. */
    public boolean isPayingYear(int year) {
        return policy.paysIn(year, premiumYears);
    }

    /** The same terms at another premium. They hold only if no condition tells the two premiums apart. */
    public Contract withPremium(double premium) {
        return withPolicy(policy.withAmounts(policy.sumAssured(), premium));
    }

    /** The same policy with other rows in the place of those that fired. */
    @Internal
    public Contract withRows(List<PlacedRow<?>> rows) {
        return new Contract(
                definition,
                policy,
                years,
                premiumYears,
                new Terms(rows, terms.conflicts()),
                secondLifeTerms,
                references);
    }

    /** The same policy as if such rows had not fired. */
    @Internal
    public Contract without(Predicate<Row> dropped) {
        return withRows(terms.rows().stream()
                .filter(placed -> !dropped.test(placed.row()))
                .toList());
    }

    /** The same contract gross of reinsurance; null when it has none. */
    @Internal
    public @Nullable Contract withoutTreaties() {
        Contract gross = without(ReinsuranceRow.class::isInstance);
        return gross.terms.rows().size() == terms.rows().size() ? null : gross;
    }

    /** The same policy as if it had no rider of that name. */
    @Internal
    public Contract withoutRider(String name) {
        return without(row -> row instanceof RiderRow rider && rider.name().equals(name));
    }

    public Contract withSumAssured(double sumAssured) {
        return withPolicy(policy.withAmounts(sumAssured, policy.premium()));
    }

    /** The same terms for a policy that no condition tells apart from this one, and that has the same term. */
    public Contract withPolicy(Policy changed) {
        return new Contract(definition, changed, years, premiumYears, terms, secondLifeTerms, references);
    }
}
