package dev.phasic.graphs.internal.frontier;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A search's frontier while it is large enough for the {@link BottomUpStep}, in which each unvisited vertex looks for a
 * parent. Any visited neighbour of an unvisited vertex is in the frontier, and the lists are sorted, so the first one
 * found is the smallest.
 */
final class DenseFrontier {
    /** Pushing along one arc costs about as much as pulling along this many, since most are never looked at. */
    private static final int PUSH_COST = 14;

    /** Pulling scans the vertices, so the frontier must have an arc for every few. */
    private static final int VERTICES_PER_ARC = 16;

    private final Adjacency out;
    private final Adjacency in;
    private final Visitor.Pulling visitor;
    private long unexploredArcs;
    private boolean isActive;

    DenseFrontier(Adjacency out, Adjacency in, Visitor.Pulling visitor) {
        this.out = out;
        this.in = in;
        this.visitor = visitor;
        unexploredArcs = out.neighbours().length;
    }

    boolean isActive() {
        return isActive;
    }

    /** Hears of a sparse frontier that has been entered, and tells whether to pull from it. */
    boolean takesOver(int arcs, int few) {
        boolean pulls = isWorthPulling(arcs, few);
        unexploredArcs -= arcs;
        return pulls;
    }

    private boolean isWorthPulling(long arcs, int few) {
        return arcs > few && arcs * PUSH_COST > unexploredArcs - arcs && arcs * VERTICES_PER_ARC > out.vertexCount();
    }

    /** Takes a step. Returns the new frontier's vertices if it is sparse, and null if it is dense too. */
    int @Nullable [] pull(int few) {
        Bits before = visitor.visited();
        var found = new Bits(out.vertexCount());
        var arcs = new LongAdder();
        BottomUpStep.run(in, before, before, (hits, children, count) -> {
            // No child goes on looking, so each arc can be replaced by the parent at its far end.
            for (int i = 0; i < count; i++) {
                hits[i] = in.neighbours()[hits[i]];
            }
            visitor.adopt(children, hits, count);
            for (int i = 0; i < count; i++) {
                found.add(children[i]);
            }
            arcs.add(out.degreeSum(children, 0, count));
            return 0;
        });
        isActive = isWorthPulling(arcs.sum(), few);
        if (!isActive) {
            return found.toArray();
        }
        Parallel.forEach(0, before.wordCount(), word -> before.addWord(word, found.word(word)));
        unexploredArcs -= arcs.sum();
        return null;
    }
}
