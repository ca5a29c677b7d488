package dev.phasic.bench;

import dev.phasic.parallel.internal.LoopPlan;
import dev.phasic.parallel.internal.Pools;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * The share of one thread's time that more threads could not take over: all outside the parallel loops, and one task's
 * worth of each loop that has only a few. The work is split as for 64 threads.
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

    /** Times the outermost loops of one thread. */
    private static final class LoopClock implements LoopPlan {
        private double parallelNanos;
        private double parallelPart;
        private long start;
        private int depth;

        @Override public int threads(int actual) { return MANY_TASKS; }

@Override public int grain(int usual) {
            return usual;
        }

        @Override
        public int[] order(int tasks) {
            if (depth++ == 0) {
                parallelPart = tasks >= MANY_TASKS ? 1 : 1 - 1.0 / tasks;
                start = System.nanoTime();
            }
            return IntStream.range(0, tasks).toArray();
        }

        @Override
        public void ended() {
            if (--depth == 0) {
                parallelNanos += parallelPart * (System.nanoTime() - start);
            }
        }
    }
}
