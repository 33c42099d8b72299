package org.dwiguna.policies;

import java.util.List;

/**
 * A stored list of policies. Its rows are kept apart, in parts that are named by their hashes, so this record pins
 * every one of them.
 *
 * @param columns the names of a part's columns, after the line number
 * @param skipped how many rows of the file were left out as bad or declined
 * @param products each that a row names
 * @param parts each holds {@link PartText#ROWS} rows, and the last the rest
 */
public record PolicyList(
        long id,
        String name,
        List<String> columns,
        int rows,
        int skipped,
        List<ProductKey> products,
        List<String> parts) {}
