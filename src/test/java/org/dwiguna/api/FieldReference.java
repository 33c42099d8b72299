package org.dwiguna.api;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dwiguna.calculation.Request;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.pricing.PricingResult;
import org.dwiguna.engine.product.AssumptionSet;
import org.dwiguna.engine.product.Bases;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Only;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.profit.ProfitResult;
import org.dwiguna.engine.reserving.ReserveResult;
import org.dwiguna.policies.Holding;

/** The manual's reference of fields, and the descriptions that the OpenAPI document and the web app read, from the records. */
final class FieldReference {
    static final String COMMAND = "mvn test -Dtest=FieldReferenceTest -Dfields.rewrite";
    static final Path FOLDER = Path.of("docs/fields");

    /** @param isInput whether users write these records. Of a result, only its own fields are described. */
    private record Page(String file, String title, String opening, boolean isInput, List<Class<?>> roots) {}

    private static final List<Page> PAGES = List.of(
            input(
                    "product.md",
                    "Fields of a product",
                    "[Product definitions](../definition.md) gives the rules that hold between these fields, with examples.",
                    Definition.class),
            input(
                    "assumptions.md",
                    "Fields of a basis and an assumption set",
                    "[Product definitions](../definition.md#bases) shows how a product holds its bases, and"
                            + " [assumption sets](../assumption-sets.md) how products share them.",
                    Basis.class,
                    AssumptionSet.class),
            input(
                    "policy.md",
                    "Fields of a policy",
                    "[Requests and results](../runs.md#the-policy) shows a policy in a request.",
                    Policy.class,
                    Holding.class),
            input(
                    "requests.md",
                    "Fields of a request",
                    "[Requests and results](../runs.md) says how to send a request, with examples.",
                    Request.class),
            new Page(
                    "results.md",
                    "Fields of a result",
                    "These are the results of pricing, reserve and profit-test runs. [Requests and results](../runs.md)"
                            + " says how to read them, and the OpenAPI document has every other result.",
                    false,
                    List.of(PricingResult.class, ReserveResult.class, ProfitResult.class)));

    private final Comments comments = new Comments();
    private final Map<Class<?>, Page> pageOf = new LinkedHashMap<>();

    FieldReference() {
        PAGES.forEach(page -> page.roots.forEach(root -> visit(root, page)));
    }

    private static Page input(String file, String title, String opening, Class<?>... roots) {
        return new Page(file, title, opening, true, List.of(roots));
    }

    /** A type stands on the first page that reaches it, unless another page starts from it. */
    private void visit(Class<?> type, Page page) {
        boolean isAnothers = PAGES.stream().anyMatch(other -> !other.equals(page) && other.roots.contains(type));
        if (!isDescribed(type) || isAnothers || pageOf.putIfAbsent(type, page) != null || !page.isInput) {
            return;
        }
        formsOf(type).forEach(form -> visit(form, page));
        fieldsOf(type).forEach(field -> visit(held(field.getGenericType()), page));
    }

    private static boolean isDescribed(Class<?> type) {
        return (type.isRecord() && type != Years.class) || (type.isInterface() && type.isSealed());
    }

    private static boolean isBare(Class<?> type) {
        return type.isAnnotationPresent(Bare.class);
    }

    private static List<Class<?>> formsOf(Class<?> type) {
        return type.isSealed() ? List.of(type.getPermittedSubclasses()) : List.of();
    }

    /** As users see them: with those of inline records, and each name once. */
    private static List<RecordComponent> fieldsOf(Class<?> type) {
        Map<String, RecordComponent> named = new LinkedHashMap<>();
        if (type.isRecord() && !isBare(type)) {
            Stream.concat(
                            Fields.of(type).stream()
                                    .flatMap(field -> field.isAnnotationPresent(Inline.class)
                                            ? fieldsOf(field.getType()).stream()
                                            : Stream.of(field)),
                            Fields.beside(type).flatMap(shared -> fieldsOf(shared).stream()))
                    .forEach(field -> named.putIfAbsent(Fields.name(field), field));
        }
        return List.copyOf(named.values());
    }

