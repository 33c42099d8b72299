package org.dwiguna.engine.pricing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.math.Roots;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.PremiumAdjustmentRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.RoundingRow;
import org.jspecify.annotations.Nullable;

/**
 * The premium that a traditional policy is charged: the tariff's or else the gross premium, with its adjustments and
 * rounding.
 *
 * @param grossPremium null when a tariff is used and there is no pricing basis
 * @param breakdown parts that add up to {@code chargedPremium}
 */
public record Quotation(@Nullable Double grossPremium, double chargedPremium, double instalment, List<Part> breakdown) {
    private static final double RATE_BASE = 1000;

    /** Fewer digits than a double holds, so that 7.000000000000001 is not rounded up to 8. */
    private static final MathContext TRUSTED_DIGITS = new MathContext(14);

    /** One line of a quotation, with its row if it has one. */
    public record Part(String name, @Nullable String row, double amount) {}

    public static Quotation of(Contract contract) {
        return of(contract, contract.rows("rounding", RoundingRow.class));
    }

    /** A premium that is charged just as it is. */
    public static Quotation of(double premium, Policy policy) {
        return new Quotation(
                premium, premium, premium / policy.instalments(), List.of(new Part("Gross premium", null, premium)));
    }

    /** The sum assured that a yearly premium buys, before the premium is rounded. */
    public static double sumAssuredFor(Contract contract, double premium) {
        DoubleUnaryOperator excess =
                sumAssured -> of(contract.withSumAssured(sumAssured), List.of()).chargedPremium() - premium;
        double low = premium * 1e-6;
        if (premium == 0 || excess.applyAsDouble(low) > 0) {
            throw Refusal.uncalculable(
                    "policy.premium",
                    "buys no cover: it does not meet the costs that are the same for any sum assured");
        }
        double high = premium;
        while (excess.applyAsDouble(high) < 0) {
            low = high;
            high *= 16;
            if (high > Quantity.AMOUNT.max()) {
                throw Refusal.uncalculable(
                        "solveFor",
                        "no sum assured needs this premium: check that the benefits depend on the sum assured");
            }
        }
        return round(
                Roots.solve(excess, low, high),
                RoundingRow.Point.SUM_ASSURED,
                contract.rows("rounding", RoundingRow.class));
    }

    private static Quotation of(Contract contract, List<PlacedRow<RoundingRow>> rounding) {
        List<PlacedRow<PremiumRateRow>> tariff = contract.rows("premiumRates", PremiumRateRow.class);
        boolean priced = tariff.isEmpty() || contract.definition().basis(Purpose.PRICING) != null;
        Double gross = priced ? (Double) Equivalence.grossPremium(contract) : null;
        List<Part> parts = new ArrayList<>();
        parts.add(
                tariff.isEmpty()
                        ? new Part("Gross premium", null, requireNonNull(gross))
                        : part(tariff.get(0), "Tariff", tariffPremium(tariff.get(0), contract)));
        if (rounding.stream().anyMatch(placed -> placed.row().of() == RoundingRow.Point.RATE)) {
            double thousands = contract.sumAssured("the rounding of the rate") / RATE_BASE;
            if (thousands > 0) {
                parts.add(new Part(
                        "Rounding of the rate",
                        null,
                        round(total(parts) / thousands, RoundingRow.Point.RATE, rounding) * thousands - total(parts)));
            }
        }
        adjust(contract, parts);
        int count = contract.policy().instalments();
        double yearly = round(total(parts), RoundingRow.Point.PREMIUM, rounding);
        double instalment = round(yearly / count, RoundingRow.Point.INSTALMENT, rounding);
        double charged = instalment == yearly / count
                ? yearly
                : BigDecimal.valueOf(instalment)
                        .multiply(BigDecimal.valueOf(count))
                        .doubleValue();
        if (charged != total(parts)) {
            parts.add(new Part("Rounding", null, charged - total(parts)));
        }
        return new Quotation(gross, charged, instalment, parts);
    }

    /** Shares of the sum assured come first, then shares of the premium so far, and fixed fees last. */
    private static void adjust(Contract contract, List<Part> parts) {
        List<PlacedRow<PremiumAdjustmentRow>> rows = contract.rows("premiumAdjustments", PremiumAdjustmentRow.class);
        double loaded = total(parts)
                + rows.stream()
                        .mapToDouble(placed -> ofSumAssured(placed, contract))
                        .sum();
        for (PlacedRow<PremiumAdjustmentRow> placed : rows) {
            PremiumAdjustmentRow row = placed.row();
            parts.add(part(
                    placed,
                    "Adjustment",
                    ofSumAssured(placed, contract)
                            + requireNonNullElse(row.ofPremium(), 0.0) * loaded
                            + requireNonNullElse(row.perPolicy(), 0.0)));
        }
    }

    private static double ofSumAssured(PlacedRow<PremiumAdjustmentRow> placed, Contract contract) {
        Double share = placed.row().ofSumAssured();
        return share == null ? 0 : share * contract.sumAssured(placed.id());
    }

    private static double tariffPremium(PlacedRow<PremiumRateRow> placed, Contract contract) {
        PremiumRateRow row = placed.row();
        Double rate = row.rate();
        if (rate == null) {
            List<List<Double>> grid = requireNonNull(row.rates());
            int fromAge = requireNonNull(row.fromAge());
            int line = contract.policy().age() - fromAge;
            int column = requireNonNull(row.terms()).indexOf(contract.years());
            Problems problems = new Problems();
            problems.addIf(
                    line < 0 || line >= grid.size(),
                    "policy.age",
                    "is outside " + placed.label() + ", which covers ages " + fromAge + " to "
                            + (fromAge + grid.size() - 1));
            problems.addIf(
                    column < 0,
                    "policy.term",
                    placed.label() + " has no rate for " + contract.years() + " years, only for " + row.terms());
            problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
            rate = grid.get(line).get(column);
        }
        return rate * contract.sumAssured(placed.id()) / row.per();
    }

    private static double round(double amount, RoundingRow.Point point, List<PlacedRow<RoundingRow>> rounding) {
        for (PlacedRow<RoundingRow> placed : rounding) {
            if (placed.row().of() == point) {
                RoundingMode mode =
                        switch (requireNonNullElse(placed.row().direction(), RoundingRow.Direction.NEAREST)) {
                            case NEAREST -> RoundingMode.HALF_UP;
                            case UP -> RoundingMode.CEILING;
                            case DOWN -> RoundingMode.FLOOR;
                        };
                BigDecimal unit = new BigDecimal(placed.row().to(), TRUSTED_DIGITS);
                return new BigDecimal(amount, TRUSTED_DIGITS)
                        .divide(unit, 0, mode)
                        .multiply(unit)
                        .doubleValue();
            }
        }
        return amount;
    }

    private static Part part(PlacedRow<?> placed, String unnamed, double amount) {
        return new Part(requireNonNullElse(placed.row().name(), unnamed), placed.id(), amount);
    }

    private static double total(List<Part> parts) {
        double total = 0;
        for (Part part : parts) {
            total += part.amount();
        }
        return total;
    }

    /** The charged premium, refused when discounts have made it negative. */
    public double payable() {
        if (chargedPremium < 0) {
            throw Refusal.uncalculable(
                    "definition.premiumAdjustments",
                    "the discounts make the premium negative: " + Wording.number(chargedPremium));
        }
        return chargedPremium;
    }
}
