package org.dwiguna.files.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.DecimalMark;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Unit;
import org.dwiguna.files.cells.ValuesAre;
import org.dwiguna.files.cells.Words;
import org.jspecify.annotations.Nullable;

/** Picks the columns of a block that are mortality tables, and keeps out everything that only looks like one. */
final class MortalityColumns {
    private static final Words SEXES = new Words(
            "(fe)?males?|men|women|laki|pria|perempuan|wanita|hombres?|mujer(es)?|hommes?|femmes?|manner|frauen|unisex|^[mflp]$");

    private MortalityColumns() {}

    /** Why the block holds no mortality table, or null when it may. */
    static @Nullable String objection(Block block, Corrections corrections) {
        String name = Wording.quoted(block.name(""));
        Block.Declared declared = block.declared();
        if (declared != null && !declared.contentType().isEmpty()) {
            Content content = Content.of(declared.contentType());
            boolean allowed = content == Content.QX || (corrections.valuesAre() != null && !content.isNeverMortality());
            return allowed
                    ? null
                    : name + " is declared as " + Wording.quoted(declared.contentType()) + ": it is "
                            + content.description() + ", not death rates";
        }
        if (corrections.valuesAre() != null && corrections.columns() != null) {
            return null;
        }
        List<Column> numeric = numeric(block);
        if (numeric.stream().allMatch(MortalityColumns::isSomethingElse)) {
            Heading first =
                    (numeric.isEmpty() ? block.columns() : numeric).get(0).heading();
            return Wording.quoted(block.name(first.name())) + " is "
                    + Content.of(first).description() + ", not death rates. A mortality table gives qx, px or lx";
        }
        Content titled = Content.of(block.sheet().name() + " " + block.title());
        boolean headed =
                numeric.stream().anyMatch(column -> Content.of(column.heading()).valuesAre() != null);
        if (!headed
                && corrections.valuesAre() == null
                && (titled.isNeverMortality() || titled == Content.PREMIUMS || titled == Content.OTHER_RISKS)) {
            return "by its title, " + Wording.quoted((block.sheet().name() + " " + block.title()).strip()) + " is "
                    + titled.description()
                    + ", not death rates. If it is a mortality table, set valuesAre to qx, px or lx";
        }
        return null;
    }

    /** Rates before chances of surviving, and those before survivors, which are rounded to whole lives. */
    static List<Column> in(Block block, Corrections corrections) {
        List<Column> numeric = numeric(block);
        if (corrections.columns() != null) {
            return numeric.stream()
                    .filter(column -> corrections.valuesAre() != null || !isSomethingElse(column))
                    .toList();
        }
        List<Column> candidates =
                numeric.stream().filter(column -> !isSomethingElse(column)).toList();
        ValuesAre best = candidates.stream()
                .map(column -> Content.of(column.heading()).valuesAre())
                .filter(valuesAre ->
                        valuesAre != null && (corrections.valuesAre() == null || valuesAre == corrections.valuesAre()))
                .min(Comparator.naturalOrder())
                .orElse(null);
        // In a full life table, Lx is years lived and lx is survivors.
        boolean smallL =
                candidates.stream().anyMatch(column -> column.heading().text().matches(".*\\bl.?x.*"));
        boolean symbols =
                candidates.stream().anyMatch(column -> column.heading().has(Content.Q_SYMBOL));
        List<Column> chosen = candidates.stream()
                .filter(column -> {
                    ValuesAre headed = Content.of(column.heading()).valuesAre();
                    boolean yearsLived = smallL && column.heading().text().matches(".*\\bn?L.?x.*");
                    boolean vague = headed == null
                            || (symbols
                                    && headed == ValuesAre.QX
                                    && !column.heading().has(Content.Q_SYMBOL));
                    return vague ? looksLikeTable(column, best == null) : headed == best && !yearsLived;
                })
                .toList();
        return chosen.isEmpty() ? candidates : chosen;
    }

    private static boolean looksLikeTable(Column column, boolean noneHeaded) {
        Shape shape = Shape.of(
                column, Objects.requireNonNullElse(DecimalMark.shownBy(column.cells().stream()), DecimalMark.POINT));
        boolean fractions = Arrays.stream(shape.values()).anyMatch(value -> value != Math.rint(value));
        if (shape.rises() && fractions && !shape.exceedsOne() && (noneHeaded || shape.isHuman(Unit.DECIMAL))) {
            return true;
        }
        return noneHeaded && (column.heading().has(SEXES) || shape.isLikeSurvivors() || (shape.rises() && fractions));
    }

    private static boolean isSomethingElse(Column column) {
        Content content = Content.of(column.heading());
        return content != Content.UNKNOWN && content.valuesAre() == null;
    }

    /** A column headed qx counts even when most of its cells are not numbers, so that they are reported. */
    private static List<Column> numeric(Block block) {
        return block.columns().stream()
                .filter(column -> column.isNumeric()
                        || (SelectColumns.symbols(column).matches("q\\(?[xy].*")
                                && !column.trimmed().entries().isEmpty()))
                .toList();
    }
}
