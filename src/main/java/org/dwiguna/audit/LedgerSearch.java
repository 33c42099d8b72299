package org.dwiguna.audit;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Words that an entry must all have, as a condition in SQL. What users typed reaches it only among the values.
 *
 * <p>A word may list others that would do, as in {@code tugas|job}. That is how a reader in another language finds
 * entries, which are signed in English.
 */
record LedgerSearch(String condition, List<Object> values) {
    private static final int MOST_WORDS = 200;

    /** An entry as it reads: "entry 7 version SAVER-LINK version 2 ani approved with effect from 2030-01-31". */
    private static final String READING = """
            concat_ws(' ', 'entry', sequence, kind, replace(kind, '-end', ''), replace(subject, '/', ' version '), actor, note)
            """;

    private static final String GAP = "[^[:alnum:]]";
    private static final Pattern PART = Pattern.compile("[\\p{L}\\p{N}]+");

    /** The number after one of these is its own, so that "run 21" does not find run 5 of version 21. */
    private static final Pattern NUMBERED =
            Pattern.compile("(.*[|-])?(entry|run|job|list|pack|comment|decision|letterhead|version|revision)(\\|.*)?");

    /** The {@code zone} is the one in which a date among the words begins and ends. */
    static LedgerSearch of(@Nullable String text, @Nullable String zone) {
        ZoneId days = zoneOf(zone);
        List<List<String>> terms = termsOf(text == null ? "" : text);
        if (terms.stream().mapToInt(List::size).sum() > MOST_WORDS) {
            throw Refusal.malformed(
                    "search", Message.of("ledger.search-too-long", "must have at most {limit} words", MOST_WORDS));
        }
        var condition = new StringBuilder("true");
        List<Object> values = new ArrayList<>();
        for (List<String> choices : terms) {
            condition.append(" and (" + READING + " ~ ?");
            values.add(choices.stream().map(LedgerSearch::pattern).collect(joining("|", "(^|" + GAP + ")(", ")")));
            for (String word : choices) {
                LocalDate date = dateOf(word);
                if (date != null) {
                    condition.append(" or recorded_at >= ? and recorded_at < ?");
                    values.add(date.atStartOfDay(days).toInstant());
                    values.add(date.plusDays(1).atStartOfDay(days).toInstant());
                } else if (word.matches("[0-9a-f]{8,64}")) {
                    condition.append(" or starts_with(hash, ?)");
                    values.add(word);
                }
            }
            condition.append(")");
        }
        return new LedgerSearch(condition.toString(), values);
    }

    /** Each term is the words of which one must be found. */
    private static List<List<String>> termsOf(String text) {
        List<List<String>> terms = new ArrayList<>();
        String before = "";
        for (String typed : text.toLowerCase(Locale.ROOT).split("(?U)\\s+", -1)) {
            String word = typed.replaceAll("(?<=^|\\|)v(?=\\d+\\b)|/(?=\\d+$)", "-version-");
            String number = word.replaceFirst("^#?(\\d+)\\p{Punct}?$", "$1");
            boolean isBound = number.matches("\\d+") && NUMBERED.matcher(before).matches();
            List<String> choices = isBound
                    ? terms.remove(terms.size() - 1).stream()
                            .map(named -> named + "-" + number)
                            .toList()
                    : Stream.of(word.split("\\|", -1))
                            .filter(choice -> PART.matcher(choice).find())
                            .toList();
            if (!choices.isEmpty()) {
                terms.add(choices);
            }
            before = word;
        }
        return terms;
    }

    /** Finds the start of a word, but only the whole of a number. Any punctuation stands for any other. */
    private static String pattern(String word) {
        List<String> parts =
                PART.matcher(word).results().map(MatchResult::group).toList();
        boolean endsInNumber = parts.get(parts.size() - 1).matches("\\d+");
        return parts.stream().map(LedgerSearch::inAnyCase).collect(joining(GAP + "+"))
                + (endsInNumber ? "($|" + GAP + ")" : "");
    }

    /** PostgreSQL itself knows the capitals of only those letters that its locale has. */
    private static String inAnyCase(String part) {
        return part.codePoints()
                .mapToObj(letter ->
                        "[" + Character.toString(letter) + Character.toString(Character.toUpperCase(letter)) + "]")
                .collect(joining());
    }

    private static @Nullable LocalDate dateOf(String word) {
        try {
            return word.length() == "2030-01-31".length() ? LocalDate.parse(word) : null;
        } catch (DateTimeException notOne) {
            return null;
        }
    }

    private static ZoneId zoneOf(@Nullable String name) {
        try {
            return name == null ? ZoneId.systemDefault() : ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw Refusal.malformed(
                    "zone", Message.of("parameter.not-zone", "must be a time zone such as Asia/Jakarta"));
        }
    }
}
