package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.pricing.PricingResult;
import org.dwiguna.engine.pricing.Quotation;
import org.dwiguna.engine.pricing.TraditionalPricing;
import org.dwiguna.engine.pricing.UnitLinkedPricing;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Only;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * This request finds a policy's premium, or the sum assured that its premium buys.
 *
 * @param policy The run is for this policy, which is described as at its issue.
 * @param solveFor By default the premium is found, and the policy's own plays no part. To find the sum assured instead,
 *     give the policy a premium and no sum assured.
 * @param targetMargin A unit link's premium is the lowest that keeps its fund alive and reaches this margin on the
 *     profit basis. The margin is the NPV over the present value of premiums, and is 0 by default.
 * @param simulation With this, the policy is also priced by simulated lifetimes, under any random interest.
 */
@Tagged(field = "type", value = "pricing")
public record PricingRequest(
        @Inline Subject subject,
        Policy policy,
        @Only(Kind.TRADITIONAL) @Nullable Unknown solveFor,
        @Only(Kind.UNIT_LINKED) @Is(Quantity.RATE) @Nullable Double targetMargin,
        @Only(Kind.TRADITIONAL) @Nullable SimulationRequest simulation)
        implements Request, Explainable, Checked {

    /** What is solved for. */
    public enum Unknown {
        PREMIUM,
        @Spelled("sumAssured")
        SUM_ASSURED
    }

    @Override
    public void check(Problems problems) {
        if (solveFor == Unknown.SUM_ASSURED) {
            problems.require(
                    policy.premium(),
                    "policy.premium",
                    Message.of("pricing.needs-premium", "is required to solve for the sum assured"));
            problems.forbid(
                    policy.sumAssured(),
                    "policy.sumAssured",
                    Message.of("pricing.solved-for", "is being solved for: leave it out"));
        }
    }

    @Override
    public PricingResult run(Context context) {
        Resolver resolver = context.resolver(subject, this);
        List<String> warnings = solveFor == Unknown.SUM_ASSURED || policy.premium() == null
                ? List.of()
                : Messages.of(Message.of(
                        "pricing.premium-unused",
                        "Pricing solves for the premium, so policy.premium plays no part. Use `solveFor`:"
                                + " `sumAssured` to start from a premium."));
        Contract unpriced = unpriced(resolver);
        Quotation quotation = Contracts.quotation(unpriced, targetMargin);
        Contract priced = context.used(Contracts.priced(resolver, unpriced, quotation.payable()));
        return resolver.definition().isUnitLinked()
                ? UnitLinkedPricing.price(priced, warnings)
                : TraditionalPricing.price(
                        priced,
                        quotation,
                        simulation == null ? null : context.simulation(simulation, priced),
                        warnings);
    }

    @Override
    public Explanation explain(Context context, int year) {
        Contract unpriced = unpriced(context.resolver(subject, this));
        Quotation quotation = Contracts.quotation(unpriced, targetMargin);
        return unpriced.definition().isUnitLinked()
                ? Explanation.ofProfit(unpriced.withPremium(quotation.payable()), year)
                : Explanation.ofPricing(unpriced, quotation, year);
    }

    private Contract unpriced(Resolver resolver) {
        if (solveFor != Unknown.SUM_ASSURED) {
            return Contracts.unpriced(resolver, policy);
        }
        Contract open = resolver.resolve(policy.withAmounts(null, null), Set.of("premium", "sumAssured"));
        return Contracts.unpriced(
                resolver, policy.withAmounts(Quotation.sumAssuredFor(open, requireNonNull(policy.premium())), null));
    }
}
