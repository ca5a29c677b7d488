package dev.phasic.algorithms.internal.reservations;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Cancellation;

/**
 * The loop of deterministic reservations, after Blelloch, Fineman, Gibbons and Shun, "Internally Deterministic Parallel
 * Algorithms Can Be Fast" (2012). A round is the last one's losers followed by new iterations, so an iteration's
 * position in it is its priority.
 *
 * <p>The work chooses between rounds and the plain loop, and the threads never do. Rounds grow while few iterations
 * lose. Where a quarter lose even in a small round, as on a chain of dependences, rounds cost several times the plain
 * loop. So it runs in order for a stretch that doubles each time.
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
        /** Hears that a round of this size starts, in which the iterations from {@code firstNew} on are new. */
        default void startRound(int size, int firstNew) {}

        /** Reserves for {@code round[from..to)}, packs those that must commit at its start, and returns their end. */
        int reserve(int[] round, int from, int to);

        /** Commits what it can of {@code round[from..to)}, packs the losers at its start, and returns their end. */
        int commit(int[] round, int from, int to);

        /** Runs the first {@code count} iterations of the array, when all earlier ones are done and no other runs. */
        void runInOrder(int[] iterations, int count);
    }

    private SpeculativeFor(int iterations, int maxRound, Steps steps) {
        this.iterations = iterations;
        this.steps = steps;
        round = new int[Math.min(iterations, maxRound)];
    }

    /** Returns the largest round whose data stays in the threads' caches, for a loop whose result it cannot shape. */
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
            int played = loop.play(size);
            if (8L * loop.losers <= played) {
                stretch = Math.max(smallest, stretch / 2);
                size = Math.min(maxRound, 2 * size);
            } else if (4L * loop.losers > played && size > smallest) {
                size /= 2;
            } else if (4L * loop.losers > played || loop.next == iterations) {
                loop.runInOrder(stretch);
                stretch *= 2;
            }
        }
    }

    /** Plays a round of up to this size, and returns how many iterations took part. */
    private int play(int size) {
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
        int played = losers + fresh;
        next += fresh;
        losers = 0;
        for (int block = 0; block < ends.length; block++) {
            int count = ends[block] - blocks.start(block);
            System.arraycopy(round, blocks.start(block), round, losers, count);
            losers += count;
        }
        return played;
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
