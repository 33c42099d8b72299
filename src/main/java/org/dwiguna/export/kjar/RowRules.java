package org.dwiguna.export.kjar;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.analysis.ratebook.AmountBand;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.ChargeRow;
import org.dwiguna.engine.product.Condition;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.EligibilityRow.TestedLife;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.product.Row;
import org.dwiguna.rules.FormulaDrl;
import org.dwiguna.rules.Probe;
import org.dwiguna.rules.Resolver;
import org.dwiguna.rules.SafeText;
import org.jspecify.annotations.Nullable;

/** One rule of stock DRL for each row that is exported, with the types of the facts that they insert. */
final class RowRules {
    /** A type of fact that the rows of one table become, with the fields that it copies from them. */
    private record Fact(String type, String table, boolean timed, List<String> fields) {
        Fact(String type, String table, boolean timed, String fields) {
            this(type, table, timed, List.of(fields.split(" ", -1)));
        }
    }

    private static final List<Fact> FACTS = List.of(
            new Fact("Allocation", "allocation", true, "premium rate bidOfferSpread toTabarru"),
            new Fact(
                    "Charge",
                    "charges",
                    true,
                    "perPolicy perMonth accumulationInterest ofFund fund costOfInsurance timing deferTo deferralInterest in toTabarru"),
            new Fact("WithdrawalFee", "withdrawalFees", true, "ofWithdrawal perWithdrawal"),
            new Fact("Rider", "riders", true, "life onClaim toTabarru"),
            new Fact("Adjustment", "premiumAdjustments", false, "perPolicy ofPremium ofSumAssured"),
            new Fact("Rounding", "rounding", false, "of to direction"));

    /** Words that DRL keeps for itself, or that would say nothing out of their row. */
    private static final Map<String, String> RENAMED = Map.of("in", "states", "of", "point", "to", "unit");

    private static final Set<String> TEXTS =
            Set.of("premium", "fund", "timing", "in", "life", "onClaim", "of", "direction");

    private static final Set<String> EXPORTED = Stream.concat(
                    Stream.of("eligibility", "premiumRates"), FACTS.stream().map(Fact::table))
            .collect(Collectors.toSet());

    private final Definition definition;
    private final Probe probe;
    private final Formulas formulas;
    private final JavaFormulas java;
    private final StringBuilder text = new StringBuilder();
    private final Messages gaps = new Messages();

    RowRules(Resolver resolver, JavaFormulas java) {
        this.java = java;
        definition = resolver.definition();
        probe = resolver.probe();
        formulas = new Formulas(definition);
        FACTS.forEach(this::declare);
        for (PlacedRow<?> placed : definition.rows()) {
            if (placed.row() instanceof EligibilityRow row) {
                eligibility(placed, row);
            } else if (placed.row() instanceof PremiumRateRow row) {
                tariff(placed, row);
            }
            FACTS.stream().filter(fact -> fact.table().equals(placed.table())).forEach(fact -> copy(placed, fact));
        }
    }

    String text() {
        return text.toString();
    }

    /** The formulas that the rules cannot work out. */
    Messages gaps() {
        return gaps;
    }

    static boolean exports(String table) {
        return EXPORTED.contains(table);
    }

    private void declare(Fact fact) {
        text.append("\ndeclare ").append(fact.type()).append("\n    row : String\n    name : String\n");
        fact.fields()
                .forEach(field -> text.append("    %s : %s\n"
                        .formatted(
                                RENAMED.getOrDefault(field, field),
                                TEXTS.contains(field) ? "String" : "Double = null")));
        if (fact.timed()) {
            text.append("    firstYear : int\n    lastYear : int\n    formula : String\n    byYear : double[]\n");
        }
        text.append(fact.type().equals("Charge") ? "    insuranceRates : double[]\n" : "")
                .append("end\n");
    }

    private void eligibility(PlacedRow<?> placed, EligibilityRow row) {
        String type = row.outcome() == EligibilityRow.Outcome.DECLINE ? "Decline" : "Referral";
        String fact = "new %s(\"%s\", %s)".formatted(type, placed.id(), JavaFormulas.shown(row.reason()));
        String function = row.onlyIf() == null ? null : function(placed, requireNonNull(formulas.of(row)), true);
        when(placed, type, 50);
        if (function != null) {
            text.append("    eval(%s($life, 1) != 0)\n".formatted(function));
            fact = "orProblem(%s($life, 1), \"%s\", %s)".formatted(function, placed.id(), fact);
        }
        text.append("then\n    insert(").append(fact).append(");\nend\n");
    }

