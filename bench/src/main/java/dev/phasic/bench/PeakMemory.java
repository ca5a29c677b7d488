package dev.phasic.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;

/**
 * Measures the peak live heap that the work adds, including its result. It samples by forcing a garbage collection, at
 * intervals of about a sixteenth of the time that the work has run so far.
 */
public final class PeakMemory extends Probe {
    private static final long FIRST_PAUSE_NANOS = 500_000;
    private static final int PAUSES_PER_RUN_SO_FAR = 16;

    public PeakMemory() {
        super("B");
    }

    @Override
    public String getDescription() {
        return "Peak live heap";
    }

    @Override
    double watch(Runnable work, Executor pool) {
        long before = liveBytes();
        long peak = before;
        CompletableFuture<Void> running = CompletableFuture.runAsync(work, pool);
        for (long waited = 0; !running.isDone(); ) {
            long pause = Math.max(FIRST_PAUSE_NANOS, waited / PAUSES_PER_RUN_SO_FAR);
            LockSupport.parkNanos(pause);
            waited += pause;
            peak = Math.max(peak, liveBytes());
        }
        running.join();
        return (double) (peak - before);
    }

    /**
     * Returns the heap in use just after a collection. The current usage would include what the work has allocated
     * since.
     */
    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }
}
