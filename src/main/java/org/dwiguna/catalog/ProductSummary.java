package org.dwiguna.catalog;

import java.util.List;
import org.dwiguna.engine.product.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A product, under the name of its latest version.
 *
 * @param inForce the version in force today
 * @param versions oldest first
 * @param timeline where each of them stands today, in the same order
 */
public record ProductSummary(
        String code,
        String name,
        Kind kind,
        String currency,
        @Nullable Integer inForce,
        List<VersionSummary> versions,
        List<Timeline.Place> timeline) {
    public ProductSummary(
            String code,
            String name,
            Kind kind,
            String currency,
            @Nullable Integer inForce,
            List<VersionSummary> versions) {
        this(code, name, kind, currency, inForce, versions, Timeline.places(versions, Decision.today()));
    }

    static ProductSummary of(List<VersionSummary> versions) {
        VersionSummary latest = versions.get(versions.size() - 1);
        Integer inForce = Effective.inForce(versions, Decision.today())
                .map(VersionSummary::version)
                .orElse(null);
        return new ProductSummary(latest.code(), latest.name(), latest.kind(), latest.currency(), inForce, versions);
    }
}
