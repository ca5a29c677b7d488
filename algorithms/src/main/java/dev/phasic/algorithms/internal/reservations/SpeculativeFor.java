package dev.phasic.algorithms.internal.reservations;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Cancellation;

/**
 * The loop of deterministic reservations, after Blelloch, Fineman, Gibbons and Shun, "Internally Deterministic Parallel
 * Algorithms Can Be Fast" (2012). A round consists of the iterations that failed to commit in the previous round (the
 * losers), followed by new iterations. It is thus in index order, and an iteration's position in it can serve as its
 * priority.
 *
 * <p>The number of losers, and not the number of threads, decides between rounds and the plain sequential loop. Rounds
 * grow while few iterations lose. Where a quarter lose even in a small round, as on a chain of dependences, rounds cost
 * several times the plain loop. The loop then runs a stretch of iterations sequentially, and doubles that stretch each
 * time this happens.
 */
public final class SpeculativeFor {
    private static final int FIRST_ROUND = 1 << 11;
    private static final int ROUND_PER_THREAD = 1 << 13;
    private static final int MAX_ROUND = 1 << 18;
    private static final int GRAIN = 1 << 8;
    private static final int BLOCKS_PER_THREAD = 4;

    private final int iterations;
    private final Steps steps;
    private final int[] round;
    private int losers;
    private int next;

    /** A loop's body. It takes ranges of a round, so that it can overlap their cache misses. */
    public interface Steps {
        /** Called before each round, with its size and the first iteration that has not been in an earlier round. */
        default void startRound(int size, int firstNew) {}

        /**
         * Runs the reserve step of {@code round[from..to)}. Moves the iterations that need a commit to the start of
         * that range, and returns the index after the last of them.
         */
        int reserve(int[] round, int from, int to);

        /**
         * Runs the commit step of {@code round[from..to)}. Moves the losers to the start of that range, and returns the
         * index after the last of them.
         */
        int commit(int[] round, int from, int to);

        /** Runs the first {@code count} iterations of the array, when all earlier ones are done and no other runs. */
        void runInOrder(int[] iterations, int count);
    }

    private SpeculativeFor(int iterations, int maxRound, Steps steps) {
        this.iterations = iterations;
        this.steps = steps;
        round = new int[Math.min(iterations, maxRound)];
    }

    /**
     * Returns the largest size of round whose data fits in the threads' caches. It depends on the number of threads, so
     * use it only for a loop whose result does not depend on the size of its rounds.
     */
    public static int cachedRound(int iterations) {
        return Math.min(Math.min(iterations, MAX_ROUND), ROUND_PER_THREAD * Math.max(2, Parallel.threads()));
    }

    /** Runs the iterations from 0, in rounds of at most {@code maxRound}. */
    public static void run(int iterations, int maxRound, Steps steps) {
        var loop = new SpeculativeFor(iterations, maxRound, steps);
        int smallest = Math.min(maxRound, 2 * Parallel.grain(FIRST_ROUND / 2));
        if (iterations <= smallest) {
            loop.runInOrder(iterations);
        }
        long stretch = smallest;
        for (int size = smallest; loop.next < iterations || loop.losers > 0; ) {
            int participants = loop.runRound(size);
            if (8L * loop.losers <= participants) {
                stretch = Math.max(smallest, stretch / 2);
                size = Math.min(maxRound, 2 * size);
            } else if (4L * loop.losers > participants && size > smallest) {
                size /= 2;
            } else if (4L * loop.losers > participants || loop.next == iterations) {
                loop.runInOrder(stretch);
                stretch *= 2;
            }
        }
    }

    /** Runs a round of up to this size, and returns how many iterations took part. */
    private int runRound(int size) {
        int fresh = Math.max(0, Math.min(iterations - next, size - losers));
        int shift = next - losers;
        Blocks blocks = Blocks.of(losers + fresh, Math.max(GRAIN, size / (BLOCKS_PER_THREAD * Parallel.threads())));
        int[] ends = new int[blocks.count()];
        steps.startRound(losers + fresh, next);
        blocks.forEach((block, from, to) -> {
            for (int position = Math.max(from, losers); position < to; position++) {
                round[position] = position + shift;
            }
            ends[block] = steps.reserve(round, from, to);
        });
        blocks.forEach((block, from, to) -> ends[block] = steps.commit(round, from, ends[block]));
        int participants = losers + fresh;
        next += fresh;
        losers = 0;
        for (int block = 0; block < ends.length; block++) {
            int count = ends[block] - blocks.start(block);
            System.arraycopy(round, blocks.start(block), round, losers, count);
            losers += count;
        }
        return participants;
    }

    /** Runs the losers, and then up to this many new iterations. */
    private void runInOrder(long stretch) {
        steps.runInOrder(round, losers);
        losers = 0;
        for (int end = (int) Math.min(iterations, next + stretch), count; next < end; next += count) {
            Cancellation.check();
            count = Math.min(round.length, end - next);
            for (int i = 0; i < count; i++) {
                round[i] = next + i;
            }
            steps.runInOrder(round, count);
        }
    }
}
