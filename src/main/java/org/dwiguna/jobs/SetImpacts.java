package org.dwiguna.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.catalog.ImpactJobs;
import org.dwiguna.catalog.StoredLibrary;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.storage.Statements;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes the policies in force to be the list that was valued last, as it was valued then. */
@ApplicationScoped
class SetImpacts implements ImpactJobs {
    private static final Logger LOG = Logger.getLogger(SetImpacts.class);

    private final Jobs jobs;
    private final StoredLibrary library;
    private final Statements sql;

    SetImpacts(Jobs jobs, StoredLibrary library, DataSource source) {
        this.jobs = jobs;
        this.library = library;
        this.sql = new Statements(source);
    }

    @Override
    public void addPoliciesInForce(Calculation impact, String actor) {
        if (isStored(impact.result())) {
            return;
        }
        Set<String> users = library.usersOf(impact.result().get("set").asText()).keySet();
        for (JsonNode valued : lastValuations()) {
            try {
                List<ProductKey> named = library.policyList(
                                valued.get("policyList").asLong())
                        .orElseThrow()
                        .products();
                if (named.stream()
                        .map(key -> Objects.requireNonNullElse(
                                key.product(), valued.path("product").asText()))
                        .anyMatch(users::contains)) {
                    jobs.submit(withPolicies(impact.request(), valued, named), actor);
                    return;
                }
            } catch (Refusal unfit) {
                // The version has been submitted by now, and its page says so if no list is left.
                LOG.infof(
                        "Policy list %s cannot show a set's impact: %s", valued.get("policyList"), unfit.getMessage());
            }
        }
    }

    @Override
    public @Nullable Long leadingTo(String set, int version) {
        List<Long> found = sql.list("""
                with impact as materialized (
                    select id, request from job where type = 'impact' and policy_list is not null and replay_of is null)
                select id from impact where request ->> 'products' is null and request ->> 'set' = ? and request ->> 'to' = ?
                order by id desc limit 1
                """, row -> row.getLong(1), set, Integer.toString(version));
        return found.isEmpty() ? null : found.get(0);
    }

    private boolean isStored(JsonNode impact) {
        return !sql.list(
                        """
                with impact as materialized (select request, result from run where type = 'impact')
                select 1 from impact
                where request ->> 'products' is null and result ->> 'inForceMeasure' is not null
                    and result ->> 'set' = ? and result ->> 'from' = ? and result ->> 'to' = ? and result ->> 'revision' = ?
                """,
                        row -> row.getInt(1),
                        impact.get("set").asText(),
                        impact.get("from").asText(),
                        impact.get("to").asText(),
                        impact.get("revision").asText())
                .isEmpty();
    }

    /** The request of each list's newest valuation, newest first. */
    private List<JsonNode> lastValuations() {
        return sql.list("""
                with valued as materialized (select id, request from run where type in ('impact', 'portfolio', 'review'))
                select cast(request as text) from valued
                where id in (select max(id) from valued where request ->> 'policyList' is not null group by request ->> 'policyList')
                order by id desc
                """, row -> Documents.parse(row.getString(1)));
    }

    /** It skips bad rows and says how many, since nobody is there to be asked. */
    private static JsonNode withPolicies(JsonNode impact, JsonNode valued, List<ProductKey> named) {
        ObjectNode request = impact.deepCopy();
        boolean ofReview = valued.path("type").asText().equals("review");
        if (ofReview) {
            request.put("versionAtIssue", true).set("valuationDate", valued.get("to"));
        }
        Stream.of("policyList", "valuationDate", "versionAtIssue", "versions")
                .filter(valued::hasNonNull)
                .forEach(field -> request.set(field, valued.get(field).deepCopy()));
        if (valued.hasNonNull("product") && named.stream().anyMatch(key -> key.product() == null)) {
            request.set("product", valued.get("product"));
        }
        if (valued.hasNonNull("version")) {
            request.withObjectProperty("versions").set(valued.get("product").asText(), valued.get("version"));
        }
        return request.put("badRows", "skip");
    }
}
