package org.dwiguna.files.policies;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.ColumnMeaning;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Row;
import org.dwiguna.files.cells.Words;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Labels;
import org.jspecify.annotations.Nullable;

/** What must be asked or said of a list's columns, once {@link ListHeadings} has settled what each is. */
final class HeadingChecks {
    /** A name this short is near some field, whatever it means. */
    private static final int SHORT_NAME = 4;

    private final ListStart start;
    private final Corrections mapping;
    private final ListSample sample;
    private final List<ListColumn> columns;
    private final List<Problem> problems = new ArrayList<>();
    private final List<ListQuestion> questions = new ArrayList<>();
    private final Messages warnings = new Messages();

    HeadingChecks(ListStart start, Corrections mapping, ListSample sample, List<ListColumn> columns) {
        this.start = start;
        this.mapping = mapping;
        this.sample = sample;
        this.columns = columns;
    }

    /** {@code all} has every column of the file, kept or not. */
    void check(List<Heading> all) {
        checkMapping(all);
        columns.stream().filter(column -> column.field() != null).forEach(this::checkField);
        columns.stream()
                .filter(column -> column.field() == null && !column.isClaim())
                .forEach(this::checkLabel);
        checkTitles();
        if (!has(Field.AGE) && !has(Field.DATE_OF_BIRTH)) {
            problems.add(
                    0,
                    new Problem(
                            "file",
                            Message.of(
                                    "lists.no-age",
                                    "has no row of headings with a column called `age` or `dateOfBirth`. Say in the mapping which"
                                            + " column holds one of them")));
        }
    }

    /** What must be answered before any row is read. */
    List<Problem> problems() {
        return problems;
    }

    /** What should be answered, though the list can be valued as it stands. */
    List<ListQuestion> questions() {
        return questions;
    }

    Messages warnings() {
        return warnings;
    }

    private boolean has(Field field) {
        return columns.stream().anyMatch(column -> column.field() == field);
    }

    private void checkMapping(List<Heading> all) {
        List<String> known = all.stream().map(Heading::name).distinct().toList();
        for (ColumnMeaning meaning : mapping.allMeanings()) {
            // Next month's export may well lack a column that is of no use.
            if (!ColumnMeaning.IGNORED.equals(meaning.is())
                    && all.stream().noneMatch(heading -> heading.isCalled(meaning.column()))) {
                ask(Message.of("lists.no-column", "There is no column {column:quoted}.", meaning.column())
                        .then(Wording.suggest(meaning.column(), known)));
            }
        }
        for (ListColumn column : columns) {
            ColumnMeaning meaning = column.meaning();
            Field field = column.field();
            boolean isNumber = field == null
                    || ListWords.AMOUNTS.contains(field)
                    || field == Field.COUNT
                    || field == Field.DURATION_MONTHS;
            forbid(column, isNumber ? null : meaning.scale(), "scale");
            forbid(column, field == Field.PREMIUM || field == Field.TOP_UP ? null : meaning.period(), "period");
            forbid(column, field == null ? null : meaning.unit(), "unit");
            forbid(column, meaning.keys(), "keys");
            if (column.name().length() > ListValues.LONGEST_TEXT) {
                ask(Message.of(
                        "lists.long-heading",
                        "{column} needs a name of at most {most} characters",
                        column.named(),
                        ListValues.LONGEST_TEXT));
            }
        }
    }

    private void forbid(ListColumn column, @Nullable Object value, String option) {
        if (value != null) {
            ask(Message.of("lists.option-unused", "{column} can have no {option:field}", column.named(), option));
        }
    }

    private void checkField(ListColumn column) {
        if (needsScale(column)) {
            ask(askScale(column));
        }
        if (needsPeriod(column)) {
            ask(Message.of(
                    "lists.ask-period",
                    "{column} seems not to be for a year. Give its `period` in the mapping",
                    column.named()));
        }
        if (column.meaning().period() == ColumnMeaning.Period.INSTALMENT && !has(Field.FREQUENCY)) {
            ask(Message.of(
                    "lists.instalment-needs-frequency",
                    "{column} holds instalments, so the list needs a column for `frequency`",
                    column.named()));
        }
    }

    static Message askScale(ListColumn column) {
        return Message.of(
                "lists.ask-scale",
                "{column} seems not to give amounts in full. Give its `scale` in the mapping: 1000 for thousands, or 1"
                        + " if it does",
                column.named());
    }

    private void checkTitles() {
        boolean scaled = start.titles().stream().anyMatch(row -> ListWords.SCALE_IN_TITLE.areIn(row.text()));
        // A second line of headings that the mapping does not know of would be skipped as one bad row.
        Row first = start.sample().isEmpty() ? null : start.sample().get(0);
        for (ListColumn column : columns) {
            if (ListWords.AMOUNTS.contains(column.field()) && column.meaning().scale() == null && !needsScale(column)) {
                Cell below = first == null ? null : first.cell(column.place());
                if (scaled
                        || (below != null
                                && !Figure.isIn(below)
                                && !below.text().matches(".*[1-9].*")
                                && ListWords.SCALE.areIn(below.text()))) {
                    ask(askScale(column));
                }
            }
        }
    }

