package org.dwiguna.files.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.DecimalMark;
import org.dwiguna.files.cells.Dialect;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;
import org.dwiguna.files.cells.Unit;

/** The tariffs of a file: rates by age at issue, with a column for each term. */
public record PremiumRateFile(List<FoundTariff> tables, List<String> warnings, Dialect dialect) {
    private static final Pattern TERM = Pattern.compile("(?<![\\d.,])(\\d{1,3})(?:[.,]00?)?(?![\\d.,])");

    /** A row that is ready for a definition's premium rates. */
    public record FoundTariff(String name, PremiumRateRow premiumRate, Understood understood) {}

    /**
     * Reads the tariffs in a file.
     *
     * @throws Refusal with every error and open question
     */
    public static PremiumRateFile read(byte[] bytes, Corrections corrections) {
        corrections.allowValues();
        TabularFile file = TabularFile.of(bytes, corrections);
        Findings findings = new Findings();
        List<FoundTariff> tables = new ArrayList<>();
        for (Block block : Blocks.in(file, Axis.AGE)) {
            findings.addAll(block.findings());
            byGroupAndTerm(block, corrections, findings)
                    .forEach((group, byTerm) -> tables.add(tariff(block, group, byTerm, corrections, findings)));
        }
        findings.refuseIfAny();
        return new PremiumRateFile(tables, findings.warnings(), file.dialect());
    }

    /** A group is what a heading says besides the term, such as "Male". */
    private static Map<String, SortedMap<Integer, Column>> byGroupAndTerm(
            Block block, Corrections corrections, Findings findings) {
        Map<String, SortedMap<Integer, Column>> groups = new LinkedHashMap<>();
        for (Column column : RateColumn.wantedColumns(block, Content.PREMIUMS, corrections, findings)) {
            String heading = column.heading().text();
            List<MatchResult> numbers = TERM.matcher(heading).results().toList();
            MatchResult term = numbers.isEmpty() ? null : numbers.get(numbers.size() - 1);
            if (term != null && Quantity.YEARS.objection(Integer.parseInt(term.group(1))) == null) {
                String group = (heading.substring(0, term.start()) + heading.substring(term.end())).strip();
                if (groups.computeIfAbsent(group, name -> new TreeMap<>()).put(Integer.parseInt(term.group(1)), column)
                        != null) {
                    findings.error("the heading " + Wording.quoted(heading) + " is repeated in column "
                            + column.heading().letter());
                }
            } else {
                findings.warn(Wording.quoted(heading) + " was left out, since it names no term in years.");
            }
        }
        if (groups.isEmpty()) {
            findings.error(Wording.quoted(block.name(""))
                    + " needs a column for each term, headed by its years, such as 10, 15 and 20");
        }
        return groups;
    }

    private static FoundTariff tariff(
            Block block, String group, SortedMap<Integer, Column> byTerm, Corrections corrections, Findings findings) {
        String sheet = block.sheet().name();
        List<Column> columns = List.copyOf(byTerm.values());
        List<Cell> cells =
                columns.stream().flatMap(column -> column.cells().stream()).toList();
        DecimalMark mark = DecimalMark.settle(block.sheet(), cells, corrections, findings);
        SortedMap<Integer, List<Double>> byAge = new TreeMap<>();
        for (Column column : columns) {
            column.checkKeys(sheet, Axis.AGE, findings);
            if (column.firstKey() != columns.get(0).firstKey()
                    || column.lastKey() != columns.get(0).lastKey()) {
                findings.error(
                        Wording.quoted(column.heading().name()) + " does not cover the same ages as the other terms");
            }
            for (Column.Entry entry : column.entries()) {
                for (Figure figure : Figure.allOf(sheet, List.of(entry.value()), mark, findings)) {
                    if (figure.unit() != null) {
                        findings.error(
                                sheet, figure.cell(), "write the rate as a plain number, and give its scale in per");
                    }
                    byAge.computeIfAbsent(entry.key().first(), age -> new ArrayList<>())
                            .add(figure.decimal(Unit.DECIMAL, Quantity.AMOUNT, sheet, findings));
                }
            }
        }
        double per = per(group + " " + block.title(), corrections, findings);
        PremiumRateRow row = new PremiumRateRow(
                null,
                null,
                per,
                null,
                columns.get(0).firstKey(),
                List.copyOf(byTerm.keySet()),
                List.copyOf(byAge.values()));
        return new FoundTariff(block.name(group), row, block.understood(columns, Unit.DECIMAL, mark));
    }

    private static double per(String words, Corrections corrections, Findings findings) {
        Double given = corrections.per();
        Unit unit = corrections.unit() != null ? corrections.unit() : Unit.namedIn(words);
        if (given != null ? given < 1 : unit == null) {
            findings.ask(
                    "per",
                    "the file does not say how much sum assured a rate buys. Set per to 1 or more, such as 1000");
        }
        return given != null
                ? given
                : unit == null
                        ? 1
                        : Math.rint(1 / unit.toDecimal(BigDecimal.ONE).doubleValue());
    }
}
