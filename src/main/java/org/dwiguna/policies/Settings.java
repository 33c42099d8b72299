package org.dwiguna.policies;

import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What all the chunks of a run share.
 *
 * @param periodsPerYear of the cash flows that are reported
 * @param withProfit whether every product has a risk discount rate
 * @param drawsPerYear the steps in a year of the product that has most
 */
public record Settings(
        Function<ProductKey, Book> books,
        Grouping grouping,
        @Nullable LocalDate valuationDate,
        int periodsPerYear,
        boolean withProfit,
        int drawsPerYear) {}
