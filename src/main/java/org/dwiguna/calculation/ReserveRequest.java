package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Only;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.reserving.ReserveRanges;
import org.dwiguna.engine.reserving.ReserveResult;
import org.dwiguna.engine.reserving.Reserving;
import org.jspecify.annotations.Nullable;

/**
 * This request finds a policy's reserves at each year's end.
 *
 * @param policy {@link PricingRequest#policy}
 * @param at The reserve is also found at these times, in years from issue, such as 10.5. There may be 2,000, all within
 *     the term.
 * @param dates The reserve is also found on these days, for which the policy needs its issue date. There may be 2,000,
 *     all within the term.
 * @param interestRange With this, the least and the greatest reserve are found over 41 level rates across the range.
 * @param simulation With this, the spread of the reserve under random interest is found, from up to 10,000 scenarios.
 */
@Tagged(field = "type", value = "reserve")
public record ReserveRequest(
        @Inline Subject subject,
        Policy policy,
        @Only(Kind.TRADITIONAL) @Nullable List<Double> at,
        @Only(Kind.TRADITIONAL) @Nullable List<LocalDate> dates,
        @Only(Kind.TRADITIONAL) ReserveRanges.@Nullable InterestRange interestRange,
        @Only(Kind.TRADITIONAL) @Nullable SimulationRequest simulation)
        implements Request, Explainable, Checked {

    private static final int MOST_TIMES = 2000;

    @Override
    public void check(Problems problems) {
        problems.addIf(
                dates != null && policy.issueDate() == null,
                "policy.issueDate",
                Message.of("reserve.needs-issue-date", "is required with dates"));
        problems.addIf(
                at != null && at.size() > MOST_TIMES,
                "at",
                Message.of("reserve.too-many-times", "can list at most {limit} times", MOST_TIMES));
        problems.addIf(
                dates != null && dates.size() > MOST_TIMES,
                "dates",
                Message.of("reserve.too-many-dates", "can list at most {limit} dates", MOST_TIMES));
    }

    @Override
    public Explanation explain(Context context, int year) {
        return Explanation.ofReserves(Contracts.charged(context.resolver(subject, this), policy), year);
    }

    @Override
    public ReserveResult run(Context context) {
        Contract contract = context.used(Contracts.charged(context.resolver(subject, this), policy));
        Reserving reserving = new Reserving(contract);
        if (contract.definition().isUnitLinked()) {
            return reserving.unitLinked();
        }
        return reserving.traditional(
                at == null && dates == null ? null : times(contract.years()),
                interestRange,
                simulation == null ? null : context.simulation(simulation, contract));
    }

    private List<Reserving.Time> times(int term) {
        Problems problems = new Problems();
        List<Reserving.Time> times = new ArrayList<>();
        BiConsumer<String, Reserving.Time> add = (field, time) -> {
            problems.addIf(
                    time.t() < 0 || time.t() > term,
                    field,
                    Message.of("reserve.outside-term", "is outside the term of {term} years", term));
            times.add(time);
        };
        for (int index = 0; at != null && index < at.size(); index++) {
            add.accept("at[" + index + "]", new Reserving.Time(at.get(index), null));
        }
        for (int index = 0; dates != null && index < dates.size(); index++) {
            add.accept("dates[" + index + "]", new Reserving.Time(yearsFromIssue(dates.get(index)), dates.get(index)));
        }
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        return times;
    }

    /** Whole months, then days over the length of that policy month, so that instalments fall on their own dates. */
    private double yearsFromIssue(LocalDate date) {
        LocalDate issue = requireNonNull(policy.issueDate());
        long months = ChronoUnit.MONTHS.between(issue, date);
        LocalDate last = issue.plusMonths(months);
        return (months
                        + (double) ChronoUnit.DAYS.between(last, date)
                                / ChronoUnit.DAYS.between(last, issue.plusMonths(months + 1)))
                / 12;
    }
}
