package org.dwiguna.export.print;

import static org.dwiguna.export.print.FittedTable.MARGIN;
import static org.dwiguna.export.print.FittedTable.PADDING;
import static org.dwiguna.export.print.FittedTable.PAGE_HEIGHT;
import static org.dwiguna.export.print.FittedTable.PAGE_WIDTH;
import static org.dwiguna.export.print.FittedTable.ROOM;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.dwiguna.export.print.FittedTable.Align;
import org.dwiguna.export.print.FittedTable.Cell;

/** Prints a paper as a PDF, with its fonts embedded and a bookmark for each main heading. */
public final class Pdf {
    public static final String MEDIA_TYPE = "application/pdf";

    // Heights are measured down from the top of the page, in points.
    private static final float BOTTOM = PAGE_HEIGHT - 58;
    private static final float ABOVE_AND_BELOW_CELL = 2;
    private static final float AFTER_BLOCK = 7;
    private static final int NO_FILL = -1;

    /** A row that is taller than this may be cut between two pages. */
    private static final float TALLEST_WHOLE = 160;

    /** A short table of no more rows than this is kept on one page. */
    private static final int FEW_ROWS = 18;

    private final Paper paper;
    private final PDDocument file;
    private final PDFont regular;
    private final PDFont bold;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final List<PDPageContentStream> pages = new ArrayList<>();
    private PDPageContentStream page;
    private final float top;
    private float y;

    private Pdf(Paper paper, PDDocument file) throws IOException {
        this.paper = paper;
        this.file = file;
        regular = PDType0Font.load(file, TextStyle.Face.REGULAR.parse(), true);
        bold = PDType0Font.load(file, TextStyle.Face.BOLD.parse(), true);
        top = paper.stamp() == null ? 60 : 82;
        page = addPage();
    }

