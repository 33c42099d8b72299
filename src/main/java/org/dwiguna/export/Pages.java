package org.dwiguna.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dwiguna.evidence.RunSummary;
import org.dwiguna.export.Styles.Look;
import org.dwiguna.export.live.Book;
import org.dwiguna.export.live.Format;
import org.dwiguna.export.live.Grid;
import org.dwiguna.export.live.Model;
import org.jspecify.annotations.Nullable;

/** Lays out the sheets of a workbook. */
final class Pages {
    /** The name of the cell that is TRUE while the formulas give the stored result. */
    static final String RECONCILED = "reconciled";

    private static final String TOLERANCE = "0.000000001";
    private static final int MONEY_WIDTH = 18;
    private static final int LABEL_WIDTH = 36;

    /** A rate book's columns of rates for each 1,000, which need their decimals however large they are. */
    private static final Pattern PER_THOUSAND = Pattern.compile("per1000(\\..+)?|(t|year)\\d+");

    private final Workbook workbook;
    private final Styles styles;

    Pages(XSSFWorkbook workbook) {
        this.workbook = workbook;
        styles = new Styles(workbook);
    }

    /** For values only: rows go to a temporary file as they are written. */
    Pages(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        styles = new Styles(workbook.getXSSFWorkbook());
    }

    Page summary(RunSummary run) {
        String product = run.product() == null ? "" : " of " + run.product() + ", version " + run.version();
        return new Page(
                        workbook,
                        styles,
                        "Summary",
                        "Run " + run.id() + ": " + run.type() + product,
                        "By " + run.createdBy() + " at " + run.createdAt().truncatedTo(ChronoUnit.SECONDS)
                                + ", with engine version " + run.engineVersion() + ".")
                .widths(46, 22, 22, 18, 10)
                .newRow();
    }

    /** Sets each live answer beside the stored one. */
    void reconcile(Page page, Model model, JsonNode result) {
        reconcile(page, model.answers(), model.series(), model.scale(), result);
        if (model.book().workings().stream().anyMatch(working -> working.name().equals(Book.SETTLED))) {
            page.newRow()
                    .text("The search for the premium has settled", Look.PLAIN)
                    .formula(Book.SETTLED, Look.PLAIN, Page.GENERAL);
        }
    }

    /** A figure that should be 0 is judged against {@code scale}. */
    void reconcile(Page page, List<Model.Answer> answers, List<Model.Series> compared, double scale, JsonNode result) {
        page.newRow().text("Result", Look.HEADING);
        Stream.of("From the formulas", "Stored (values)", "Difference", "Agrees")
                .forEach(heading -> page.text(heading, Look.NUMBER_HEADING));
        page.freeze(0, 1);
        int first = page.line() + 1;
        for (Model.Answer answer : answers) {
            String pattern = answer.format().pattern();
            page.newRow()
                    .text(answer.label(), Look.PLAIN)
                    .formula(answer.formula(), Look.PLAIN, pattern)
                    .named("result_" + answer.field().replace('.', '_'))
                    .number(result.at("/" + answer.field().replace('.', '/')).doubleValue(), Look.PLAIN, pattern);
            agree(page, "B" + page.line() + "-C" + page.line(), answer.format(), scale);
        }
        for (Model.Series series : compared) {
            page.newRow()
                    .text(series.label(), Look.PLAIN)
                    .skip()
                    .formula(series.largestStored(), Look.PLAIN, series.format().pattern());
            agree(page, series.largestDifference(), series.format(), scale);
        }
        String all = "AND(E" + first + ":E" + page.line() + ")";
        page.newRow()
                .newRow()
                .text("Reconciles to the stored result", Look.SECTION)
                .formula(all, Look.SECTION, Page.GENERAL)
                .named(RECONCILED);
    }

    void listing(String name, String note, List<Book.Named> cells) {
        Page page = new Page(workbook, styles, name, name, note).widths(60, 22, 2, 38);
        page.newRow()
                .text("Item", Look.HEADING)
                .text("Value", Look.NUMBER_HEADING)
                .text("", Look.HEADING)
                .text("Name in formulas", Look.HEADING)
                .freeze(0, 1);
        String section = "";
        for (Book.Named cell : cells) {
            if (!cell.section().equals(section)) {
                section = cell.section();
                page.newRow()
                        .newRow()
                        .text(section, Look.SECTION)
                        .text("", Look.SECTION)
                        .text("", Look.SECTION)
                        .text("", Look.SECTION);
            }
            page.newRow().text(cell.label(), Look.PLAIN);
            content(page, cell.content(), Look.INPUT, cell.format());
            page.named(cell.name()).skip().text(cell.name(), Look.NOTE);
        }
    }

