package org.dwiguna.engine.projection;

import org.dwiguna.engine.lowering.Setting;

/** One way of taking a policy through its steps. {@link Projector} says what each method gives. */
interface Stepper {
    void step(int index, Accounts accounts);

    /** Takes a step of a block of one scenario, and keeps all that happened in it. */
    StepResult record(int index, boolean begun);

    void continueCover();

    void resume(Setting.Resumed policy);

    double[] fund();

    double[] going();

    boolean hasEndedCover(int scenario);

    double solventCount();

    void exitValues(double[] out);

    /** What a death in the step just taken cost beyond the fund and any reinsurance, in a block of one scenario. */
    double retained(int index, boolean begun);
}
