package org.dwiguna.runs;

import java.util.List;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.evidence.RunSummary;
import org.dwiguna.policies.ProductKey;

/**
 * A run in a list.
 *
 * @param products every stored version that it read, by code and number
 */
public record ListedRun(@Inline RunSummary summary, List<ProductKey> products) {}
