package org.dwiguna.files.cells;

/** What a column of numbers measures. */
public enum ValuesAre {
    /** The chance of dying within the year. */
    QX,
    /** The chance of surviving the year. */
    PX,
    /** How many are alive at each age. */
    LX,
    PRICES,
    RETURNS,
    LOG_RETURNS,
    /** One plus the return. */
    GROWTH_FACTORS,
    /** Yearly rates of interest. */
    RATES
}
