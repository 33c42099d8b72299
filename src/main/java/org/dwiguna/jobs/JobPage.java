package org.dwiguna.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Newest first. {@code next} is the {@code before} of the next page. */
public record JobPage(List<JobStatus> items, @Nullable Long next) {}