    public static byte[] of(Paper paper) {
        try (PDDocument file = new PDDocument()) {
            new Pdf(paper, file).print();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            file.save(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void print() throws IOException {
        masthead();
        List<Paper.Block> blocks = paper.blocks();
        for (int index = 0; index < blocks.size(); index++) {
            Paper.Block block = blocks.get(index);
            if (block instanceof Paper.Heading heading) {
                need(opening(blocks.subList(index, blocks.size())));
                heading(heading);
            } else if (block instanceof Paper.Paragraph paragraph) {
                paragraph(paragraph);
            } else {
                for (FittedTable part : FittedTable.of((Paper.Table) block)) {
                    table(part);
                }
            }
        }
        for (int index = 0; index < pages.size(); index++) {
            page = pages.get(index);
            margins(index + 1);
            page.close();
        }
        PDDocumentInformation about = file.getDocumentInformation();
        about.setTitle(TextStyle.tidy(paper.title() + ": " + paper.subject()));
        about.setAuthor(TextStyle.tidy(paper.sender().name()));
        about.setCreator("Dwiguna");
        about.setCreationDate(GregorianCalendar.from(paper.made().atZone(ZoneOffset.UTC)));
        file.getDocumentCatalog().setLanguage(paper.language().tag());
        file.getDocumentCatalog().setDocumentOutline(bookmarks);
    }

    private void masthead() throws IOException {
        Paper.Sender sender = paper.sender();
        Logo logo = sender.logo();
        float below = y;
        if (logo != null) {
            below += logo.height();
            page.drawImage(
                    LosslessFactory.createFromImage(file, logo.image()),
                    PAGE_WIDTH - MARGIN - logo.width(),
                    PAGE_HEIGHT - below,
                    logo.width(),
                    logo.height());
        }
        float room = logo == null ? ROOM : ROOM - logo.width() - 12;
        lines(paper.title(), TextStyle.TITLE, room);
        lines(sender.name(), TextStyle.SUBHEADING, room);
        lines(sender.contact(), TextStyle.NOTE, room);
        y = Math.max(y, below) + AFTER_BLOCK;
    }

    /** What stands above and below the body of a page. */
    private void margins(int number) throws IOException {
        String name = TextStyle.NOTE.within(paper.sender().name(), ROOM * 0.35f);
        write(name, TextStyle.NOTE, MARGIN, 32);
        String subject = TextStyle.NOTE.within(paper.subject(), ROOM - TextStyle.NOTE.width(name) - 12);
        write(subject, TextStyle.NOTE, PAGE_WIDTH - MARGIN - TextStyle.NOTE.width(subject), 32);
        fill(TextStyle.RULE, MARGIN, 47, ROOM, 0.5f);
        String stamp = paper.stamp();
        if (stamp != null) {
            String line = TextStyle.WARNING.within(stamp, ROOM);
            fill(TextStyle.PALE_RED, MARGIN, 53, ROOM, 19);
            write(line, TextStyle.WARNING, (PAGE_WIDTH - TextStyle.WARNING.width(line)) / 2, 56);
        }
        String count = paper.language().say("Page {0} of {1}", "Halaman {0} dari {1}", number, pages.size());
        fill(TextStyle.RULE, MARGIN, BOTTOM + 10, ROOM, 0.5f);
        write(
                TextStyle.NOTE.within(paper.footer(), ROOM - TextStyle.NOTE.width(count) - 12),
                TextStyle.NOTE,
                MARGIN,
                BOTTOM + 14);
        write(count, TextStyle.NOTE, PAGE_WIDTH - MARGIN - TextStyle.NOTE.width(count), BOTTOM + 14);
    }

    /** The room that a heading needs, so that it is not parted from its first words or from the start of their table. */
    private static float opening(List<Paper.Block> blocks) {
        float height = 0;
        boolean worded = false;
        for (Paper.Block block : blocks) {
            if (block instanceof Paper.Table table) {
                return height + opening(FittedTable.of(table).get(0));
            } else if (worded) {
                break;
            } else if (block instanceof Paper.Paragraph words) {
                TextStyle type = TextStyle.of(words.tone());
                height += Math.min(TALLEST_WHOLE, type.lines(words.text(), ROOM).size() * type.leading() + 20);
                worded = true;
            } else {
                height += 32;
            }
        }
        return height;
    }

    private static float opening(FittedTable table) {
        List<List<Cell>> rows = new ArrayList<>(table.headings());
        List<List<Cell>> body = table.body();
        boolean whole = body.size() <= FEW_ROWS
                && body.stream().mapToDouble(row -> height(row, wrapped(row))).sum() <= 2 * TALLEST_WHOLE;
        rows.addAll(whole ? body : body.subList(0, Math.min(2, body.size())));
        return (float) rows.stream()
                .mapToDouble(row -> Math.min(TALLEST_WHOLE, height(row, wrapped(row))))
                .sum();
    }

    private void heading(Paper.Heading heading) throws IOException {
        y += y == top ? 0 : heading.level() == 1 ? 9 : 3;
        if (heading.level() == 1) {
            PDOutlineItem bookmark = new PDOutlineItem();
            bookmark.setTitle(TextStyle.tidy(heading.text()));
            bookmark.setDestination(file.getPage(pages.size() - 1));
            bookmarks.addLast(bookmark);
        }
        lines(heading.text(), TextStyle.of(heading), ROOM);
        y += 3;
    }

    private void paragraph(Paper.Paragraph paragraph) throws IOException {
        TextStyle type = TextStyle.of(paragraph.tone());
        switch (paragraph.tone()) {
            case PLAIN, NOTE -> {
                need(Math.min(3, type.lines(paragraph.text(), ROOM).size()) * type.leading());
                lines(paragraph.text(), type, ROOM);
            }
            case WARNING, GAP ->
                row(
                        List.of(new Cell(paragraph.text(), type, Align.LEFT, 1, ROOM)),
                        paragraph.tone() == Paper.Tone.GAP ? TextStyle.PALE_YELLOW : TextStyle.PALE_RED,
                        List.of());
        }
        y += AFTER_BLOCK;
    }

    private void table(FittedTable table) throws IOException {
        need(opening(table));
        List<List<Cell>> headings = table.headings();
        headings(headings);
        for (List<Cell> row : table.body()) {
            row(row, NO_FILL, headings);
            fill(TextStyle.RULE, MARGIN, y - 0.2f, ROOM, 0.4f);
        }
        y += AFTER_BLOCK + 2;
    }

    private void headings(List<List<Cell>> headings) throws IOException {
        for (List<Cell> heading : headings) {
            row(heading, TextStyle.PALE_BLUE, List.of());
        }
    }

    /** A row goes whole to the next page if it can, and there the headings come first. */
    private void row(List<Cell> cells, int colour, List<List<Cell>> headings) throws IOException {
        List<List<String>> texts = wrapped(cells);
        float leading = cells.get(0).type().leading();
        int count = texts.stream().mapToInt(List::size).max().orElseThrow();
        int done = 0;
        while (done < count) {
            if (done > 0 || y + Math.min(TALLEST_WHOLE, height(cells, texts)) > BOTTOM) {
                page = addPage();
                headings(headings);
            }
            int now = Math.max(1, Math.min(count - done, (int)
                    ((BOTTOM - y - 2 * ABOVE_AND_BELOW_CELL) / leading + 0.01f)));
            float height = now * leading + 2 * ABOVE_AND_BELOW_CELL;
            if (colour != NO_FILL) {
                fill(colour, MARGIN, y, ROOM, height);
            }
            float left = MARGIN;
            for (int place = 0; place < cells.size(); place++) {
                Cell cell = cells.get(place);
                List<String> lines = texts.get(place);
                for (int line = done; line < Math.min(done + now, lines.size()); line++) {
                    float spare = cell.width() - 2 * PADDING - cell.type().width(lines.get(line));
                    write(
                            lines.get(line),
                            cell.type(),
                            left + PADDING + spare * cell.align().ordinal() / 2,
                            y + ABOVE_AND_BELOW_CELL + (line - done) * leading);
                }
                if (cell.align() == Align.CENTER && !cell.text().isEmpty()) {
                    fill(TextStyle.GREY, left + PADDING, y + height - 1.6f, cell.width() - 2 * PADDING, 0.5f);
                }
                left += cell.width();
            }
            y += height;
            done += now;
        }
    }

    private static List<List<String>> wrapped(List<Cell> cells) {
        return cells.stream()
                .map(cell -> cell.type().lines(cell.text(), cell.width() - 2 * PADDING))
                .toList();
    }

    private static float height(List<Cell> cells, List<List<String>> texts) {
        return texts.stream().mapToInt(List::size).max().orElseThrow()
                        * cells.get(0).type().leading()
                + 2 * ABOVE_AND_BELOW_CELL;
    }

    private void lines(String text, TextStyle type, float room) throws IOException {
        for (String line : text.isEmpty() ? List.<String>of() : type.lines(text, room)) {
            need(type.leading());
            write(line, type, MARGIN, y);
            y += type.leading();
        }
    }

    private void need(float height) throws IOException {
        if (y + height > BOTTOM && y > top) {
            page = addPage();
        }
    }

    private PDPageContentStream addPage() throws IOException {
        PDPage added = new PDPage(PDRectangle.A4);
        file.addPage(added);
        PDPageContentStream content = new PDPageContentStream(file, added);
        pages.add(content);
        y = top;
        return content;
    }

    private void write(String line, TextStyle type, float left, float down) throws IOException {
        if (!line.isEmpty()) {
            colour(type.colour());
            page.beginText();
            page.setFont(type.face() == TextStyle.Face.BOLD ? bold : regular, type.size());
            page.newLineAtOffset(left, PAGE_HEIGHT - down - type.size() * 0.96f);
            page.showText(line);
            page.endText();
        }
    }

    private void fill(int colour, float left, float down, float width, float height) throws IOException {
        colour(colour);
        page.addRect(left, PAGE_HEIGHT - down - height, width, height);
        page.fill();
    }

    private void colour(int rgb) throws IOException {
        page.setNonStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f);
    }
}
