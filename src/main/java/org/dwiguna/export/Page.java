package org.dwiguna.export;

import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.dwiguna.export.Styles.Look;

/** One sheet, written cell after cell and row after row. Only {@link #formula} ever makes a formula. */
final class Page {
    static final String GENERAL = "General";

    static final int LONGEST_NAME = 31;

    private static final int LONGEST_FORMULA = 8192;
    private static final int WIDTH_UNITS = 256;
    private static final int PRINTED_CHARACTERS = 190;

    /** A formula that Excel would refuse to open. */
    static final class FormulaTooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Sheet sheet;
    private final Styles styles;
    private Row row;
    private int column;

    Page(Workbook workbook, Styles styles, String wanted, String title, String note) {
        String safe = WorkbookUtil.createSafeSheetName(wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME)));
        String name = safe;
        for (int copy = 2; workbook.getSheet(name) != null; copy++) {
            String number = " " + copy;
            name = safe.substring(0, Math.min(safe.length(), LONGEST_NAME - number.length())) + number;
        }
        this.styles = styles;
        sheet = workbook.createSheet(name);
        sheet.setDisplayGridlines(false);
        sheet.getPrintSetup().setLandscape(true);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        row = sheet.createRow(0);
        text(title, Look.TITLE).newRow().text(note, Look.NOTE);
    }

    Page newRow() {
        row = sheet.createRow(row.getRowNum() + 1);
        column = 0;
        return this;
    }

    /** Keeps the rows so far, and some columns, in view and on every printed page. */
    Page freeze(int columns, int headingLines) {
        row.setHeightInPoints(13.5f * headingLines + 3);
        sheet.setRepeatingRows(new CellRangeAddress(row.getRowNum(), row.getRowNum(), -1, -1));
        if (columns > 0) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, columns - 1));
        }
        sheet.createFreezePane(columns, row.getRowNum() + 1);
        return this;
    }

    Page widths(int... characters) {
        sheet.getPrintSetup().setFitWidth((short) (1 + IntStream.of(characters).sum() / PRINTED_CHARACTERS));
        IntStream.range(0, characters.length)
                .forEach(index -> sheet.setColumnWidth(index, characters[index] * WIDTH_UNITS));
        return this;
    }

    Page skip() {
        column++;
        return this;
    }

    Page text(String text, Look look) {
        int longest = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
        cell(look, GENERAL, ResultTable.looksLikeFormula(text))
                .setCellValue(text.substring(0, Math.min(text.length(), longest)));
        return this;
    }

    Page number(double value, Look look, String pattern) {
        cell(look, pattern, false).setCellValue(value);
        return this;
    }

    Page formula(String formula, Look look, String pattern) {
        if (formula.length() > LONGEST_FORMULA) {
            throw new FormulaTooLong();
        }
        if (formula.matches("\\d+(\\.\\d+)?")) {
            return number(Double.parseDouble(formula), look, pattern);
        }
        cell(look, pattern, false).setCellFormula(formula);
        return this;
    }

    /** The number of the current row, as formulas count it. */
    int line() {
        return row.getRowNum() + 1;
    }

    /** Names the cell that was written last. */
    Page named(String name) {
        Name defined = sheet.getWorkbook().createName();
        defined.setNameName(name);
        defined.setRefersToFormula(
                new CellReference(sheet.getSheetName(), row.getRowNum(), column - 1, true, true).formatAsString());
        return this;
    }

    private Cell cell(Look look, String pattern, boolean quoted) {
        Cell cell = row.createCell(column++);
        cell.setCellStyle(styles.of(look, pattern, quoted));
        return cell;
    }
}
