package org.dwiguna.policies;

import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.portfolio.Worth;
import org.jspecify.annotations.Nullable;

/**
 * What came of one row: its worth, or why it has none.
 *
 * @param premium of one policy, for a year
 * @param referral why it should go to an underwriter; empty when it need not
 */
public record Outcome(
        Entry entry,
        @Nullable Book book,
        double premium,
        @Nullable Worth worth,
        String referral,
        @Nullable RejectedRow rejection) {}
