package org.dwiguna.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dwiguna.analysis.edits.Provision;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.FundReturn;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.References;
import org.dwiguna.rules.BorrowedRules;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/** One version of a product, ready to be compared or varied. */
public final class Plan {
    private final Label label;
    private final Resolver resolver;
    private final Consumer<Contract> onUse;
    private final ObjectNode tree;
    private final References references;
    private final BorrowedRules rules;
    private final PolicyWarnings warnings;

    /** {@code onUse} is told of each contract that the version's own rules give. */
    public Plan(@Nullable Integer version, Resolver resolver, Consumer<Contract> onUse) {
        Definition definition = resolver.definition();
        this.label = new Label(definition.code(), version, definition.name());
        this.resolver = resolver;
        this.warnings = new PolicyWarnings(label);
        this.onUse = onUse;
        this.rules = new BorrowedRules(List.of(resolver));
        this.tree = (ObjectNode) Trees.of(definition);
        References found = resolver.references();
        references = new References(
                new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>(), found.engine(), new HashMap<>());
        found.lookups()
                .values()
                .forEach(lookup -> references.lookups().put(References.key(lookup.code(), lookup.version()), lookup));
        found.tables()
                .values()
                .forEach(table -> references.tables().put(References.key(table.code(), table.version()), table));
        found.scenarioSets()
                .values()
                .forEach(set -> references.scenarioSets().put(References.key(set.code(), set.version()), set));
        references.interestFits().putAll(found.interestFits());
        references.returnFits().putAll(found.returnFits());
        writeVersions(tree, found);
    }

    Label label() {
        return label;
    }

    Definition definition() {
        return resolver.definition();
    }

    Resolver resolver() {
        return resolver;
    }

    /** A copy of the definition that names the version of each table and scenario set. */
    ObjectNode tree() {
        return tree.deepCopy();
    }

    /** What {@link #tree} names. */
    References references() {
        return references;
    }

    /** Issues policies by the version's own rules. */
    Issuer issuer() {
        return noting(new Issuer(resolver));
    }

    /** Counts the rules that an issuer fires as this version's. */
    Issuer noting(Issuer issuer) {
        return issuer.finishing(contract -> {
            onUse.accept(contract);
            warnings.add(contract);
            return contract;
        });
    }

    /** Issues policies under an edited {@link #tree} whose conditions are unchanged, with no compiling. */
    Issuer varied(ObjectNode edited) {
        return new Issuer(rules.resolver(Binder.bind(edited, Definition.class, "definition"), references));
    }

    /** Does work for this version among others, so that a refusal says which it is about. */
    <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal.reworded(problem -> new Problem(
                    problem.field(),
                    Message.of("problem.in-version", "{problem} (in {version})", problem.said(), label.inWords())));
        }
    }

    /** What the terms of the policies that the plans have issued so far call for, on a basis. */
    static Messages warnings(List<Plan> plans, Purpose purpose) {
        Messages all = new Messages();
        plans.forEach(plan -> all.addAll(plan.warnings.on(purpose)));
        return all;
    }

    /** The currency that all the plans share. */
    static String currencyOf(List<Plan> plans, String field) {
        List<String> currencies = plans.stream()
                .map(plan -> plan.definition().currency())
                .distinct()
                .toList();
        if (currencies.size() > 1) {
            throw Refusal.uncalculable(
                    field,
                    Message.of(
                            "compare.currencies",
                            "amounts in {currencies} cannot be compared",
                            Argument.all(currencies, "")));
        }
        return currencies.get(0);
    }

    /** Writes into a document the version of each table, lookup and scenario set that it names without one. */
    @Internal
    public static void writeVersions(JsonNode node, References found) {
        if (node instanceof ObjectNode object) {
            if (object.path("table").isTextual() && !object.has("tableVersion")) {
                String code = object.get("table").asText();
                object.put(
                        "tableVersion",
                        object.has("keys")
                                ? found.lookup(code, null).version()
                                : found.table(code, null).version());
            } else if (object.path("set").isTextual() && !object.has("version")) {
                FundReturn.Scenarios named =
                        new FundReturn.Scenarios(object.get("set").asText(), null);
                object.put("version", found.scenarios(named).version());
            }
            object.properties().stream()
                    .filter(field -> !Provision.CONDITIONS.contains(field.getKey()))
                    .forEach(field -> writeVersions(field.getValue(), found));
        } else {
            node.forEach(item -> writeVersions(item, found));
        }
    }
}
