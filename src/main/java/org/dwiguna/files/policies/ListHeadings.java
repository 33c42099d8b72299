package org.dwiguna.files.policies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Message;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.ColumnMeaning;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Row;
import org.dwiguna.policies.Field;
import org.jspecify.annotations.Nullable;

/** What each column of an uploaded list is: as the mapping says, or else as its heading and its values show. */
final class ListHeadings {
    static final String LABEL = "label";
    static final String MEANINGS = "meanings";

    private static final int MOST_COLUMNS = 100;

    /** How good a column's title to a field is. The best takes the field, and the others become labels. */
    private enum Claim {
        /** Its heading names a scale or a period that the mapping has yet to confirm. */
        QUALIFIED,
        LIKELY,
        SURE,
        MAPPED
    }

    private record Candidate(ListColumn column, Claim claim) {}

    private final ListStart start;
    private final Corrections mapping;
    private final ListSample sample;
    private final HeadingChecks checks;
    private final List<Heading> all;
    private final List<ListColumn> columns = new ArrayList<>();
    private final Set<Integer> headed = new HashSet<>();
    private final Set<Integer> added = new HashSet<>();

    ListHeadings(ListStart start, Corrections mapping, Predicate<String> isProduct) {
        this.start = start;
        this.mapping = mapping;
        sample = new ListSample(start.sample(), isProduct);
        checks = new HeadingChecks(start, mapping, sample, columns);
        all = IntStream.range(0, start.width())
                .mapToObj(place -> Heading.of(
                        start.headings(), place, Cell.of(0, place, "").columnName()))
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int place = 0; place < all.size(); place++) {
            Candidate candidate = candidate(place);
            if (candidate != null) {
                candidates.add(candidate);
            }
        }
        if (candidates.size() > MOST_COLUMNS) {
            checks.ask(Message.of(
                    "lists.too-many-columns",
                    "A list keeps at most {most} columns. Have the mapping ignore those that no run needs",
                    MOST_COLUMNS));
            return;
        }
        settle(candidates);
        checks.check(all);
    }

    /** Every column of the file, kept or not. */
    List<Heading> all() {
        return all;
    }

    List<ListColumn> columns() {
        return columns;
    }

    HeadingChecks checks() {
        return checks;
    }

    /** The field's place among the columns that are kept; -1 when the list lacks it. */
    int indexOf(Field field) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).field() == field) {
                return index;
            }
        }
        return -1;
    }

    /** Whether values are expected in a column of the file, be they kept or ignored. */
    boolean isHeaded(int place) {
        return headed.contains(place);
    }

    /** Whether a column is the user's, and not one that was added to rows left out. */
    boolean isOwn(int place) {
        return added.isEmpty() || !added.contains(place);
    }

    /** The headings of the user's own columns. */
    List<String> own() {
        return IntStream.range(0, all.size())
                .filter(this::isOwn)
                .mapToObj(place -> all.get(place).text())
                .toList();
    }

    /** What the mapping says of each column, by its letter among the rows that are given back. */
    List<ColumnMeaning> meaningsSentAgain() {
        List<String> own = own();
        List<Heading> headings = IntStream.range(0, all.size())
                .filter(this::isOwn)
                .mapToObj(all::get)
                .toList();
        List<ColumnMeaning> meanings = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            ColumnMeaning said = mapping.meaningOf(headings.get(column));
            if (said != null || own.get(column).isEmpty()) {
                String letter = Cell.of(0, LeftOutRows.placeOf(column, own), "").columnName();
                meanings.add(
                        said == null
                                ? ColumnMeaning.of(letter, ColumnMeaning.IGNORED)
                                : new ColumnMeaning(
                                        letter,
                                        said.is(),
                                        said.unit(),
                                        said.scale(),
                                        said.values(),
                                        null,
                                        said.period()));
            }
        }
        return meanings;
    }

    boolean areAbove(Row row) {
        return row.sheet().equals(start.sheet()) && row.line() >= start.firstLine();
    }

    private @Nullable Candidate candidate(int place) {
        Heading heading = all.get(place);
        ColumnMeaning said = mapping.meaningOf(heading);
        String is = said == null ? null : said.is();
        boolean ours = start.isSentAgain() && LeftOutRows.isAdded(place, all, mapping);
        if (ours && is == null) {
            added.add(place);
        }
        // A first column with no heading numbers the rows, as some programs write them.
        boolean numbering = place == 0 && heading.parts().isEmpty();
        if (said != null
                || !heading.parts().isEmpty()
                || numbering
                || start.headings().isEmpty()) {
            headed.add(place);
        }
        if (ColumnMeaning.IGNORED.equals(is)
                || (is == null && (ours || heading.parts().isEmpty()))) {
            return null;
        }
        ColumnMeaning meaning = said != null ? said : ColumnMeaning.of(heading.letter(), LABEL);
        String name = is == null || is.equals(LABEL)
                ? heading.name()
                : Cell.of(0, 0, is).text();
        ListColumn label = new ListColumn(
                place,
                heading,
                LABEL.equals(is) ? name : ListWords.labelName(name),
                null,
                meaning,
                meaning.translation());
        ListWords.Guess guess = LABEL.equals(is) ? null : ListWords.guess(name);
        Field named = is == null ? null : Field.named(is).orElse(guess != null && guess.sure() ? guess.field() : null);
        if (named != null) {
            return new Candidate(as(label, named), Claim.MAPPED);
        }
        if (is != null || guess == null || !(guess.sure() || sample.agrees(label, guess.field()))) {
            return new Candidate(label, Claim.MAPPED);
        }
        ListColumn column = as(label, guess.field());
        return new Candidate(
                column, HeadingChecks.isQualified(column) ? Claim.QUALIFIED : guess.sure() ? Claim.SURE : Claim.LIKELY);
    }

    private void settle(List<Candidate> candidates) {
        Map<Field, Candidate> best = new EnumMap<>(Field.class);
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.comparing(Candidate::claim).reversed())
                .toList()) {
            Field field = candidate.column().field();
            Candidate first = field == null ? null : best.putIfAbsent(field, candidate);
            // Of two numbers for a policy, either will do to name it.
            if (first != null
                    && first.claim() == candidate.claim()
                    && !(field == Field.ID && first.claim() == Claim.LIKELY)) {
                checks.ask(Message.of(
                        "lists.column-twice",
                        "{column} is read as {field:field}, and there is already a column for it: {other}. Say in the"
                                + " mapping which of them it is",
                        candidate.column().named(),
                        candidate.column().name(),
                        first.column().heading().letter()));
            }
        }
        Set<String> names = new HashSet<>();
        Field.ALL.stream()
                .filter(field -> best.containsKey(field) || !field.mayNameLabel())
                .forEach(field -> names.add(field.column()));
        for (Candidate candidate : candidates) {
            ListColumn column = candidate.column();
            Field field = column.field();
            if (field == null || !candidate.equals(best.get(field))) {
                String name = field == null ? column.name() : column.heading().name();
                while (!names.add(name)) {
                    name = name + " (" + column.heading().letter() + ")";
                }
                column = new ListColumn(
                        column.place(), column.heading(), name, null, column.meaning(), column.translation());
            }
            columns.add(column);
        }
    }

    private static ListColumn as(ListColumn column, Field field) {
        return new ListColumn(
                column.place(), column.heading(), field.column(), field, column.meaning(), column.translation());
    }
}
