package dev.phasic.graphs.internal;

import dev.phasic.algorithms.internal.Groups;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.internal.WordSource;

/** Groups the edges that join the same two vertices, in either direction. Both ways give the same groups. */
public final class ParallelEdges {
    private static final Scrambler HASH = new Scrambler(Long.SIZE, 0, 0);

    private ParallelEdges() {}

    /** Partitions the edges by their pairs of vertices. */
    public static Groups byPartition(Ends edges) {
        return Groups.of(edges.count(), (from, to, words) -> {
            for (int edge = from; edge < to; edge++) {
                words[edge - from] = endsOf(edges, edge);
            }
        });
    }

    /**
     * The paper's form. A table combines in arrival order, which only an exact commutative combiner can bear. So it
     * keeps each pair's first edge, and weights are then folded into that one in input order.
     */
    public static Groups byTable(Ends edges) {
        WordKind firstEdges = WordKind.pointers((a, b) -> Long.compare(endsOf(edges, a), endsOf(edges, b)));
        WordSource pointers = (from, to, words) -> {
            for (int edge = from; edge < to; edge++) {
                words[edge - from] = WordKind.pointer(HASH.scramble(endsOf(edges, edge)), edge);
            }
        };
        PhaseTable table = Tables.fixed(firstEdges, edges.count());
        table.insertAll(edges.count(), pointers);
        long[] firsts = new long[edges.count()];
        table.findEach(firsts.length, pointers, (found, count, at) -> System.arraycopy(found, 0, firsts, at, count));
        return Groups.of(firsts.length, WordSource.of(firsts));
    }

    private static long endsOf(Ends edges, int edge) {
        int a = edges.from()[edge];
        int b = edges.to()[edge];
        return WordKind.pair(Math.min(a, b), Math.max(a, b));
    }
}
