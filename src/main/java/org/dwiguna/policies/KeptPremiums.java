package org.dwiguna.policies;

import com.github.benmanes.caffeine.cache.Cache;
import java.util.function.ToDoubleFunction;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Policy;

/**
 * The premiums of rows that give none, for a run that values them on several sets of assumptions. A policy in force has
 * only one premium, and finding it takes about as long as valuing it. It is safe for many threads.
 */
@Internal
public final class KeptPremiums {
    private static final int MOST_CELLS = 20_000;
    private static final int MOST_POLICIES = 50_000;

    private final Book sold;
    private final Cache<Object, ToDoubleFunction<Contract>> pricings =
            Book.cache().maximumSize(MOST_CELLS).build();
    private final Cache<Policy, Double> premiums =
            Book.cache().maximumSize(MOST_POLICIES).build();

    /** Those that {@code sold} charges. */
    public KeptPremiums(Book sold) {
        this.sold = sold;
    }

    double of(Policy policy) {
        return premiums.get(policy, unseen -> {
            Object cell = sold.cellOf(policy);
            Contract contract = sold.contract(cell, policy).withPolicy(policy);
            return pricings.get(cell, first -> sold.pricing(cell, contract)).applyAsDouble(contract);
        });
    }
}
