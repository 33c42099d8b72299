package org.dwiguna.catalog;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a person says when moving a version on.
 *
 * @param effectiveDate when an approval or a retirement takes effect; today when left out
 * @param revision the revision that the person looked at; the step is refused if the draft has been edited since
 * @param waivers the regulatory findings that an approver accepts
 * @param replaces the version that the approver compared it with, or 0 for none; the approval is refused if it would
 *     replace another
 */
public record Decision(
        String reason,
        @Nullable LocalDate effectiveDate,
        @Is(Quantity.VERSION) @Nullable Integer revision,
        @Nullable List<Waiver> waivers,
        @Is(Quantity.NUMBER) @Nullable Integer replaces)
        implements Checked {
    public Decision(
            String reason,
            @Nullable LocalDate effectiveDate,
            @Nullable Integer revision,
            @Nullable List<Waiver> waivers) {
        this(reason, effectiveDate, revision, waivers, null);
    }

    public static Decision because(String reason) {
        return new Decision(reason, null, null, null);
    }

    static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    LocalDate takesEffect() {
        return effectiveDate != null ? effectiveDate : today();
    }

    void requireUndated() {
        if (effectiveDate != null) {
            throw Refusal.malformed(
                    "effectiveDate",
                    Message.of("version.date-not-wanted", "applies only to an approval or a retirement"));
        }
    }

    @Override
    public void check(Problems problems) {
        problems.notBlank(reason, "reason");
    }
}
