package org.dwiguna.engine.input;

import java.util.Set;

/** Input with rules that span several of its fields. They are checked once each field is valid on its own. */
public interface Checked {
    void check(Problems problems);

    /** Checks what it can when the named optional fields were wrong, and so are missing from it. */
    default void checkWithout(Set<String> wrongFields, Problems problems) {}
}
