package org.dwiguna.export;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The few looks that a workbook's cells have. */
final class Styles {
    private static final String NAVY = "1F3864";

    /** What a cell is. Inputs are blue on yellow, as modellers expect. */
    enum Look {
        TITLE,
        NOTE,
        HEADING,
        NUMBER_HEADING,
        SECTION,
        PLAIN,
        INPUT
    }

    private record Key(Look look, String pattern, boolean quoted) {}

    private final XSSFWorkbook workbook;
    private final Map<Key, CellStyle> made = new HashMap<>();

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    /** {@code quoted} keeps text from becoming a formula when someone edits the cell. */
    CellStyle of(Look look, String pattern, boolean quoted) {
        return made.computeIfAbsent(new Key(look, pattern, quoted), this::make);
    }

    private CellStyle make(Key key) {
        XSSFCellStyle style = workbook.createCellStyle();
        XSSFFont font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short) (key.look == Look.TITLE ? 14 : 10));
        font.setBold(key.look != Look.NOTE && key.look != Look.PLAIN && key.look != Look.INPUT);
        font.setColor(colour(
                switch (key.look) {
                    case TITLE, SECTION -> NAVY;
                    case NOTE -> "595959";
                    case HEADING, NUMBER_HEADING -> "FFFFFF";
                    case PLAIN -> "000000";
                    case INPUT -> "0000FF";
                }));
        if (key.look == Look.HEADING || key.look == Look.NUMBER_HEADING) {
            fill(style, NAVY);
            style.setWrapText(true);
            style.setVerticalAlignment(VerticalAlignment.BOTTOM);
            style.setAlignment(key.look == Look.HEADING ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        } else if (key.look == Look.INPUT) {
            fill(style, "FFF9E5");
        } else if (key.look == Look.SECTION) {
            style.setBorderBottom(BorderStyle.THIN);
        }
        style.setFont(font);
        style.setDataFormat(workbook.createDataFormat().getFormat(key.pattern));
        style.setQuotePrefixed(key.quoted);
        return style;
    }

    private static void fill(XSSFCellStyle style, String colour) {
        style.setFillForegroundColor(colour(colour));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    private static XSSFColor colour(String hex) {
        return new XSSFColor(HexFormat.of().parseHex(hex));
    }
}
