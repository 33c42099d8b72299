package org.dwiguna.catalog;

import java.util.List;
import org.dwiguna.calculation.Pins;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Definition;

/**
 * A version in full.
 *
 * @param pins the versions of its tables and scenario sets, fixed at submission
 */
public record VersionDetail(
        @Inline VersionSummary summary, Definition definition, Pins pins, List<VersionEvent> history) {
    ProductVersion toProductVersion() {
        return new ProductVersion(summary.code(), summary.version(), Wording.of(summary.status()), definition, pins);
    }
}
