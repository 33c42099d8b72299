package org.dwiguna.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.rules.Resolver;

/** Gives policies their contracts under one version, or under a variant or mixture of versions. */
final class Issuer {
    private record Application(Policy policy, Set<String> solvedFor) {}

    private final Resolver resolver;
    private final UnaryOperator<Contract> finish;
    private final Map<Application, Contract> resolved;

    Issuer(Resolver resolver, UnaryOperator<Contract> finish) {
        this(resolver, finish, new HashMap<>());
    }

    private Issuer(Resolver resolver, UnaryOperator<Contract> finish, Map<Application, Contract> resolved) {
        this.resolver = resolver;
        this.finish = finish;
        this.resolved = resolved;
    }

    /** The same rules and firings, with another last step. */
    Issuer finishing(UnaryOperator<Contract> other) {
        return new Issuer(resolver, other, resolved);
    }

    Definition definition() {
        return resolver.definition();
    }

    Contract issue(Policy policy) {
        return resolve(new Application(policy, Set.of()));
    }

    /** With the premium left open. */
    Contract unpriced(Policy policy) {
        return resolve(new Application(policy.withAmounts(policy.sumAssured(), null), Set.of("premium")));
    }

    /** Fires the rules again only where one of them tests the premium. */
    Contract priced(Contract unpriced, double premium) {
        Contract priced = unpriced.withPremium(premium);
        return resolver.tests("premium") ? issue(priced.policy()) : priced;
    }

    private Contract resolve(Application application) {
        return finish.apply(
                resolved.computeIfAbsent(application, key -> resolver.resolve(key.policy(), key.solvedFor())));
    }
}