    private void tariff(PlacedRow<?> placed, PremiumRateRow row) {
        String amount;
        if (row.formula() != null) {
            amount = function(placed, requireNonNull(formulas.of(row)), false) + "($life, 1)";
        } else {
            List<List<Double>> grid = row.rates();
            List<Integer> terms = row.terms();
            String rate = grid == null ? JavaFormulas.literal(requireNonNull(row.rate())) : nameOf(placed) + "($life)";
            if (grid != null) {
                text.append(
                        "\nfunction double %s(Tested life) {\n    return gridRate(life, %s, %s, new String[] {%s});\n}\n"
                                .formatted(
                                        nameOf(placed),
                                        row.fromAge(),
                                        terms == null
                                                ? "null"
                                                : terms.stream()
                                                        .map(Object::toString)
                                                        .collect(Collectors.joining(", ", "new int[] {", "}")),
                                        grid.stream()
                                                .map(line -> line.stream()
                                                        .map(cell ->
                                                                cell == 0 && Boolean.TRUE.equals(row.zeroIsNotSold())
                                                                        ? "NaN"
                                                                        : cell.toString())
                                                        .collect(Collectors.joining(",", "\n        \"", "\"")))
                                                .collect(Collectors.joining(","))));
            }
            amount = rate + " * figureOf($life.getSumAssured()) / " + JavaFormulas.literal(row.per());
        }
        when(placed, "Tariff", 40);
        text.append("then\n    insert(new Tariff(\"%s\", %s));\nend\n".formatted(placed.id(), amount));
    }

    private void copy(PlacedRow<?> placed, Fact fact) {
        Row row = placed.row();
        String source = row instanceof RiderRow rider ? rider.charge() : row.formula();
        String byYear = source == null ? null : byYear(placed, Formula.read(source, formulas.vocabulary(row)));
        Years ages = requireNonNullElse(row.ages(), new Years(0, Years.OPEN));
        when(placed, fact.type(), 40);
        text.append("then\n    %1$s fact = new %1$s();\n".formatted(fact.type()));
        set("row", '"' + placed.id() + '"');
        set("name", row.name() == null ? "null" : JavaFormulas.shown(row.name()));
        JsonNode written = Trees.of(row);
        for (String field : fact.fields()) {
            JsonNode value = written.get(field);
            if (value != null) {
                set(
                        RENAMED.getOrDefault(field, field),
                        !TEXTS.contains(field)
                                ? JavaFormulas.literal(value.doubleValue())
                                : JavaFormulas.shown(
                                        value.isArray()
                                                ? value.valueStream()
                                                        .map(JsonNode::asText)
                                                        .collect(Collectors.joining("\n"))
                                                : value.asText()));
            }
        }
        if (!fact.timed()) {
            text.append("    insert(fact);\nend\n");
            return;
        }
        String age = "$first.getAge().intValue()";
        set(
                "firstYear",
                row.ages() == null
                        ? "" + row.span().first()
                        : "Math.max(%s, %s - %s)".formatted(row.span().first(), ages.first() + 1, age));
        String last =
                "Math.min(%s, $first.getTerm().intValue())".formatted(row.span().last());
        set("lastYear", row.ages() == null ? last : "Math.min(%s, %s - %s)".formatted(last, ages.last() + 1, age));
        if (source != null) {
            set("formula", JavaFormulas.shown(source));
        }
        if (row instanceof ChargeRow charge && charge.costOfInsurance() != null) {
            set("insuranceRates", "insuranceRatesOf($first, \"" + placed.id() + "\")");
        }
        if (byYear != null) {
            set("byYear", byYear + "($first, fact.getFirstYear(), fact.getLastYear())");
        }
        text.append("    if (fact.getFirstYear() <= fact.getLastYear()) {\n        insert(%s);\n    }\nend\n"
                .formatted(
                        byYear == null ? "fact" : "orProblem(sumOf(fact.getByYear()), \"" + placed.id() + "\", fact)"));
    }

    private void set(String field, String value) {
        text.append(
                "    fact.set%s%s(%s);\n".formatted(Character.toUpperCase(field.charAt(0)), field.substring(1), value));
    }

