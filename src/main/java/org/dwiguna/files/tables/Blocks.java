package org.dwiguna.files.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Dialect;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Sheet;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Words;

/** Finds the tables of a file among its titles, notes and other columns. */
final class Blocks {
    private static final Words ROW_NUMBERS = new Words("no|nr|nomor|n|id|index|row|seq|number|unnamed 0");
    private static final int MOST_RUNS = 2000;
    private static final int MOST_COLUMNS = 1000;

    private Blocks() {}

    /**
     * The blocks whose rows run along an axis, with only the columns that the user chose.
     *
     * @throws Refusal when there is none
     */
    static List<Block> in(TabularFile file, Axis axis) {
        Corrections corrections = file.corrections();
        List<Sheet> sheets = file.dialect().format() == Dialect.Format.XML ? List.of(Xtbml.sheet(file)) : file.sheets();
        List<Block> blocks = new ArrayList<>();
        for (Sheet sheet : sheets) {
            blocks.addAll(SoaExport.isIn(sheet) ? SoaExport.blocks(sheet, axis) : inSheet(sheet, axis, corrections));
        }
        if (blocks.isEmpty()) {
            throw nothingFound(sheets, axis, corrections);
        }
        if (blocks.stream().mapToInt(block -> block.columns().size()).sum() > MOST_COLUMNS) {
            throw Refusal.malformed(
                    "file", "is over the limit of " + MOST_COLUMNS + " columns of values: choose a sheet");
        }
        List<String> chosen = corrections.columns();
        if (chosen == null) {
            return blocks;
        }
        Heading.requireAll(
                "columns",
                chosen,
                blocks.stream()
                        .flatMap(block -> block.columns().stream())
                        .map(Column::heading)
                        .toList());
        return blocks.stream()
                .map(block -> block.with(block.columns().stream()
                        .filter(column -> chosen.stream().anyMatch(column.heading()::isCalled))
                        .toList()))
                .filter(block -> !block.columns().isEmpty())
                .toList();
    }

    private static List<Block> inSheet(Sheet sheet, Axis axis, Corrections corrections) {
        List<Run> runs = runs(sheet, axis);
        String chosen = corrections.keyColumn();
        if (chosen != null) {
            return blocks(
                    runs.stream()
                            .filter(run -> run.heading(run.column()).isCalled(chosen))
                            .toList(),
                    axis);
        }
        List<Run> named = runs.stream().filter(run -> run.isNamed(axis)).toList();
        if (!named.isEmpty()) {
            return blocks(named, axis);
        }
        List<Block> unnamed = unnamed(runs, axis);
        if (!unnamed.isEmpty()) {
            return unnamed;
        }
        return blocks(
                runs(sheet.transposed(), axis).stream()
                        .filter(run -> run.isNamed(axis) && run.counts())
                        .toList(),
                axis);
    }

    private static List<Run> runs(Sheet sheet, Axis axis) {
        List<Run> runs = new ArrayList<>();
        int width = sheet.width();
        for (int column = 0; column < width; column++) {
            runs.addAll(Run.allIn(sheet, column, axis));
            if (runs.size() > MOST_RUNS) {
                throw Refusal.malformed(
                        "file", "is over the limit of " + MOST_RUNS + " lists of whole numbers in a sheet");
            }
        }
        return runs;
    }

    /** With no heading to go by, a column that counts up one by one is taken, and the user is told. */
    private static List<Block> unnamed(List<Run> runs, Axis axis) {
        List<Run> counting = runs.stream()
                .filter(run -> run.counts()
                        && !ROW_NUMBERS.match(run.heading(run.column()).text()))
                .filter(run -> Arrays.stream(Axis.values()).noneMatch(run::isNamed))
                .toList();
        List<Block> blocks = blocks(counting, axis);
        for (Block block : blocks) {
            block.findings()
                    .warn("No heading names the " + axis.noun() + "s, so they were taken from column "
                            + block.key().letter() + ".");
            if (counting.stream()
                    .anyMatch(run -> counting.stream()
                            .anyMatch(other -> other.isBeside(run)
                                    && other.keys().get(0).first()
                                            != run.keys().get(0).first()))) {
                block.findings()
                        .ask("keyColumn", "several columns may hold the " + axis.noun() + "s. Set keyColumn to one");
            }
        }
        return blocks;
    }

    private static List<Block> blocks(List<Run> keys, Axis axis) {
        List<Block> blocks = new ArrayList<>();
        for (Run key : keys) {
            Block block =
                    BlockCutter.cut(key, keys.stream().filter(key::isBeside).toList(), axis);
            if (block.columns().stream().anyMatch(Column::isNumeric) && !continueEarlier(blocks, block)) {
                blocks.add(block);
            }
        }
        return blocks.stream().map(LongForm::widen).toList();
    }

    /** A printed table goes on under the same headings, in the next column or on the next page. */
    private static boolean continueEarlier(List<Block> earlier, Block next) {
        for (int index = earlier.size() - 1; index >= 0; index--) {
            Block block = earlier.get(index);
            if (headings(block).equals(headings(next))
                    && block.columns().get(0).lastKey() + 1
                            == next.columns().get(0).firstKey()) {
                block.findings().addAll(next.findings());
                earlier.set(
                        index,
                        block.with(IntStream.range(0, next.columns().size())
                                .mapToObj(at -> joined(
                                        block.columns().get(at), next.columns().get(at)))
                                .toList()));
                return true;
            }
        }
        return false;
    }

    private static Column joined(Column first, Column second) {
        return new Column(
                first.heading(),
                Stream.concat(first.entries().stream(), second.entries().stream())
                        .toList());
    }

    private static List<String> headings(Block block) {
        return block.columns().stream()
                .map(column -> Words.plain(column.heading().text()))
                .toList();
    }

    private static Refusal nothingFound(List<Sheet> sheets, Axis axis, Corrections corrections) {
        if (corrections.keyColumn() != null) {
            return Refusal.malformed(
                    "keyColumn",
                    "no column " + Wording.quoted(corrections.keyColumn()) + " holds " + axis.noun()
                            + "s with values beside them");
        }
        Axis other = axis == Axis.AGE ? Axis.POLICY_YEAR : Axis.AGE;
        if (sheets.stream().flatMap(sheet -> runs(sheet, other).stream()).anyMatch(run -> run.isNamed(other))) {
            return Refusal.malformed(
                    "file",
                    "has rows by " + other.noun() + (axis == Axis.AGE ? ", as a lapse table does," : "")
                            + " and not by " + axis.noun() + ". If they are " + axis.noun() + "s, set keyColumn");
        }
        return Refusal.malformed(
                "file",
                "has no table: it needs a column of " + axis.noun() + "s, headed '" + axis.noun()
                        + "', with a column of numbers beside it. Its first line reads "
                        + Wording.quoted(sheets.get(0).rows().get(0).text()));
    }
}
