package dev.phasic.graphs.internal.forest;

import dev.phasic.algorithms.internal.ParentArray;
import dev.phasic.algorithms.internal.reservations.ReservationArray;
import dev.phasic.algorithms.internal.reservations.SpeculativeFor;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.graphs.internal.GiantComponent;
import dev.phasic.parallel.internal.Bits;

/**
 * The spanning forest by deterministic reservations. Each edge reserves the roots of the two trees that it joins. An
 * edge that wins either root is the earliest edge that leaves that tree, so the sequential scan would keep it too.
 */
public final class ForestSteps implements SpeculativeFor.Steps {
    private static final int BATCH = 1 << 7;

    private final Edges edges;
    private final ReservationArray reservations;

    /**
     * The union-find parents. A root's cell also stores its reservation, because a find has just brought it into cache.
     */
    private final int[] trees;

    private final GiantComponent giant;
    private final Bits kept;

    /** The two roots of each edge of the round, the larger first. */
    private final int[] roots;

    private ForestSteps(Edges edges, int maxRound) {
        this.edges = edges;
        trees = new int[edges.vertexCount()];
        reservations = new ReservationArray(trees);
        giant = new GiantComponent(edges, vertex -> ParentArray.find(trees, vertex));
        kept = new Bits(edges.count());
        roots = new int[2 * maxRound];
    }

    /** Returns the indices of the forest's edges, ascending. */
    public static int[] forest(Edges edges) {
        int maxRound = SpeculativeFor.cachedRound(edges.count());
        var steps = new ForestSteps(edges, maxRound);
        SpeculativeFor.run(edges.count(), maxRound, steps);
        return steps.kept.toArray();
    }

    @Override
    public void startRound(int size, int firstNew) {
        reservations.startRound(size);
        giant.sampleIfDue(firstNew);
    }

    @Override
    public int reserve(int[] round, int from, int to) {
        int open = from;
        for (int position = from; position < to; position++) {
            int edge = round[position];
            round[open] = edge;
            open += 1 - giant.contains(edge);
        }
        int[] ends = new int[2 * Math.min(BATCH, open - from)];
        int end = from;
        for (int first = from; first < open; first += BATCH) {
            int count = fetchEnds(round, first, Math.min(open, first + BATCH), ends);
            for (int i = 0; i < count; i++) {
                int a = ParentArray.find(trees, ends[2 * i]);
                int b = ParentArray.find(trees, ends[2 * i + 1]);
                round[end] = round[first + i];
                roots[2 * end] = Math.max(a, b);
                roots[2 * end + 1] = Math.min(a, b);
                end += -(a ^ b) >>> 31;
            }
        }
        reservations.reserveAll(roots, from, end);
        return end;
    }

    @Override
    public int commit(int[] round, int from, int to) {
        int[] winners = new int[to - from];
        int count = 0;
        int end = from;
        for (int position = from; position < to; position++) {
            int held = reservations.won(roots, 2 * position) ? 2 * position : 2 * position + 1;
            if (reservations.won(roots, held)) {
                ParentArray.link(trees, roots[held], roots[held ^ 1]);
                winners[count++] = round[position];
            } else {
                round[end++] = round[position];
            }
        }
        kept.addAscending(winners, count);
        return end;
    }

    @Override
    public void runInOrder(int[] indices, int count) {
        for (int i = 0; i < count; i++) {
            int a = ParentArray.find(trees, edges.from()[indices[i]]);
            int b = ParentArray.find(trees, edges.to()[indices[i]]);
            if (a != b) {
                ParentArray.link(trees, Math.max(a, b), Math.min(a, b));
                kept.add(indices[i]);
            }
        }
    }

    /**
     * Copies the end vertices of the edges {@code indices[from..to)} into {@code ends}, prefetches the start of their
     * union-find paths, and returns the number of edges.
     */
    private int fetchEnds(int[] indices, int from, int to, int[] ends) {
        for (int i = from; i < to; i++) {
            ends[2 * (i - from)] = edges.from()[indices[i]];
            ends[2 * (i - from) + 1] = edges.to()[indices[i]];
        }
        ParentArray.prefetch(trees, ends, 2 * (to - from));
        return to - from;
    }
}
