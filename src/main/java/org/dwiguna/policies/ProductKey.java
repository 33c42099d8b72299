package org.dwiguna.policies;

import org.jspecify.annotations.Nullable;

/** A product as a row names it. What is left out comes from the request, and else the version is the latest. */
public record ProductKey(@Nullable String product, @Nullable Integer version) {}