    void grid(Grid grid) {
        List<Grid.Column> columns = grid.columns();
        Page page = new Page(workbook, styles, grid.name(), grid.name(), grid.note()).newRow();
        page.widths(columns.stream()
                .mapToInt(column -> column.cells().get(0) instanceof Grid.Label
                        ? LABEL_WIDTH
                        : column.format() == Format.WHOLE
                                ? 9
                                : column.format() == Format.MONEY || column.input() ? MONEY_WIDTH : 13)
                .toArray());
        columns.forEach(column -> page.text(column.heading(), Look.NUMBER_HEADING));
        page.freeze(2, 3);
        for (int t = 0; t < columns.get(0).cells().size(); t++) {
            page.newRow();
            for (Grid.Column column : columns) {
                content(page, column.cells().get(t), column.input() ? Look.INPUT : Look.PLAIN, column.format());
            }
        }
    }

    void values(ResultTable table) {
        values(table, sheetName(table.name()), "Stored result: " + table.name(), "Values, as the run stored them.");
    }

    /** A long path loses its first parts, since its last say what the table is. The sheet's title has it whole. */
    private static String sheetName(String path) {
        String name = "Stored " + path;
        return name.length() > Page.LONGEST_NAME && path.contains(".")
                ? sheetName(path.substring(path.indexOf('.') + 1))
                : name;
    }

    void values(ResultTable table, String name, String title, String note) {
        Page page = new Page(workbook, styles, name, title, note).newRow();
        int[] widths = new int[table.columns().size()];
        List<String> patterns = new ArrayList<>();
        for (int index = 0; index < widths.length; index++) {
            int column = index;
            List<JsonNode> cells =
                    table.rows().stream().map(row -> row.get(column)).toList();
            String heading = table.columns().get(column);
            int text = cells.stream()
                    .filter(JsonNode::isTextual)
                    .mapToInt(cell -> cell.asText().length())
                    .max()
                    .orElse(0);
            double largest = cells.stream()
                    .mapToDouble(cell -> Math.abs(cell.doubleValue()))
                    .max()
                    .orElse(0);
            boolean whole = cells.stream().allMatch(cell -> cell.doubleValue() % 1 == 0);
            patterns.add(
                    table.name().equals(ResultTables.SUMMARY)
                            ? ""
                            : PER_THOUSAND.matcher(heading).matches()
                                    ? Format.FACTOR.pattern()
                                    : patternFor(largest, whole));
            widths[column] = Math.min(
                    120, Math.max(Math.max(text, heading.length()) + 3, largest < 1000 ? 11 : MONEY_WIDTH + 2));
            page.text(heading, cells.get(0).isTextual() ? Look.HEADING : Look.NUMBER_HEADING);
        }
        page.widths(widths).freeze(widths.length > 2 ? 1 : 0, 1);
        for (List<JsonNode> row : table.rows()) {
            page.newRow();
            IntStream.range(0, row.size()).forEach(column -> value(page, row.get(column), patterns.get(column)));
        }
    }

    /** With no pattern from its column, a number takes its own. */
    private static void value(Page page, JsonNode cell, String pattern) {
        if (cell.isNumber()) {
            double value = cell.doubleValue();
            page.number(value, Look.PLAIN, pattern.isEmpty() ? patternFor(Math.abs(value), value % 1 == 0) : pattern);
        } else if (cell.isNull() || cell.isMissingNode()) {
            page.skip();
        } else {
            page.text(cell.asText(), Look.PLAIN);
        }
    }

    private static String patternFor(double largest, boolean whole) {
        return (largest >= 10_000 ? Format.MONEY : whole ? Format.WHOLE : largest >= 100 ? Format.MONEY : Format.FACTOR)
                .pattern();
    }

    /** A figure agrees to a billionth of itself, or of the premium where it is smaller than that. */
    private static void agree(Page page, String difference, Format format, double scale) {
        String least = format == Format.MONEY ? BigDecimal.valueOf(scale).toPlainString() : "1";
        int line = page.line();
        page.formula(difference, Look.PLAIN, format.pattern())
                .formula(
                        "ABS(D" + line + ")<=" + TOLERANCE + "*MAX(ABS(C" + line + ")," + least + ")",
                        Look.PLAIN,
                        Page.GENERAL);
    }

    private static void content(Page page, @Nullable Object content, Look numberLook, Format format) {
        if (content instanceof Grid.Label label) {
            page.text(label.text(), Look.PLAIN);
        } else if (content instanceof String formula) {
            page.formula(formula, Look.PLAIN, format.pattern());
        } else if (content instanceof Number number) {
            page.number(number.doubleValue(), numberLook, format.pattern());
        } else {
            page.skip();
        }
    }
}
