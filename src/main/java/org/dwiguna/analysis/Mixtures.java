package org.dwiguna.analysis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dwiguna.analysis.edits.Edit;
import org.dwiguna.analysis.edits.FieldPath;
import org.dwiguna.analysis.edits.Matching;
import org.dwiguna.analysis.edits.Provision;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.References;
import org.dwiguna.engine.product.Row;
import org.dwiguna.engine.product.Terms;
import org.dwiguna.rules.BorrowedRules;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.ProductRules;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/** The products that lie between two versions: the first, with some of the edits that lead to the second. */
final class Mixtures {
    private static final int MOST_KEPT = 256;

    /** A mixture with every amount still as it was, and the row that each waiting edit would replace. */
    private record Frame(Issuer issuer, Map<String, Integer> editAt) {}

    private final Matching matching;
    private final BorrowedRules rules;
    private final References references;
    private final BitSet onlyAmounts = new BitSet();
    private final Map<BitSet, Frame> frames = new HashMap<>();
    private final IdentityHashMap<Row, String> contents = new IdentityHashMap<>();

    Mixtures(Plan from, Plan to, Matching matching) {
        this.matching = matching;
        rules = new BorrowedRules(List.of(from.resolver(), to.resolver()));
        References one = from.references();
        References other = to.references();
        references = new References(
                union(one.tables(), other.tables()),
                union(one.scenarioSets(), other.scenarioSets()),
                union(one.interestFits(), other.interestFits()),
                union(one.returnFits(), other.returnFits()),
                one.engine(),
                union(one.lookups(), other.lookups()));
        // The length of a whole-life policy follows from its mortality rows.
        boolean wholeLife =
                Stream.of(from, to).anyMatch(plan -> plan.definition().term() instanceof Period.WholeLife);
        for (int index = 0; index < matching.edits().size(); index++) {
            Edit edit = matching.edits().get(index);
            onlyAmounts.set(
                    index,
                    edit.changesOnlyAmounts() && !(wholeLife && edit.place().endsWith("mortality")));
        }
    }

    /**
     * With the edits whose places in the matching are set. Changed amounts go straight into resolved terms.
     *
     * @throws Refusal when they do not make a valid definition
     */
    Issuer with(BitSet made) {
        BitSet structural = (BitSet) made.clone();
        structural.andNot(onlyAmounts);
        if (frames.size() > MOST_KEPT) {
            frames.clear();
            contents.clear();
        }
        Frame frame = frames.computeIfAbsent(structural, this::frame);
        return frame.issuer().finishing(contract -> {
            Terms second = contract.secondLifeTerms();
            return new Contract(
                    contract.definition(),
                    contract.policy(),
                    contract.years(),
                    contract.premiumYears(),
                    withAmounts(contract.terms(), frame, made),
                    second == null ? null : withAmounts(second, frame, made),
                    references);
        });
    }

    private Terms withAmounts(Terms terms, Frame frame, BitSet made) {
        List<PlacedRow<?>> rows = new ArrayList<>();
        for (PlacedRow<?> placed : terms.rows()) {
            Integer edit = frame.editAt().get(placed.id());
            rows.add(
                    edit == null || !made.get(edit)
                            ? placed
                            : new PlacedRow<>(
                                    placed.table(),
                                    placed.index(),
                                    requireNonNull(matching.edits()
                                                    .get(edit)
                                                    .either()
                                                    .placed())
                                            .row()));
        }
        // In the order that firing gives, so that sums have the bits of an ordinary run.
        rows.sort(Comparator.comparing(placed -> contents.computeIfAbsent(placed.row(), ProductRules::content)));
        return new Terms(rows, terms.conflicts());
    }

    private Frame frame(BitSet made) {
        List<Provision> provisions = new ArrayList<>(matching.shared());
        IdentityHashMap<Provision, Integer> waiting = new IdentityHashMap<>();
        for (int index = 0; index < matching.edits().size(); index++) {
            Edit edit = matching.edits().get(index);
            Provision chosen = made.get(index) ? edit.after() : edit.before();
            // An attribute or a lookup that either version declares stays declared, so that its rows can change one by
            // one.
            Provision provision = chosen == null && edit.either().declaredIn() != null ? edit.either() : chosen;
            if (provision != null) {
                provisions.add(provision);
                if (onlyAmounts.get(index)) {
                    waiting.put(provision, index);
                }
            }
        }
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        provisions.stream().filter(provision -> provision.placed() == null).forEach(option -> setOption(tree, option));
        Map<String, Integer> editAt = new HashMap<>();
        for (Provision provision : provisions) {
            ArrayNode table = provision.placed() == null ? null : table(tree, provision.place());
            if (table != null) {
                if (waiting.containsKey(provision)) {
                    editAt.put(provision.place() + "[" + table.size() + "]", waiting.get(provision));
                }
                table.add(provision.value());
            }
        }
        Resolver resolver = rules.resolver(Binder.bind(tree, Definition.class, "definition"), references);
        return new Frame(new Issuer(resolver), editAt);
    }

    private static void setOption(ObjectNode tree, Provision option) {
        JsonPointer path = FieldPath.pointer(option.place());
        String list = option.declaredIn();
        if (list != null) {
            tree.withArrayProperty(list).add(option.value());
        } else {
            tree.withObject(path.head())
                    .set(path.last().getMatchingProperty(), option.value().deepCopy());
        }
    }

    /** Null for a table that the mixture lacks. Both versions accept the policy, so none needs eligibility. */
    private static @Nullable ArrayNode table(ObjectNode tree, String place) {
        JsonPointer path = FieldPath.pointer(place);
        boolean ownTable = place.startsWith("bases.")
                && Provision.OWN_TABLES.contains(path.last().getMatchingProperty());
        boolean lacking = place.equals("eligibility")
                || tree.at(ownTable ? path : path.head()).isMissingNode();
        return lacking ? null : tree.withArray(path);
    }

    private static <K, V> Map<K, V> union(Map<K, V> one, Map<K, V> other) {
        Map<K, V> both = new HashMap<>(one);
        both.putAll(other);
        return both;
    }
}
