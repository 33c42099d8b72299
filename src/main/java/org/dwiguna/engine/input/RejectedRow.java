package org.dwiguna.engine.input;

import org.jspecify.annotations.Nullable;

/** A row of a policy list that is bad, or that its product declines. */
public record RejectedRow(int line, @Nullable String id, String reason) {}
