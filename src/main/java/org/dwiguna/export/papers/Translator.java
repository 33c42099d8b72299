package org.dwiguna.export.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.export.print.Language;

/** Puts the server's messages into a document's language, from the catalogues that the web app reads too. */
record Translator(Words words) {
    private static final JsonNode MESSAGES = catalogue("messages");
    private static final JsonNode NAMES = catalogue("names");
    private static final JsonNode PHRASES = catalogue("phrases");
    private static final Pattern PLACE_OR_WORDS = Pattern.compile("\\{([a-z]\\w*)}|[^{]+");

    /** One with no Indonesian, such as a company's own check gives, stays in English. */
    String say(Message message) {
        return isEnglish() ? message.text() : Words.capitalised(filled(message));
    }

    /** A sentence of a result, such as its {@code change}. */
    String sentence(JsonNode owner, String field) {
        return say(owner.path(field), owner.path("coded" + Words.capitalised(field)));
    }

    /** A list of a result, such as its {@code warnings}. */
    Stream<String> sentences(JsonNode owner, String field) {
        JsonNode coded = owner.path("coded" + Words.capitalised(field));
        return IntStream.range(0, owner.path(field).size())
                .mapToObj(index -> say(owner.path(field).get(index), coded.path(index)));
    }

    /** Words that have no code, such as a threshold's source. They may end with names, after a colon. */
    String phrase(String english) {
        if (isEnglish()) {
            return english;
        }
        String[] parts = english.split(": ", 2);
        JsonNode opening = PHRASES.path(parts[0] + ": {name}");
        return parts.length == 2 && opening.isTextual()
                ? opening.asText().replace("{name}", parts[1])
                : PHRASES.path(english).asText(english);
    }

    private boolean isEnglish() {
        return words.language() == Language.EN;
    }

    private String say(JsonNode english, JsonNode coded) {
        return isEnglish() || !coded.isObject() ? english.asText() : say(Binder.bind(coded, Message.class, ""));
    }

    private String filled(Message message) {
        if (!MESSAGES.has(message.code())) {
            return message.text();
        }
        return PLACE_OR_WORDS.matcher(MESSAGES.get(message.code()).asText()).replaceAll(piece -> {
            Argument argument =
                    piece.group(1) == null ? null : message.arguments().get(piece.group(1));
            return Matcher.quoteReplacement(argument == null ? ours(piece.group()) : written(argument));
        });
    }

    private String written(Argument argument) {
        Language language = words.language();
        String name = requireNonNullElse(argument.name(), argument.text());
        List<Argument> items = requireNonNullElse(argument.items(), List.of());
        List<String> each = items.stream().map(this::written).toList();
        return switch (argument.type()) {
            case TEXT -> argument.text();
            case PHRASE -> phrase(argument.text());
            case NUMBER, MONEY, RATE -> figure(argument);
            case DATE -> language.date(LocalDate.parse(argument.text()));
            case FIELD -> place(name);
            case CHOICE -> name(name);
            case MESSAGE -> filled(requireNonNull(argument.message()));
            case ALL -> language.all(each);
            case ANY -> language.any(each);
            // A comma is the decimal mark.
            case LIST ->
                String.join(
                        items.stream().anyMatch(item -> item.value() != null && item.value() % 1 != 0) ? "; " : ", ",
                        each);
            case CLAUSES -> String.join("; ", each);
            case TERMS -> String.join("", each);
        };
    }

    private String figure(Argument argument) {
        Language language = words.language();
        double value = requireNonNull(argument.value());
        Integer decimals = argument.decimals();
        if (argument.type() == Argument.Type.RATE) {
            return decimals == null ? language.percent(value) : language.percent(value, decimals);
        }
        boolean mayBeYear = value >= 0 && value < 10_000 && value % 1 == 0;
        String digits = decimals != null
                ? language.number(value, decimals)
                : mayBeYear ? Long.toString((long) value) : language.number(value);
        String currency = argument.currency();
        return currency == null ? digits : new Words(language, currency, false).withCurrency(digits);
    }

    /** Such as "alokasi baris 2" for {@code allocation[1]}. An attribute's name is a user's. */
    private String place(String path) {
        int attribute = path.indexOf("attributes.");
        if (attribute >= 0) {
            return Words.spaced(path.substring(attribute + "attributes.".length()));
        }
        return Stream.of(path.replaceFirst("^definition\\.", "").split("[.\\[\\]]+"))
                .map(part -> part.matches("\\d{1,9}") ? "baris " + (Integer.parseInt(part) + 1) : name(part))
                .collect(Collectors.joining(" "));
    }

    /** An acronym keeps its capitals. */
    private String name(String name) {
        String label = NAMES.path(name).asText(Words.spaced(name));
        return ours(label.matches("\\p{Lu}{2}.*") ? label : Words.lowered(label));
    }

    /** In a sharia plan's terms, if it is one. */
    private String ours(String indonesian) {
        return words.say("", indonesian);
    }

    private static JsonNode catalogue(String part) {
        try (InputStream in = requireNonNull(Translator.class.getResourceAsStream("/language/id/" + part + ".json"))) {
            return Documents.parse(new String(in.readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
