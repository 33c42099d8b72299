package org.dwiguna.rules;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.dwiguna.engine.product.Definition;

/** Compiled rules by the content of their DRL, so that a draft or a replay never meets stale ones. */
public final class RuleCache {
    /** The cache holds about this many rules in all; a product counts for at least {@link #LEAST_WEIGHT}. */
    private static final int MOST_RULES = 4000;

    private static final int LEAST_WEIGHT = 40;

    private record Entry(CompiledRules rules, int weight) {}

    private final Cache<String, Entry> compiled = Caffeine.newBuilder()
            .maximumWeight(MOST_RULES)
            .<String, Entry>weigher((drl, entry) -> entry.weight())
            .build();

    public ProductRules of(Definition definition) {
        int weight = Math.max(LEAST_WEIGHT, definition.rows().size());
        Entry entry = compiled.get(Drl.of(definition), drl -> new Entry(CompiledRules.of(List.of(drl)), weight));
        return new ProductRules(definition, requireNonNull(entry).rules());
    }
}
