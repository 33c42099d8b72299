package org.dwiguna.export.papers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.Row;
import org.jspecify.annotations.Nullable;

/**
 * What one difference between two versions bears on. By articles 32 and 42 of POJK 8/2024, a product with savings or a
 * cash value needs approval when the risks covered or the method of cash value change. Any other change is reported.
 */
enum Bearing {
    RISKS,
    METHOD,
    /** The cash value moves, but is worked out in the same way. */
    AMOUNT_OF_VALUE,
    /** The same risks are covered for other amounts, times or people. */
    EXTENT_OF_COVER,
    NEITHER;

    private static final Set<String> CASH_EVENTS = Set.of("surrender", "paid-up");
    private static final Set<String> BUILD_THE_FUND = Set.of(
            "allocation",
            "charges",
            "loyaltyBonuses",
            "withdrawalFees",
            "rebalancing",
            "step",
            "premiumTerm",
            "bonuses");
    private static final Set<String> EXTEND_COVER =
            Set.of("term", "eligibility", "whenFundRunsOut", "noLapse", "claims", "states");

    boolean needsApproval() {
        return this == RISKS || this == METHOD;
    }

    static boolean hasSavings(Definition product) {
        return product.isUnitLinked()
                || benefits(product)
                        .anyMatch(row ->
                                row.event() != BenefitRow.Event.DEATH && row.event() != BenefitRow.Event.TRANSITION);
    }

    /** {@code change} is one of a difference run's. */
    static Bearing of(JsonNode change, Definition before, Definition after) {
        String place = change.path("place").asText();
        JsonNode was = change.path("from");
        JsonNode is = change.path("to");
        if (change.path("action").asText().equals("renamed")) {
            return NEITHER;
        } else if (place.equals("lives") || place.equals("kind")) {
            return place.equals("kind") ? METHOD : RISKS;
        } else if (place.equals("riders")) {
            return rider(was, is, before, after);
        } else if (place.equals("benefits")) {
            return benefit(was, is, before, after);
        } else if (place.startsWith("lookups.")) {
            return lookup(place.substring("lookups.".length()), before, after);
        } else if (valuesReserve(place, before) || valuesReserve(place, after)) {
            // Another kind of reserve is another method. Other rates in it give other amounts.
            return place.endsWith(".method") || valuing(before) != valuing(after) ? METHOD : AMOUNT_OF_VALUE;
        }
        boolean pricesInsurance = place.equals("mortality") && after.isUnitLinked();
        boolean movesShares = place.equals("funds")
                && !(was.findValues("name").equals(is.findValues("name"))
                        && was.findValues("share").equals(is.findValues("share")));
        return BUILD_THE_FUND.contains(place) || pricesInsurance || movesShares
                ? AMOUNT_OF_VALUE
                : EXTEND_COVER.contains(place) ? EXTENT_OF_COVER : NEITHER;
    }

    private static Bearing rider(JsonNode was, JsonNode is, Definition before, Definition after) {
        if (was.isMissingNode() || is.isMissingNode()) {
            String name = (was.isMissingNode() ? is : was).path("name").asText();
            Definition other = was.isMissingNode() ? before : after;
            return other.riders() != null
                            && other.riders().stream()
                                    .anyMatch(row -> row.name().equals(name))
                    ? EXTENT_OF_COVER
                    : RISKS;
        }
        return differ(was, is, "name", "life", "onClaim")
                ? RISKS
                : differ(was, is, "pays", "formula", "years", "ages", "when")
                        ? EXTENT_OF_COVER
                        : differ(was, is, "charge") ? AMOUNT_OF_VALUE : NEITHER;
    }

    private static Bearing benefit(JsonNode was, JsonNode is, Definition before, Definition after) {
        if (Stream.of(was, is)
                .anyMatch(row -> !row.isMissingNode()
                        && !(covered(before).contains(risk(row))
                                && covered(after).contains(risk(row)))
                        && !CASH_EVENTS.contains(row.path("event").asText()))) {
            return RISKS;
        }
        if (Stream.of(was, is)
                .anyMatch(row -> CASH_EVENTS.contains(row.path("event").asText()))) {
            return shape(was).equals(shape(is)) ? AMOUNT_OF_VALUE : METHOD;
        }
        return EXTENT_OF_COVER;
    }

    /** The events that are insured. A unit link pays its fund at maturity with no row, so a row there adds no risk. */
    private static List<String> covered(Definition product) {
        return Stream.concat(
                        product.isUnitLinked() ? Stream.of("maturity") : Stream.empty(),
                        benefits(product).map(row -> risk(Trees.of(row))))
                .distinct()
                .sorted()
                .toList();
    }

    private static String risk(JsonNode benefit) {
        return benefit.path("event").asText() + benefit.path("to").asText();
    }

    /** How a row works its value out, without its numbers and without where it applies. */
    private static String shape(JsonNode row) {
        return row.propertyStream()
                .filter(field -> !Set.of("name", "years", "ages", "when").contains(field.getKey()))
                .map(field -> field.getKey()
                        + field.getValue().toString().replaceAll("\\s|(?<![A-Za-z0-9_])[0-9.]+([eE][-+]?\\d+)?%?", ""))
                .sorted()
                .toList()
                .toString();
    }

    private static Bearing lookup(String name, Definition before, Definition after) {
        Bearing gravest = NEITHER;
        for (Definition product : List.of(before, after)) {
            Formulas formulas = new Formulas(product);
            for (var placed : product.rows()) {
                Row row = placed.row();
                boolean read = formulas.allOf(row).stream().anyMatch(formula -> calls(formula, name));
                boolean ofValue = BUILD_THE_FUND.contains(placed.table())
                        || (row instanceof BenefitRow benefit && isCash(benefit))
                        || calls(formulas.of(row, Formulas.CHARGE), name);
                if (read && ofValue) {
                    return AMOUNT_OF_VALUE;
                } else if (read && Set.of("benefits", "riders", "eligibility").contains(placed.table())) {
                    gravest = EXTENT_OF_COVER;
                }
            }
        }
        return gravest;
    }

    private static boolean calls(@Nullable Formula formula, String lookup) {
        return formula != null
                && formula.calls().stream().anyMatch(call -> call.name().equals(lookup));
    }

    /** Whether a place is part of the basis whose reserve the cash values are a share of. */
    private static boolean valuesReserve(String place, Definition product) {
        return benefits(product).anyMatch(row -> row.uses(Multiples::reserve))
                && (place.startsWith(valuing(product).path() + ".")
                        || place.equals("mortality")
                        || place.equals("expenses"));
    }

    private static Purpose valuing(Definition product) {
        return Stream.of(Purpose.GUARANTEED, Purpose.RESERVING)
                .filter(purpose -> product.basis(purpose) != null)
                .findFirst()
                .orElse(Purpose.PRICING);
    }

    private static boolean isCash(BenefitRow row) {
        return row.event() == BenefitRow.Event.SURRENDER || row.event() == BenefitRow.Event.PAID_UP;
    }

    private static boolean differ(JsonNode was, JsonNode is, String... fields) {
        return Stream.of(fields).anyMatch(field -> !was.path(field).equals(is.path(field)));
    }

    private static Stream<BenefitRow> benefits(Definition product) {
        return Stream.ofNullable(product.benefits()).flatMap(List::stream);
    }
}
