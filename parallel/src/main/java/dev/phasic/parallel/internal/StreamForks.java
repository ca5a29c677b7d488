package dev.phasic.parallel.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountedCompleter;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Lets a test's plan order the tasks of a parallel stream on one thread.
 *
 * <p>When a task is forked in a pool that has fewer threads than its parallelism, the pool calls its thread factory, on
 * the forking thread. If the factory makes no thread, it is called again at the next fork. So the factory serves as a
 * hook on every fork: it can take the task back off the queue and run it immediately, just as if an idle thread had
 * stolen it and finished first.
 */
@SuppressWarnings("serial")
abstract class StreamForks extends ForkJoinTask<Void> {
    private StreamForks() {}

    /**
     * Returns whether the pool is asking for a thread because its only one is about to block. The factory must then
     * make a real thread, or the pool could hang.
     */
    static boolean isAboutToBlock() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.limit(8).anyMatch(frame -> frame.getMethodName().equals("tryCompensate")));
    }

    /**
     * Returns the value with which a factory declines to make a thread. From JDK 19 that is null. Older pools count a
     * thread even when they get null, so they get a {@link Decoy} instead.
     */
    static @Nullable ForkJoinWorkerThread decline(ForkJoinPool pool) {
        return Runtime.version().feature() >= 19 ? null : new Decoy(pool);
    }

    /**
     * A worker that never becomes a thread. Its {@code start} registers it with the pool and deregisters it at once.
     */
    private static final class Decoy extends ForkJoinWorkerThread {
        Decoy(ForkJoinPool pool) {
            super(pool);
        }

        @Override
        @SuppressWarnings({"DoNotCall", "UnsynchronizedOverridesSynchronized"})
        public void start() {
            try {
                run();
            } catch (CancellationException expected) {
                // Thrown by onStart. The pool has stopped counting the worker, and has rethrown the exception.
            }
        }

        @Override
        protected void onStart() {
            throw new CancellationException();
        }
    }

    /**
     * Runs the task that was just forked, if the plan says so. Only the tasks of streams are run this way, because
     * another task might wait for the thread that forked it, and deadlock.
     */
    static void offerTo(LoopPlan plan) {
        if (peekNextLocalTask() instanceof CountedCompleter<?> task
                && task.getClass().getPackageName().equals("java.util.stream")
                && plan.stealsFork()
                && task.tryUnfork()) {
            try {
                task.compute();
            } catch (Throwable thrown) {
                task.completeExceptionally(thrown);
            }
        }
    }
}
