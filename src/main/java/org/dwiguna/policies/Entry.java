package org.dwiguna.policies;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * A row with its line in the uploaded file or, in a request's own list, its place from 1. A life that has a date of birth
 * may have {@link #NO_AGE}, since its age depends on the product that values it.
 */
public record Entry(
        int line,
        Holding holding,
        @Nullable LocalDate dateOfBirth,
        @Nullable LocalDate secondDateOfBirth) {
    static final int NO_AGE = -1;

    public Entry(int line, Holding holding) {
        this(
                line,
                holding,
                bornOn(holding.policy().life()),
                bornOn(holding.policy().secondLife()));
    }

    private static @Nullable LocalDate bornOn(@Nullable Life life) {
        return life == null ? null : life.dateOfBirth();
    }

    /**
     * The policy, with the age at issue of each life. An age that the row gives is kept, since the premium was set at it.
     *
     * @throws Refusal when a date of birth gives no age, or contradicts the row's
     */
    @Internal
    public Policy policy(AgeBasis basis, @Nullable LocalDate valuationDate) {
        Policy policy = holding.policy();
        LocalDate issued = holding.issuedOn(valuationDate);
        if (dateOfBirth == null && secondDateOfBirth == null) {
            return bornOn(policy.payor()) == null ? policy : basis.aged(policy, issued);
        }
        Life second = policy.secondLife();
        Policy aged = withLives(
                aged(policy.life(), dateOfBirth, "", basis, issued),
                second == null ? null : aged(second, secondDateOfBirth, "secondLife.", basis, issued));
        return bornOn(aged.payor()) == null ? aged : basis.aged(aged, issued);
    }

    private Policy withLives(Life first, @Nullable Life second) {
        Policy policy = holding.policy();
        return new Policy(
                first,
                policy.sumAssured(),
                policy.premium(),
                policy.topUp(),
                policy.frequency(),
                policy.term(),
                policy.premiumTerm(),
                policy.issueDate(),
                policy.attributes(),
                second,
                policy.topUps(),
                policy.withdrawals(),
                policy.premiumHolidays(),
                policy.funds(),
                policy.payor());
    }

    /** What the row says in a column, be it a field, a label or an attribute; empty where it says nothing. */
    @Internal
    public String text(String column) {
        Map<String, String> labels = holding.labels();
        Map<String, Object> attributes = holding.policy().attributes();
        Field field = Field.named(column).orElse(null);
        String given = field == null ? "" : field.text(this);
        if (!given.isEmpty() || (field != null && !field.mayNameLabel())) {
            return given;
        }
        Object value = attributes == null ? null : attributes.get(column);
        return value instanceof Double number
                ? Wording.number(number)
                : value != null ? value.toString() : labels == null ? "" : labels.getOrDefault(column, "");
    }

    /** The row as it was valued, where its dates of birth gave the ages. */
    @Internal
    public Entry withAgesOf(Policy valued) {
        if (dateOfBirth == null && secondDateOfBirth == null) {
            return this;
        }
        Policy aged = withLives(valued.life(), valued.secondLife());
        return new Entry(
                line,
                new Holding(
                        holding.id(),
                        holding.product(),
                        holding.version(),
                        holding.count(),
                        holding.durationMonths(),
                        holding.fund(),
                        holding.labels(),
                        aged,
                        holding.status(),
                        holding.exitDate(),
                        holding.state(),
                        holding.claimed()),
                dateOfBirth,
                secondDateOfBirth);
    }

    /** Whether an age is still unknown when the valuation date is. */
    boolean needsValuationDate() {
        Policy policy = holding.policy();
        return policy.issueDate() == null
                && (lacksAge(policy.life()) || lacksAge(policy.secondLife()) || lacksAge(policy.payor()));
    }

    private static boolean lacksAge(@Nullable Life life) {
        return life != null && life.age() == NO_AGE;
    }

    /** Whether the row gives another age than its date of birth does on this basis. */
    boolean givesOtherAge(AgeBasis basis, @Nullable LocalDate valuationDate) {
        LocalDate issued = dateOfBirth == null ? null : holding.issuedOn(valuationDate);
        int age = holding.policy().age();
        return dateOfBirth != null && issued != null && age != NO_AGE && age != basis.age(dateOfBirth, issued);
    }

    private Life aged(Life life, @Nullable LocalDate birth, String owner, AgeBasis basis, @Nullable LocalDate issued) {
        if (birth == null || (issued == null && life.age() != NO_AGE)) {
            return life;
        }
        if (issued == null) {
            throw Refusal.uncalculable(
                    owner + "dateOfBirth",
                    Message.of(
                            "policies.birth-undated",
                            "gives no age without an `issueDate`, or a `valuationDate` in the request"));
        }
        if (birth.isAfter(issued)) {
            throw Refusal.uncalculable(
                    owner + "dateOfBirth",
                    Message.of("policies.born-after-issue", "{birth} is after the issue on {issue}", birth, issued));
        }
        if (life.age() == NO_AGE) {
            return new Life(basis.age(birth, issued), life.sex(), life.smoker());
        }
        // A duration gives the issue only to the month.
        int slack = holding.policy().issueDate() == null ? 1 : 0;
        int last = AgeBasis.LAST_BIRTHDAY.age(birth, issued);
        if (life.age() < AgeBasis.LAST_BIRTHDAY.age(birth, issued.minusMonths(slack))
                || life.age() > AgeBasis.NEXT_BIRTHDAY.age(birth, issued.plusMonths(slack))) {
            throw Refusal.uncalculable(
                    owner + "age",
                    Message.of(
                            "policies.age-contradicts-birth",
                            "is {age}, but someone born on {birth} was {last} at the issue on {issue}. If the column"
                                    + " holds the age today, have the mapping ignore it",
                            life.age(),
                            birth,
                            last,
                            issued));
        }
        return new Life(life.age(), life.sex(), life.smoker());
    }

    @Internal
    public RejectedRow rejected(Refusal refusal) {
        List<Message> reasons = refusal.problems().stream()
                .map(problem -> problem.at(problem.field().replaceFirst("^policy\\.(attributes\\.)?", "")))
                .map(Problem::withField)
                .toList();
        return new RejectedRow(line, holding.id(), reasons);
    }
}
