package org.dwiguna.policies.experience;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.Labels;
import org.dwiguna.policies.Outcome;
import org.dwiguna.policies.PolicyStatus;
import org.jspecify.annotations.Nullable;

/**
 * Cuts each policy's time in force into policy years, and counts its claims. It is safe for many threads.
 *
 * @param rider its name, for a study of a rider
 * @param from null to start at each policy's issue
 * @param amount the column that weighs each policy; null to count them
 * @param books null when some rows have no product
 * @param expected null when nothing is expected
 */
public record Study(
        Decrement decrement,
        @Nullable String rider,
        @Nullable LocalDate from,
        LocalDate to,
        @Nullable String amount,
        List<String> groupBy,
        @Nullable Function<Holding, Book> books,
        @Nullable Expectation expected) {

    public static final String POLICY_YEAR = "policyYear";
    public static final String ATTAINED_AGE = "attainedAge";
    public static final String CALENDAR_YEAR = "calendarYear";

    /** What a study can group by that changes during a policy. */
    public static final List<String> TIMES = List.of(POLICY_YEAR, ATTAINED_AGE, CALENDAR_YEAR);

    private static final int LONGEST = (int) Quantity.YEARS.max();

    /** The last day on which a policy was observed, and whether it ended in a claim. */
    private record Ending(LocalDate day, boolean claimed) {}

    /** Some rows, in order. The sums follow from them alone. */
    public Tally of(List<Entry> rows) {
        return of(rows, (row, why) -> {});
    }

    /** Every one of them that is bad or declined. */
    public List<Outcome> leftOut(List<Entry> rows) {
        List<Outcome> bad = new ArrayList<>();
        var unused = of(rows, (row, why) -> bad.add(new Outcome(row, null, 0, null, "", why)));
        return bad;
    }

    private Tally of(List<Entry> rows, BiConsumer<Entry, RejectedRow> leftOut) {
        Tally tally = new Tally(groupBy);
        List<String> columns =
                groupBy.stream().filter(column -> !TIMES.contains(column)).toList();
        for (Entry row : rows) {
            try {
                add(row, columns, tally);
            } catch (Refusal refusal) {
                RejectedRow rejected = row.rejected(refusal);
                tally.rejections.add(rejected);
                leftOut.accept(row, rejected);
            }
        }
        return tally;
    }

    private void add(Entry entry, List<String> columns, Tally tally) {
        Holding row = entry.holding();
        LocalDate issued = row.policy().issueDate();
        if (issued == null) {
            throw bad("issueDate", Message.of("experience.needs-issue-date", "is required: exposure starts on it"));
        }
        Ending ending = endingOf(entry, issued);
        if (!issued.isBefore(to) || (from != null && ending.day().isBefore(from))) {
            return;
        }
        Book book = books == null ? null : books.apply(row);
        Policy policy = book == null ? entry.policy(AgeBasis.LAST_BIRTHDAY, null) : book.policyOf(entry, null);
        int first = from == null || from.isBefore(issued) ? 1 : yearOn(issued, from);
        int last = yearOn(issued, ending.day());
        if (last > LONGEST) {
            throw bad("issueDate", Message.of("experience.too-old", "is more than {years} years back", LONGEST));
        }
        double size = amount == null ? 1 : amountOf(entry, amount);
        // All that can refuse the row comes before any of it is counted.
        Expectation.Rates rates = expected == null ? null : expected.of(book, policy, first, last);
        if (ending.claimed() && rates != null && !rates.covers(last)) {
            throw bad(
                    Labels.CLAIMED + rider,
                    Message.of(
                            "experience.not-covered",
                            "is in policy year {year}, which the rider does not cover",
                            last));
        }
        tally.observe(row, rates, ending.day(), issued);
        Tally.Branch branch = tally.branch(keyOf(entry, columns, book, policy));
        long start = anniversary(issued, first - 1);
        long opens = from == null ? start : from.toEpochDay();
        long closes = ending.day().toEpochDay();
        for (int year = first; year <= last; year++) {
            long next = anniversary(issued, year);
            if (rates == null || rates.covers(year)) {
                boolean claim = year == last && ending.claimed();
                long begins = Math.max(start, opens);
                long until = claim ? next : Math.min(next, closes + 1);
                double rate = rates == null ? 0 : rates.in(year);
                int age = policy.age() + year - 1;
                int calendarYear = issued.getYear() + year - 1;
                if (tally.splitsYears) {
                    // What a claim adds after its own day stays in its calendar year.
                    long newYear = epochDay(calendarYear + 1, 1, 1);
                    if (begins < newYear && (year < last || closes >= newYear) && newYear < until) {
                        branch.at(year, age, calendarYear)
                                .add(row.weight(), size, (double) (newYear - begins) / (next - start), rate, false);
                        begins = newYear;
                    }
                    calendarYear += begins >= newYear ? 1 : 0;
                }
                branch.at(year, age, calendarYear)
                        .add(row.weight(), size, (double) (until - begins) / (next - start), rate, claim);
            }
            start = next;
        }
    }

    private Ending endingOf(Entry entry, LocalDate issued) {
        Holding row = entry.holding();
        PolicyStatus status = row.status();
        LocalDate exit = row.exitDate();
        if (exit == null && status != null && status != PolicyStatus.ACTIVE) {
            throw bad(
                    "exitDate",
                    Message.of("experience.exit-undated", "is missing, but the status is {status}", status));
        }

        row.requireOneStatus(to);
        boolean left = exit != null && !exit.isAfter(to);
        if (left && status == null) {
            throw bad(
                    "status",
                    Message.of("experience.exit-unexplained", "is missing, but the policy ended on {exit}", exit));
        }
        LocalDate lastDay = exit != null && left ? exit : to;
        return switch (decrement) {
            case DEATH -> new Ending(lastDay, left && status == PolicyStatus.DEATH);
            case LAPSE ->
                new Ending(lastDay, left && (status == PolicyStatus.LAPSE || status == PolicyStatus.SURRENDER));
            case RIDER -> {
                LocalDate claim = claimOf(entry, issued);
                yield claim == null || claim.isAfter(to) ? new Ending(lastDay, false) : new Ending(claim, true);
            }
        };
    }

    private @Nullable LocalDate claimOf(Entry entry, LocalDate issued) {
        String column = Labels.CLAIMED + rider;
        String text = entry.text(column);
        if (text.isEmpty() || Boolean.FALSE.equals(Labels.flag(text))) {
            return null;
        }
        LocalDate claim = Labels.date(text);
        if (claim == null) {
            throw bad(
                    column,
                    Message.of(
                            "experience.claim-undated", "must be the date of the claim, but is {text:quoted}", text));
        }
        LocalDate exit = entry.holding().exitDate();
        if (claim.isBefore(issued) || (exit != null && claim.isAfter(exit))) {
            throw bad(
                    column,
                    Message.of("experience.claim-outside", "is {claim}, when the policy was not in force", claim));
        }
        return claim;
    }

    private static double amountOf(Entry entry, String column) {
        Policy policy = entry.holding().policy();
        Double amount = switch (column) {
            case "sumAssured" -> policy.sumAssured();
            case "premium" -> policy.premium();
            default -> Labels.number(entry.text(column));
        };
        if (amount == null || amount < 0) {
            throw bad(column, Message.of("experience.needs-amount", "must be an amount, since the study is by it"));
        }
        return amount;
    }

    private static List<String> keyOf(Entry entry, List<String> columns, @Nullable Book book, Policy policy) {
        if (columns.isEmpty()) {
            return List.of();
        }
        String[] key = new String[columns.size()];
        for (int place = 0; place < key.length; place++) {
            String column = columns.get(place);
            key[place] = switch (column) {
                case "age" -> Integer.toString(policy.age());
                case "smoker" ->
                    Boolean.toString(Boolean.TRUE.equals(policy.life().smoker()));
                case "product" -> book == null ? entry.text(column) : book.code();
                case "version" ->
                    book == null || book.version() == 0 ? entry.text(column) : Integer.toString(book.version());
                default -> entry.text(column);
            };
        }
        return List.of(key);
    }

    /** The policy year, from 1, that holds a day on or after the issue. */
    private static int yearOn(LocalDate issued, LocalDate day) {
        int years = day.getYear() - issued.getYear();
        return anniversary(issued, years) > day.toEpochDay() ? years : years + 1;
    }

    /** Counted from the issue itself, so 29 February comes back in leap years. */
    static long anniversary(LocalDate issued, int years) {
        int year = issued.getYear() + years;
        int day = issued.getDayOfMonth();
        return epochDay(
                year,
                issued.getMonthValue(),
                day == 29 && issued.getMonthValue() == 2 && !Year.isLeap(year) ? 28 : day);
    }

    private static long epochDay(int year, int month, int day) {
        return LocalDate.of(year, month, day).toEpochDay();
    }

    private static Refusal bad(String column, Message reason) {
        return Refusal.uncalculable(column, reason);
    }
}
