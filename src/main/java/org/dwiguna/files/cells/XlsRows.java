package org.dwiguna.files.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.dwiguna.engine.input.Refusal;

/** The rows of an Excel 97-2003 workbook. Formulas give their stored results. */
final class XlsRows {
    private XlsRows() {}

    static void read(IOSupplier<InputStream> source, Consumer<Row> reader) {
        try (InputStream bytes = source.get();
                HSSFWorkbook workbook = new HSSFWorkbook(bytes)) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            workbook.forEach(sheet -> sheet.forEach(row -> {
                WorkbookRow cells = new WorkbookRow(sheet.getSheetName(), row.getRowNum() + 1);
                row.forEach(cell -> add(cell, cells, from1904));
                reader.accept(cells.row());
            }));
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw WorkbookRow.unreadable("xls");
        }
    }

    private static void add(org.apache.poi.ss.usermodel.Cell cell, WorkbookRow row, boolean from1904) {
        int column = cell.getColumnIndex();
        CellStyle style = cell.getCellStyle();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                row.addNumber(
                        column,
                        cell.getNumericCellValue(),
                        style.getDataFormat(),
                        style.getDataFormatString(),
                        from1904);
            case STRING -> row.addText(column, cell.getStringCellValue());
            case BOOLEAN -> row.addText(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> row.addText(column, "#ERROR");
            default -> row.addText(column, "");
        }
    }
}
