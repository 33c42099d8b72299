package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dwiguna.analysis.Plan;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.AssumptionSet;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.References;
import org.dwiguna.rules.RuleCache;
import org.jspecify.annotations.Nullable;

/** Chooses the version of each assumption set that one calculation meets, and keeps where its assumptions came from. */
final class SetsInUse {
    static final String FIELD = "assumptionSets";

    private final Library library;
    private final RuleCache rules;
    private final Map<String, SetVersion> withTables = new HashMap<>();
    private final Set<AssumptionSource> sources = new LinkedHashSet<>();
    private final Set<String> met = new HashSet<>();
    private Map<String, Integer> asked = Map.of();

    SetsInUse(Library library, RuleCache rules) {
        this.library = library;
        this.rules = rules;
    }

    /** Takes the choices of a request that is known to be well formed in all else. */
    void ask(JsonNode request) {
        if (request.hasNonNull(FIELD)) {
            JsonNode alone = JsonNodeFactory.instance.objectNode().set(FIELD, request.get(FIELD));
            asked = versions(
                    Binder.bind(alone, SetChoice.InRequest.class, "").assumptionSets(),
                    request.hasNonNull("date") ? Binder.bind(request.get("date"), LocalDate.class, "date") : null);
        }
    }

    /** The number of each version that was chosen. {@code date} is today when null. */
    Map<String, Integer> versions(@Nullable Map<String, SetChoice> choices, @Nullable LocalDate date) {
        Map<String, Integer> versions = new TreeMap<>();
        requireNonNullElse(choices, Map.<String, SetChoice>of())
                .forEach((code, choice) -> versions.put(
                        code, chosen(code, choice, date, FIELD + "." + code).version()));
        return versions;
    }

    SetVersion chosen(String code, SetChoice choice, @Nullable LocalDate date, String field) {
        if (choice instanceof SetChoice.Numbered numbered) {
            return Links.set(code, numbered.version(), library, field);
        }
        SetVersion found = date == null
                ? Links.set(code, null, library, field)
                : library.assumptionSet(code, null, date).orElse(null);
        if (found == null || !Objects.equals(found.inForce().version(), found.version())) {
            throw Refusal.uncalculable(
                    field,
                    ProductVersion.noneInForce(
                            code,
                            date != null
                                    ? date
                                    : Objects.requireNonNull(found).inForce().on()));
        }
        return found;
    }

    /**
     * A product on the first of these that names a version of each set: {@code chosen}, the request, the basis, the
     * product's pins. With none, the library chooses.
     */
    Assembly assemble(Definition written, Pins pins, Map<String, Integer> chosen) {
        Map<Purpose, SetVersion> sets = new EnumMap<>(Purpose.class);
        for (Purpose purpose : Purpose.values()) {
            Basis basis = written.basis(purpose);
            if (basis != null && basis.use() != null) {
                String code = basis.use();
                Integer version = Stream.of(chosen.get(code), asked.get(code), basis.useVersion(), pins.ofSet(code))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
                met.add(code);
                sets.put(purpose, withTables(Links.set(code, version, library, purpose.field("use"))));
            }
        }
        return new Assembly(written, sets, rules);
    }

    static boolean uses(Definition written, String code) {
        return Stream.of(Purpose.values()).anyMatch(purpose -> uses(written, purpose, code));
    }

    static boolean uses(Definition written, Purpose purpose, String code) {
        Basis basis = written.basis(purpose);
        return basis != null && code.equals(basis.use());
    }

    /** Counts its assumptions among those that the result rests on. */
    Definition noted(Assembly assembly) {
        sources.addAll(assembly.sources());
        return assembly.definition();
    }

    /** Refuses a choice that would otherwise be passed over in silence. */
    void requireAllMet() {
        asked.keySet().stream().filter(code -> !met.contains(code)).findFirst().ifPresent(code -> {
            throw unused(code);
        });
    }

    static Refusal unused(String code) {
        return Refusal.uncalculable(
                FIELD + "." + code, Message.of("set.unused", "plays no part: no basis in this run uses that set"));
    }

    /** The result, saying where its assumptions came from if any came from a set. */
    JsonNode citing(JsonNode result) {
        requireAllMet();
        return sources.isEmpty() ? result : ((ObjectNode) result).set(AssumptionSource.FIELD, Trees.of(sources));
    }

    /** A set keeps its own versions of tables, whichever the product has pinned for its rows. */
    private SetVersion withTables(SetVersion set) {
        return withTables.computeIfAbsent(References.key(set.code(), set.version()), unseen -> {
            JsonNode tree = Trees.of(set.content());
            Plan.writeVersions(tree, Links.resolve(set.content(), "set", set.pins(), library));
            return (SetVersion) Fields.with(set, "content", Binder.bind(tree, AssumptionSet.class, "set"));
        });
    }
}
