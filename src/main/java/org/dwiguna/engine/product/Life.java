package org.dwiguna.engine.product;

import java.time.LocalDate;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Omissible;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A life is an insured person or a payor.
 *
 * <p>Its age is negative while only the date of birth is known, which is never so in a contract.
 *
 * @param age This is the age at issue, in whole years. It is required, unless there is a date of birth.
 * @param sex This is the sex as mortality tables distinguish it. It is required wherever a row tests it.
 * @param smoker This says whether the person smokes. By default they do not.
 * @param dateOfBirth This gives the age on the issue date, by the product's age basis. An age that is given beside it
 *     must agree.
 */
public record Life(
        @Is(Quantity.AGE) @Omissible int age,
        @Nullable Sex sex,
        @Nullable Boolean smoker,
        @Nullable LocalDate dateOfBirth)
        implements Checked {

    public Life(int age, @Nullable Sex sex, @Nullable Boolean smoker) {
        this(age, sex, smoker, null);
    }

    /** As mortality tables distinguish it. */
    public enum Sex {
        MALE,
        FEMALE
    }

    @Override
    public void check(Problems problems) {
        checkWithout(Set.of(), problems);
    }

    @Override
    public void checkWithout(Set<String> wrongFields, Problems problems) {
        if (age < 0 && dateOfBirth == null && !wrongFields.contains("age") && !wrongFields.contains("dateOfBirth")) {
            problems.add("age", Message.of("field.required", "is required"));
        }
    }
}
