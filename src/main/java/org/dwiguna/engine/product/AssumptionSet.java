package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A set holds assumptions that many products share. A basis takes them with {@code use}.
 *
 * @param code Bases name the set by this code, which cannot be changed later and cannot be a product's. It has up to 64
 *     letters, digits, dots, hyphens and underscores, and starts with a letter or a digit.
 * @param name Screens and results show the set under this name.
 * @param description This text says what the set is for. It moves no figure.
 * @param attributes The set's rows can test these facts about a policy. A product that declares the same attribute
 *     keeps its own values and default.
 * @param lookups The set's formulas call these tables of figures by name.
 * @param parts There are 1 to 200 parts. Lists of rows from several parts add up, and any other field may reach a basis
 *     from one part only.
 */
public record AssumptionSet(
        String code,
        String name,
        @Nullable String description,
        @Nullable List<Attribute> attributes,
        @Nullable List<Lookup> lookups,
        List<AssumptionPart> parts)
        implements Checked {
    /** What a condition can ask of the product, and of the basis that uses the set. */
    @Internal
    public static final Map<String, Attribute> OF_THE_PRODUCT = ofTheProduct();

    private static final int MOST_PARTS = 200;

    /**
     * A part gives some fields of a basis, and says which products they are for.
     *
     * @param name Results name the part by this when they say where an assumption came from.
     * @param source This says where the figures come from.
     * @param reason This says why the figures were chosen.
     * @param run The source refers to the stored run with this id, such as an experience study.
     * @param when The part applies only where all these conditions hold, and by default everywhere. They test the
     *     {@code product} by its code, its {@code kind}, its {@code currency}, and the {@code purpose} of the basis,
     *     which is {@code pricing}, {@code reserving}, {@code profit} or {@code guaranteed}.
     * @param unless The part does not apply where all these conditions hold. They test the same four things, and by
     *     default there is no exception.
     * @param basis The part gives these fields of a basis, and at least one. It cannot use another set.
     */
    @SchemaName("AssumptionPart")
    public record AssumptionPart(
            String name,
            String source,
            String reason,
            @Nullable Long run,
            @Nullable Map<String, Condition> when,
            @Nullable Map<String, Condition> unless,
            Basis basis)
            implements Checked {
        @Override
        public void check(Problems problems) {
            problems.notBlank(name, "name");
            problems.notBlank(source, "source");
            problems.notBlank(reason, "reason");
            Condition.checkAll(when, OF_THE_PRODUCT, problems.at("when"));
            Condition.checkAll(unless, OF_THE_PRODUCT, problems.at("unless"));
            problems.forbid(
                    basis.use(), "basis.use", Message.of("set.nested", "does not apply: a set cannot use another set"));
            problems.addIf(
                    Fields.of(Basis.class).stream().allMatch(field -> Fields.value(basis, field) == null),
                    "basis",
                    Message.of("set.empty-part", "needs at least one assumption"));
        }
    }

    /** The rows of every part, in the order written. */
    @Internal
    public List<PlacedRow<?>> rows() {
        return PlacedRow.allIn(this);
    }

    /** A product with no terms, and with the set's attributes and lookups: enough to read the set's rows against. */
    @Internal
    public Definition standIn(Kind kind) {
        Map<String, @Nullable Object> given = new HashMap<>();
        given.put("code", code);
        given.put("name", name);
        given.put("kind", kind);
        given.put("currency", "XXX");
        given.put("term", new Period.Stated(1, null, null));
        given.put("attributes", attributes);
        given.put("lookups", lookups);
        return Fields.construct(
                Definition.class,
                Fields.of(Definition.class).stream()
                        .map(field -> given.get(field.getName()))
                        .toArray());
    }

    /** Whatever its rows' conditions may test, beside the built-in attributes. */
    @Internal
    public List<Attribute> testable() {
        return Stream.concat(
                        OF_THE_PRODUCT.values().stream(), requireNonNullElse(attributes, List.<Attribute>of()).stream())
                .toList();
    }

    @Override
    public void check(Problems problems) {
        Codes.check(code, "code", problems);
        problems.notBlank(name, "name");
        problems.addIf(parts.isEmpty(), "parts", Message.of("set.no-parts", "needs at least one part"));
        problems.limit(parts, MOST_PARTS, "parts");
        problems.limit(attributes, DefinitionCheck.MOST_ATTRIBUTES, "attributes");
        Map<String, Attribute> known = DefinitionCheck.attributes(OF_THE_PRODUCT, attributes, problems);
        List<PlacedRow<?>> rows = rows();
        if (DefinitionCheck.areTooMany(rows, problems)) {
            return;
        }
        // A unit link's formulas may read the most. Each product's own limits are checked when it takes the set.
        new Formulas(standIn(Kind.UNIT_LINKED)).check(rows, problems);
        rows.forEach(placed -> Condition.checkAll(
                placed.row().when(), known, problems.at(placed.id()).at("when")));
    }

    private static Map<String, Attribute> ofTheProduct() {
        Map<String, Attribute> all = new LinkedHashMap<>();
        all.put("product", new Attribute("product", Attribute.Type.TEXT, null, null));
        all.put("kind", among("kind", Kind.values()));
        all.put("currency", new Attribute("currency", Attribute.Type.TEXT, null, null));
        all.put("purpose", among("purpose", Purpose.values()));
        return Collections.unmodifiableMap(all);
    }

    private static Attribute among(String name, Enum<?>[] values) {
        return new Attribute(
                name, Attribute.Type.TEXT, Stream.of(values).map(Wording::of).toList(), null);
    }
}
