package org.dwiguna.files.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.DateOrder;
import org.dwiguna.files.cells.Dates;
import org.dwiguna.files.cells.DecimalMark;
import org.dwiguna.files.cells.Dialect;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Row;
import org.dwiguna.files.cells.Sheet;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;
import org.dwiguna.files.cells.ValuesAre;
import org.dwiguna.files.cells.Words;
import org.jspecify.annotations.Nullable;

/**
 * A history of prices, returns or interest rates. The first three fields go into a calibration request as they are.
 *
 * @param values one for each period, oldest first; returns and rates are decimals
 * @param dates of the values; empty when the file has none
 */
public record HistoryFile(
        List<Double> values,
        ValuesAre valuesAre,
        int periodsPerYear,
        List<LocalDate> dates,
        @Nullable DateOrder dateOrder,
        Understood understood,
        List<String> warnings,
        Dialect dialect) {

    private static final Words DATES =
            new Words("dates?|tanggal|tgl|month|bulan|year|tahun|periode?|quarter|time|datum|fecha|yyyymm");
    private static final Words ASIDES = new Words("^no$|^nr$|^id$|^row$|vol|volume");

    /**
     * Reads the histories in a file.
     *
     * @throws Refusal with every error and open question
     */
    public static HistoryFile read(byte[] bytes, Corrections corrections) {
        corrections.allowValues(
                ValuesAre.PRICES, ValuesAre.RETURNS, ValuesAre.LOG_RETURNS, ValuesAre.GROWTH_FACTORS, ValuesAre.RATES);
        TabularFile file = TabularFile.of(bytes, corrections);
        Listing listing = listing(file.sheets());
        String sheet = listing.sheet().name();
        int dates = dateColumn(listing, corrections);
        int column = valueColumn(listing, dates, corrections);

        Findings findings = new Findings();
        listing.checkAlignment(findings);
        List<Row> rows = rowsWithValues(listing, dates, column, findings);
        List<Cell> cells = rows.stream().map(row -> row.cell(column)).toList();
        DecimalMark mark = DecimalMark.settle(listing.sheet(), cells, corrections, findings);
        List<Figure> figures = Figure.allOf(sheet, cells, mark, findings);
        Figure.checkSigns(sheet, figures, findings);
        if (cells.size() < 2) {
            findings.error("needs two values or more");
        }
        if (dates < 0 && corrections.periodsPerYear() == null) {
            findings.ask(
                    "periodsPerYear", "the file has no dates. List the values oldest first, and set periodsPerYear");
        }
        findings.refuseIfAny();
        Measure measure = Measure.of(listing.headings().get(column), figures, corrections, findings);
        List<Double> values = figures.stream()
                .map(figure -> measure.read(sheet, figure, findings))
                .toList();
        Understood understood = listing.understood(dates, List.of(column), measure.unit(), mark);
        if (dates < 0) {
            findings.refuseIfAny();
            int periods = Objects.requireNonNull(corrections.periodsPerYear());
            return new HistoryFile(
                    values,
                    measure.readAs(),
                    periods,
                    List.of(),
                    null,
                    understood,
                    findings.warnings(),
                    file.dialect());
        }

        List<Cell> dateCells = rows.stream().map(row -> row.cell(dates)).toList();
        DateOrder order = DateColumn.order(sheet, dateCells, corrections, findings);
        Spacing spacing = Spacing.of(
                sheet, dated(sheet, dateCells, order, values, findings), measure.readAs(), corrections, findings);
        if (spacing.observations().size() < 2 && !findings.hasProblems()) {
            findings.error("has fewer than two whole months. To keep daily values, set periodsPerYear, such as to 252");
        }
        findings.refuseIfAny();
        boolean orderMatters = dateCells.stream()
                .anyMatch(cell ->
                        !Objects.equals(Dates.of(cell, DateOrder.DAY_FIRST), Dates.of(cell, DateOrder.MONTH_FIRST)));
        return new HistoryFile(
                spacing.observations().stream().map(Observation::value).toList(),
                measure.readAs(),
                spacing.periodsPerYear(),
                spacing.observations().stream().map(Observation::date).toList(),
                orderMatters ? order : null,
                understood,
                findings.warnings(),
                file.dialect());
    }

    /** Rows with a date and a number, if any sheet has them; else a bare list of numbers. */
    private static Listing listing(List<Sheet> sheets) {
        Predicate<Row> numbered = row -> row.filled().anyMatch(Figure::isIn);
        Predicate<Row> dated = row -> row.filled()
                .anyMatch(date -> Dates.isIn(date)
                        && row.filled()
                                .anyMatch(other -> !other.equals(date) && (Figure.isIn(other) || other.isMissing())));
        List<Listing> listings = List.of();
        for (Predicate<Row> holdsValues : List.of(dated, numbered)) {
            listings = listings.isEmpty()
                    ? sheets.stream()
                            .filter(sheet ->
                                    sheet.rows().stream().filter(holdsValues).count() * 2
                                            >= Math.max(
                                                    3,
                                                    sheet.rows().stream()
                                                            .filter(numbered)
                                                            .count()))
                            .map(sheet -> Listing.in(sheet, holdsValues))
                            .filter(Objects::nonNull)
                            .toList()
                    : listings;
        }
        return Listing.only(listings, "history: it needs a column of dates with a column of numbers beside it");
    }

    /** -1 when there is none. Bare numbers are dates only under a heading that says so. */
    private static int dateColumn(Listing listing, Corrections corrections) {
        if (corrections.keyColumn() != null) {
            return listing.called("keyColumn", corrections.keyColumn());
        }
        return IntStream.concat(
                        listing.columnsOf(cell -> Dates.isIn(cell) && !Figure.isIn(cell)),
                        listing.columnsOf(Dates::isIn)
                                .filter(index -> listing.headings().get(index).has(DATES)))
                .min()
                .orElse(-1);
    }

    private static int valueColumn(Listing listing, int dates, Corrections corrections) {
        List<String> chosen = corrections.columns();
        if (chosen != null && chosen.size() == 1) {
            return listing.called("columns", chosen.get(0));
        }
        List<Heading> headings = listing.headings();
        List<Integer> numeric = listing.columnsOf(Figure::isIn)
                .filter(index -> index != dates && !headings.get(index).has(ASIDES))
                .boxed()
                .toList();
        List<Integer> ofKind = numeric.stream()
                .filter(index -> corrections.valuesAre() != null
                        && Measure.named(headings.get(index)) == corrections.valuesAre())
                .toList();
        List<Integer> best = (ofKind.isEmpty() ? numeric : ofKind)
                .stream()
                        .collect(Collectors.groupingBy(
                                index -> Measure.rank(headings.get(index)), TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .findFirst()
                        .orElseThrow(() -> Refusal.malformed("file", "has no column of prices, returns or rates"));
        if (best.size() > 1 || chosen != null) {
            String names = best.stream()
                    .limit(20)
                    .map(index -> Wording.quoted(headings.get(index).name()))
                    .collect(Collectors.joining(", "));
            throw Refusal.malformed("columns", "a history is one column. Set columns to one of " + names);
        }
        return best.get(0);
    }

    /** A dated row with no value is a day without trading. With no dates, leaving a row out would shift the rest. */
    private static List<Row> rowsWithValues(Listing listing, int dates, int column, Findings findings) {
        Map<Boolean, List<Row>> byEmptiness = listing.rows().stream()
                .collect(Collectors.partitioningBy(
                        row -> dates >= 0 && row.cell(column).isMissing()));
        List<Row> empty = byEmptiness.getOrDefault(true, List.of());
        if (!empty.isEmpty()) {
            findings.warn("Rows with no value were left out: " + empty.size() + ", the first at line "
                    + empty.get(0).line() + ".");
        }
        return byEmptiness.getOrDefault(false, List.of());
    }

    private static List<Observation> dated(
            String sheet, List<Cell> dates, DateOrder order, List<Double> values, Findings findings) {
        List<Observation> observations = new ArrayList<>();
        for (int index = 0; index < dates.size(); index++) {
            Cell cell = dates.get(index);
            LocalDate date = Dates.of(cell, order);
            if (date == null) {
                findings.error(
                        sheet,
                        cell,
                        Wording.quoted(cell.text()) + " is not a date"
                                + (Dates.isIn(cell) ? " in " + Wording.of(order) + " order" : ""));
            } else {
                observations.add(new Observation(cell, date, values.get(index)));
            }
        }
        findings.refuseIfAny();
        return observations;
    }
}
