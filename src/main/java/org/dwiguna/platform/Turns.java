package org.dwiguna.platform;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets a few requests work at once, and a few more wait in the order of their arrival. */
public final class Turns {
    private final Semaphore free;
    private final Semaphore admitted;
    private final Duration patience;

    public Turns(int working, int waiting, Duration patience) {
        this.free = new Semaphore(working, true);
        this.admitted = new Semaphore(working + waiting);
        this.patience = patience;
    }

    /** False at once if the queue is full, or when the wait grows too long. True must be followed by {@link #end}. */
    public boolean take() {
        if (!admitted.tryAcquire()) {
            return false;
        }
        try {
            if (free.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                return true;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        admitted.release();
        return false;
    }

    public void end() {
        free.release();
        admitted.release();
    }

    int waiting() {
        return free.getQueueLength();
    }
}
