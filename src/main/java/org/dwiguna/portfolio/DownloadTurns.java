package org.dwiguna.portfolio;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/**
 * Downloads by policy take turns among themselves. One lasts as long as its reader likes, so it must not hold a turn
 * that a calculation is waiting for.
 */
@Singleton
class DownloadTurns {
    private static final long HEAP_FOR_A_DOWNLOAD = 480L << 20;
    private static final int MOST_WAITING = 20;

    private final Semaphore free;
    private final Duration patience;

    DownloadTurns(@ConfigProperty(name = "dwiguna.limits.wait") Duration patience) {
        Runtime runtime = Runtime.getRuntime();
        int atOnce =
                (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_FOR_A_DOWNLOAD));
        this.free = new Semaphore(atOnce, true);
        this.patience = patience;
    }

    /** Holds a turn until the request ends, however it ends. False when too many wait, or the wait grows too long. */
    boolean take(ServerRequestContext request) {
        try {
            // Each that waits holds one of the threads that all routes share.
            if (free.getQueueLength() >= MOST_WAITING || !free.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                return false;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
        request.registerCompletionCallback(failure -> free.release());
        return true;
    }
}
