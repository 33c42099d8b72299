package org.dwiguna.analysis.ratebook;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * This is the part of a product that a rate book covers, and its specimen amounts.
 *
 * @param ages The book has only these ages at issue. By default it has all that are sold.
 * @param terms The book has only these terms, in years. By default it has all that are sold.
 * @param premiumTerms The book has only these premium terms, in years. By default it has all that are sold.
 * @param frequencies The book has only these numbers of instalments a year, among 1, 2, 4 and 12. By default it has all
 *     that are sold.
 * @param otherAges The book has only these ages of a payor or a second life. By default it has all that are sold.
 * @param attributes This keeps a text or a flag attribute to one value, and gives a number attribute its specimen. By
 *     default a number has the product's default.
 * @param sumAssured Values for each 1,000 are worked out for this specimen sum assured, which is above 0. By default it
 *     is 250,000,000 in rupiah, and 25,000 in any other currency.
 * @param premium Where the customer chooses the premium, the specimen policy pays this in a year. It is above 0, and by
 *     default is 5% of the sum assured.
 * @param issueDate The book's policies are issued on this day. It is needed where mortality improves from a base year,
 *     and a download takes today by default.
 */
@SchemaName("RateBookSelection")
public record Selection(
        @Is(Quantity.AGE) @Nullable List<Years> ages,
        @Nullable List<Years> terms,
        @Nullable List<Years> premiumTerms,
        @Nullable List<Integer> frequencies,
        @Is(Quantity.AGE) @Nullable List<Years> otherAges,
        @Nullable Map<String, Object> attributes,
        @Is(Quantity.AMOUNT) @Nullable Double sumAssured,
        @Is(Quantity.AMOUNT) @Nullable Double premium,
        @Nullable LocalDate issueDate)
        implements Checked {

    public static Selection all(LocalDate issueDate) {
        return new Selection(null, null, null, null, null, null, null, null, issueDate);
    }

    static boolean has(@Nullable List<Years> spans, int value) {
        return spans == null || spans.stream().anyMatch(span -> span.contains(value));
    }

    @Override
    public void check(Problems problems) {
        Message positive = Message.of("quote.no-cover", "must be above 0");
        problems.addIf(sumAssured != null && sumAssured == 0, "sumAssured", positive);
        problems.addIf(premium != null && premium == 0, "premium", positive);
        problems.addIf(
                frequencies != null && !Set.of(1, 2, 4, 12).containsAll(frequencies),
                "frequencies",
                Message.of("policy.frequency", "must be 1, 2, 4 or 12"));
        problems.limit(ages, Years.MOST_SPANS, "ages");
        problems.limit(terms, Years.MOST_SPANS, "terms");
        problems.limit(premiumTerms, Years.MOST_SPANS, "premiumTerms");
        problems.limit(otherAges, Years.MOST_SPANS, "otherAges");
    }
}
