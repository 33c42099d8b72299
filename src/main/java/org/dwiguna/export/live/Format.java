package org.dwiguna.export.live;

/** How a number is shown. */
public enum Format {
    FLAG("General"),
    WHOLE("0"),
    MONEY("#,##0.00"),
    PERCENT("0.00##%"),
    FACTOR("0.000000");

    private final String pattern;

    Format(String pattern) {
        this.pattern = pattern;
    }

    public String pattern() {
        return pattern;
    }
}
