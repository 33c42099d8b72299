package org.dwiguna.files.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.StylesTable;
import org.dwiguna.engine.input.Refusal;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The rows of an xlsx workbook, one at a time. Formulas give their stored results. */
final class XlsxRows {
    private static final int MOST_PARTS = 1000;
    private static final Pattern FROM_1904 = Pattern.compile("date1904=[\"'](1|true)");

    private XlsxRows() {}

    static void read(IOSupplier<InputStream> source, FileLimits limits, Consumer<Row> reader) throws IOException {
        // Given a stream, the library would unzip every part into memory.
        Path copy = Files.createTempFile("dwiguna", ".xlsx");
        try (InputStream bytes = source.get();
                OutputStream target = Files.newOutputStream(copy)) {
            bytes.transferTo(target);
            read(copy, limits, reader);
        } finally {
            Files.delete(copy);
        }
    }

    private static void read(Path file, FileLimits limits, Consumer<Row> reader) {
        OPCPackage workbook = null;
        try {
            checkUnzippedSize(file, limits);
            workbook = OPCPackage.open(file.toFile(), PackageAccess.READ);
            readSheets(workbook, reader);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException
                | OpenXML4JException
                | SAXException
                | ParserConfigurationException
                | RuntimeException damaged) {
            throw WorkbookRow.unreadable("xlsx");
        } finally {
            if (workbook != null) {
                workbook.revert();
            }
        }
    }

    /** Counts the bytes that really come out, since a zip's own directory can understate them. */
    private static void checkUnzippedSize(Path file, FileLimits limits) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MOST_PARTS) {
                throw FileLimits.exceeded(MOST_PARTS, "parts in a workbook");
            }
            long left = limits.unzippedBytes();
            for (ZipArchiveEntry part : parts) {
                try (InputStream bytes = zip.getInputStream(part)) {
                    left -= IOUtils.skip(bytes, left + 1);
                }
                if (left < 0) {
                    throw FileLimits.exceeded(FileLimits.size(limits.unzippedBytes()) + " when unzipped");
                }
            }
        }
    }

    private static void readSheets(OPCPackage workbook, Consumer<Row> reader)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        XSSFReader parts = new XSSFReader(workbook);
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(workbook, false);
        StylesTable styles = parts.getStylesTable();
        boolean from1904;
        try (InputStream settings = parts.getWorkbookData()) {
            from1904 = FROM_1904
                    .matcher(new String(settings.readNBytes(8192), StandardCharsets.UTF_8))
                    .find();
        }
        XSSFReader.SheetIterator sheets = parts.getSheetIterator();
        while (sheets.hasNext()) {
            try (InputStream sheet = sheets.next()) {
                Cells cells = new Cells(sheets.getSheetName(), from1904, reader);
                XMLReader xml = XMLHelper.newXMLReader();
                xml.setContentHandler(new XSSFSheetXMLHandler(
                        styles == null ? new StylesTable() : styles, strings, cells, cells, false));
                xml.parse(new InputSource(sheet));
            }
        }
    }

    /** The library shows a stored number only to its formatter, just before it reports the cell: so this is both. */
    private static final class Cells extends DataFormatter implements XSSFSheetXMLHandler.SheetContentsHandler {
        private record Stored(double value, int formatIndex, String format) {}

        private final String sheet;
        private final boolean from1904;
        private final Consumer<Row> reader;
        private WorkbookRow row;
        private @Nullable Stored number;

        Cells(String sheet, boolean from1904, Consumer<Row> reader) {
            this.sheet = sheet;
            this.from1904 = from1904;
            this.reader = reader;
            this.row = new WorkbookRow(sheet, 1);
        }

        @Override
        public String formatRawCellContents(double value, int formatIndex, String format) {
            number = new Stored(value, formatIndex, format);
            return "";
        }

        @Override
        public void startRow(int index) {
            row = new WorkbookRow(sheet, index + 1);
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String text, @Nullable Comment comment) {
            int column = reference == null ? row.nextColumn() : new CellReference(reference).getCol();
            if (number != null) {
                row.addNumber(column, number.value(), number.formatIndex(), number.format(), from1904);
            } else if (text != null) {
                row.addText(column, text);
            }
            number = null;
        }

        @Override
        public void endRow(int index) {
            reader.accept(row.row());
        }
    }
}
