package org.dwiguna.portfolio;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Newest first. {@code next} is the {@code before} of the next page. */
public record PolicyListPage(
        List<PolicyListSummary> items, @Nullable Long next) {}
