package org.dwiguna.engine.input;

/**
 * One thing wrong with a user's input.
 *
 * @param field its place, such as {@code definition.allocation[1].rate}
 * @param message what is wrong and, where known, the fix
 */
public record Problem(String field, String message) {}
