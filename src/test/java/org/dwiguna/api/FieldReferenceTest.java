package org.dwiguna.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dwiguna.engine.product.Definition;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.junit.jupiter.api.Test;

/** Every field that users write is described, in both languages, and what is made from the descriptions is up to date. */
class FieldReferenceTest {
    private static final Path ENGLISH = Path.of("src/main/resources" + Schemas.DESCRIPTIONS);
    private static final Path INDONESIAN = Path.of("src/main/resources/language/id/fields.json");
    private static final Pattern QUOTED = Pattern.compile("`[^`]+`");
    private static final FieldReference REFERENCE = new FieldReference();

    @Test
    void everyRecordAndFieldIsDescribedInSentences() {
        Map<String, String> descriptions = REFERENCE.descriptions();

        assertThat(descriptions).containsKey("org.dwiguna.engine.product.ChargeRow#ofFund");
        assertThat(descriptions.keySet())
                .filteredOn(name -> !descriptions.get(name).matches("[A-Z`][^{|]*\\."))
                .as(
                        "these need whole sentences in their record's Javadoc, a field in its @param. Then run: %s",
                        FieldReference.COMMAND)
                .isEmpty();
    }

    @Test
    void theCommittedFilesAreWhatTheRecordsGive() throws IOException {
        Map<Path, String> made = REFERENCE.pages();
        made.put(ENGLISH, REFERENCE.json().toPrettyString().replace("\r", "") + "\n");
        if (Boolean.getBoolean("fields.rewrite")) {
            for (Map.Entry<Path, String> file : made.entrySet()) {
                Files.writeString(file.getKey(), file.getValue());
            }
        }

        for (Map.Entry<Path, String> file : made.entrySet()) {
            assertThat(file.getKey())
                    .as("%s differs from the records. To rewrite it, run: %s", file.getKey(), FieldReference.COMMAND)
                    .hasContent(file.getValue());
        }
        try (Stream<Path> pages = Files.list(FieldReference.FOLDER)) {
            assertThat(pages).isSubsetOf(made.keySet());
        }
    }

    /** The Indonesian is kept by its English, so a reworded description has none until it is translated again. */
    @Test
    void everyFieldsHelpHasItsIndonesian() throws IOException {
        Map<String, String> translated = new ObjectMapper().readValue(INDONESIAN.toFile(), new TypeReference<>() {});
        List<String> help = REFERENCE.help();

        assertThat(help)
                .filteredOn(english -> !translated.containsKey(english))
                .as("missing from %s", INDONESIAN)
                .isEmpty();
        assertThat(translated.keySet())
                .filteredOn(english -> !help.contains(english))
                .as("in %s, and no longer in the records", INDONESIAN)
                .isEmpty();
        translated.forEach((english, indonesian) ->
                assertThat(quotedIn(indonesian)).as(indonesian).containsExactlyInAnyOrderElementsOf(quotedIn(english)));
    }

    @Test
    void theSchemasSayWhatTheRecordsSay() {
        Components components = OASFactory.createComponents();
        new Schemas(components).of(Definition.class);

        assertThat(components.getSchemas().get("ChargeRow").getDescription()).contains("takes from the fund");
        assertThat(components.getSchemas().get("ChargeRow").getProperties())
                .allSatisfy((name, field) -> assertThat(field.getDescription()).isNotBlank())
                .hasEntrySatisfying(
                        "ofFund", own -> assertThat(own.getDescription()).contains("a twelfth"))
                .hasEntrySatisfying(
                        "in", shared -> assertThat(shared.getDescription()).contains("these states"))
                .hasEntrySatisfying(
                        "table", inline -> assertThat(inline.getDescription()).contains("`TMI-2019-M`"));
    }

    private static List<String> quotedIn(String text) {
        return QUOTED.matcher(text).results().map(MatchResult::group).toList();
    }
}
