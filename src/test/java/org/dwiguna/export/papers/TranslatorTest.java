package org.dwiguna.export.papers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.dwiguna.calculation.Requests;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.export.print.Language;
import org.junit.jupiter.api.Test;

class TranslatorTest {
    private static final Translator INDONESIAN = new Translator(new Words(Language.ID, "IDR", false));

    private static Message having(String attribute, Object value) {
        return Message.of(
                "policies.having",
                "{attribute:field} {value}",
                Attribute.inMessage(attribute),
                Attribute.inMessage(attribute, value));
    }

    @Test
    void aFindingComposesAndAUsersWordsStayAsTheyAre() {
        Message jump = Message.of(
                "finding.age-jump",
                "The premium jumps from {before} to {after} at age {age}, for {policy}.",
                Argument.money("IDR", 1_500_000, 0),
                Argument.money("IDR", 2_250_000.4, 0),
                41,
                List.of(having("sex", "female"), having("channel", "premi $1 {age}")));
        assertThat(INDONESIAN.say(jump))
                .isEqualTo(
                        "Premi melonjak dari Rp\u00A01.500.000 ke Rp\u00A02.250.000 pada usia 41, untuk jenis kelamin perempuan, channel premi $1 {age}.");
        assertThat(new Translator(new Words(Language.ID, "IDR", true)).say(jump))
                .startsWith("Kontribusi melonjak")
                .contains("channel premi");
        assertThat(new Translator(new Words(Language.EN, "IDR", false)).say(jump))
                .isEqualTo(jump.text());
    }

    @Test
    void aDeclineNamesItsRowAndKeepsItsAuthorsReason() {
        assertThat(INDONESIAN.say(Message.of(
                        "policy.declined", "is declined by {row:field}: {reason}", "eligibility[1]", "Too old.")))
                .isEqualTo("Ditolak oleh syarat kepesertaan baris 2: Too old.");
        assertThat(INDONESIAN.say(Message.of("our-own.check", "The fee is over {limit}.", 5)))
                .isEqualTo("The fee is over 5.");
    }

    @Test
    void aResultsNotesAreReadFromTheirCodes() {
        JsonNode plan = Requests.result(Requests.read(Path.of("examples/requests/demo-education-plan.yaml")));
        assertThat(INDONESIAN.sentences(plan, "notes"))
                .hasSize(plan.get("notes").size())
                .anyMatch(note -> note.startsWith("Polis setiap tahun dijual pada awal tahun"));
    }
}
