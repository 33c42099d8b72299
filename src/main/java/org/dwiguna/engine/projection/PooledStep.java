package org.dwiguna.engine.projection;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * The loop in which a portfolio's simulation spends most of its time. Java 17 gives it vector instructions when it is
 * compiled alone with its arrays as parameters, but only sometimes once it is inlined, and without them a run takes
 * twice as long. So it is called through a handle that the compiler cannot see through.
 */
final class PooledStep {
    @SuppressWarnings("FieldCanBeFinal") // The compiler would inline through a constant.
    private static MethodHandle loop = findLoop();

    private PooledStep() {}

    /** {@link Columns#addAndGrow}, then {@link Columns#takeFromAmple}. The pool gets all that is taken but the fixed part. */
    static void growAndTake(double amount, double[] growth, Deduction due, double[] fund, Accounts.Pool pool) {
        try {
            loop.invokeExact(
                    growth,
                    fund,
                    pool.account(),
                    amount,
                    due.ofFund(),
                    due.fixed(),
                    due.optionFixed() * 0.5,
                    due.optionRate() * 0.5,
                    pool.worth());
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new AssertionError("The loop throws no checked exception", checked);
        }
    }

    static void loop(
            double[] growth,
            double[] fund,
            double[] account,
            double amount,
            double ofFund,
            double fixed,
            double halfOptionFixed,
            double halfOptionRate,
            double worth) {
        for (int i = 0; i < fund.length; i++) {
            double grown = (fund[i] + amount) * growth[i];
            double varying = grown * ofFund + Columns.twicePositivePart(halfOptionFixed + halfOptionRate * grown);
            fund[i] = grown - fixed - varying;
            account[i] += worth * varying;
        }
    }

    private static MethodHandle findLoop() {
        MethodType type = MethodType.fromMethodDescriptorString("([D[D[DDDDDDD)V", null);
        try {
            return MethodHandles.lookup().findStatic(PooledStep.class, "loop", type);
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("The loop's parameters have changed", missing);
        }
    }
}
