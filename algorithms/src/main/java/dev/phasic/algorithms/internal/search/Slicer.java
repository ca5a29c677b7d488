package dev.phasic.algorithms.internal.search;

import dev.phasic.parallel.Parallel;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Makes the next {@link Slice} of a level, by calling the successor function in parallel until the slice is full. */
final class Slicer<A> {
    /*
     * Tasks claim runs of consecutive states in order, until the slice has enough successors. Every claimed run is
     * finished, so a slice covers a prefix of the level's remaining states, and no state is expanded twice.
     *
     * The length of a run is tuned by timing the previous slice, so where a slice ends varies from one execution to the
     * next. That cannot affect the result, because the slices' successors are numbered in order, one slice after
     * another.
     */

    private static final int SUCCESSORS_PER_THREAD = 1 << 15;
    private static final int RUNS_PER_THREAD = 128;
    private static final int MAX_RUN_LENGTH = 256;
    private static final int NANOS_PER_RUN = 20_000;

    private final States<A> states;
    private int runLength = 1;
    private double successorsPerState = 1;

    Slicer(States<A> states) {
        this.states = states;
    }

    /** The successors of consecutive states, from one task. It ends early at a state whose expansion throws. */
    private final class Run {
        private final States.Batch<A> batch;
        private final int[] ends;
        private final long nanos;
        private int length;
        private @Nullable Throwable failure;

        Run(int from, int to, int expectedSuccessors) {
            long start = System.nanoTime();
            batch = states.batch(from, to, expectedSuccessors);
            ends = new int[to - from];
            for (; length < ends.length && failure == null; length++) {
                try {
                    batch.expand(length);
                } catch (Throwable thrown) {
                    failure = thrown;
                }
                ends[length] = batch.size();
            }
            nanos = System.nanoTime() - start;
        }
    }

    /** Returns the successors of one or more of the first states from {@code from} up to {@code to}. */
    Slice<A> next(int from, int to) {
        int length = Parallel.grain(runLength);
        int count = Math.min((to - from - 1) / length + 1, RUNS_PER_THREAD * Parallel.threads());
        int expected = (int) Math.min(SUCCESSORS_PER_THREAD, 1.25 * successorsPerState * length + 2);
        var room = new AtomicLong(Parallel.grain(SUCCESSORS_PER_THREAD) * (long) Parallel.threads());
        var claimed = new AtomicInteger();
        var runs = new AtomicReferenceArray<Run>(count);
        Parallel.forEach(0, count, 1, task -> {
            if (room.get() > 0) {
                int number = claimed.getAndIncrement();
                int start = from + number * length;
                var run = new Run(start, Math.min(to, start + length), expected);
                runs.lazySet(number, run);
                // Charge a run for at least half of its buffer. Buffers are sized from the previous slice, so if this
                // one has far fewer successors, many large and nearly empty buffers could fill the heap.
                room.addAndGet(run.failure == null ? -Math.max(run.batch.size(), expected / 2) : Integer.MIN_VALUE);
            }
        });
        int used = 1;
        while (used < claimed.get() && runs.get(used - 1).failure == null) {
            used++;
        }
        return join(from, length, runs, used);
    }

    private Slice<A> join(int from, int length, AtomicReferenceArray<Run> runs, int count) {
        int[] starts = new int[count + 1];
        long nanos = 0;
        long given = 0;
        for (int run = 0; run < count; run++) {
            starts[run + 1] = Math.addExact(starts[run], runs.get(run).batch.size());
            given += runs.get(run).batch.given();
            nanos += runs.get(run).nanos;
        }
        Run last = runs.get(count - 1);
        int[] ends = new int[(count - 1) * length + last.length];
        A successors = states.newArray(starts[count]);
        Parallel.forEach(0, count, 8, number -> {
            Run run = runs.get(number);
            run.batch.copyTo(successors, starts[number]);
            for (int i = 0; i < run.length; i++) {
                ends[number * length + i] = starts[number] + run.ends[i];
            }
        });
        runLength = (int) Math.max(1, Math.min(MAX_RUN_LENGTH, (long) NANOS_PER_RUN * ends.length / (nanos + 1)));
        successorsPerState = (double) starts[count] / ends.length;
        return new Slice<>(from, ends, successors, given, last.failure);
    }
}
