package org.dwiguna.export.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.export.print.Language;
import org.jspecify.annotations.Nullable;

/** How one document speaks: its language, its product's currency and, for a sharia plan, sharia's own words. */
record Words(Language language, String currency, boolean sharia) {
    /** By key: the key again, the English and the Indonesian. */
    private static final Map<String, List<String>> TERMS = terms();

    private static final Map<String, String> SHARIA_ENGLISH = Map.of(
            "premium",
            "contribution",
            "premiums",
            "contributions",
            "sum assured",
            "cover",
            "insured person",
            "participant",
            "insurer",
            "operator",
            "interest",
            "yield");
    private static final Map<String, String> SHARIA_INDONESIAN = Map.of(
            "premi",
            "kontribusi",
            "tertanggung",
            "peserta",
            "penanggung",
            "pengelola",
            "bunga",
            "imbal hasil",
            "uang pertanggungan",
            "santunan asuransi");

    static Words of(Language language, Definition product) {
        return new Words(language, product.currency(), product.sharia() != null);
    }

    /** The words are changed in the template only, so a user's text among the arguments stays as it is. */
    String say(String english, String indonesian, Object... arguments) {
        return language.say(own(english, SHARIA_ENGLISH), own(indonesian, SHARIA_INDONESIAN), arguments);
    }

    private String own(String template, Map<String, String> changes) {
        String said = template;
        for (Map.Entry<String, String> change :
                sharia ? changes.entrySet() : Map.<String, String>of().entrySet()) {
            said = said.replaceAll("\\b" + change.getKey() + "\\b", change.getValue())
                    .replaceAll("\\b" + capitalised(change.getKey()) + "\\b", capitalised(change.getValue()));
        }
        return said;
    }

    /** The line of papers/terms.txt under a key, if it has one. */
    @Nullable
    String term(String key, Object... arguments) {
        List<String> line = TERMS.get(key);
        return line == null ? null : say(line.get(1), line.get(2), arguments);
    }

    /** For a table's cell, with no currency. Nobody pays parts of a rupiah. */
    String amount(double value) {
        return language.number(value, currency.equals("IDR") ? 0 : 2);
    }

    String money(double value) {
        return withCurrency(amount(value));
    }

    String withCurrency(String figure) {
        return symbol() + "\u00A0" + figure;
    }

    String symbol() {
        return currency.equals("IDR") ? "Rp" : currency;
    }

    /** What a table's amounts are in. */
    String unit() {
        return currency.equals("IDR") ? "rupiah" : currency;
    }

    Translator translator() {
        return new Translator(this);
    }

    String flag(boolean value) {
        return value ? say("yes", "ya") : say("no", "tidak");
    }

    /** A name such as {@code illnessSum} as "illness sum". */
    static String spaced(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String lowered(String text) {
        return text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    private static Map<String, List<String>> terms() {
        try (InputStream in = requireNonNull(Words.class.getResourceAsStream("/papers/terms.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" *\\| *", -1)))
                    .collect(Collectors.toUnmodifiableMap(line -> line.get(0), line -> line));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
