package dev.phasic.graphs.internal;

import dev.phasic.algorithms.Reservations;
import dev.phasic.algorithms.internal.Board;
import dev.phasic.algorithms.internal.Rounds;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.internal.Grain;
import org.jspecify.annotations.Nullable;

/**
 * A loop that scans the edges in order and keeps some. It takes them in windows of doubling size. The later a window,
 * the more of its edges a parallel filter can rule out, from what the earlier windows left.
 */
public abstract class GreedyScan {
    private static final int MIN_WINDOW = 1 << 12;

    final int[] from;
    final int[] to;
    final int vertexCount;
    final boolean[] kept;

    /** Some edges, as the first {@code count} offsets from a start; or a run of them, if the offsets are null. */
    @SuppressWarnings("ArrayRecordComponent")
    record Candidates(int start, int count, int @Nullable [] offsets) {
        Candidates(int start, int[] offsets) {
            this(start, offsets.length, offsets);
        }

        int edge(int index) {
            return start + (offsets == null ? index : offsets[index]);
        }
    }

    GreedyScan(Ends edges) {
        from = edges.from();
        to = edges.to();
        vertexCount = edges.vertexCount();
        kept = new boolean[edges.count()];
    }

    /** Returns the edges from {@code start} up to {@code end} that may yet be kept. */
    abstract Candidates filter(int start, int end);

    abstract void settleInOrder(Candidates candidates);

    abstract boolean reserve(int edge, Reservations.Turn turn);

    abstract boolean commit(int edge, Reservations.Turn turn);

    final void scan(Form form, int firstWindow) {
        Board board = form.board(vertexCount);
        for (int start = 0, end; start < kept.length; start = end) {
            end = (int) Math.min(kept.length, Math.max(Math.max(firstWindow, Grain.of(MIN_WINDOW)), 2L * start));
            Candidates candidates = filter(start, end);
            if (form == Form.IN_ORDER) {
                settleInOrder(candidates);
            } else {
                Rounds.run(candidates.count, board, stepOver(candidates));
            }
        }
    }

    private Reservations.Step stepOver(Candidates candidates) {
        return new Reservations.Step() {
            @Override
            public boolean reserve(int index, Reservations.Turn turn) {
                return GreedyScan.this.reserve(candidates.edge(index), turn);
            }

            @Override
            public boolean commit(int index, Reservations.Turn turn) {
                return GreedyScan.this.commit(candidates.edge(index), turn);
            }
        };
    }

    /** Returns the indices of the kept edges, ascending. */
    public final int[] keptEdges() {
        return Pack.indices(kept);
    }
}
