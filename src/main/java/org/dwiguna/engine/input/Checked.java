package org.dwiguna.engine.input;

/** Input with rules that span several of its fields. They are checked once each field is valid on its own. */
public interface Checked {
    void check(Problems problems);
}
