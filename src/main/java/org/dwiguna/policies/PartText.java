package org.dwiguna.policies;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a list's rows: UTF-8 lines of tab-separated values, each starting with its line in the uploaded
 * file. Numbers have a decimal point and dates are ISO 8601. Stored lists are read this way for ever.
 */
public final class PartText {
    public static final int ROWS = 10_000;

    /** Comes before an age that the upload worked out from a date of birth. A run works it out again, on its own basis. */
    @Internal
    public static final String DERIVED = "~";

    private final List<String> columns;

    /** Where each field is among a line's values; 0 when the list lacks it. */
    private final int[] places = new int[Field.ALL.size()];

    private final int[] labels;

    /** As release 0.1.0 stored a list: a status, an exit date and a date of birth were labels. */
    public PartText(List<String> columns) {
        this(
                columns,
                columns.stream()
                        .filter(column ->
                                Field.named(column).map(Field::mayNameLabel).orElse(true))
                        .toList());
    }

    @Internal
    public PartText(List<String> columns, List<String> labels) {
        this.columns = columns;
        Field.ALL.forEach(field ->
                places[field.ordinal()] = labels.contains(field.column()) ? 0 : columns.indexOf(field.column()) + 1);
        this.labels = labels.stream().mapToInt(columns::indexOf).toArray();
    }

    @Internal
    public List<String> labels() {
        return Arrays.stream(labels).mapToObj(columns::get).toList();
    }

    /** Those that the list has. */
    @Internal
    public Set<Field> fields() {
        Set<Field> fields = EnumSet.allOf(Field.class);
        fields.removeIf(field -> places[field.ordinal()] == 0);
        return fields;
    }

    public static Stream<String[]> lines(byte[] part) {
        return new String(part, StandardCharsets.UTF_8).lines().map(line -> line.split("\t", -1));
    }

    /** The values must hold no tab or line break. */
    public static void append(String[] values, StringBuilder part) {
        for (int place = 0; place < values.length; place++) {
            part.append(values[place]).append(place == values.length - 1 ? '\n' : '\t');
        }
    }

    /** A line's values as a user reads them, without its number. */
    @Internal
    public List<String> shown(String[] values) {
        String[] shown = values.clone();
        for (Field age : List.of(Field.AGE, Field.SECOND_AGE)) {
            shown[places[age.ordinal()]] = shown[places[age.ordinal()]].replace(DERIVED, "");
        }
        return Arrays.asList(shown).subList(1, shown.length);
    }

    /** Up to {@code count} of a part's rows. */
    public List<Entry> entries(byte[] part, int first, int count) {
        Line line = new Line(part);
        List<Entry> entries = new ArrayList<>();
        for (int place = 0; entries.size() < count && line.next(); place++) {
            if (place >= first) {
                entries.add(entry(line));
            }
        }
        return entries;
    }

    /** The same rows, read only as far as is needed. */
    @Internal
    public Rows rows(byte[] part, int first, int count) {
        PartScan.Use[] uses = new PartScan.Use[columns.size() + 1];
        Arrays.fill(uses, PartScan.Use.KIND);
        uses[places[Field.ID.ordinal()]] = PartScan.Use.NAME;
        uses[places[Field.COUNT.ordinal()]] = PartScan.Use.COUNT;
        uses[places[Field.SUM_ASSURED.ordinal()]] = PartScan.Use.SUM_ASSURED;
        uses[places[Field.PREMIUM.ordinal()]] = PartScan.Use.PREMIUM;
        uses[0] = PartScan.Use.NAME;
        Line line = new Line(part);
        return new PartScan(part, uses, first, count).rows(start -> {
            line.readFrom(start);
            return entry(line);
        });
    }

    public Entry entry(String[] values) {
        Line line = new Line(line(values));
        line.next();
        return entry(line);
    }

