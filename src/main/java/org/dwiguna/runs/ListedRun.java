package org.dwiguna.runs;

import java.util.List;
import org.dwiguna.catalog.Revisions;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.evidence.RunSummary;
import org.dwiguna.policies.ProductKey;

/**
 * A run in a list.
 *
 * @param products every stored version that it read, by code and number
 * @param revisions of those versions, in the same order; empty where the first release stored over a megabyte of inputs
 */
public record ListedRun(@Inline RunSummary summary, List<ProductKey> products, List<Revisions.Revision> revisions) {
    public ListedRun(RunSummary summary, List<ProductKey> products) {
        this(summary, products, List.of());
    }
}
