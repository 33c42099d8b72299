package org.dwiguna.files.policies;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.product.Life;
import org.dwiguna.files.cells.ColumnMeaning;
import org.dwiguna.files.cells.Row;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.PartText;
import org.jspecify.annotations.Nullable;

/** Turns a row of an uploaded list into its stored values, or says what is wrong with it as it stands. */
final class RowReader {
    /** A part's rows are in memory together. */
    private static final int LONGEST_ROW = 1500;

    private static final byte[] NO_LINE = {};

    /**
     * A row as it was read.
     *
     * @param line its values as a part holds them; empty when it has a fault
     * @param cells in case it is left out
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Read(String[] values, byte[] line, @Nullable RejectedRow fault, Row cells) {}

    private final ListHeadings headings;
    private final ListValues values;
    private final boolean isText;
    private final List<String> names = new ArrayList<>();
    private final PartText text;
    private final int[] places = new int[Field.ALL.size()];

    /** The places among the headings' columns of those that give one instalment. */
    private final int[] instalments;

    /** A workbook does not write the blank cells at a row's end, as text does. */
    RowReader(ListHeadings headings, ListValues values, boolean isText) {
        this.headings = headings;
        this.values = values;
        this.isText = isText;
        instalments = IntStream.range(0, headings.columns().size())
                .filter(index -> headings.columns().get(index).meaning().period() == ColumnMeaning.Period.INSTALMENT)
                .toArray();
        headings.columns().forEach(column -> names.add(column.name()));
        Map.of(Field.DATE_OF_BIRTH, Field.AGE, Field.SECOND_DATE_OF_BIRTH, Field.SECOND_AGE).entrySet().stream()
                .filter(pair -> headings.indexOf(pair.getKey()) >= 0 && headings.indexOf(pair.getValue()) < 0)
                .map(Map.Entry::getValue)
                .sorted()
                .forEach(age -> names.add(age.column()));
        List<String> labels = headings.columns().stream()
                .filter(column -> column.field() == null)
                .map(ListColumn::name)
                .toList();
        text = new PartText(names, labels);
        text.fields().forEach(field -> places[field.ordinal()] = names.indexOf(field.column()) + 1);
    }

    /** The stored columns: those of the file, and then an age for each life that has only a date of birth. */
    List<String> names() {
        return names;
    }

    PartText text() {
        return text;
    }

    Read read(Row row) {
        List<ListColumn> columns = headings.columns();
        String[] stored = new String[names.size() + 1];
        Arrays.fill(stored, "");
        stored[0] = Integer.toString(row.line());
        List<Message> faults = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            try {
                stored[index + 1] = values.of(columns.get(index).cell(row), columns.get(index));
            } catch (Refusal refusal) {
                refusal.problems().forEach(problem -> faults.add(problem.withField()));
                stored[index + 1] = "?";
            }
        }
        try {
            complete(stored, faults.isEmpty());
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> faults.add(problem.withField()));
        }
        if (faults.isEmpty() && lengthOf(stored) > LONGEST_ROW) {
            faults.add(Message.of(
                    "lists.long-row",
                    "has more than {most} characters: leave out the columns that no run needs",
                    LONGEST_ROW));
        }
        if (isText && row.cells().size() <= columns.get(columns.size() - 1).place()) {
            faults.add(
                    0,
                    Message.of(
                            "lists.fewer-values",
                            "has fewer values than there are headings, so some may be in the wrong columns"));
        } else if (row.cells().size() > columns.size()
                && row.filled().anyMatch(cell -> !headings.isHeaded(cell.column()))) {
            faults.add(
                    0,
                    Message.of(
                            "lists.more-values",
                            "has more values than there are headings, so some may be in the wrong columns"));
        }
        if (faults.isEmpty()) {
            return new Read(stored, PartText.line(stored), null, row);
        }
        String id = value(stored, Field.ID);
        return new Read(
                stored, NO_LINE, new RejectedRow(row.line(), id.isEmpty() || id.equals("?") ? null : id, faults), row);
    }

    private static int lengthOf(String[] stored) {
        int length = 0;
        for (String value : stored) {
            length += value.length();
        }
        return length;
    }

    /** What one cell needs of the others in its row. */
    private void complete(String[] stored, boolean sound) {
        if (value(stored, Field.AGE).isEmpty()
                && value(stored, Field.DATE_OF_BIRTH).isEmpty()) {
            Field given = headings.indexOf(Field.AGE) >= 0 ? Field.AGE : Field.DATE_OF_BIRTH;
            throw Refusal.malformed(given.column(), ListValues.missing());
        }
        if (!value(stored, Field.SECOND_SEX).isEmpty()
                && value(stored, Field.SECOND_AGE).isEmpty()
                && value(stored, Field.SECOND_DATE_OF_BIRTH).isEmpty()) {
            throw Refusal.malformed(
                    Field.SECOND_AGE.column(),
                    Message.of("lists.second-age", "is missing, though the row describes a second life"));
        }
        if (!value(stored, Field.PAYOR_SEX).isEmpty()
                && value(stored, Field.PAYOR_AGE).isEmpty()
                && value(stored, Field.PAYOR_DATE_OF_BIRTH).isEmpty()) {
            throw Refusal.malformed(
                    Field.PAYOR_AGE.column(),
                    Message.of("lists.payor-age", "is missing, though the row describes a payor"));
        }
        for (int index : instalments) {
            ListColumn column = headings.columns().get(index);
            if (sound && !stored[index + 1].isEmpty()) {
                String frequency = value(stored, Field.FREQUENCY);
                if (frequency.isEmpty()) {
                    throw Refusal.malformed(
                            Field.FREQUENCY.column(),
                            Message.of("lists.instalment-alone", "is missing, and the premium is an instalment"));
                }
                stored[index + 1] =
                        ListValues.times(stored[index + 1], new BigDecimal(frequency), column.name(), Quantity.AMOUNT);
            }
        }
    }

    String value(String[] stored, Field field) {
        return places[field.ordinal()] == 0 ? "" : stored[places[field.ordinal()]];
    }

    /** Lets the user see the age that a date of birth gives. */
    void show(@Nullable Life life, Field age, String[] stored) {
        if (life != null && value(stored, age).isEmpty()) {
            stored[places[age.ordinal()]] = PartText.DERIVED + life.age();
        }
    }
}
