package org.dwiguna.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * What is sold is one policy, or a mix of policies with weights.
 *
 * @param policy The run is for this policy, which is described as at its issue. Give a policy or a mix, not both.
 * @param mix Results are weighted means over these policies. There are 1 to 100, and their weights are scaled to add up
 *     to 1, so amounts are for one policy sold.
 */
public record Sales(@Nullable Policy policy, @Nullable List<Share> mix) implements Checked {
    private static final int MOST_IN_MIX = 100;

    /**
     * This is one policy of a mix.
     *
     * @param policy {@link org.dwiguna.engine.product.ExpectedSales.Sale#policy}
     * @param weight {@link org.dwiguna.engine.product.ExpectedSales.Sale#weight}
     */
    public record Share(Policy policy, @Is(Quantity.AMOUNT) double weight) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(weight == 0, "weight", Message.of("number.not-positive", "must be above 0"));
        }
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                policy == null && mix == null,
                "policy",
                Message.of("mix.or-policy", "is required, unless there is a mix"));
        problems.addIf(
                policy != null && mix != null, "mix", Message.of("mix.and-policy", "give a policy or a mix, not both"));
        problems.addIf(
                mix != null && (mix.isEmpty() || mix.size() > MOST_IN_MIX),
                "mix",
                Message.of("mix.size", "must list 1 to {limit} policies", MOST_IN_MIX));
    }

    static Sales of(Policy policy) {
        return new Sales(policy, null);
    }

    /** With weights that add up to 1. */
    List<Share> shares() {
        if (mix == null) {
            return List.of(new Share(requireNonNull(policy), 1));
        }
        double total = mix.stream().mapToDouble(Share::weight).sum();
        return mix.stream()
                .map(share -> new Share(share.policy(), share.weight() / total))
                .toList();
    }

    Sales with(IntFunction<Policy> replacement) {
        List<Share> old = mix;
        return old == null
                ? of(replacement.apply(0))
                : new Sales(
                        null,
                        IntStream.range(0, old.size())
                                .mapToObj(index -> new Share(
                                        replacement.apply(index), old.get(index).weight()))
                                .toList());
    }

    /** For one of several plans: without the attributes that only the others declare. */
    Sales suitedTo(Plan plan, List<Plan> all) {
        Set<String> foreign = new HashSet<>();
        all.forEach(other -> foreign.addAll(declared(other)));
        foreign.removeAll(declared(plan));
        List<Share> shares = shares();
        return foreign.isEmpty()
                ? this
                : with(index -> {
                    ObjectNode tree = (ObjectNode) Trees.of(shares.get(index).policy());
                    tree.withObjectProperty("attributes").remove(foreign);
                    return Binder.bind(tree, Policy.class, "policy");
                });
    }

    private static Set<String> declared(Plan plan) {
        return requireNonNullElse(plan.definition().attributes(), List.<Attribute>of()).stream()
                .map(Attribute::name)
                .collect(Collectors.toSet());
    }
}
