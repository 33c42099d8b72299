package org.dwiguna.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.calculation.Requests;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.explain.Line;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.version.Correction;
import org.junit.jupiter.api.Test;

/** Holds the Indonesian to what the server says. The web app's own tests hold it to the API's names. */
class TranslationTest {
    private static final Map<String, String> MESSAGES = catalogue("messages");
    private static final Map<String, String> NAMES = catalogue("names");
    private static final Map<String, String> PHRASES = catalogue("phrases");
    private static final Pattern PLACE = Pattern.compile("\\{([a-z]\\w*)}");
    private static final String SOURCE = textUnder("src/main/java") + textUnder("rules");

    @Test
    void everyMessageHasItsIndonesianWithTheSamePlaces() throws IOException {
        Map<String, String> english = new TreeMap<>(CatalogueTest.PRODUCT.templates);
        english.putAll(CatalogueTest.onScreen());
        List<String> faults = new ArrayList<>();
        english.forEach((code, template) -> {
            if (!MESSAGES.containsKey(code)) {
                faults.add("missing: " + code + ": " + template);
            } else if (!places(template).equals(places(MESSAGES.get(code)))) {
                faults.add("other places: " + code + ": " + template);
            }
        });
        MESSAGES.keySet().stream()
                .filter(code -> !english.containsKey(code))
                .forEach(code -> faults.add("stale: " + code));
        assertThat(String.join("\n", faults)).isEmpty();
    }

    @Test
    void linesCorrectionsAndTheFieldsInMessagesHaveNames() {
        Stream<String> fields = CatalogueTest.PRODUCT.templates.values().stream()
                .flatMap(template -> places(template).stream())
                .filter(place -> place.matches("[a-zA-Z]+Field"))
                .map(place -> place.replaceAll("Field$", ""));
        Stream<String> constants = Stream.<Enum<?>>concat(Stream.of(Item.values()), Stream.of(Correction.values()))
                .map(Wording::of);
        assertThat(Stream.concat(fields, constants)
                        .filter(name -> !NAMES.containsKey(name))
                        .distinct())
                .isEmpty();
    }

    @Test
    void everyPhraseOfTheExamplesExplanationsAndEveryCorrectionHasItsIndonesian() {
        Set<String> said = new TreeSet<>();
        Stream.of(Correction.values()).map(Correction::change).forEach(said::add);
        Pattern.compile("(?:known|remainder)\\(\\s*\"([^\"]+)\",")
                .matcher(textUnder("src/main/java/org/dwiguna/engine/explain"))
                .results()
                .forEach(literal -> said.add(literal.group(1)));
        Set<String> explained = Set.of("pricing", "reserve", "profit-test", "asset-share", "psak117", "business-plan");
        for (Path file : Requests.filesIn("examples/requests")) {
            ObjectNode request = (ObjectNode) Requests.read(file);
            request.remove(List.of("simulation", "scenario"));
            for (int year = 0;
                    year <= 2 && explained.contains(request.get("type").asText());
                    year++) {
                Requests.CALCULATOR.explain(request, Requests.LIBRARY, year).steps().stream()
                        .flatMap(step -> step.lines().stream())
                        .flatMap(TranslationTest::phrasesOf)
                        .forEach(said::add);
            }
        }
        assertThat(said).contains("interest to the step's end", "grown fund");
        assertThat(said.stream().filter(phrase -> !isTranslated(phrase))).isEmpty();
    }

    /** The engine joins some phrases from pieces, or spaces them out of names, so each piece is looked for by itself. */
    @Test
    void noPhraseIsStaleOrHasOtherPlaces() {
        String joined = SOURCE.replaceAll("\"\\s+\\+ \"", "");
        String letters = lettersOf(joined);
        assertThat(PHRASES.keySet())
                .filteredOn(english -> !places(english).equals(places(PHRASES.get(english))))
                .isEmpty();
        assertThat(PHRASES.keySet())
                .filteredOn(english -> !Stream.of(english.split(PLACE.pattern() + "|[,.] |^(basic fund|fund|yearly) "))
                        .allMatch(piece -> letters.contains(lettersOf(piece))))
                .isEmpty();
    }

    private static Stream<String> phrasesOf(Line line) {
        String name = line.name().replaceAll(".*\\.", "");
        Stream<String> title = line.label() != null
                ? Stream.of(line.label())
                : NAMES.containsKey(name) ? Stream.empty() : Stream.of(Model.inWords(name));
        return Stream.concat(
                title,
                line.codedMeaning().arguments().values().stream()
                        .flatMap(terms -> terms.items().stream())
                        .filter(term -> term.type() == Argument.Type.PHRASE)
                        .map(Argument::text));
    }

    /** As {@code phrase} in the web app's words.ts finds it. */
    private static boolean isTranslated(String phrase) {
        String name = Pattern.compile(" ([a-z])")
                .matcher(phrase)
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
        return PHRASES.containsKey(phrase)
                || NAMES.containsKey(name)
                || PHRASES.keySet().stream()
                        .filter(english -> english.contains("{"))
                        .anyMatch(english -> {
                            Matcher found = Pattern.compile(PLACE.matcher("\\Q" + english + "\\E")
                                            .replaceAll("\\\\E(?<$1>.+?)\\\\Q"))
                                    .matcher(phrase);
                            return found.matches()
                                    && (!english.contains("{words}") || isUsersOrTranslated(found.group("words")));
                        });
    }

    /** The examples give their funds names with a capital. */
    private static boolean isUsersOrTranslated(String words) {
        return Character.isUpperCase(words.charAt(0)) || isTranslated(words);
    }

    private static String lettersOf(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static Set<String> places(String template) {
        return PLACE.matcher(template).results().map(place -> place.group(1)).collect(Collectors.toSet());
    }

    private static Map<String, String> catalogue(String part) {
        return Documents.parse(textUnder("src/main/resources/language/id/" + part + ".json"))
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().asText()));
    }

    private static String textUnder(String place) {
        try (Stream<Path> found = Files.walk(Path.of(place))) {
            StringBuilder text = new StringBuilder();
            for (Path file : found.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
            return text.toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
