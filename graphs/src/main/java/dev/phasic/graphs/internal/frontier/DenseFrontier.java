package dev.phasic.graphs.internal.frontier;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import dev.phasic.parallel.internal.Scratch;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * The bottom-up step of Beamer, Asanovic and Patterson (2012): each unvisited vertex looks for a parent. Any visited
 * neighbour of an unvisited vertex is in the frontier, and the lists are sorted, so the first one found is the
 * smallest.
 */
final class DenseFrontier {
    /** Pushing along one arc costs about as much as pulling along this many, since most are never looked at. */
    private static final int PUSH_COST = 14;

    /** Pulling scans the vertices, so the frontier must have an arc for every few. */
    private static final int VERTICES_PER_ARC = 16;

    private static final int WORDS_PER_TASK = 64;
    private static final int WORDS_PER_BATCH = 16;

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
        var seekers = new Scratch<>(Seekers::new);
        Parallel.forEachRange(
                0,
                before.wordCount(),
                WORDS_PER_TASK,
                (from, to) -> seekers.lend(own -> arcs.add(own.seek(before, from, to, found))));
        isActive = isWorthPulling(arcs.sum(), few);
        if (!isActive) {
            return found.toArray();
        }
        Parallel.forEach(0, before.wordCount(), word -> before.addWord(word, found.word(word)));
        unexploredArcs -= arcs.sum();
        return null;
    }

    /**
     * A batch of unvisited vertices that go down their lists in step, since where a list's luck ends is unforeseeable.
     */
    private final class Seekers {
        private final int[] vertices = new int[WORDS_PER_BATCH * Long.SIZE];
        private final int[] cursors = new int[vertices.length];
        private final int[] children = new int[vertices.length];
        private final int[] parents = new int[vertices.length];
        private int childCount;

        /**
         * Finds parents for the unvisited vertices of some words, and returns how many arcs leave those that got one.
         */
        long seek(Bits visited, int fromWord, int toWord, Bits found) {
            long arcs = 0;
            for (int word = fromWord; word < toWord; word += WORDS_PER_BATCH) {
                childCount = 0;
                for (int count = list(visited, word, Math.min(toWord, word + WORDS_PER_BATCH)); count > 0; ) {
                    count = tryNextNeighbours(visited, count);
                }
                visitor.adopt(children, parents, childCount);
                for (int i = 0; i < childCount; i++) {
                    found.add(children[i]);
                    arcs += out.degree(children[i]);
                }
            }
            return arcs;
        }

        private int list(Bits visited, int fromWord, int toWord) {
            int[] starts = in.starts();
            int count = 0;
            for (int word = fromWord; word < toWord; word++) {
                for (long open = visited.absent(word); open != 0; open &= open - 1) {
                    int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(open);
                    vertices[count] = vertex;
                    cursors[count] = starts[vertex];
                    count += (starts[vertex] - starts[vertex + 1]) >>> 31;
                }
            }
            return count;
        }

        /** Tries one neighbour of each seeker, and keeps those that must go on. */
        private int tryNextNeighbours(Bits visited, int count) {
            int[] starts = in.starts();
            int[] neighbours = in.neighbours();
            int left = 0;
            int hits = childCount;
            for (int i = 0; i < count; i++) {
                int vertex = vertices[i];
                int cursor = cursors[i];
                int neighbour = neighbours[cursor];
                int hit = visited.get(neighbour);
                children[hits] = vertex;
                parents[hits] = neighbour;
                hits += hit;
                vertices[left] = vertex;
                cursors[left] = cursor + 1;
                left += ((cursor + 1 - starts[vertex + 1]) >>> 31) & ~hit;
            }
            childCount = hits;
            return left;
        }
    }
}
