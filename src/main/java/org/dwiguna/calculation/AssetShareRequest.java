package org.dwiguna.calculation;

import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.profit.AssetShare;
import org.dwiguna.rules.Resolver;

/**
 * This request finds a participating policy's asset share by year, and the level bonus rate that it supports.
 *
 * @param policy {@link PricingRequest#policy}
 */
@Tagged(field = "type", value = "asset-share")
@Internal
public record AssetShareRequest(@Inline Subject subject, Policy policy) implements Request, Explainable {
    @Override
    public Explanation explain(Context context, int year) {
        return Explanation.ofAssetShare(contract(context), year);
    }

    @Override
    public AssetShare.Result run(Context context) {
        return new AssetShare(context.used(contract(context))).result();
    }

    private Contract contract(Context context) {
        return Contracts.charged(traditional(context.resolver(subject, this)), policy);
    }

    static Resolver traditional(Resolver resolver) {
        if (resolver.definition().isUnitLinked()) {
            throw Refusal.uncalculable(
                    "type", Message.of("field.only-for-kind", "applies only to {kind} products", Kind.TRADITIONAL));
        }
        return resolver;
    }
}