    /** The type itself, or what a list or a map holds. */
    private static Class<?> held(Type type) {
        return type instanceof ParameterizedType generic ? held(element(generic)) : (Class<?>) type;
    }

    private static Type element(ParameterizedType generic) {
        return generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1];
    }

    /** Every description, by the Java name of the type or the field that it is written on. */
    Map<String, String> descriptions() {
        Map<String, String> all = new LinkedHashMap<>();
        for (Class<?> type : pageOf.keySet()) {
            all.put(type.getCanonicalName(), comments.of(type));
            fieldsOf(type)
                    .forEach(field -> all.put(
                            field.getDeclaringRecord().getCanonicalName() + "#" + field.getName(), comments.of(field)));
        }
        return all;
    }

    /** What the web app may show as help. */
    List<String> help() {
        return pageOf.keySet().stream()
                .filter(type -> pageOf.get(type).isInput)
                .flatMap(type -> fieldsOf(type).stream())
                .map(comments::of)
                .distinct()
                .toList();
    }

    /** By schema: what it {@code says}, and its {@code fields} or its {@code forms}, with enough to follow a path through them. */
    JsonNode json() {
        ObjectNode all = JsonNodeFactory.instance.objectNode();
        for (Class<?> type : pageOf.keySet()) {
            ObjectNode schema = all.putObject(Schemas.name(type)).put("says", comments.of(type));
            Tagged tag = type.getAnnotation(Tagged.class);
            if (tag != null) {
                schema.putObject("tag").put("field", tag.field()).put("value", tag.value());
            }
            formsOf(type).forEach(form -> schema.withArrayProperty("forms").add(Schemas.name(form)));
            for (RecordComponent field : fieldsOf(type)) {
                ObjectNode entry = schema.withObjectProperty("fields").putObject(Fields.name(field));
                entry.put("says", comments.of(field));
                if (pageOf.containsKey(held(field.getGenericType()))) {
                    entry.put("holds", Schemas.name(held(field.getGenericType())));
                }
                if (field.getType() == Map.class) {
                    entry.put("byName", true);
                }
            }
        }
        return all;
    }

    Map<Path, String> pages() {
        Map<Path, String> pages = new LinkedHashMap<>();
        PAGES.forEach(page -> pages.put(FOLDER.resolve(page.file), text(page)));
        return pages;
    }

    private String text(Page page) {
        StringBuilder text = new StringBuilder("""
                # %s

                <!-- Made from the records' Javadoc and annotations. Edit those, and run: %s -->

                %s

                Each heading is the name of a schema in the OpenAPI document. %s
                """.formatted(
                        page.title,
                        COMMAND,
                        page.opening,
                        page.isInput
                                ? "A field may be left out unless it is marked as required, or its description says when it is."
                                        + " Rates and shares are decimals, and `5%` is read as 0.05. Amounts are in the"
                                        + " product's currency. A span is written `3`, `3-5` or `6+`, and a date `2031-03-01`."
                                : "A field that does not apply is left out. Rates and shares are decimals."));
        pageOf.forEach((type, own) -> {
            boolean isInSentence = isBare(type) && type.getInterfaces().length > 0;
            if (own.equals(page) && !isInSentence) {
                text.append("\n## %s\n\n%s".formatted(Schemas.name(type), comments.of(type)));
                Tagged tag = type.getAnnotation(Tagged.class);
                text.append(tag == null ? "\n" : " Write it with `%s: %s`.\n".formatted(tag.field(), tag.value()));
                table(text, "Written as | Meaning", formsOf(type).stream().map(form -> row(form, page)));
                table(text, "Field | Values | Meaning", fieldsOf(type).stream().map(field -> row(field, page)));
            }
        });
        return text.toString();
    }

    private static void table(StringBuilder text, String headings, Stream<String> rows) {
        String body = rows.map(row -> "| " + row + " |\n").collect(joining());
        if (!body.isEmpty()) {
            text.append("\n| %s |\n|%s|\n%s".formatted(headings, headings.replaceAll("[^|]+", "---"), body));
        }
    }

    private String row(Class<?> form, Page page) {
        Tagged tag = form.getAnnotation(Tagged.class);
        String written = isBare(form)
                ? values(Fields.of(form).get(0), page)
                : link(form, page) + (tag == null ? "" : ", with `%s: %s`".formatted(tag.field(), tag.value()));
        return written + " | " + comments.of(form);
    }

    private String row(RecordComponent field, Page page) {
        List<String> meaning = new ArrayList<>(List.of(comments.of(field)));
        Only only = field.getAnnotation(Only.class);
        if (only != null) {
            meaning.add("Only a " + Wording.of(only.value()) + " product takes it.");
        }
        List<String> purposes = Stream.of(Purpose.values())
                .filter(purpose -> Bases.isFor(field.getName(), purpose))
                .map(Wording::of)
                .toList();
        if (field.getDeclaringRecord() == Basis.class && purposes.size() < Purpose.values().length) {
            meaning.add("Only a " + either(purposes) + " basis takes it.");
        }
        String required = page.isInput && !Fields.isOptional(field) ? "; **required**" : "";
        return "`%s` | %s%s | %s"
                .formatted(Fields.name(field), values(field, page), required, String.join(" ", meaning));
    }

    private String values(RecordComponent field, Page page) {
        Is kind = field.getAnnotation(Is.class);
        return values(field.getGenericType(), kind == null ? Quantity.NUMBER : kind.value(), page);
    }

    private String values(Type type, Quantity quantity, Page page) {
        if (type instanceof ParameterizedType generic) {
            String each = values(element(generic), quantity, page);
            return generic.getRawType() == Optional.class
                    ? each + " or null"
                    : (generic.getRawType() == Map.class ? "by name: " : "list: ") + each;
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Years.class) {
            return quantity == Quantity.AGE ? "span of ages" : "span of years";
        } else if (plain.isEnum()) {
            return either(Stream.of(plain.getEnumConstants())
                    .map(choice -> "`" + Wording.of((Enum<?>) choice) + "`")
                    .toList());
        } else if (isDescribed(plain)) {
            return pageOf.containsKey(plain) ? link(plain, page) : Schemas.name(plain);
        } else if (plain == double.class || plain == Double.class) {
            return (quantity == Quantity.AMOUNT || quantity == Quantity.SIGNED_AMOUNT ? "amount" : "number")
                    + range(quantity);
        } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(plain)) {
            return "whole number" + range(quantity);
        }
        Map<Class<?>, String> others = Map.of(
                Boolean.class, "`true` or `false`",
                String.class, "text",
                LocalDate.class, "date",
                Object.class, "text, number or flag");
        return Optional.ofNullable(others.get(plain))
                .orElseThrow(() -> new IllegalStateException("The reference has no words for a " + plain));
    }

    /** A bound that only keeps the arithmetic finite is not worth a reader's time. */
    private static String range(Quantity quantity) {
        String from = quantity.min() <= Quantity.NUMBER.min() ? "" : " from " + number(quantity.min());
        return from + (quantity.max() >= Integer.MAX_VALUE ? "" : " to " + number(quantity.max()));
    }

    private static String number(double bound) {
        return bound >= 1000
                ? String.format(Locale.ROOT, "%,.0f", bound)
                : Wording.number(bound).replace('-', '−');
    }

    private static String either(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    private String link(Class<?> type, Page from) {
        Page page = pageOf.get(type);
        String name = Schemas.name(type);
        return "[%s](%s#%s)".formatted(name, page.equals(from) ? "" : page.file, name.toLowerCase(Locale.ROOT));
    }
}
