package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneId;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * This request quotes one policy. With no version named, it is quoted on the one in force on its date, and on no other.
 *
 * @param policy {@link PricingRequest#policy}
 * @param quotedOn This is the quote's date, where the request names a version or gives a definition. It is today by
 *     default, in the server's time zone.
 * @param validUntil The offer holds until the end of this day, which cannot be before the quote's date. By default the
 *     result names no such day.
 */
@Internal
@Tagged(field = "type", value = QuoteRequest.TYPE)
public record QuoteRequest(
        @Inline Subject subject,
        Policy policy,
        @Nullable LocalDate quotedOn,
        @Nullable LocalDate validUntil) implements Request, Checked {
    public static final String TYPE = "quote";

    /** The request, dated today if it is a quote with no date, so that a replay finds the same version and ages. */
    static JsonNode dated(JsonNode request) {
        String field = request.hasNonNull("version") || request.hasNonNull("definition") ? "quotedOn" : "date";
        if (!request.path("type").asText().replaceAll("[^A-Za-z]", "").equalsIgnoreCase(TYPE)
                || request.hasNonNull(field)) {
            return request;
        }
        return request.<ObjectNode>deepCopy()
                .put(field, LocalDate.now(ZoneId.systemDefault()).toString());
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                quotedOn != null && subject.date() != null,
                "quotedOn",
                Message.of("quote.two-dates", "applies only with a version or a definition: otherwise give `date`"));
        LocalDate date = quotedOn != null ? quotedOn : subject.date();
        problems.addIf(
                date != null && validUntil != null && validUntil.isBefore(date),
                "validUntil",
                Message.of("quote.valid-before-date", "cannot be before the quote's date"));
    }

    /** The quote's date, which a calculator has filled in. */
    public LocalDate date() {
        return requireNonNull(quotedOn != null ? quotedOn : subject.date());
    }

    /** The contract that was quoted: at its premium, with its ages and its issue date. */
    public Contract contract(Context context) {
        return Quote.price(context.resolver(subject), policy, date(), new GrossPremiums())
                .contract();
    }

    @Override
    public Quote run(Context context) {
        Quote.Priced priced = Quote.price(context.resolver(subject), policy, date(), new GrossPremiums());
        context.used(priced.contract());
        String product = subject.product();
        return Quote.of(
                priced,
                product == null ? null : context.library().product(product, subject.version(), subject.date()),
                date(),
                validUntil);
    }
}
