package org.dwiguna.calculation;

import org.dwiguna.analysis.ratebook.RateBook;
import org.dwiguna.analysis.ratebook.Selection;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Tagged;

/**
 * This request makes the tables that an administration system loads, for all that a product sells or for a part of it.
 */
@Internal
@Tagged(field = "type", value = RateBookRequest.TYPE)
public record RateBookRequest(
        @Inline Subject subject, @Inline Selection selection) implements Request {
    public static final String TYPE = "rate-book";

    @Override
    public RateBook run(Context context) {
        return RateBook.of(context.resolver(subject), selection, context::used);
    }
}
