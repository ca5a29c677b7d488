package dev.phasic.graphs.internal.matching;

import dev.phasic.algorithms.internal.reservations.ReservationArray;
import dev.phasic.algorithms.internal.reservations.SpeculativeFor;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.parallel.internal.Bits;

/**
 * Greedy matching by deterministic reservations. An edge whose ends are both unmatched reserves them, and is kept if it
 * wins both reservations.
 */
public final class MatchingSteps implements SpeculativeFor.Steps {
    private final Edges edges;
    private final ReservationArray reservations;
    private final Bits matched;
    private final Bits kept;

    /** The two ends of each edge of the round. */
    private final int[] ends;

    private MatchingSteps(Edges edges, int maxRound) {
        this.edges = edges;
        reservations = ReservationArray.compact(edges.vertexCount(), maxRound);
        matched = new Bits(edges.vertexCount());
        kept = new Bits(edges.count());
        ends = new int[2 * maxRound];
    }

    /** Returns the indices of the matched edges, ascending. */
    public static int[] matching(Edges edges) {
        int maxRound = SpeculativeFor.cachedRound(edges.count());
        var steps = new MatchingSteps(edges, maxRound);
        SpeculativeFor.run(edges.count(), maxRound, steps);
        return steps.kept.toArray();
    }

    @Override
    public void startRound(int size, int firstNew) {
        reservations.startRound(size);
    }

    @Override
    public int reserve(int[] round, int from, int to) {
        int end = from;
        for (int position = from; position < to; position++) {
            int edge = round[position];
            int a = edges.from()[edge];
            int b = edges.to()[edge];
            round[end] = edge;
            ends[2 * end] = a;
            ends[2 * end + 1] = b;
            end += canMatch(a, b);
        }
        reservations.reserveAll(ends, from, end);
        return end;
    }

    @Override
    public int commit(int[] round, int from, int to) {
        int end = from;
        for (int position = from; position < to; position++) {
            if (reservations.won(ends, 2 * position) && reservations.won(ends, 2 * position + 1)) {
                keep(round[position], true);
            } else {
                round[end++] = round[position];
            }
        }
        return end;
    }

    @Override
    public void runInOrder(int[] indices, int count) {
        for (int i = 0; i < count; i++) {
            if (canMatch(edges.from()[indices[i]], edges.to()[indices[i]]) == 1) {
                keep(indices[i], false);
            }
        }
    }

    /** Returns 1 for two different free vertices, and 0 otherwise. */
    private int canMatch(int a, int b) {
        return (-(a ^ b) >>> 31) & ~(matched.get(a) | matched.get(b));
    }

    private void keep(int edge, boolean atomically) {
        matched.add(edges.from()[edge], atomically);
        matched.add(edges.to()[edge], atomically);
        kept.add(edge, atomically);
    }
}
