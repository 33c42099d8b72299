package org.dwiguna.files.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.DecimalMark;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;
import org.dwiguna.files.cells.Unit;
import org.dwiguna.files.cells.Words;

/** One column of lapse or improvement rates, as decimals. */
record RateColumn(String name, List<Key> keys, List<Double> rates, Understood understood) {

    /**
     * Every column of a file that holds rates of the wanted kind.
     *
     * @param usualMost a column that is mostly above this, with no unit, may be in percent
     */
    static List<RateColumn> allIn(
            TabularFile file, Axis axis, Content wanted, Quantity range, double usualMost, Findings findings) {
        Corrections corrections = file.corrections();
        corrections.allowValues();
        List<RateColumn> found = new ArrayList<>();
        for (Block block : Blocks.in(file, axis)) {
            findings.addAll(block.findings());
            for (Column whole : wantedColumns(block, wanted, corrections, findings)) {
                Column column = whole.trimmed();
                String sheet = block.sheet().name();
                String name = block.name(column.heading().text());
                column.checkKeys(sheet, axis, findings);
                if (column.firstKey() > whole.firstKey()) {
                    findings.error(sheet, whole.cells().get(0), "the value is missing");
                }
                DecimalMark mark = DecimalMark.settle(block.sheet(), column.cells(), corrections, findings);
                List<Figure> figures = Figure.allOf(sheet, column.cells(), mark, findings);
                Figure.checkSigns(sheet, figures, findings);
                Unit stated = block.statedUnit(column, corrections, findings);
                long high = figures.stream()
                        .filter(figure ->
                                figure.unit() == null && figure.written().doubleValue() > usualMost)
                        .count();
                if (stated == null && high * 2 > figures.size()) {
                    findings.ask(
                            "unit",
                            Wording.quoted(name)
                                    + " names no unit, and is too high for decimals. Set unit to percent, per-mille or decimal");
                    continue;
                }
                Unit unit = stated == null ? Unit.DECIMAL : stated;
                List<Double> rates = figures.stream()
                        .map(figure -> figure.decimal(unit, range, sheet, findings))
                        .toList();
                List<Key> keys =
                        column.entries().stream().map(Column.Entry::key).toList();
                found.add(new RateColumn(name, keys, rates, block.understood(List.of(column), unit, mark)));
            }
        }
        findings.refuseIfAny();
        return found;
    }

    /** The columns headed as wanted; else those that nothing in the file calls something else. */
    static List<Column> wantedColumns(Block block, Content wanted, Corrections corrections, Findings findings) {
        List<Column> numeric =
                block.columns().stream().filter(Column::isNumeric).toList();
        Content declared = block.declared() == null
                ? Content.UNKNOWN
                : Content.of(block.declared().contentType());
        if (declared != wanted && declared != Content.UNKNOWN) {
            findings.error(Wording.quoted(block.name("")) + " is declared to be " + declared.description() + ", not "
                    + wanted.description());
            return List.of();
        }
        for (Content content : List.of(wanted, Content.UNKNOWN)) {
            List<Column> columns = numeric.stream()
                    .filter(column -> corrections.columns() != null || Content.of(column.heading()) == content)
                    .filter(column ->
                            corrections.columns() != null || !column.heading().has(new Words("persistency|^no$|^id$")))
                    .toList();
            if (!columns.isEmpty()) {
                return columns;
            }
        }
        String headings = block.columns().stream()
                .map(column -> Wording.quoted(column.heading().name()))
                .collect(Collectors.joining(", "));
        findings.ask(
                "columns",
                "by their headings, none of " + headings + " is " + wanted.description()
                        + ". If one is, name it in columns");
        return List.of();
    }
}
