package org.dwiguna.calculation;

import org.dwiguna.engine.product.Definition;

/**
 * A stored version of a product, as a calculation needs it.
 *
 * @param status its state when it was read, such as {@code draft}
 */
public record ProductVersion(String code, int version, String status, Definition definition, Pins pins) {}
