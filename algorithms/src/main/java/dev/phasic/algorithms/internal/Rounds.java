package dev.phasic.algorithms.internal;

import dev.phasic.algorithms.Reservations;
import dev.phasic.algorithms.Reservations.Step;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import java.util.Arrays;

/**
 * The loop of {@link Reservations}. The size of each round follows from the outcome of the last, never from the
 * threads.
 */
public final class Rounds {
    private static final int FIRST_ROUND = 1 << 11;
    private static final int GRAIN = 256;

    private final Board board;
    private final Step step;

    private Rounds(Board board, Step step) {
        this.board = board;
        this.step = step;
    }

    public static void run(int iterations, Board board, Step step) {
        var rounds = new Rounds(board, step);
        int smallest = 2 * Grain.of(FIRST_ROUND / 2);
        int[] losers = {};
        for (int next = 0, size = smallest; next < iterations || losers.length > 0; ) {
            int fresh = Math.min(iterations - next, Math.max(0, size - losers.length));
            int[] round = Arrays.copyOf(losers, losers.length + fresh);
            for (int i = losers.length; i < round.length; i++) {
                round[i] = next++;
            }
            losers = rounds.play(round);
            if (2 * losers.length > round.length) {
                rounds.finishAlone(losers);
                losers = new int[0];
                size = Math.max(smallest, size / 2);
            } else if (8 * losers.length < round.length) {
                size = Math.min(Reservations.MAX_ROUND, 2 * size);
            }
        }
    }

    /** Returns the iterations that must try again. */
    private int[] play(int[] round) {
        board.startRound(round.length);
        boolean[] waiting = new boolean[round.length];
        Parallel.forEachRange(0, round.length, GRAIN, (from, to) -> {
            var turn = new Contested();
            for (turn.position = from; turn.position < to; turn.position++) {
                waiting[turn.position] = step.reserve(round[turn.position], turn);
            }
            board.post(from, to);
        });
        Parallel.forEachRange(0, round.length, GRAIN, (from, to) -> {
            var turn = new Contested();
            for (turn.position = from; turn.position < to; turn.position++) {
                waiting[turn.position] = waiting[turn.position] && !step.commit(round[turn.position], turn);
            }
        });
        return Pack.ints(round, position -> waiting[position]);
    }

    private void finishAlone(int[] indices) {
        var turn = new Alone();
        for (int index : indices) {
            if (step.reserve(index, turn) && !step.commit(index, turn)) {
                throw new IllegalStateException(
                        "iteration " + index + " did not commit, though it held every resource");
            }
        }
    }

    private final class Contested implements Reservations.Turn {
        private int position;

        @Override
        public void reserve(int resource) {
            board.reserve(resource, position);
        }

        @Override
        public boolean holds(int resource) {
            return board.holds(resource, position);
        }

        @Override
        public int position() {
            return position;
        }
    }

    private static final class Alone implements Reservations.Turn {
        @Override
        public void reserve(int resource) {}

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
