package org.dwiguna.engine.input;

import java.util.List;

/**
 * The rows that stopped an upload or a run.
 *
 * @param rows all of them, the good ones included
 * @param rejections the first of the {@code rejected} ones, by line
 */
public record RejectedRows(int rows, int rejected, List<RejectedRow> rejections) {}
