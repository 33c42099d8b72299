package org.dwiguna.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Sha256;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/** Holds the copies that a run keeps of its versions to what was approved, which may have been long after the run. */
@Internal
@ApplicationScoped
public class Revisions {
    /** The name of each list of pins and of a run's inputs, with the start of its keys among what the run chose. */
    private static final Map<String, String> CHOSEN_AS = Map.of(
            "tables",
            "table ",
            "scenarioSets",
            "scenarios ",
            "lookups",
            "lookup ",
            "assumptionSets",
            "assumption set ");

    /** How a run's copy stands to the approved version. */
    @SchemaName("RevisionMatch")
    public enum Match {
        /** The definition that was approved, on the tables and sets that were approved with it. */
        APPROVED,
        /** That definition, on another version of something that it has pinned. */
        OTHER_ASSUMPTIONS,
        /** The draft was changed between the run and the approval. */
        OTHER_DEFINITION,
        /** No revision of the version has been approved. */
        NOT_APPROVED,
        /** The stored version no longer matches the ledger. */
        UNKNOWN
    }

    /**
     * The state in which a run read a version of a product or of an assumption set.
     *
     * @param kind {@code product} or {@code assumption-set}
     * @param approvedRevision absent while the version has not been approved
     * @param laterRevision where a version that has not been approved was edited after the run, its revision now
     * @param match absent from a list of runs, which reads no definition
     * @param otherAssumptions the codes of what the run read in another version than the approved one has pinned
     */
    @SchemaName("RunRevision")
    public record Revision(
            String kind,
            String code,
            int version,
            int revision,
            @Nullable Integer approvedRevision,
            @Nullable Integer laterRevision,
            @Nullable Match match,
            @Nullable List<String> otherAssumptions) {}

    private final Versions versions;

    Revisions(Versions versions) {
        this.versions = versions;
    }

    /** From the outline of a stored run's inputs. */
    public List<Revision> of(JsonNode inputs) {
        List<Revision> found = new ArrayList<>();
        inputs.path("products").forEach(read -> found.add(judge(Family.PRODUCT, read, inputs)));
        inputs.path("assumptionSets").forEach(read -> found.add(judge(Family.ASSUMPTION_SET, read, inputs)));
        return found;
    }

    private Revision judge(Family family, JsonNode read, JsonNode inputs) {
        String kind = family == Family.PRODUCT ? "product" : "assumption-set";
        String code = read.path("code").asText();
        int version = read.path("version").asInt();
        // Each edit raises the revision, and every release has kept the version's history with the run.
        int revision = 1
                + (int) read.path("history")
                        .valueStream()
                        .filter(act -> act.path("action").asText().equals("edited"))
                        .count();
        StoredVersion approved;
        try {
            approved = versions.reading(
                            code,
                            () -> versions.unapproved(code).contains(version)
                                    ? Optional.<StoredVersion>empty()
                                    : Optional.of(versions.load(family, code, version)))
                    .orElse(null);
        } catch (Refusal | IllegalArgumentException | UncheckedIOException damaged) {
            // The run has its own signature, and stays readable as evidence of what the version said.
            return new Revision(kind, code, version, revision, null, null, Match.UNKNOWN, null);
        }
        if (approved == null) {
            int now = versions.reading(code, () -> versions.revision(code, version));
            return new Revision(
                    kind, code, version, revision, null, now > revision ? now : null, Match.NOT_APPROVED, null);
        }
        int frozen = approved.row().revision;
        if (revision != frozen && !sameDocument(read, approved)) {
            return new Revision(kind, code, version, revision, frozen, null, Match.OTHER_DEFINITION, null);
        }
        List<String> others = otherAssumptions(read, approved, inputs);
        return others.isEmpty()
                ? new Revision(kind, code, version, revision, frozen, null, Match.APPROVED, null)
                : new Revision(kind, code, version, revision, frozen, null, Match.OTHER_ASSUMPTIONS, others);
    }

    /** An edit may have been taken back. An outline has only the hash of a large definition. */
    private static boolean sameDocument(JsonNode read, StoredVersion approved) {
        boolean ofSet = approved.family() == Family.ASSUMPTION_SET;
        String text = Documents.toJson(
                ofSet
                        ? approved.definition().assumptionSet()
                        : approved.definition().definition());
        JsonNode copy = read.path(ofSet ? "content" : "definition");
        return copy.isTextual()
                ? copy.asText().endsWith(Sha256.of(text.getBytes(UTF_8)))
                : copy.equals(Documents.parse(text));
    }

    /**
     * A draft follows the latest of each table, and the run's {@code chosen} says which that was. Any version may also be
     * asked for on another version of a set.
     */
    private static List<String> otherAssumptions(JsonNode read, StoredVersion approved, JsonNode inputs) {
        JsonNode pins = Trees.of(approved.pins());
        boolean wasDraft = read.path("status").asText().equals("draft");
        List<String> others = new ArrayList<>();
        CHOSEN_AS.forEach((list, key) -> pins.path(list).properties().forEach(pin -> {
            JsonNode chosen = inputs.path("chosen").path(key + pin.getKey());
            List<JsonNode> copies = inputs.path(list)
                    .valueStream()
                    .filter(copy -> copy.path("code").asText().equals(pin.getKey()))
                    .map(copy -> copy.path("version"))
                    .toList();
            Predicate<JsonNode> other =
                    number -> number.asInt() != pin.getValue().asInt();
            if ((wasDraft && chosen.isNumber() && other.test(chosen))
                    || (!copies.isEmpty() && copies.stream().allMatch(other))) {
                others.add(pin.getKey());
            }
        }));
        return others.stream().distinct().sorted().toList();
    }
}
