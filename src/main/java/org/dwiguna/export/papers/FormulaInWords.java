package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.formula.Syntax;
import org.dwiguna.engine.formula.Vocabulary;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Row;
import org.dwiguna.export.print.Language;

/** A row's formula as a phrase of a printed document. */
final class FormulaInWords {
    private final Words words;
    private final Language language;
    private final Formulas formulas;
    private final Set<String> lookupsRead = new LinkedHashSet<>();

    FormulaInWords(Words words, Definition definition) {
        this.words = words;
        language = words.language();
        formulas = new Formulas(definition);
    }

    /** The lookups that the formulas put into words so far have called. */
    List<String> lookupsRead() {
        return List.copyOf(lookupsRead);
    }

    String name(String name) {
        boolean declared = formulas.attribute(name) != null && !Attribute.BUILT_IN.containsKey(name);
        return requireNonNullElse(declared ? null : words.term("name." + name), "“" + Words.spaced(name) + "”");
    }

    String of(String text, Row row) {
        return formula(Formula.read(text, formulas.vocabulary(row)).tree(), text, 0);
    }

    /** In brackets if it binds less tightly than its place needs. What is put into words binds least. */
    private String formula(Syntax part, String text, int needed) {
        if (part instanceof Syntax.Figure figure) {
            return text.startsWith("%", figure.end() - 1)
                    ? language.percent(figure.value())
                    : language.number(figure.value());
        } else if (part instanceof Syntax.Text quoted) {
            return "“" + quoted.value() + "”";
        } else if (part instanceof Syntax.Name name) {
            return name(name.name());
        }
        List<Syntax> below = part.arguments();
        if (part instanceof Syntax.Applied applied && !applied.operation().isFunction()) {
            Operation operation = applied.operation();
            int binding = operation.binding();
            String said = operation.isUnary()
                    ? "−" + formula(below.get(0), text, Operation.TIGHTEST)
                    : formula(below.get(0), text, operation == Operation.POWER ? Operation.TIGHTEST : binding)
                            + below.stream()
                                    .skip(1)
                                    .map(next -> " " + sign(operation) + " " + formula(next, text, binding + 1))
                                    .collect(Collectors.joining());
            return binding < needed ? "(" + said + ")" : said;
        }
        List<String> of = below.stream().map(next -> formula(next, text, 1)).toList();
        if (part instanceof Syntax.Call call) {
            return call(call.name(), of);
        }
        String said = function(((Syntax.Applied) part).operation(), of, below);
        return needed > 0 ? "(" + said + ")" : said;
    }

    private String call(String name, List<String> of) {
        if (name.equals(Vocabulary.AVERAGE_FUND)) {
            return words.say(
                    "the mean fund of the last {0} years", "rata-rata nilai dana {0} tahun terakhir", of.get(0));
        } else if (name.equals(Vocabulary.CLAIMED)) {
            return words.say("[{0} has been claimed]", "[{0} telah diklaim]", of.get(0));
        }
        lookupsRead.add(name);
        return words.say("[table “{0}” by {1}]", "[tabel “{0}” menurut {1}]", Words.spaced(name), language.all(of));
    }

    private String function(Operation operation, List<String> of, List<Syntax> arguments) {
        String first = of.get(0);
        return switch (operation) {
            case IF -> words.say("{1} if {0}, and otherwise {2}", "{1} jika {0}, selain itu {2}", of.toArray());
            case AND -> language.all(of);
            case OR -> language.any(of);
            case NOT -> words.say("not {0}", "bukan {0}", first);
            case MAX -> words.say("the greater of {0}", "yang lebih besar antara {0}", language.all(of));
            case MIN -> words.say("the lesser of {0}", "yang lebih kecil antara {0}", language.all(of));
            case ROUND -> words.say("{0}, rounded to {1}", "{0}, dibulatkan ke {1}", first, digits(arguments, of));
            case ROUNDUP ->
                words.say("{0}, rounded up to {1}", "{0}, dibulatkan ke atas ke {1}", first, digits(arguments, of));
            case ROUNDDOWN ->
                words.say("{0}, rounded down to {1}", "{0}, dibulatkan ke bawah ke {1}", first, digits(arguments, of));
            default -> operation.symbol() + "(" + String.join("; ", of) + ")";
        };
    }

    private String digits(List<Syntax> arguments, List<String> of) {
        return arguments.get(1) instanceof Syntax.Applied sign
                        && sign.operation() == Operation.NEGATE
                        && sign.arguments().get(0) instanceof Syntax.Figure places
                        && places.value() < 18
                ? words.say(
                        "a multiple of {0}",
                        "kelipatan {0}", language.number(StrictMath.pow(10, Math.floor(places.value()))))
                : words.say("{0} decimals", "{0} desimal", of.get(1));
    }

    private static String sign(Operation operation) {
        return switch (operation) {
            case MULTIPLY -> "×";
            case DIVIDE -> "÷";
            case SUBTRACT -> "−";
            case AT_MOST -> "≤";
            case AT_LEAST -> "≥";
            case UNEQUAL -> "≠";
            default -> operation.symbol();
        };
    }
}
