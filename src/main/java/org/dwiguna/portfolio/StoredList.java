package org.dwiguna.portfolio;

import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.policies.PolicyList;

/** All that the ledger signs for a list. The hashes stand for its rows, and for those that were left out. */
record StoredList(PolicyListSummary summary, List<String> parts, List<String> skippedParts) {
    PolicyList toPolicyList() {
        return new PolicyList(
                summary.id(),
                summary.name(),
                summary.columns(),
                summary.rows(),
                summary.skipped(),
                summary.products(),
                parts);
    }

    List<String> allParts() {
        return Stream.concat(parts.stream(), skippedParts.stream()).toList();
    }
}
