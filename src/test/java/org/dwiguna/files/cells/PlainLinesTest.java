package org.dwiguna.files.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quotation mark on the first line leaves a whole text to the CSV library, and plain lines must read as they do there. */
class PlainLinesTest {
    private static final List<String> PIECES =
            List.of("a", "12", ",", ",", ";", "|", "\t", " ", "\u00a0", "\u00e9", "!", "\n", "\n", "\r\n");

    @ParameterizedTest
    @EnumSource(names = {"TAB", "SEMICOLON", "BAR", "COMMA"})
    void plainLinesReadAsTheLibraryReadsThem(Separator separator) throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            StringBuilder text = new StringBuilder();
            for (int left = round == 0 ? 60_000 : random.nextInt(40); left > 0; left--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            text.append(List.of("", "\r", "\rb\n", "\n\"x\ny\"\nz\n", "c".repeat(40_000) + "\nd")
                    .get(round % 5));

            assertThat(rows(separator, "first\n" + text)).isEqualTo(rows(separator, "\"first\"\n" + text));
        }
    }

    private static List<Row> rows(Separator separator, String text) throws IOException {
        List<Row> rows = new ArrayList<>();
        separator.split(new StringReader(text), rows::add);
        return rows;
    }
}
