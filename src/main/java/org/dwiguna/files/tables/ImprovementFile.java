package org.dwiguna.files.tables;

import java.util.List;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Dialect;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;

/** The mortality improvement scales of a file. */
public record ImprovementFile(List<FoundScale> tables, List<String> warnings, Dialect dialect) {
    private static final double USUAL_MOST = 0.1;

    /** A scale, ready for the {@code improvement} of a mortality row. */
    public record FoundScale(String name, MortalityRow.Improvement improvement, Understood understood) {}

    /**
     * Reads the improvement scales in a file.
     *
     * @throws Refusal with every error and open question
     */
    public static ImprovementFile read(byte[] bytes, Corrections corrections) {
        TabularFile file = TabularFile.of(bytes, corrections);
        Findings findings = new Findings();
        List<FoundScale> tables =
                RateColumn.allIn(file, Axis.AGE, Content.IMPROVEMENT, Quantity.RATE, USUAL_MOST, findings).stream()
                        .map(column -> new FoundScale(
                                column.name(),
                                new MortalityRow.Improvement(
                                        null, column.keys().get(0).first(), column.rates(), null),
                                column.understood()))
                        .toList();
        return new ImprovementFile(tables, findings.warnings(), file.dialect());
    }
}
