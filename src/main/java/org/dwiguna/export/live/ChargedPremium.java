package org.dwiguna.export.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.export.live.FormulaText.ONE;
import static org.dwiguna.export.live.FormulaText.over;
import static org.dwiguna.export.live.FormulaText.sum;
import static org.dwiguna.export.live.FormulaText.times;

import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.PremiumAdjustmentRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.engine.product.RoundingRow;
import org.jspecify.annotations.Nullable;

/** The premium that a traditional policy is charged: the tariff's or the gross one, adjusted and rounded. */
final class ChargedPremium {
    private static final String SECTION = "Premium charged";

    private ChargedPremium() {}

    static boolean hasTariff(Book book) {
        return !book.rows("premiumRates", PremiumRateRow.class).isEmpty();
    }

    static String tariff(Book book) {
        PlacedRow<PremiumRateRow> placed =
                book.rows("premiumRates", PremiumRateRow.class).get(0);
        PremiumRateRow row = placed.row();
        if (row.formula() != null) {
            String premium = Cells.atIssue(book, PolicyModel.tariffFormula(book.contract(), placed));
            return book.working(SECTION, "Tariff premium", "tariffPremium", Format.MONEY, premium);
        }
        double rate = requireNonNull(
                row.rateFor(book.contract().policy().age(), book.contract().years()));
        String premium = over(
                book.ofSumAssured(book.input(placed, "rate", Format.FACTOR, rate)),
                book.money(placed, "per", row.per()));
        return book.working(SECTION, "Tariff premium", "tariffPremium", Format.MONEY, premium);
    }

    /** Gives {@code base} itself where nothing adjusts or rounds it. */
    static String of(Book book, String base) {
        String premium = base;
        if (rounding(book, RoundingRow.Point.RATE).isPresent()) {
            String cover = book.ofSumAssured(ONE);
            String rate = step(
                    book,
                    "Rate for each thousand",
                    "premiumRate",
                    "IF(" + cover + "=0,0," + base + "*1000/" + cover + ")");
            premium = step(
                    book,
                    "At the rounded rate",
                    "atRoundedRate",
                    "IF(" + cover + "=0," + base + "," + rounded(book, rate, RoundingRow.Point.RATE) + "*" + cover
                            + "/1000)");
        }
        if (!book.rows("premiumAdjustments", PremiumAdjustmentRow.class).isEmpty()) {
            String onCover = book.ofSumAssured(
                    adjustments(book, "ofSumAssured", Format.PERCENT, PremiumAdjustmentRow::ofSumAssured));
            String loading = sum(ONE, adjustments(book, "ofPremium", Format.PERCENT, PremiumAdjustmentRow::ofPremium));
            String fees = adjustments(book, "perPolicy", Format.MONEY, PremiumAdjustmentRow::perPolicy);
            premium = step(
                    book, "After adjustments", "adjustedPremium", sum(times(sum(premium, onCover), loading), fees));
        }
        if (rounding(book, RoundingRow.Point.PREMIUM).isPresent()) {
            premium = step(book, "Rounded", "roundedPremium", rounded(book, premium, RoundingRow.Point.PREMIUM));
        }
        if (rounding(book, RoundingRow.Point.INSTALMENT).isPresent()) {
            String count = Integer.toString(book.contract().policy().instalments());
            String instalment = rounded(book, over(premium, count), RoundingRow.Point.INSTALMENT);
            premium = step(book, "In rounded instalments", "roundedInstalments", times(instalment, count));
        }
        return premium;
    }

    private static String adjustments(
            Book book, String field, Format format, Function<PremiumAdjustmentRow, @Nullable Double> value) {
        return sum(book.rows("premiumAdjustments", PremiumAdjustmentRow.class).stream()
                .map(placed -> book.input(placed, field, format, value.apply(placed.row()))));
    }

    /** Rounds to 13 digits first, so that 7.000000000000001 is not rounded up to 8. */
    private static String rounded(Book book, String amount, RoundingRow.Point point) {
        PlacedRow<RoundingRow> placed = rounding(book, point).orElseThrow();
        String function = switch (requireNonNullElse(placed.row().direction(), RoundingRow.Direction.NEAREST)) {
            case NEAREST -> "ROUND";
            case UP -> "ROUNDUP";
            case DOWN -> "ROUNDDOWN";
        };
        String unit = book.money(placed, "to", placed.row().to());
        return "%1$s(ROUND(%2$s,12-INT(LOG10(MAX(1,%2$s)))),0)*%3$s".formatted(function, over(amount, unit), unit);
    }

    private static Optional<PlacedRow<RoundingRow>> rounding(Book book, RoundingRow.Point point) {
        return book.rows("rounding", RoundingRow.class).stream()
                .filter(placed -> placed.row().of() == point)
                .findFirst();
    }

    private static String step(Book book, String label, String name, String formula) {
        return book.working(SECTION, label, name, Format.MONEY, formula);
    }
}
