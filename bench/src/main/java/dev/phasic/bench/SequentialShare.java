package dev.phasic.bench;

import dev.phasic.parallel.internal.LoopPlan;
import dev.phasic.parallel.internal.Pools;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * Measures the fraction of a one-thread run that more threads could not speed up. That is all the time outside parallel
 * loops, plus the time of one task in each loop that has fewer than 64 tasks. Loops are split into tasks as they would
 * be for 64 threads.
 */
public final class SequentialShare extends Probe {
    private static final int MANY_TASKS = 64;

    public SequentialShare() {
        super("share");
    }

    @Override
    public String getDescription() {
        return "Sequential share of time";
    }

    @Override
    double watch(Runnable work, Executor pool) {
        var clock = new LoopClock();
        return Pools.run(1, clock, () -> {
            long start = System.nanoTime();
            work.run();
            return 1 - clock.parallelNanos / (System.nanoTime() - start);
        });
    }

    /** Times the loops of one thread, which may nest. */
    private static final class LoopClock implements LoopPlan {
        private final Deque<Running> running = new ArrayDeque<>();
        private double parallelNanos;

        private record Running(int tasks, long start, double parallelBefore) {}

        @Override
        public int threads(int actual) {
            return MANY_TASKS;
        }

        @Override
        public int grain(int usual) {
            return usual;
        }

        @Override
        public int[] order(int tasks) {
            running.push(new Running(tasks, System.nanoTime(), parallelNanos));
            return IntStream.range(0, tasks).toArray();
        }

        @Override
        public void ended() {
            Running loop = running.pop();
            double notYetParallel = (double) (System.nanoTime() - loop.start) - (parallelNanos - loop.parallelBefore);
            parallelNanos += notYetParallel * (loop.tasks >= MANY_TASKS ? 1 : 1 - 1.0 / loop.tasks);
        }
    }
}
