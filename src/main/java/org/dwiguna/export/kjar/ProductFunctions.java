package org.dwiguna.export.kjar;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.analysis.ratebook.AmountBand;
import org.dwiguna.analysis.ratebook.RateClasses;
import org.dwiguna.calculation.QuoteForm;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.EligibilityRow.TestedLife;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Probe;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/** The functions of stock DRL by which rules/kjar.drl knows the product. */
final class ProductFunctions {
    /** The rules find these for themselves. */
    private static final Set<String> FOUND = Set.of("term", "premiumTerm", "expiryAge", "premium");

    private final Definition definition;
    private final Probe probe;
    private final Formulas formulas;
    private final JavaFormulas java;

    ProductFunctions(Resolver resolver, JavaFormulas java) {
        this.java = java;
        definition = resolver.definition();
        probe = resolver.probe();
        formulas = new Formulas(definition);
    }

    String text(boolean byBook) {
        return """

                function boolean setsPremium() { return %s; }
                function boolean takesInstalments() { return %s; }
                function boolean coversTwoLives() { return %s; }
                function boolean coversPayor() { return %s; }
                function int[] possiblePayors() { return new int[] {%s}; }
                function String ageBasis() { return "%s"; }
                function int[] termRule() { return %s; }
                function int[] premiumTermRule() { return %s; }

                function void copyAttributes(Applicant a, Tested life) {
                %s}

                function String missingFrom(Tested life) {
                %s    return null;
                }
                """.formatted(
                        Issuer.setsPremium(definition),
                        !definition.isUnitLinked() || definition.stepsPerYear() > 1,
                        definition.isJointLife(),
                        definition.coversPayor(),
                        possiblePayors(),
                        Wording.of(AgeBasis.of(definition)),
                        period(definition.term()),
                        period(definition.premiumTerm()),
                        requireNonNullElse(definition.attributes(), List.<Attribute>of()).stream()
                                .map(this::copied)
                                .collect(Collectors.joining()),
                        required(byBook));
    }

    /** An age on each side of every one that a payor's rider tests. */
    private String possiblePayors() {
        Stream<Double> edges = requireNonNullElse(definition.riders(), List.<RiderRow>of()).stream()
                .filter(RiderRow::isOnPayor)
                .flatMap(rider -> Stream.ofNullable(
                        rider.when() == null ? null : rider.when().get("age")))
                .flatMap(age -> AmountBand.cutBy(Stream.of(age), 0).stream().map(AmountBand::from));
        return Stream.concat(Stream.of(0.0), edges)
                .filter(age -> definition.coversPayor() && age >= 0 && age <= Quantity.AGE.max())
                .map(age -> Long.toString((long) Math.ceil(age)))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String period(@Nullable Period period) {
        return !(period instanceof Period.Stated stated)
                ? "null"
                : Stream.concat(
                                Stream.of(requireNonNullElse(stated.years(), 0), requireNonNullElse(stated.toAge(), 0)),
                                requireNonNullElse(stated.offered(), List.<Years>of()).stream()
                                        .flatMap(span -> Stream.of(span.first(), span.last())))
                        .map(Object::toString)
                        .collect(Collectors.joining(", ", "new int[] {", "}"));
    }

    private String copied(Attribute attribute) {
        String field = JavaFormulas.field(attribute.name());
        String given = "a." + JavaFormulas.getter(field);
        String value = attribute.type() == Attribute.Type.TEXT ? "encoded(" + given + ")" : given;
        if (attribute.values() != null) {
            value = attribute.values().stream()
                    .map(JavaFormulas::compared)
                    .collect(Collectors.joining(", ", "among(" + value + ", new String[] {", "}, \"" + field + "\")"));
        }
        Object usual = attribute.byDefault();
        String otherwise = usual instanceof String word ? JavaFormulas.compared(word) : String.valueOf(usual);
        return "    life.setAttr_%s(%s != null ? %s : %s);\n".formatted(attribute.name(), given, value, otherwise)
                + (attribute.type() == Attribute.Type.NUMBER && formulas.isSum(attribute.name())
                        ? "    demand(life.%1$s == null || life.%1$s >= 0, \"%2$s cannot be negative.\");\n"
                                .formatted(JavaFormulas.getter(field), field)
                        : "");
    }

    /** An attribute that a row tests must be known, or that row would be passed over in silence. */
    private String required(boolean byBook) {
        StringBuilder checks = new StringBuilder();
        for (TestedLife whose : List.of(TestedLife.FIRST, TestedLife.SECOND, TestedLife.PAYOR)) {
            Set<String> needed = new TreeSet<>();
            for (PlacedRow<?> placed : definition.rows()) {
                if (EligibilityRow.isFor(placed.row(), whose)
                        && (RowRules.exports(placed.table()) || (byBook && RateClasses.isRated(placed, definition)))) {
                    needed.addAll(probe.testedBy(placed.row()));
                    needed.addAll(formulas.attributesRead(placed.row()).stream()
                            .filter("sex"::equals)
                            .toList());
                }
            }
            if (whose == TestedLife.FIRST && QuoteForm.readsSumAssured(definition)) {
                needed.add("sumAssured");
            }
            needed.removeAll(FOUND);
            needed.stream()
                    .map(java::fieldOf)
                    .forEach(field -> checks.append(
                            "    if (life.getWhose().equals(\"%s\") && life.%s == null) return \"%s%s\";\n"
                                    .formatted(
                                            Wording.of(whose),
                                            JavaFormulas.getter(field),
                                            whose == TestedLife.FIRST ? "" : "Of the " + Wording.of(whose) + " life, ",
                                            field)));
        }
        return checks.toString();
    }
}
