package org.dwiguna.checks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dwiguna.checks.space.Choice;
import org.dwiguna.checks.space.Figures;
import org.dwiguna.checks.space.Space;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.pricing.Quotation;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/** Prices and tests sample policies for one check, within a limit on the work. */
final class Samples {
    /** Projection steps in one check's sample policies. A count, so that the findings do not depend on the machine. */
    private static final int MOST_STEPS = 2_000_000;

    /** What a sample costs before its first step. */
    private static final int STEPS_FOR_A_POLICY = 100;

    /** The first engine's limit, which counted nothing for the policy itself. */
    private static final int FIRST_MOST_STEPS = 250_000;

    /** Resolving and scheduling a policy cost more with each row, so each this many add a step to a year. */
    private static final int ROWS_AS_A_STEP = 100;

    /** The model works out a step with formulas, which takes longer than the fast path. */
    private static final int STEPS_FOR_A_FORMULA_STEP = 8;

    private final Space space;
    private final int stepsForAYear;
    private final Message purpose;
    private final int mostSteps;
    private final int stepsForAPolicy;
    private int stepsLeft;
    private boolean anyCalculated;
    private @Nullable Refusal refusal;

    /** Samples for a purpose that reads well after "sample policies were", such as "priced". */
    Samples(Space space, Message purpose) {
        this.space = space;
        Definition definition = space.probe().definition();
        boolean anyFormula = definition.rows().stream().anyMatch(placed -> FormulaSamples.isWorkedOut(placed.row()));
        this.stepsForAYear = definition.stepsPerYear() * (anyFormula ? STEPS_FOR_A_FORMULA_STEP : 1)
                + definition.rows().size() / ROWS_AS_A_STEP;
        this.purpose = purpose;
        mostSteps = space.checksLargeTables() ? MOST_STEPS : FIRST_MOST_STEPS;
        stepsForAPolicy = space.checksLargeTables() ? STEPS_FOR_A_POLICY : 0;
        stepsLeft = mostSteps;
    }

    static boolean hasPremiums(Definition definition) {
        return !definition.isUnitLinked()
                && (definition.basis(Purpose.PRICING) != null
                        || !requireNonNullElse(definition.premiumRates(), List.of())
                                .isEmpty());
    }

    /** Empty when the policy is declined, cannot be calculated, or is past the limit. */
    <T> Optional<T> calculate(Policy policy, Choice choice, Function<Contract, T> calculation) {
        stepsLeft = Math.max(-1, stepsLeft - stepsForAPolicy - choice.years() * stepsForAYear);
        if (stepsLeft < 0) {
            return Optional.empty();
        }
        try {
            Optional<Contract> contract = charged(policy, choice);
            // Each further state is another projection.
            stepsLeft -= contract.map(one -> (StateSpace.of(one).size() - 1) * one.steps())
                    .orElse(0);
            Optional<T> result = contract.map(calculation);
            anyCalculated |= result.isPresent();
            return result;
        } catch (Refusal refused) {
            space.noteUnanswered(refused);
            refusal = requireNonNullElse(refusal, refused);
            return Optional.empty();
        }
    }

    List<Facts.Unchecked> unchecked() {
        if (stepsLeft < 0) {
            return List.of(new Facts.Unchecked(
                    "definition",
                    Message.of("unchecked.some-samples", "Only some of the sample policies were {purpose}", purpose),
                    Message.of(
                            "unchecked.too-many-steps",
                            "they pass the limit of {limit:count} projection steps",
                            mostSteps),
                    Message.of(
                            "unchecked.other-runs",
                            "Look at the other policies with a rate card or a portfolio run.")));
        }
        return anyCalculated || refusal == null
                ? List.of()
                : List.of(new Facts.Unchecked(
                        "definition",
                        Message.of("unchecked.no-samples", "None of the sample policies could be {purpose}", purpose),
                        Message.of("unchecked.first-refused", "the first was refused ({problems})", refusal.said()),
                        Message.of("unchecked.preview", "Preview a policy, and mend what it is refused for.")));
    }

    /** A sample in words, by its amounts and the attributes that the product's rows test. */
    static List<Message> describe(Contract contract, Set<String> tested) {
        Policy policy = contract.policy();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("sex", requireNonNull(policy.life().sex()));
        values.put("smoker", Boolean.TRUE.equals(policy.life().smoker()));
        values.put("frequency", policy.instalments());
        values.putAll(requireNonNullElse(policy.attributes(), Map.of()));
        values.keySet().retainAll(tested);
        values.put("term", contract.years());
        values.put("premiumTerm", contract.premiumYears());
        values.put("sumAssured", Figures.amount(requireNonNull(policy.sumAssured())));
        if (policy.regularTopUp() > 0) {
            values.put("topUp", Figures.amount(policy.regularTopUp()));
        }
        if (policy.payor() != null) {
            values.put(Formulas.PAYOR_AGE, policy.payor().age());
        }
        return values.entrySet().stream()
                .map(value -> having(value.getKey(), value.getValue()))
                .toList();
    }

    static Message having(String attribute, Object value) {
        Object written = value instanceof Double number
                ? Argument.of(number, "").writtenAs(number.toString())
                : Attribute.inMessage(attribute, value);
        return Message.of("policies.having", "{attribute:field} {value}", Attribute.inMessage(attribute), written);
    }

    /** Empty when the policy is declined, before or after its premium is found. */
    private Optional<Contract> charged(Policy policy, Choice choice) {
        Definition definition = space.probe().definition();
        Optional<Contract> contract = space.contract(policy, choice);
        if (!hasPremiums(definition)) {
            return contract;
        }
        Issuer issuer = new Issuer(
                definition,
                (priced, solvedFor) -> space.contract(priced, choice).orElseThrow(Declined::new),
                () -> space.tested().contains("premium"));
        try {
            return contract.map(
                    unpriced -> issuer.priced(unpriced, Quotation.of(unpriced).payable()));
        } catch (Declined atItsPremium) {
            return Optional.empty();
        }
    }

    private static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
