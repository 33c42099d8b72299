package org.dwiguna.files.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Dialect;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;
import org.dwiguna.files.cells.ValuesAre;
import org.dwiguna.files.cells.Words;
import org.jspecify.annotations.Nullable;

/** The mortality tables of a file, each under a name of its own. */
public record MortalityFile(List<FoundTable> tables, List<String> warnings, Dialect dialect) {

    private static final Words SELECT_YEAR = new Words("(duration|durasi|dur|select) \\d{1,2}");

    /**
     * Reads the mortality tables in a file.
     *
     * @throws Refusal with every error and open question
     */
    public static MortalityFile read(byte[] bytes, Corrections corrections) {
        corrections.allowValues(ValuesAre.QX, ValuesAre.PX, ValuesAre.LX);
        TabularFile file = TabularFile.of(bytes, corrections);
        Findings findings = new Findings();
        Findings passedOver = new Findings();
        List<FoundTable> tables = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        for (Block block : Blocks.in(file, Axis.AGE)) {
            String objection = MortalityColumns.objection(block, corrections);
            if (objection != null) {
                passedOver.error(objection);
                findings.warn("Left out: " + objection + ".");
                continue;
            }
            for (FoundTable table : read(block, corrections, findings)) {
                tables.add(table);
                titles.add(
                        block.titles().isEmpty()
                                ? ""
                                : block.titles().get(block.titles().size() - 1));
            }
        }
        findings.refuseIfAny();
        if (tables.isEmpty()) {
            passedOver.refuseIfAny();
            throw Refusal.malformed("file", "has no column of death rates");
        }
        return new MortalityFile(distinctlyNamed(tables, titles), findings.warnings(), file.dialect());
    }

    private static List<FoundTable> read(Block block, Corrections corrections, Findings findings) {
        findings.addAll(block.findings());
        List<FoundTable> tables = new ArrayList<>();
        List<SelectColumns> selects = SelectColumns.in(block, findings);
        for (SelectColumns columns : selects) {
            Findings own = new Findings();
            Optional.ofNullable(new SelectReader(block, columns, corrections, own).read())
                    .ifPresent(tables::add);
            findings.addAll(own);
        }
        for (Column column : selects.isEmpty() ? MortalityColumns.in(block, corrections) : List.<Column>of()) {
            checkStandsAlone(block, column, corrections, findings);
            DeathRates rates = DeathRates.read(block, column, corrections, findings);
            boolean onlyDuration = block.columns().size() == 1 && SelectColumns.isUltimate(column);
            String name = block.name(onlyDuration ? "" : column.heading().text());
            Understood understood =
                    block.understood(List.of(column.trimmed()), rates.meaning().unit(), rates.mark());
            tables.add(FoundTable.closed(name, rates.fromAge(), rates, understood, findings));
        }
        return tables;
    }

    /** A table may start years after its neighbours, but a first value alone is more likely lost. */
    private static void checkStandsAlone(Block block, Column column, Corrections corrections, Findings findings) {
        if (column.trimmed().firstKey() == column.firstKey() + 1) {
            findings.error(
                    block.sheet().name(),
                    column.cells().get(0),
                    "the value for age " + column.firstKey() + " is missing");
        }
        if (column.heading().has(SELECT_YEAR) && !SelectColumns.isUltimate(column) && corrections.columns() == null) {
            findings.ask(
                    "columns",
                    Wording.quoted(column.heading().name())
                            + " seems to be one year of a select table whose other headings were not understood. Head them 'Duration 0', 'Duration 1' and so on, then 'Ultimate'; or name this one in columns");
        }
    }

    /** Tables under the same heading are told apart by their titles, or else by number. */
    private static List<FoundTable> distinctlyNamed(List<FoundTable> tables, List<String> titles) {
        List<String> names = tables.stream().map(FoundTable::name).toList();
        Set<String> taken = new HashSet<>();
        List<FoundTable> named = new ArrayList<>();
        for (int index = 0; index < tables.size(); index++) {
            String name = names.get(index);
            String base = Collections.frequency(names, name) > 1 ? (titles.get(index) + " " + name).strip() : name;
            String distinct = base;
            for (int number = 2; !taken.add(distinct); number++) {
                distinct = base + " (" + number + ")";
            }
            named.add(tables.get(index).named(distinct));
        }
        return named;
    }

    /**
     * The table to store.
     *
     * @param name may be left out when the file has only one
     */
    public FoundTable choose(@Nullable String name) {
        List<String> names = tables.stream().map(FoundTable::name).toList();
        if (name == null && tables.size() > 1) {
            throw Refusal.malformed("table", "is required, since the file has several: " + String.join(", ", names));
        }
        int index = name == null ? 0 : names.indexOf(name.strip());
        if (name != null && index < 0) {
            throw Refusal.malformed(
                    "table",
                    "the file has none called " + Wording.quoted(name) + ". " + Wording.suggestion(name, names));
        }
        return tables.get(index);
    }
}
