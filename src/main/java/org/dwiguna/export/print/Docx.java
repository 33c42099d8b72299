package org.dwiguna.export.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dwiguna.export.print.FittedTable.MARGIN;
import static org.dwiguna.export.print.FittedTable.PADDING;
import static org.dwiguna.export.print.FittedTable.ROOM;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeader;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlException;
import org.dwiguna.export.print.FittedTable.Cell;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** Prints a paper as a docx. Its looks are all in named styles, so that its editor can change them in one place. */
public final class Docx {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    private static final String WORD = "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** A table with at most this many rows, of cells shorter than this many characters, stays on one page. */
    private static final int SHORT_TABLE = 14;

    private static final int SHORT_CELL = 80;

    private final Paper paper;
    private final XWPFDocument file;

    private Docx(Paper paper, XWPFDocument file) {
        this.paper = paper;
        this.file = file;
    }

    public static byte[] of(Paper paper) {
        try (XWPFDocument file = new XWPFDocument()) {
            new Docx(paper, file).print();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            file.write(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (XmlException | InvalidFormatException fault) {
            throw new IllegalStateException(fault);
        }
    }

    private void print() throws IOException, XmlException, InvalidFormatException {
        styles();
        embedFonts();
        masthead();
        List<Paper.Block> blocks = paper.blocks();
        for (int place = 0; place < blocks.size(); place++) {
            Paper.Block block = blocks.get(place);
            if (block instanceof Paper.Heading heading) {
                add("Heading" + heading.level(), heading.text());
            } else if (block instanceof Paper.Paragraph paragraph) {
                XWPFParagraph written = add(
                        switch (paragraph.tone()) {
                            case PLAIN -> "Normal";
                            case NOTE -> "Note";
                            case WARNING -> "Warning";
                            case GAP -> "Gap";
                        },
                        paragraph.text());
                // What stands between a heading and its table goes to the next page with them.
                if (place > 0
                        && blocks.get(place - 1) instanceof Paper.Heading
                        && place + 1 < blocks.size()
                        && blocks.get(place + 1) instanceof Paper.Table) {
                    written.setKeepNext(true);
                }
            } else {
                FittedTable.of((Paper.Table) block).forEach(this::table);
            }
        }
        margins();
        file.getProperties().getCoreProperties().setTitle(TextStyle.tidy(paper.title() + ": " + paper.subject()));
        file.getProperties()
                .getCoreProperties()
                .setCreator(TextStyle.tidy(paper.sender().name()));
        file.getProperties().getExtendedProperties().setApplication("Dwiguna");
    }

    /** No user's text is in this XML. */
    private void styles() throws XmlException {
        String tab = "<w:tabs><w:tab w:val='right' w:pos='" + twips(ROOM) + "'/></w:tabs>" + spacing(0, 3);
        String keep = "<w:keepNext/>";
        String defaults = """
                <w:docDefaults><w:rPrDefault><w:rPr>
                <w:rFonts w:ascii='%1$s' w:hAnsi='%1$s' w:cs='%1$s'/><w:lang w:val='%2$s'/>
                </w:rPr></w:rPrDefault></w:docDefaults>""".formatted(TextStyle.FAMILY, paper.language().tag());
        String styles = String.join(
                "",
                style("Normal", "Normal", TextStyle.BODY, spacing(0, 7)),
                style("Title", "Title", TextStyle.TITLE, spacing(0, 0)),
                style("Subtitle", "Subtitle", TextStyle.SUBHEADING, spacing(0, 0)),
                style("Heading1", "heading 1", TextStyle.HEADING, keep + spacing(12, 3) + "<w:outlineLvl w:val='0'/>"),
                style(
                        "Heading2",
                        "heading 2",
                        TextStyle.SUBHEADING,
                        keep + spacing(5, 3) + "<w:outlineLvl w:val='1'/>"),
                style("Note", "Note", TextStyle.NOTE, spacing(0, 7)),
                style("Warning", "Warning", TextStyle.WARNING, shade(TextStyle.PALE_RED) + spacing(0, 7)),
                style("Gap", "Gap", TextStyle.BODY, shade(TextStyle.PALE_YELLOW) + spacing(0, 7)),
                style("Cell", "Table text", TextStyle.CELL, spacing(1.5f, 1.5f)),
                style("CellTitle", "Table heading", TextStyle.CELL_TITLE, spacing(1.5f, 1.5f)),
                style("AfterTable", "After a table", TextStyle.CELL, "<w:spacing w:line='160' w:lineRule='exact'/>"),
                style("Header", "header", TextStyle.NOTE, tab),
                style("Footer", "footer", TextStyle.NOTE, tab));
        file.createStyles()
                .setStyles(StylesDocument.Factory.parse("<w:styles " + WORD + ">" + defaults + styles + "</w:styles>")
                        .getStyles());
    }

    private static String style(String id, String name, TextStyle type, String layout) {
        return String.format(
                Locale.ROOT,
                """
                <w:style w:type='paragraph' w:default='%d' w:styleId='%s'><w:name w:val='%s'/><w:qFormat/><w:pPr>%s</w:pPr>
                <w:rPr><w:rFonts w:ascii='%s' w:hAnsi='%<s'/>%s<w:color w:val='%s'/><w:sz w:val='%d'/></w:rPr></w:style>""",
                id.equals("Normal") ? 1 : 0,
                id,
                name,
                layout,
                TextStyle.FAMILY,
                type.face() == TextStyle.Face.BOLD ? "<w:b/>" : "",
                hex(type.colour()),
                Math.round(2 * type.size()));
    }

    private static String spacing(float before, float after) {
        return "<w:spacing w:before='" + twips(before) + "' w:after='" + twips(after) + "'/>";
    }

    private static String shade(int colour) {
        return "<w:shd w:val='clear' w:color='auto' w:fill='" + hex(colour) + "'/>";
    }

    /** ECMA-376, part 1, 17.8.1: a font's first 32 bytes are masked with its key, read backwards. */
    private void embedFonts() throws IOException, InvalidFormatException {
        PackagePartName tableName = PackagingURIHelper.createPartName("/word/fontTable.xml");
        PackagePart table = file.getPackage()
                .createPart(tableName, "application/vnd.openxmlformats-officedocument.wordprocessingml.fontTable+xml");
        file.getPackagePart().addRelationship(tableName, TargetMode.INTERNAL, RELATIONS + "/fontTable");
        StringBuilder faces = new StringBuilder();
        for (String weight : List.of("Regular", "Bold")) {
            byte[] font = (weight.equals("Bold") ? TextStyle.Face.BOLD : TextStyle.Face.REGULAR).file();
            String key = UUID.nameUUIDFromBytes(font).toString().toUpperCase(Locale.ROOT);
            byte[] mask = HexFormat.of().parseHex(key.replace("-", ""));
            for (int index = 0; index < 32; index++) {
                font[index] ^= mask[15 - index % 16];
            }
            PackagePartName name = PackagingURIHelper.createPartName("/word/fonts/" + weight + ".odttf");
            save(
                    font,
                    file.getPackage().createPart(name, "application/vnd.openxmlformats-officedocument.obfuscatedFont"));
            faces.append("<w:embed%s r:id='%s' w:fontKey='{%s}'/>"
                    .formatted(
                            weight,
                            table.addRelationship(name, TargetMode.INTERNAL, RELATIONS + "/font")
                                    .getId(),
                            key));
        }
        save(
                "<w:fonts %s xmlns:r='%s'><w:font w:name='%s'><w:altName w:val='Calibri'/><w:family w:val='swiss'/>%s</w:font></w:fonts>"
                        .formatted(WORD, RELATIONS, TextStyle.FAMILY, faces)
                        .getBytes(UTF_8),
                table);
        file.getSettings().getCTSettings().addNewEmbedTrueTypeFonts();
    }

    private static void save(byte[] bytes, PackagePart part) throws IOException {
        try (OutputStream out = part.getOutputStream()) {
            out.write(bytes);
        }
    }

    private void masthead() throws IOException, InvalidFormatException {
        Logo logo = paper.sender().logo();
        if (logo != null) {
            XWPFParagraph place = add("Normal", "");
            place.setAlignment(ParagraphAlignment.RIGHT);
            place.createRun()
                    .addPicture(
                            new ByteArrayInputStream(logo.png()),
                            PictureType.PNG,
                            "logo.png",
                            Units.toEMU(logo.width()),
                            Units.toEMU(logo.height()));
        }
        add("Title", paper.title());
        if (!paper.sender().name().isEmpty()) {
            add("Subtitle", paper.sender().name());
        }
        if (!paper.sender().contact().isEmpty()) {
            add("Note", paper.sender().contact());
        }
    }

    private void margins() {
        XWPFHeader header = file.createHeader(HeaderFooterType.DEFAULT);
        String name = TextStyle.NOTE.within(paper.sender().name(), ROOM * 0.35f);
        XWPFRun line = write(header.createParagraph(), "Header", name);
        line.addTab();
        line.setText(TextStyle.NOTE.within(paper.subject(), ROOM - TextStyle.NOTE.width(name) - 12));
        String stamp = paper.stamp();
        if (stamp != null) {
            XWPFParagraph band = header.createParagraph();
            write(band, "Warning", stamp);
            band.setAlignment(ParagraphAlignment.CENTER);
        }
        XWPFParagraph foot = file.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        write(foot, "Footer", paper.footer()).addTab();
        field(foot, paper.language().say("Page ", "Halaman "), "PAGE");
        field(foot, paper.language().say(" of ", " dari "), "NUMPAGES");

        CTSectPr section = file.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(twips(FittedTable.PAGE_WIDTH));
        size.setH(twips(FittedTable.PAGE_HEIGHT));
        CTPageMar margin = section.addNewPgMar();
        margin.setLeft(twips(MARGIN));
        margin.setRight(twips(MARGIN));
        margin.setTop(twips(60));
        margin.setBottom(twips(58));
        margin.setHeader(twips(32));
        margin.setFooter(twips(30));
        margin.setGutter(BigInteger.ZERO);
    }

    private static void field(XWPFParagraph paragraph, String before, String code) {
        paragraph.createRun().setText(before);
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(code);
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.END);
    }

    private void table(FittedTable fitted) {
        XWPFTable table = file.createTable();
        table.removeRow(0);
        table.setWidth(twips(ROOM).intValue());
        table.removeBorders();
        table.setInsideHBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, hex(TextStyle.RULE));
        table.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 4, 0, hex(TextStyle.RULE));
        table.setCellMargins(0, twips(PADDING).intValue(), 0, twips(PADDING).intValue());
        CTTbl written = table.getCTTbl();
        written.getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = written.getTblGrid() == null ? written.addNewTblGrid() : written.getTblGrid();
        while (grid.sizeOfGridColArray() > 0) {
            grid.removeGridCol(0);
        }
        fitted.widths().forEach(width -> grid.addNewGridCol().setW(twips(width)));
        // Without this, the cells' padding would hang in the left margin.
        table.setIndent(twips(PADDING).intValue());
        fitted.headings().forEach(cells -> row(table, cells, true, true));
        List<List<Cell>> body = fitted.body();
        boolean whole = body.size() <= SHORT_TABLE
                && body.stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> cell.text().length() < SHORT_CELL);
        for (int line = 0; line < body.size(); line++) {
            // No row is left alone on a page.
            row(
                    table,
                    body.get(line),
                    false,
                    line < body.size() - 1 && (whole || line == 0 || line == body.size() - 2));
        }
        // Two tables with nothing between them would become one.
        add("AfterTable", "");
    }

    private static void row(XWPFTable table, List<Cell> cells, boolean heads, boolean staysWithNext) {
        XWPFTableRow row = new XWPFTableRow(table.getCTTbl().addNewTr(), table);
        row.setCantSplitRow(cells.stream().allMatch(cell -> cell.text().length() < 500));
        if (heads) {
            row.setRepeatHeader(true);
        }
        for (Cell cell : cells) {
            XWPFTableCell box = row.addNewTableCell();
            box.setWidth(twips(cell.width()).toString());
            if (cell.span() > 1) {
                box.getCTTc().getTcPr().addNewGridSpan().setVal(BigInteger.valueOf(cell.span()));
            }
            XWPFParagraph paragraph = box.getParagraphs().get(0);
            write(paragraph, cell.type().equals(TextStyle.CELL) ? "Cell" : "CellTitle", cell.text());
            paragraph.setAlignment(ParagraphAlignment.valueOf(cell.align().name()));
            if (heads) {
                box.setColor(hex(TextStyle.PALE_BLUE));
            }
            if (staysWithNext) {
                paragraph.setKeepNext(true);
            }
        }
    }

    private XWPFParagraph add(String style, String text) {
        XWPFParagraph paragraph = file.createParagraph();
        write(paragraph, style, text);
        return paragraph;
    }

    private static XWPFRun write(XWPFParagraph paragraph, String style, String text) {
        paragraph.setStyle(style);
        XWPFRun run = paragraph.createRun();
        String[] lines = TextStyle.tidy(text).split("\n", -1);
        for (int index = 0; index < lines.length; index++) {
            if (index > 0) {
                run.addBreak();
            }
            run.setText(lines[index]);
        }
        return run;
    }

    /** Twentieths of a point. */
    private static BigInteger twips(float points) {
        return BigInteger.valueOf(Math.round(points * 20));
    }

    private static String hex(int colour) {
        return String.format(Locale.ROOT, "%06X", colour);
    }
}
