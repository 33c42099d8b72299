package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Spelled;
import org.jspecify.annotations.Nullable;

/**
 * The row declines a policy, or refers it to an underwriter, when {@code when} and {@code if} hold and {@code unless}
 * does not.
 *
 * @param unless The row spares a policy that meets all these conditions. By default there is no exception.
 * @param outcome A policy that is declined is refused. One that is referred is still calculated, and its result lists
 *     the reason.
 * @param reason The user is told this sentence when the row declines or refers a policy.
 * @param life The row tests this life's age, sex and smoking, and by default each insured life in turn. {@code second}
 *     needs a product on two lives, and {@code payor} a rider on the payor.
 * @param onlyIf This formula of the policy at issue must hold too, such as {@code sumAssured < 5 * premium}.
 */
public record EligibilityRow(
        @Nullable String name,
        @Nullable Map<String, Condition> when,
        @Nullable Map<String, Condition> unless,
        Outcome outcome,
        String reason,
        @Nullable TestedLife life,
        @Spelled("if") @Nullable String onlyIf)
        implements Row, Checked {
    /** A row that tests each life. */
    public EligibilityRow(
            @Nullable String name,
            @Nullable Map<String, Condition> when,
            @Nullable Map<String, Condition> unless,
            Outcome outcome,
            String reason) {
        this(name, when, unless, outcome, reason, null, null);
    }

    /** The lives that a row can test. */
    public enum TestedLife {
        FIRST,
        SECOND,
        EACH,
        /** Not one of the insured lives, so {@code each} leaves it out. */
        PAYOR
    }

    /** Whether a row of any table is there for the first life, for the second, or for the payor. */
    public static boolean isFor(Row row, TestedLife tested) {
        boolean ofPayor = row instanceof RiderRow rider
                ? rider.isOnPayor()
                : row instanceof EligibilityRow test && test.life == TestedLife.PAYOR;
        if (ofPayor || tested == TestedLife.PAYOR) {
            return ofPayor && tested == TestedLife.PAYOR;
        }
        return !(row instanceof EligibilityRow own)
                || own.life == null
                || own.life == TestedLife.EACH
                || own.life == tested;
    }

    /** A referred policy is still calculated. */
    public enum Outcome {
        DECLINE,
        REFER
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                unless != null && unless.isEmpty(),
                "unless",
                Message.of("eligibility.needs-condition", "needs at least one condition"));
        problems.notBlank(reason, "reason");
    }
}
