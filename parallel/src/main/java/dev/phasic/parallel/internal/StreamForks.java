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
 * <p>A pool with fewer threads than its parallelism asks its factory for another when a task is forked, and asks on the
 * forking thread. A factory that declines is asked again at the next fork. So it can take the task back and run it
 * there and then, just as if an idle thread had stolen it and finished first.
 */
@SuppressWarnings("serial")
abstract class StreamForks extends ForkJoinTask<Void> {
    private StreamForks() {}

    /** Tells whether the pool asks for a thread because its only one is about to block, and so must get it. */
    static boolean isAboutToBlock() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.limit(8).anyMatch(frame -> frame.getMethodName().equals("tryCompensate")));
    }

    /**
     * Returns what a factory gives for no thread. Before JDK 19, a pool that gets null counts a thread all the same.
     */
    static @Nullable ForkJoinWorkerThread decline(ForkJoinPool pool) {
        return Runtime.version().feature() >= 19 ? null : new Decoy(pool);
    }

    /** A worker that joins the pool and leaves it again on the thread that starts it. */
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
                // The pool has taken the worker off its count, and passed on why it ended.
            }
        }

        @Override
        protected void onStart() {
            throw new CancellationException();
        }
    }

    /** Runs the task just forked if the plan says so. Only a stream's are sure not to wait for the forker. */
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
