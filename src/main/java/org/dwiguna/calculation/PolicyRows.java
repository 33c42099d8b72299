package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.PartText;
import org.dwiguna.policies.Parts;
import org.dwiguna.policies.PolicyList;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.policies.Rejections;
import org.dwiguna.policies.Rows;
import org.jspecify.annotations.Nullable;

/** The rows that a request is about: a stored list, or a few given in place. It is safe for many threads. */
final class PolicyRows {
    private final @Nullable PolicyList list;
    private final List<Holding> given;
    private final Parts parts;
    private final Predicate<ProductKey> ofProduct;

    /** Null when all are. */
    private final @Nullable Predicate<Entry> wanted;

    PolicyRows(@Nullable Long id, @Nullable List<Holding> policies, Context context) {
        list = id == null
                ? null
                : context.library()
                        .policyList(id)
                        .orElseThrow(() -> Refusal.uncalculable(
                                "policyList",
                                Message.of("portfolio.no-list", "there is no policy list {id:text}", id)));
        given = requireNonNullElse(policies, List.of());
        parts = context.parts();
        ofProduct = key -> true;
        wanted = null;
    }

    private PolicyRows(PolicyRows all, Predicate<ProductKey> ofProduct, Predicate<Entry> wanted) {
        list = all.list;
        given = all.given;
        parts = all.parts;
        this.ofProduct = ofProduct;
        this.wanted = wanted;
    }

    /** Some rows of some products. They keep their pieces, and {@link #count} is still of all the rows. */
    PolicyRows only(Predicate<ProductKey> product, Predicate<Entry> row) {
        return new PolicyRows(
                this, product, entry -> product.test(entry.holding().key()) && row.test(entry));
    }

    /** Objects to a request that gives both or neither, or too many rows in place. */
    static void check(@Nullable Long id, @Nullable List<Holding> policies, Problems problems) {
        problems.addIf(
                (id == null) == (policies == null),
                "policyList",
                Message.of("portfolio.list-or-policies", "give the id of a stored list, or `policies`, but not both"));
        problems.addIf(
                policies != null && (policies.isEmpty() || policies.size() > PartText.ROWS),
                "policies",
                Message.of(
                        "portfolio.rows-in-place", "must hold 1 to {most} rows. Upload a longer list.", PartText.ROWS));
    }

    /** Null for rows in place. */
    @Nullable
    PolicyList list() {
        return list;
    }

    int count() {
        return list == null ? given.size() : list.rows();
    }

    /** The request's field that gives them. */
    String field() {
        return list == null ? Rejections.IN_PLACE : "policyList";
    }

    List<ProductKey> products() {
        return (list == null ? given.stream().map(Holding::key).distinct() : list.products().stream())
                .filter(ofProduct)
                .toList();
    }

    /** How many pieces of that size they make. */
    int pieces(int size) {
        return (count() - 1) / size + 1;
    }

    /** One piece, counted from 0. Its size must divide a part's. */
    List<Entry> entries(int piece, int size) {
        return wanted == null
                ? read(piece, size)
                : read(piece, size).stream().filter(wanted).toList();
    }

    /** The same, read only as far as valuing them needs. */
    Rows rows(int piece, int size) {
        return list == null || wanted != null
                ? Rows.of(entries(piece, size))
                : list.text().rows(partWith(piece * size), piece * size % PartText.ROWS, size);
    }

    private byte[] partWith(int row) {
        return parts.read(requireNonNull(list).parts().get(row / PartText.ROWS));
    }

    private List<Entry> read(int piece, int size) {
        int first = piece * size;
        if (list != null) {
            return list.text().entries(partWith(first), first % PartText.ROWS, size);
        }
        return IntStream.range(first, Math.min(given.size(), first + size))
                .mapToObj(place -> new Entry(place + 1, given.get(place)))
                .toList();
    }

    /** All of them, a part at a time. */
    Stream<List<Entry>> inParts() {
        return IntStream.range(0, pieces(PartText.ROWS)).mapToObj(part -> entries(part, PartText.ROWS));
    }

    /** The list's columns, or those that the request's own rows say anything in. */
    List<String> columns() {
        if (list != null) {
            return list.columns();
        }
        List<Entry> entries = read(0, given.size());
        Stream<String> attributes = given.stream()
                .map(row -> row.policy().attributes())
                .filter(Objects::nonNull)
                .flatMap(named -> named.keySet().stream());
        return Stream.of(Field.ALL.stream().map(Field::column), labels().stream(), attributes)
                .flatMap(names -> names)
                .distinct()
                .filter(column ->
                        entries.stream().anyMatch(entry -> !entry.text(column).isEmpty()))
                .toList();
    }

    /** Of rows in place. */
    List<String> labels() {
        return given.stream()
                .map(Holding::labels)
                .filter(Objects::nonNull)
                .flatMap(labels -> labels.keySet().stream())
                .distinct()
                .toList();
    }

    /** What the list's upload left out or left in doubt, which every run repeats. */
    Messages warnings() {
        Messages warnings = new Messages();
        if (list != null && list.skipped() > 0) {
            warnings.add(Message.of(
                    "portfolio.skipped-at-upload",
                    "Rows that were left out when the list was uploaded: {rows}.",
                    list.skipped()));
        }
        if (list != null && list.cautions() != null) {
            list.cautions().forEach(warnings::add);
        }
        return warnings;
    }
}
