package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.function.Predicate;
import org.dwiguna.analysis.Plan;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.AssumptionSet;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.Purpose;

/** Asks for one of a product's bases as a new assumption set, with the code, name, source and reason given. */
@Internal
public record Lifting(@Inline Subject subject, Purpose basis, String code, String name, String source, String reason)
        implements Checked {
    /** {@code definition} is the product with that basis saying only that it uses the set. Neither is stored. */
    public record Lifted(AssumptionSet set, Definition definition) {}

    @Override
    public void check(Problems problems) {
        Codes.check(code, "code", problems);
        problems.notBlank(name, "name");
        problems.notBlank(source, "source");
        problems.notBlank(reason, "reason");
    }

    public Lifted lift(Context context) {
        Definition whole = context.assembly(subject).definition();
        Basis lifted = whole.basis(basis);
        if (lifted == null) {
            throw Refusal.uncalculable(
                    "basis",
                    Message.of("set.nothing-to-lift", "the product has no {basis:choice} basis", Wording.of(basis)));
        }
        Predicate<String> needed = Assembly.mentionedIn(lifted);
        List<Attribute> attributes = requireNonNullElse(whole.attributes(), List.<Attribute>of()).stream()
                .filter(one -> needed.test(one.name()))
                .toList();
        List<Lookup> lookups = requireNonNullElse(whole.lookups(), List.<Lookup>of()).stream()
                .filter(one -> needed.test(one.name()))
                .toList();
        JsonNode set = Trees.of(new AssumptionSet(
                code,
                name,
                null,
                attributes.isEmpty() ? null : attributes,
                lookups.isEmpty() ? null : lookups,
                List.of(new AssumptionSet.AssumptionPart(name, source, reason, null, null, null, lifted))));
        Pins pins = context.pinsOf(subject);
        if (!pins.equals(Pins.NONE)) {
            // A submitted version has its own versions of tables, and the set must give its figures.
            Plan.writeVersions(set, Links.resolve(whole, pins, context.library()));
        }
        Definition written = subject.definition() != null
                ? subject.definition()
                : context.stored(subject).definition();
        Basis using = Binder.bind(JsonNodeFactory.instance.objectNode().put("use", code), Basis.class, "basis");
        return new Lifted(Binder.bind(set, AssumptionSet.class, "set"), Assembly.withBasis(written, basis, using));
    }
}
