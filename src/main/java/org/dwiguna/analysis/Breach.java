package org.dwiguna.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Something that a goal seek's answer would run into.
 *
 * @param check {@code declined}, {@code referred}, {@code conflict}, {@code unchecked}, or the code of a check before launch
 */
@SchemaName("CheckBreach")
public record Breach(
        String check,
        String field,
        String message,
        @Nullable Message codedMessage) {
    public Breach(String check, String field, String message) {
        this(check, field, message, null);
    }

    /** What the product's own rules say of a book's policies. */
    Breach(String check, String field, Message message) {
        this(check, field, message.text(), message);
    }

    static List<Breach> in(SalesBook book, Gauge gauge) {
        Set<Breach> breaches = new LinkedHashSet<>();
        for (SalesBook.Line line : book.lines()) {
            try {
                Terms terms = line.get(gauge::sold).terms();
                terms.conflicts()
                        .forEach(conflict -> breaches.add(new Breach(
                                "conflict",
                                conflict.problem().field(),
                                conflict.problem().said())));
                terms.of("eligibility", EligibilityRow.class)
                        .forEach(placed -> breaches.add(new Breach(
                                "referred",
                                placed.field(),
                                Message.plain(placed.row().reason()))));
            } catch (Refusal refusal) {
                String check = refusal.reason() == Refusal.Reason.DECLINED ? "declined" : "conflict";
                refusal.problems().forEach(problem -> breaches.add(new Breach(check, problem.field(), problem.said())));
            }
        }
        return List.copyOf(breaches);
    }
}
