package dev.phasic.graphs.internal.frontier;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A search's frontier while it is large enough for the {@link BottomUpStep}, in which each unvisited vertex looks for a
 * parent. The frontier is not stored separately, because any visited in-neighbour of an unvisited vertex must be in it.
 * The lists are sorted, so the first parent found is the smallest.
 */
final class DenseFrontier {
    /** Pushing costs about this many times as much per arc as pulling, because pulling skips most of the arcs. */
    private static final int PUSH_COST = 14;

    /** Pulling scans all vertices, so it is used only if the frontier has at least one arc per this many vertices. */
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

    /**
     * Records that a sparse frontier with {@code arcs} arcs has been entered, and returns whether its step should pull.
     * A frontier of at most {@code sequentialArcs} arcs never pulls.
     */
    boolean recordAndChoosePull(int arcs, int sequentialArcs) {
        boolean pulls = isWorthPulling(arcs, sequentialArcs);
        unexploredArcs -= arcs;
        return pulls;
    }

    private boolean isWorthPulling(long arcs, int sequentialArcs) {
        return arcs > sequentialArcs
                && arcs * PUSH_COST > unexploredArcs - arcs
                && arcs * VERTICES_PER_ARC > out.vertexCount();
    }

    /** Runs one bottom-up step. Returns the new frontier's vertices if it is sparse, or null if it is still dense. */
    int @Nullable [] pull(int sequentialArcs) {
        Bits before = visitor.visited();
        var found = new Bits(out.vertexCount());
        var arcs = new LongAdder();
        BottomUpStep.run(in, before, before, (hits, children, count) -> {
            // Every child stops at its first hit, so the arcs are not needed again and can be overwritten by their
            // sources.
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
        isActive = isWorthPulling(arcs.sum(), sequentialArcs);
        if (!isActive) {
            return found.toArray();
        }
        Parallel.forEach(0, before.wordCount(), word -> before.addWord(word, found.word(word)));
        unexploredArcs -= arcs.sum();
        return null;
    }
}
