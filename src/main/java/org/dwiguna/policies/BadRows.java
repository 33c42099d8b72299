package org.dwiguna.policies;

/** What to do when some rows are bad or declined. Either way they are listed. */
public enum BadRows {
    STOP,
    SKIP
}
