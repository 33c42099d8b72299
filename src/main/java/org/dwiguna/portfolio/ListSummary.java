package org.dwiguna.portfolio;

import java.time.Instant;
import java.util.List;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.policies.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * A stored list of policies.
 *
 * @param sourceHash SHA-256 of the file as it was sent
 * @param columns as a request's {@code groupBy} names them
 * @param products each that a row names; an empty one stands for rows that name none
 * @param skipped how many of the file's rows were left out as bad or declined
 * @param rejections the first of them; the download of skipped rows has them all
 */
@SchemaName("PolicyListSummary")
public record ListSummary(
        long id,
        String name,
        String sourceHash,
        String createdBy,
        Instant createdAt,
        int rows,
        List<String> columns,
        List<ProductKey> products,
        int skipped,
        List<Rejection> rejections,
        List<String> warnings) {
    /** Newest first. {@code next} is the {@code before} of the next page. */
    @SchemaName("PolicyListPage")
    public record ListPage(
            List<ListSummary> items, @Nullable Long next) {}
}
