package org.dwiguna.policies;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.dwiguna.engine.product.Definition;

/**
 * The heap that chunks may fill with drawn scenarios at one time. A chunk of a long monthly product with five funds
 * draws 150 MB, so in a small heap such chunks take turns, however many threads and runs there are.
 */
final class ScenarioRoom {
    static final ScenarioRoom OF_PROCESS = new ScenarioRoom(Runtime.getRuntime().maxMemory() / 4);

    /** Scenarios are drawn up to this far past the last policy's end. */
    private static final int YEARS_AHEAD = 25;

    private final int megabytes;
    private final Semaphore free;

    ScenarioRoom(long bytes) {
        megabytes = (int) Math.min(Integer.MAX_VALUE, Math.max(1, bytes >> 20));
        free = new Semaphore(megabytes, true);
    }

    /** At most what is drawn for one product's cells: the interest and each fund, in every step of every scenario. */
    static long bytesFor(List<PolicyCell> cells, int scenarios) {
        Definition product = cells.get(0).book().definition();
        int longest = cells.stream()
                .flatMap(cell -> cell.members().stream())
                .map(PolicyCell.Member::alike)
                .mapToInt(alike -> alike.contract().steps() - alike.standing().stepsPast())
                .max()
                .orElse(0);
        int funds = product.funds() == null ? 1 : product.funds().size();
        return (long) Double.BYTES * scenarios * (1 + funds) * (longest + YEARS_AHEAD * product.stepsPerYear());
    }

    /** Waits for room. Work that needs more than there is runs alone. */
    void within(long bytes, Runnable work) {
        int needed = (int) Math.min(megabytes, (bytes >> 20) + 1);
        free.acquireUninterruptibly(needed);
        try {
            work.run();
        } finally {
            free.release(needed);
        }
    }
}
