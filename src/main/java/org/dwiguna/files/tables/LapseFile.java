package org.dwiguna.files.tables;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.LapseRow;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Dialect;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;

/** The lapse tables of a file. */
public record LapseFile(List<FoundLapses> tables, List<String> warnings, Dialect dialect) {
    private static final double USUAL_MOST = 0.6;

    /** Rows that are ready for the {@code lapses} of a basis. */
    public record FoundLapses(String name, List<LapseRow> lapses, Understood understood) {}

    /**
     * Reads the lapse tables in a file.
     *
     * @throws Refusal with every error and open question
     */
    public static LapseFile read(byte[] bytes, Corrections corrections) {
        TabularFile file = TabularFile.of(bytes, corrections);
        Findings findings = new Findings();
        List<FoundLapses> tables =
                RateColumn.allIn(file, Axis.POLICY_YEAR, Content.LAPSES, Quantity.PROBABILITY, USUAL_MOST, findings)
                        .stream()
                        .map(column -> new FoundLapses(column.name(), rows(column, findings), column.understood()))
                        .toList();
        return new LapseFile(tables, findings.warnings(), file.dialect());
    }

    /** One row for each stretch of years with the same rate. */
    private static List<LapseRow> rows(RateColumn column, Findings findings) {
        List<Key> keys = column.keys();
        int offset = keys.get(0).first() == 0 ? 1 : 0;
        if (offset > 0) {
            findings.warn(Wording.quoted(column.name()) + " counts from 0, which was taken as policy year 1.");
        }
        if (keys.get(0).first() > 1) {
            findings.warn(Wording.quoted(column.name()) + " has no lapses before policy year "
                    + keys.get(0).first() + ".");
        }
        List<LapseRow> rows = new ArrayList<>();
        int start = 0;
        for (int index = 0; index < keys.size(); index++) {
            if (index + 1 == keys.size()
                    || !column.rates().get(index).equals(column.rates().get(index + 1))) {
                Years years = new Years(
                        keys.get(start).first() + offset,
                        Math.min(Years.OPEN, keys.get(index).last() + offset));
                rows.add(new LapseRow(null, years, null, column.rates().get(index), null));
                start = index + 1;
            }
        }
        Key last = keys.get(keys.size() - 1);
        if (!last.isOpen()) {
            findings.warn(Wording.quoted(column.name()) + " has no lapses after policy year " + (last.last() + offset)
                    + ". To keep its last rate, write that year as " + last.first() + "+.");
        }
        return rows;
    }
}
