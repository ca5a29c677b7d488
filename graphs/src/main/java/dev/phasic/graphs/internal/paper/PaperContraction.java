package dev.phasic.graphs.internal.paper;

import static dev.phasic.graphs.internal.contraction.EdgeContraction.pairOf;

import dev.phasic.algorithms.internal.Groups;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.graphs.internal.contraction.EdgeContraction;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.internal.WordSource;

/**
 * Shun and Blelloch's edge contraction, in which parallel edges meet in a table. A table combines in arrival order,
 * which only an exact commutative combiner can bear. So it keeps each pair's first edge, and the weights are then
 * folded into that one in input order.
 */
public final class PaperContraction {
    private static final Scrambler HASH = new Scrambler(Long.SIZE, 0, 0);

    private PaperContraction() {}

    public static Edges of(Edges edges, EdgeContraction contraction, Tables tables) {
        return contraction.apply(edges, relabelled -> groups(relabelled, tables));
    }

    private static Groups groups(Edges edges, Tables tables) {
        WordKind firstEdges = WordKind.pointers((a, b) -> Long.compare(pairOf(edges, a), pairOf(edges, b)));
        WordSource pointers = (from, to, words) -> {
            for (int edge = from; edge < to; edge++) {
                words[edge - from] = WordKind.pointer(HASH.scramble(pairOf(edges, edge)), edge);
            }
        };
        PhaseTable table = tables.create(firstEdges, edges.count());
        table.insertAll(edges.count(), pointers);
        long[] firsts = new long[edges.count()];
        table.findEach(firsts.length, pointers, (found, count, at) -> System.arraycopy(found, 0, firsts, at, count));
        return Groups.of(firsts.length, WordSource.of(firsts));
    }
}
