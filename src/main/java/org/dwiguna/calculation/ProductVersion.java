package org.dwiguna.calculation;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.product.Definition;
import org.jspecify.annotations.Nullable;

/**
 * A stored version of a product, as a calculation needs it.
 *
 * @param status its state when it was read, such as {@code draft}
 * @param history who had written, submitted and decided on it by then
 * @param inForce absent from what the first release stored
 */
public record ProductVersion(
        String code,
        int version,
        String status,
        Definition definition,
        Pins pins,
        List<Act> history,
        @Nullable InForce inForce) {
    public ProductVersion(
            String code, int version, String status, Definition definition, Pins pins, List<Act> history) {
        this(code, version, status, definition, pins, history, null);
    }

    /** The product's version that was in force, if any was, on the day of the calculation or on the date that it named. */
    public record InForce(LocalDate on, @Nullable Integer version) {}

    /** One step of the version's life. {@code flag} says why an auditor should look at an approval. */
    public record Act(
            String action,
            String actor,
            Instant at,
            @Nullable String reason,
            @Nullable String flag) {}

    /** A version that was never stored, and so has no history. */
    public ProductVersion(String code, int version, String status, Definition definition, Pins pins) {
        this(code, version, status, definition, pins, List.of());
    }

    /** Of a product or an assumption set. */
    @Internal
    public static Message noneInForce(String code, LocalDate date) {
        return Message.of("version.none-in-force", "No version of {code} is in force on {date}.", code, date);
    }
}
