package org.dwiguna.runs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs, newest first. {@code next} is the {@code before} of the following page, if there is one. */
public record RunPage(List<ListedRun> items, @Nullable Long next) {}