    /** The values as one line of a part. */
    @Internal
    public static byte[] line(String... values) {
        StringBuilder text = new StringBuilder(16 * values.length);
        append(values, text);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private Entry entry(Line line) {
        Life payor = life(line, Field.PAYOR_AGE, Field.PAYOR_DATE_OF_BIRTH, Field.PAYOR_SEX, Field.PAYOR_SMOKER);
        Policy policy = new Policy(
                requireNonNull(life(line, Field.AGE, Field.DATE_OF_BIRTH, Field.SEX, Field.SMOKER)),
                line.number(Field.SUM_ASSURED),
                line.number(Field.PREMIUM),
                line.number(Field.TOP_UP),
                line.whole(Field.FREQUENCY),
                line.whole(Field.TERM),
                line.whole(Field.PREMIUM_TERM),
                line.date(Field.ISSUE_DATE),
                null,
                life(line, Field.SECOND_AGE, Field.SECOND_DATE_OF_BIRTH, Field.SECOND_SEX, Field.SECOND_SMOKER),
                null,
                null,
                null,
                null,
                payor == null
                        ? null
                        : new Life(payor.age(), payor.sex(), payor.smoker(), line.date(Field.PAYOR_DATE_OF_BIRTH)));
        return new Entry(
                (int) line.digits(line.starts[0], line.end(0)),
                new Holding(
                        line.text(Field.ID),
                        line.product(),
                        line.whole(Field.VERSION),
                        line.number(Field.COUNT),
                        line.whole(Field.DURATION_MONTHS),
                        line.number(Field.FUND),
                        labelsOf(line),
                        policy,
                        switch (line.initial(Field.STATUS)) {
                            case 0 -> null;
                            case 'a' -> PolicyStatus.ACTIVE;
                            case 'd' -> PolicyStatus.DEATH;
                            case 'l' -> PolicyStatus.LAPSE;
                            case 's' -> PolicyStatus.SURRENDER;
                            default -> PolicyStatus.MATURITY;
                        },
                        line.date(Field.EXIT_DATE)),
                line.date(Field.DATE_OF_BIRTH),
                line.date(Field.SECOND_DATE_OF_BIRTH));
    }

    private @Nullable Map<String, String> labelsOf(Line line) {
        Map<String, String> labelled = labels.length == 0 ? null : new HashMap<>(2 * labels.length);
        for (int place : labels) {
            if (line.has(place + 1)) {
                requireNonNull(labelled).put(columns.get(place), line.text(place + 1));
            }
        }
        return labelled;
    }

    private static @Nullable Life life(Line line, Field age, Field birth, Field sex, Field smoker) {
        if (line.initial(age) == 0 && line.initial(birth) == 0) {
            return null;
        }
        Integer years = line.initial(age) == DERIVED.charAt(0) ? null : line.whole(age);
        return new Life(
                years == null ? Entry.NO_AGE : years,
                line.initial(sex) == 0 ? null : line.initial(sex) == 'm' ? Life.Sex.MALE : Life.Sex.FEMALE,
                line.initial(smoker) == 0 ? null : line.initial(smoker) == 't');
    }

    /** Steps through a part, and reads values from its bytes. A string for each would take most of a study's time. */
    private final class Line {
        /** Whole numbers of so many digits are exact as doubles. */
        private static final int EXACT_DIGITS = 15;

        private final byte[] bytes;

        /** Of each value, and then of the next line. */
        private final int[] starts = new int[columns.size() + 2];

        private String product = "";
        private int productStart;

        Line(byte[] bytes) {
            this.bytes = bytes;
        }

        boolean next() {
            return readFrom(starts[starts.length - 1]);
        }

        boolean readFrom(int start) {
            int at = start;
            if (at >= bytes.length) {
                return false;
            }
            int place = 0;
            starts[0] = at;
            for (; at < bytes.length && bytes[at] != '\n'; at++) {
                if (bytes[at] == '\t') {
                    starts[++place] = at + 1;
                }
            }
            starts[starts.length - 1] = at + 1;
            return true;
        }

        int end(int place) {
            return starts[place + 1] - 1;
        }

        boolean has(int place) {
            return place > 0 && end(place) > starts[place];
        }

        /** A value's first character, which tells the stored words apart; 0 when there is none. */
        int initial(Field field) {
            int place = places[field.ordinal()];
            return has(place) ? bytes[starts[place]] : 0;
        }

        String text(int place) {
            return new String(bytes, starts[place], end(place) - starts[place], StandardCharsets.UTF_8);
        }

        @Nullable
        String text(Field field) {
            return has(places[field.ordinal()]) ? text(places[field.ordinal()]) : null;
        }

        /** The line before's own string where the code is the same, so that it is hashed and compared once. */
        @Nullable
        String product() {
            int place = places[Field.PRODUCT.ordinal()];
            if (!has(place)) {
                return null;
            }
            if (!Arrays.equals(
                    bytes, starts[place], end(place), bytes, productStart, productStart + product.length())) {
                productStart = starts[place];
                product = text(place);
            }
            return product;
        }

        @Nullable
        Double number(Field field) {
            int place = places[field.ordinal()];
            if (!has(place)) {
                return null;
            }
            long whole = end(place) - starts[place] > EXACT_DIGITS ? -1 : digits(starts[place], end(place));
            return whole < 0 ? Double.parseDouble(text(place)) : (double) whole;
        }

        @Nullable
        Integer whole(Field field) {
            int place = places[field.ordinal()];
            if (!has(place)) {
                return null;
            }
            long whole = digits(starts[place], end(place));
            return whole < 0 ? Integer.parseInt(text(place)) : (int) whole;
        }

        @Nullable
        LocalDate date(Field field) {
            int place = places[field.ordinal()];
            if (!has(place)) {
                return null;
            }
            int at = starts[place];
            return end(place) - at != "2000-01-31".length()
                    ? LocalDate.parse(text(place))
                    : LocalDate.of(
                            (int) digits(at, at + 4), (int) digits(at + 5, at + 7), (int) digits(at + 8, at + 10));
        }

        /** -1 when there is anything but digits. */
        long digits(int from, int to) {
            long number = 0;
            for (int at = from; at < to; at++) {
                int digit = bytes[at] - '0';
                if (digit < 0 || digit > 9) {
                    return -1;
                }
                number = 10 * number + digit;
            }
            return number;
        }
    }
}
