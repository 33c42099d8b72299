package org.dwiguna.engine.economy;

/** Arithmetic on the first n values of a block, one loop to a method so that each is vectorised. */
final class Vectors {
    private Vectors() {}

    static void scaleAndShift(double[] values, double scale, double shift, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = values[i] * scale + shift;
        }
    }

    static void addMultiple(double[] values, double multiple, double[] addends, int n) {
        for (int i = 0; i < n; i++) {
            values[i] += multiple * addends[i];
        }
    }
}
