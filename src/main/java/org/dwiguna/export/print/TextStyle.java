package org.dwiguna.export.print;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * A style of text, which both printers use, and the room that a text takes in it. None is under 9 points.
 *
 * @param size in points
 * @param colour as 0xRRGGBB
 */
record TextStyle(Face face, float size, int colour) {
    static final String FAMILY = "Source Sans Pro";

    static final int INK = 0x1A1F29;
    static final int ACCENT = 0x14466B;
    static final int GREY = 0x4B5563;
    static final int RED = 0x9B1C1C;
    static final int RULE = 0xC9CFD8;
    static final int PALE_BLUE = 0xE8EFF5;
    static final int PALE_RED = 0xFDECEC;
    static final int PALE_YELLOW = 0xFFF6CC;

    static final TextStyle TITLE = new TextStyle(Face.BOLD, 20, ACCENT);
    static final TextStyle HEADING = new TextStyle(Face.BOLD, 13, ACCENT);
    static final TextStyle SUBHEADING = new TextStyle(Face.BOLD, 11, INK);
    static final TextStyle BODY = new TextStyle(Face.REGULAR, 10, INK);
    static final TextStyle NOTE = new TextStyle(Face.REGULAR, 9, GREY);
    static final TextStyle WARNING = new TextStyle(Face.BOLD, 10, RED);
    static final TextStyle CELL = new TextStyle(Face.REGULAR, 9, INK);
    static final TextStyle CELL_TITLE = new TextStyle(Face.BOLD, 9, INK);

    /** A font file, with the width of each character that it has. */
    static final class Face {
        static final Face REGULAR = new Face("Regular");
        static final Face BOLD = new Face("Bold");

        private final byte[] file;

        /** For type of 1 point, by code point; negative where the font has no such character. */
        private final float[] widths = new float[Character.MIN_SURROGATE];

        private Face(String weight) {
            String path = "/fonts/ttf/SourceSansPro/SourceSansPro-" + weight + ".ttf";
            try (InputStream in = requireNonNull(TextStyle.class.getResourceAsStream(path), path)) {
                file = in.readAllBytes();
                try (TrueTypeFont font = parse()) {
                    CmapLookup glyphs = font.getUnicodeCmapLookup();
                    Arrays.fill(widths, -1);
                    for (int code = ' '; code < widths.length; code++) {
                        int glyph = glyphs.getGlyphId(code);
                        if (glyph != 0) {
                            widths[code] = font.getAdvanceWidth(glyph) / (float) font.getUnitsPerEm();
                        }
                    }
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        byte[] file() {
            return file.clone();
        }

        /** A parsed font is not safe for two threads, so each document has its own. */
        TrueTypeFont parse() throws IOException {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            // With ligatures, "benefit" could not be searched for.
            font.setEnableGsub(false);
            return font;
        }

        private boolean has(int code) {
            return code < widths.length && widths[code] >= 0;
        }
    }

    static TextStyle of(Paper.Tone tone) {
        return tone == Paper.Tone.NOTE ? NOTE : tone == Paper.Tone.WARNING ? WARNING : BODY;
    }

    static TextStyle of(Paper.Heading heading) {
        return heading.level() == 1 ? HEADING : SUBHEADING;
    }

    /** With one kind of line break, a space for each other control character, and accents joined to their letters. */
    static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]", " ");
    }

    /** A character that the font lacks is written as its number, so that none is dropped unseen. */
    String printable(String text) {
        StringBuilder out = new StringBuilder();
        tidy(text)
                .codePoints()
                .forEach(code -> out.append(
                        code == '\n' || face.has(code)
                                ? Character.toString(code)
                                : String.format(Locale.ROOT, "[U+%04X]", code)));
        return out.toString();
    }

    float leading() {
        return size * 1.28f;
    }

    /** Of one line of {@link #printable} text. */
    float width(String line) {
        float width = 0;
        for (int index = 0; index < line.length(); index++) {
            width += face.widths[line.charAt(index)];
        }
        return width * size;
    }

    /** Of the widest of the parts that a pattern cuts a text into. */
    float widest(String text, String between) {
        float widest = 0;
        for (String part : printable(text).split(between, -1)) {
            widest = Math.max(widest, width(part));
        }
        return widest;
    }

    /** Breaks at spaces, and inside a word only when it is wider than a line. */
    List<String> lines(String text, float room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : printable(text).split("\n", -1)) {
            int start = 0;
            int space = -1;
            float used = 0;
            for (int index = 0; index < paragraph.length(); index++) {
                space = paragraph.charAt(index) == ' ' ? index : space;
                used += face.widths[paragraph.charAt(index)] * size;
                if (used > room + 0.01f && index > start) {
                    lines.add(paragraph.substring(start, space > start ? space : index));
                    start = space > start ? space + 1 : index;
                    used = width(paragraph.substring(start, index + 1));
                }
            }
            lines.add(paragraph.substring(start));
        }
        return lines;
    }

    /** One line, cut short if it must be. */
    String within(String text, float room) {
        List<String> lines = lines(tidy(text).replace('\n', ' '), room - size);
        return lines.size() == 1 ? lines.get(0) : lines.get(0) + "…";
    }
}
