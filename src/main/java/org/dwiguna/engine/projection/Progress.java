package org.dwiguna.engine.projection;

/** Follows the blocks of a calculation's simulations. To stop the calculation, it throws. */
public interface Progress {
    Progress UNWATCHED = new Progress() {
        @Override
        public void expect(int scenarios) {}

        @Override
        public void completed(int scenarios) {}
    };

    /** A pass over this many scenarios begins. */
    void expect(int scenarios);

    void completed(int scenarios);
}