    /** A label that may be what the list lacks stops the reading. Beside what it might have been, it is a doubt. */
    private void checkLabel(ListColumn column) {
        if (mapping.meaningOf(column.heading()) != null && column.meaning().is() != null) {
            warnOfNearField(column);
            return;
        }
        Heading heading = column.heading();
        ListWords.Guess guess = ListWords.guess(heading.text());
        boolean dated = has(Field.ISSUE_DATE) || has(Field.DURATION_MONTHS);
        if (ListWords.VAGUE_DURATION.match(heading.text())) {
            ask(Message.of(
                    "lists.ask-duration",
                    "{column} does not say that it is in months. Map it to `durationMonths`, with a `scale` of 12 if it"
                            + " is in years",
                    column.named()));
        } else if (sample.mostly(column, ListValues::isFullDate) || heading.has(ListWords.OF_DATE)) {
            boolean onlySome = sample.cells(column).size() < start.sample().size()
                    && !sample.cells(column).isEmpty();
            doubt(
                    column,
                    (!dated && !sample.cells(column).isEmpty())
                            || (onlySome && !has(Field.STATUS) && !has(Field.EXIT_DATE)),
                    Message.of("lists.like-date", "{column} looks like a date.", column.named()));
        } else if (heading.has(ListWords.OF_PREMIUM) && sample.mostly(column, Figure::isIn)) {
            doubt(
                    column,
                    !has(Field.PREMIUM),
                    Message.of("lists.like-premium", "{column} looks like a premium.", column.named()));
        } else if (isState(column)) {
            warnings.add(Message.of(
                    "lists.state",
                    "The column {column:quoted} gives a policy's state where its product has states, and is otherwise a label.",
                    column.name()));
        } else if (sample.mostly(column, cell -> sample.fits(Field.STATUS, cell))
                || (heading.has(ListWords.OF_STATUS) && !heading.has(ListWords.OF_OTHER_STATUS))) {
            doubt(
                    column,
                    !has(Field.STATUS) && !sample.cells(column).isEmpty(),
                    Message.of("lists.like-status", "{column} looks like a status.", column.named()));
        } else if (guess != null && !has(guess.field()) && !sample.cells(column).isEmpty()) {
            doubt(
                    column,
                    false,
                    Message.of(
                            "lists.like-field",
                            "{column} is headed like {field:field}, but its values are not understood.",
                            column.named(),
                            guess.field().column()));
        } else {
            Message kept = Message.of(
                    "lists.label",
                    "The column {column:quoted} is kept as a label: it counts only for grouping, or as an attribute"
                            + " that a product declares.",
                    column.name());
            Message hint = nearField(column);
            warnings.add(hint == null ? kept : kept.then(hint));
        }
    }

    /** Some systems call the status a state. A product's first state may well be called active, but none is called lapsed. */
    private boolean isState(ListColumn column) {
        return (has(Field.STATUS)
                        ? column.name().equalsIgnoreCase(Labels.STATE)
                        : column.name().equals(Labels.STATE))
                && sample.cells(column).stream()
                        .map(cell -> ListWords.status(cell.text()))
                        .allMatch(status -> status == null || status.equals("active"));
    }

    private void warnOfNearField(ListColumn column) {
        Message hint = ListHeadings.LABEL.equals(column.meaning().is()) ? null : nearField(column);
        if (hint != null) {
            warnings.add(Message.of("lists.named-label", "The mapping makes {column:quoted} a label.", column.name())
                    .then(hint));
        }
    }

    private static @Nullable Message nearField(ListColumn column) {
        if (Labels.CLAIMED.equalsIgnoreCase(column.name() + ".")) {
            return Message.of(
                    "lists.claimed-by-rider",
                    "Claims are read from a column for each rider, headed `claimed.` and then its name.");
        }
        Message hint = Wording.suggest(
                column.name(), Field.ALL.stream().map(Field::column).toList());
        return hint.code().equals("suggestion.near") && column.name().length() > SHORT_NAME ? hint : null;
    }

    private void doubt(ListColumn column, boolean stops, Message likeness) {
        if (stops) {
            ask(likeness.then(Message.of("lists.ask-meaning", "Say in the mapping what it is, or that it is a label")));
        } else {
            questions.add(new ListQuestion(
                    column.heading().letter(), ListQuestion.About.MEANING, likeness.then(ListQuestion.onlyALabel())));
        }
    }

    void ask(Message question) {
        problems.add(new Problem(ListHeadings.MEANINGS, question));
    }

    /** Whether its heading names a scale or a period that the mapping has yet to confirm. */
    static boolean isQualified(ListColumn column) {
        return needsScale(column) || needsPeriod(column);
    }

    private static boolean needsScale(ListColumn column) {
        return says(column, ListWords.SCALE) && column.meaning().scale() == null;
    }

    private static boolean needsPeriod(ListColumn column) {
        return (column.field() == Field.PREMIUM || column.field() == Field.TOP_UP)
                && says(column, ListWords.PERIOD)
                && column.meaning().period() == null;
    }

    private static boolean says(ListColumn column, Words words) {
        return ListWords.AMOUNTS.contains(column.field()) && column.heading().has(words);
    }
}
