package org.dwiguna.audit.proof;

import java.time.Instant;

/**
 * What a ledger entry asserts, before it takes its place in the chain.
 *
 * @param kind the sort of thing stored, such as {@code run}
 * @param subject which one, unique within its kind
 * @param note readable text such as a reason, or empty
 */
public record Statement(Instant recordedAt, String kind, String subject, String actor, String note, Content content) {}
