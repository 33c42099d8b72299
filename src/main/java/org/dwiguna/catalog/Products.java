package org.dwiguna.catalog;

import static jakarta.transaction.Transactional.TxType.SUPPORTS;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.policies.Tenure;
import org.jspecify.annotations.Nullable;

/** Reads products and their versions. */
@ApplicationScoped
@Transactional
public class Products {
    private final Versions versions;

    Products(Versions versions) {
        this.versions = versions;
    }

    /** Every product. Lists are not checked against the ledger: each version is, when it is opened or used. */
    public List<ProductSummary> list() {
        return summaries("").stream()
                .collect(Collectors.groupingBy(VersionSummary::code, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ProductSummary::of)
                .toList();
    }

    public ProductSummary product(String code) {
        versions.requireLatest(Family.PRODUCT, code);
        return ProductSummary.of(summaries(code));
    }

    /** A version, or the latest, checked against the ledger. */
    @Transactional(SUPPORTS)
    public VersionDetail version(String code, @Nullable Integer version) {
        return versions.reading(
                code,
                () -> versions.load(
                                Family.PRODUCT,
                                code,
                                version != null ? version : versions.requireLatest(Family.PRODUCT, code))
                        .detail());
    }

    /** The DRL that was stored with a version. */
    @Transactional(SUPPORTS)
    public String rules(String code, int version) {
        return versions.reading(
                code, () -> versions.load(Family.PRODUCT, code, version).row().rules);
    }

    /** Checks every version that was ever approved against the ledger, since a change to any of them could change the answer. */
    @Transactional(SUPPORTS)
    public VersionDetail inForce(String code, LocalDate date) {
        return versions.reading(code, () -> {
            List<VersionDetail> all = everApproved(code, versions.requireLatest(Family.PRODUCT, code));
            return Effective.inForce(all.stream().map(VersionDetail::summary).toList(), date)
                    .flatMap(found -> all.stream()
                            .filter(one -> one.summary().equals(found))
                            .findFirst())
                    .orElseThrow(
                            () -> Refusal.of(Refusal.Reason.NOT_FOUND, "date", ProductVersion.noneInForce(code, date)));
        });
    }

    /** As {@link #inForce}, for every date. */
    @Transactional(SUPPORTS)
    List<Tenure> tenures(String code) {
        return versions.reading(
                code,
                () -> Effective.tenures(everApproved(code, versions.latest(code)).stream()
                        .map(VersionDetail::summary)
                        .toList()));
    }

    private List<VersionDetail> everApproved(String code, int latest) {
        return versions.everApproved(Family.PRODUCT, code, latest).stream()
                .map(StoredVersion::detail)
                .toList();
    }

    private List<VersionSummary> summaries(String code) {
        return versions.summaries(Family.PRODUCT, code, VersionSummary.class);
    }
}
