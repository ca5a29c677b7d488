package dev.phasic.algorithms;

import dev.phasic.algorithms.internal.reservations.ReservationArray;
import dev.phasic.algorithms.internal.reservations.SpeculativeFor;
import org.jspecify.annotations.Nullable;

/**
 * Runs a greedy loop in parallel with the effects of running it in index order: the deterministic reservations of
 * Blelloch, Fineman, Gibbons and Shun.
 *
 * <p>Each round takes the earliest iterations that are not done. They all reserve the resources that they would touch,
 * and the lowest index wins each. Then they all try to commit, and the losers wait for the next round. Where too few
 * win, as on a chain of dependences, iterations run one at a time for a while, so the work stays linear.
 * Iterations that only read a resource can share it, with {@link Turn#reserveRead}.
 *
 * <pre>{@code
 * // Give each guest the two seats they asked for, if both are free.
 * Reservations.run(guests, seats, new Reservations.Step() {
 *     public boolean reserve(int guest, Reservations.Turn turn) {
 *         if (taken[left[guest]] || taken[right[guest]]) return false;
 *         turn.reserve(left[guest]);
 *         turn.reserve(right[guest]);
 *         return true;
 *     }
 *
 *     public boolean commit(int guest, Reservations.Turn turn) {
 *         if (!turn.holds(left[guest]) || !turn.holds(right[guest])) return false;
 *         taken[left[guest]] = taken[right[guest]] = true;
 *         return true;
 *     }
 * });
 * }</pre>
 */
public final class Reservations {
    /** The most iterations in one round. */
    public static final int MAX_ROUND = 1 << 14;

    private Reservations() {}

    /**
     * One iteration of the loop, in two phases. Each phase runs concurrently only with the same phase of other
     * iterations.
     */
    public interface Step {
        /**
         * Reserves every resource that the iteration would read or write, and changes nothing that others can see. The
         * reservations must include what it would touch if earlier iterations ran first.
         *
         * @return false if the iteration has nothing to do, whatever the earlier ones do
         */
        boolean reserve(int index, Turn turn);

        /**
         * Applies the iteration's effects if it holds the resources that it needs. An iteration that holds everything
         * that it reserved must commit.
         *
         * @return false to try again in the next round
         */
        boolean commit(int index, Turn turn);
    }

    /**
     * An iteration's access to the reservations of one round. It is valid only during the call that it is passed to.
     */
    public interface Turn {
        /** Asks for a resource. */
        void reserve(int resource);

        /**
         * Asks for a resource that the iteration will read and not change. Any number of readers hold it in one round.
         * A reader waits only for earlier iterations that {@link #reserve} the resource, and later iterations that
         * reserve it wait for the reader. An iteration that asks in both ways is a writer.
         *
         * <p>A run that shares reads takes another four bytes for each resource. The default calls {@link #reserve},
         * which gives the same effects in more rounds.
         */
        default void reserveRead(int resource) {
            reserve(resource);
        }

        /**
         * Returns whether this iteration won a resource that it asked for. A writer wins if no earlier iteration of the
         * round asked for the resource at all, and a reader if none asked to write it.
         */
        boolean holds(int resource);

        /**
         * Returns a number below both {@link #MAX_ROUND} and the number of iterations, which no other iteration has in
         * this round. Use it as an index into an array in which {@code reserve} leaves data for {@code commit}.
         */
        int position();
    }

    /**
     * Runs the iterations from 0 to {@code iterations - 1}, which share the resources from 0 to {@code resources - 1}.
     *
     * @throws IllegalArgumentException if either number is negative
     * @throws IllegalStateException if an iteration does not commit even when it runs alone
     */
    public static void run(int iterations, int resources, Step step) {
        if (iterations < 0 || resources < 0) {
            throw new IllegalArgumentException(
                    "cannot run " + iterations + " iterations on " + resources + " resources");
        }
        SpeculativeFor.run(iterations, MAX_ROUND, new StepAdapter(step, resources));
    }

    /**
     * Adapts a user's {@link Step}, which takes one iteration, to {@link SpeculativeFor}, which passes ranges of a
     * round. Finished iterations are marked rather than removed after the reserve phase, so that each iteration has the
     * same position in both phases.
     */
    private static final class StepAdapter implements SpeculativeFor.Steps {
        private static final int DONE = -1;

        private final Step step;
        private final int resources;
        private final ReservationArray writers;
        private int roundSize;

        /** The read reservations. They are allocated at the first shared read, so a loop without one pays nothing. */
        private volatile @Nullable ReservationArray readers;

        StepAdapter(Step step, int resources) {
            this.step = step;
            this.resources = resources;
            writers = new ReservationArray(new int[resources]);
        }

        @Override
        public void startRound(int size, int firstNew) {
            roundSize = size;
            writers.startRound(size);
            ReservationArray made = readers;
            if (made != null) {
                made.startRound(size);
            }
        }

        private synchronized ReservationArray makeReaders() {
            ReservationArray made = readers;
            if (made == null) {
                made = new ReservationArray(new int[resources]);
                made.startRound(roundSize);
                readers = made;
            }
            return made;
        }

        @Override
        public int reserve(int[] round, int from, int to) {
            var turn = new RoundTurn();
            for (turn.position = from; turn.position < to; turn.position++) {
                if (!step.reserve(round[turn.position], turn)) {
                    round[turn.position] = DONE;
                }
            }
            return to;
        }

        @Override
        public int commit(int[] round, int from, int to) {
            var turn = new RoundTurn();
            int end = from;
            for (turn.position = from; turn.position < to; turn.position++) {
                int index = round[turn.position];
                if (index != DONE && !step.commit(index, turn)) {
                    round[end++] = index;
                }
            }
            return end;
        }

        @Override
        public void runInOrder(int[] iterations, int count) {
            var turn = new SequentialTurn();
            for (int i = 0; i < count; i++) {
                if (step.reserve(iterations[i], turn) && !step.commit(iterations[i], turn)) {
                    throw new IllegalStateException(
                            "iteration " + iterations[i] + " did not commit, though it held every resource");
                }
            }
        }

        private int checked(int resource) {
            if (resource < 0 || resource >= resources) {
                throw new IndexOutOfBoundsException("there is no resource " + resource + " among " + resources);
            }
            return resource;
        }

        private final class RoundTurn implements Turn {
            private int position;

            /**
             * A copy of the volatile field. It is up to date in the commit phase, whose turns are made after all
             * reserves.
             */
            private @Nullable ReservationArray knownReaders = readers;

            @Override
            public void reserve(int resource) {
                writers.reserve(checked(resource), position);
            }

            @Override
            public void reserveRead(int resource) {
                if (knownReaders == null) {
                    knownReaders = makeReaders();
                }
                knownReaders.reserve(checked(resource), position);
            }

            @Override
            public boolean holds(int resource) {
                if (writers.holds(resource, position)) {
                    return knownReaders == null || !knownReaders.isReservedBefore(resource, position);
                }
                return knownReaders != null
                        && !writers.isReservedBefore(resource, position)
                        && knownReaders.isReservedBefore(resource, position + 1);
            }

            @Override
            public int position() {
                return position;
            }
        }

        private final class SequentialTurn implements Turn {
            @Override
            public void reserve(int resource) {
                checked(resource);
            }

            @Override
            public boolean holds(int resource) {
                return true;
            }

            @Override
            public int position() {
                return 0;
            }
        }
    }
}