    /** Writes the function that gives a formula's figure in each policy year; null when it reads more than the rules know. */
    private @Nullable String byYear(PlacedRow<?> placed, Formula formula) {
        if (!java.canPrint(formula)) {
            gaps.add(Message.of(
                    "kjar.formula-as-text",
                    "The formula of {row} reads more than the policy and its year, so the rules give it as text and work out no amount.",
                    placed.named()));
            return null;
        }
        text.append("""

                function double[] years_%1$s(Tested life, int first, int last) {
                    double[] figures = new double[life.getTerm().intValue()];
                    for (int year = first; year <= last; year++) {
                        figures[year - 1] = Math.max(0, %1$s(life, year));
                    }
                    return figures;
                }
                """.formatted(function(placed, formula, false)));
        return "years_" + nameOf(placed);
    }

    /** Writes a formula's function, and gives its name. */
    private String function(PlacedRow<?> placed, Formula formula, boolean isTest) {
        boolean printed = java.canPrint(formula);
        if (!printed) {
            gaps.add(Message.of(
                    "kjar.lookup-too-long",
                    "The formula of {row} calls a lookup that is too long for the rules, so they answer no policy that the row applies to.",
                    placed.named()));
        }
        text.append("\n// %s\nfunction double %s(Tested life, int year) {\n    return %s;\n}\n"
                .formatted(
                        FormulaDrl.shown(formula.tree()),
                        nameOf(placed),
                        !printed ? "Double.NaN" : isTest ? java.test(formula) : java.number(formula.tree())));
        return nameOf(placed);
    }

    private static String nameOf(PlacedRow<?> placed) {
        return placed.table() + "_" + placed.index();
    }

    /** A rule's head and conditions. Eligibility comes first, and a declined policy gets no other row. */
    private void when(PlacedRow<?> placed, String type, int salience) {
        Row row = placed.row();
        boolean eligibility = row instanceof EligibilityRow;
        List<String> lives = Stream.of(TestedLife.FIRST, TestedLife.SECOND, TestedLife.PAYOR)
                .filter(whose -> EligibilityRow.isFor(row, whose) && (eligibility || whose != TestedLife.SECOND))
                .map(whose -> '"'
                        + Wording.of(whose)
                        + '"'
                        + (whose == TestedLife.PAYOR && !eligibility ? ", \"possible payor\"" : ""))
                .toList();
        List<String> tests = new ArrayList<>(List.of("whose in (" + String.join(", ", lives) + ")"));
        // No condition holds of an attribute that is not known, not even under an unless.
        probe.testedBy(row).stream()
                .filter(attribute -> row.when() == null || !row.when().containsKey(attribute))
                .forEach(attribute -> tests.add(java.fieldOf(attribute) + " != null"));
        tests.addAll(tests(row.when()));
        text.append("\nrule \"%s%s\" salience %s\nwhen\n"
                .formatted(placed.id(), row.name() == null ? "" : " " + SafeText.ofName(row.name()), salience));
        text.append(eligibility ? "" : "    not Decline()\n    $first : Tested(whose == \"first\", term != null)\n");
        text.append("    $life : Tested($whose : whose, ")
                .append(String.join(", ", tests))
                .append(")\n");
        if (row.unless() != null) {
            text.append("    not Tested(whose == $whose, ")
                    .append(String.join(", ", tests(row.unless())))
                    .append(")\n");
        }
        text.append("    not %s(row == \"%s\")\n".formatted(type, placed.id()));
    }

    private List<String> tests(@Nullable Map<String, Condition> conditions) {
        List<String> tests = new ArrayList<>();
        new TreeMap<>(requireNonNullElse(conditions, Map.<String, Condition>of())).forEach((attribute, condition) -> {
            String field = java.fieldOf(attribute);
            if (condition instanceof Condition.Range range) {
                Stream.ofNullable(range.min()).forEach(limit -> tests.add(field + " >= " + value(limit)));
                Stream.ofNullable(range.above()).forEach(limit -> tests.add(field + " > " + value(limit)));
                Stream.ofNullable(range.max()).forEach(limit -> tests.add(field + " <= " + value(limit)));
                Stream.ofNullable(range.below()).forEach(limit -> tests.add(field + " < " + value(limit)));
            } else {
                List<String> values = AmountBand.valuesOf(condition).stream()
                        .map(RowRules::value)
                        .toList();
                tests.add(field
                        + (values.size() == 1 ? " == " + values.get(0) : " in (" + String.join(", ", values) + ")"));
            }
        });
        return tests;
    }

    /** A number has a decimal point and no exponent. */
    private static String value(Object value) {
        if (value instanceof Double number) {
            BigDecimal digits = BigDecimal.valueOf(number);
            return digits.setScale(Math.max(1, digits.scale()), RoundingMode.UNNECESSARY)
                    .toPlainString();
        }
        return value instanceof String word ? JavaFormulas.compared(word) : value.toString();
    }
}
