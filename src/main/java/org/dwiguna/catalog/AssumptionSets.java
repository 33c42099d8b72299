package org.dwiguna.catalog;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dwiguna.calculation.Library;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.calculation.SetVersion;
import org.dwiguna.catalog.rows.Sql;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads assumption sets and their versions, which {@link Drafts} and {@link Approvals} write as they do a product's. */
@Internal
@ApplicationScoped
public class AssumptionSets {
    private static final Family FAMILY = Family.ASSUMPTION_SET;

    /**
     * A set, under the name of its latest version.
     *
     * @param inForce the version in force today
     * @param versions oldest first
     * @param timeline where each of them stands today, in the same order
     * @param users the products on sale, or about to be, that use it
     */
    public record SetSummary(
            String code,
            String name,
            @Nullable Integer inForce,
            List<SetDetail.Summary> versions,
            List<Timeline.Place> timeline,
            List<SetUser> users) {}

    /** {@code setVersion} is the one that the product keeps to; absent from a draft that follows the one in force. */
    public record SetUser(
            String product,
            int version,
            Status status,
            String name,
            @Nullable Integer setVersion) {}

    private final Versions versions;
    private final Products products;
    private final ImpactRuns impacts;
    private final ImpactJobs impactJobs;
    private final Sql sql;

    AssumptionSets(Versions versions, Products products, ImpactRuns impacts, ImpactJobs impactJobs, Sql sql) {
        this.versions = versions;
        this.products = products;
        this.impacts = impacts;
        this.impactJobs = impactJobs;
        this.sql = sql;
    }

    /** Lists are not checked against the ledger: each version is, when it is opened or used. */
    @Transactional
    public List<SetSummary> list() {
        return codes().stream().map(this::set).toList();
    }

    @Transactional
    List<String> codes() {
        return versions.codes(FAMILY);
    }

    @Transactional
    public SetSummary set(String code) {
        versions.requireLatest(FAMILY, code);
        List<SetDetail.Summary> all = versions.summaries(FAMILY, code, SetDetail.Summary.class);
        return new SetSummary(
                code,
                all.get(all.size() - 1).name(),
                inForceOn(all, Decision.today()),
                all,
                Timeline.places(all, Decision.today()),
                users(code));
    }

    /** A version, or the latest, checked against the ledger. */
    public SetDetail version(String code, @Nullable Integer version) {
        return detail(versions.reading(
                code,
                () -> versions.load(FAMILY, code, version != null ? version : versions.requireLatest(FAMILY, code))));
    }

    public SetDetail inForce(String code, LocalDate date) {
        return version(code, versions.reading(code, () -> {
            versions.requireLatest(FAMILY, code);
            return Optional.ofNullable(inForceOn(everApproved(code), date))
                    .orElseThrow(
                            () -> Refusal.of(Refusal.Reason.NOT_FOUND, "date", ProductVersion.noneInForce(code, date)));
        }));
    }

    /** The DRL that was stored with a version. */
    public String rules(String code, int version) {
        return versions.reading(code, () -> versions.load(FAMILY, code, version).row().rules);
    }

    @Transactional
    boolean hasRun(long id) {
        return !sql.select("select '[]' from run where id = ?1", id).isEmpty();
    }

    SetDetail detail(StoredVersion stored) {
        VersionRow row = stored.row();
        return new SetDetail(
                stored.setSummary(),
                stored.definition().assumptionSet(),
                stored.pins(),
                stored.history(),
                stored.submittedReview(),
                impacts.leadingTo(row.product, row.version, row.revision),
                impactJobs.leadingTo(row.product, row.version));
    }

    /** As {@link Library#assumptionSet} chooses. */
    Optional<SetVersion> find(String code, @Nullable Integer version, @Nullable LocalDate date) {
        return versions.reading(code, () -> {
            int latest = versions.latest(code);
            if (latest == 0 || versions.familyOf(code) != FAMILY) {
                return Optional.empty();
            }
            LocalDate day = date != null ? date : Decision.today();
            List<SetDetail.Summary> approved = everApproved(code);
            Integer inForce = inForceOn(approved, day);
            return Optional.ofNullable(version != null ? version : inForce)
                    .or(() -> date != null ? Optional.empty() : nextBest(code, approved))
                    .filter(chosen -> chosen <= latest)
                    .map(chosen -> versions.load(FAMILY, code, chosen))
                    .map(stored -> new SetVersion(
                            code,
                            stored.row().version,
                            stored.row().revision,
                            stored.row().status,
                            stored.definition().assumptionSet(),
                            stored.pins(),
                            stored.history().stream().map(VersionEvent::toAct).toList(),
                            new ProductVersion.InForce(day, inForce)));
        });
    }

    /** A product counts by its version in force or, with none, by its latest that is neither rejected nor retired. */
    @Transactional
    List<SetUser> users(String code) {
        Map<String, Map<Integer, JsonNode>> using = new TreeMap<>();
        String select = """
                select cast(json_build_array(b.product, b.product_version, coalesce(b.use_version, pin.version)) as text)
                from basis b left join version_pin pin
                    on (pin.product, pin.product_version, pin.kind, pin.code) = (b.product, b.product_version, 'assumption-set', b.use)
                where b.use = ?1 order by b.place
                """;
        for (JsonNode row : sql.select(select, code)) {
            using.computeIfAbsent(row.get(0).asText(), product -> new HashMap<>())
                    .putIfAbsent(row.get(1).asInt(), row.get(2));
        }
        List<SetUser> users = new ArrayList<>();
        using.forEach((product, byVersion) -> {
            List<VersionSummary> all = products.product(product).versions();
            Effective.inForce(all, Decision.today())
                    .or(() -> all.stream()
                            .filter(one -> one.status() != Status.REJECTED)
                            .reduce((earlier, later) -> later)
                            .filter(one -> one.status() != Status.RETIRED))
                    .filter(current -> byVersion.containsKey(current.version()))
                    .ifPresent(current -> {
                        JsonNode kept = requireNonNull(byVersion.get(current.version()));
                        users.add(new SetUser(
                                product,
                                current.version(),
                                current.status(),
                                current.name(),
                                kept.isNull() ? null : (Integer) kept.asInt()));
                    });
        });
        return users;
    }

    private Optional<Integer> nextBest(String code, List<SetDetail.Summary> approved) {
        return Stream.concat(
                        versions.summaries(FAMILY, code, SetDetail.Summary.class).stream()
                                .filter(one -> one.status() != Status.REJECTED),
                        approved.stream().filter(one -> one.status() == Status.APPROVED))
                .map(SetDetail.Summary::version)
                .reduce((earlier, later) -> later);
    }

    private List<SetDetail.Summary> everApproved(String code) {
        return versions.everApproved(FAMILY, code, versions.latest(code)).stream()
                .map(StoredVersion::setSummary)
                .toList();
    }

    private static @Nullable Integer inForceOn(List<SetDetail.Summary> all, LocalDate date) {
        return Effective.inForce(all, date).map(SetDetail.Summary::version).orElse(null);
    }
}
