package dev.phasic.graphs.internal.frontier;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import dev.phasic.parallel.internal.Scratch;

/**
 * The bottom-up step of Beamer, Asanovic and Patterson (2012): each unfinished vertex scans its incoming arcs until it
 * finds one that comes from a source. The vertices of a batch advance together, one arc each per pass, because a
 * separate loop for each vertex would end in a branch that the CPU cannot predict.
 */
public final class BottomUpStep {
    private static final int WORDS_PER_TASK = 64;
    private static final int WORDS_PER_BATCH = 16;

    private final Adjacency in;
    private final Bits sources;
    private final Bits finished;
    private final Puller puller;

    /** The vertices that are still searching for a source. {@link #cursors} holds the arc that each will try next. */
    private final int[] searching = new int[WORDS_PER_BATCH * Long.SIZE];

    private final int[] cursors = new int[searching.length];

    private final int[] hitArcs = new int[searching.length];
    private final int[] hitTargets = new int[searching.length];
    private int hitCount;

    /**
     * Receives the arcs that were found. The arcs of one target arrive in the order of its list. All targets in the
     * same word of a {@link Bits} are handled by one thread, so they can be added to a bit set without atomic writes.
     */
    @FunctionalInterface
    public interface Puller {
        /**
         * Follows {@code count} arcs, each to a different target. Moves the targets that should keep searching, with
         * their arcs, to the front of the arrays, and returns their number.
         */
        int pullAll(int[] arcs, int[] targets, int count);
    }

    private BottomUpStep(Adjacency in, Bits sources, Bits finished, Puller puller) {
        this.in = in;
        this.sources = sources;
        this.finished = finished;
        this.puller = puller;
    }

    /** Gives the puller the arcs from the sources to the unfinished vertices. {@code in} lists arcs by their target. */
    public static void run(Adjacency in, Bits sources, Bits finished, Puller puller) {
        var steps = new Scratch<>(() -> new BottomUpStep(in, sources, finished, puller));
        Parallel.forEachRange(
                0, finished.wordCount(), WORDS_PER_TASK, (from, to) -> steps.lend(own -> own.searchWords(from, to)));
    }

    private void searchWords(int fromWord, int toWord) {
        for (int word = fromWord; word < toWord; word += WORDS_PER_BATCH) {
            int count = listUnfinished(word, Math.min(toWord, word + WORDS_PER_BATCH));
            while (count > 0) {
                hitCount = 0;
                while (count > 0) {
                    count = tryNextArcs(count);
                }
                count = resume(puller.pullAll(hitArcs, hitTargets, hitCount));
            }
        }
    }

    /** Fills {@link #searching} with the unfinished vertices that have an incoming arc, and returns their number. */
    private int listUnfinished(int fromWord, int toWord) {
        int[] starts = in.starts();
        int count = 0;
        for (int word = fromWord; word < toWord; word++) {
            for (long open = finished.absent(word); open != 0; open &= open - 1) {
                int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(open);
                searching[count] = vertex;
                cursors[count] = starts[vertex];
                count += (starts[vertex] - starts[vertex + 1]) >>> 31;
            }
        }
        return count;
    }

    /**
     * Tries the next arc of each searching vertex, and records the hits. Keeps the vertices that missed and have more
     * arcs, and returns their number.
     */
    private int tryNextArcs(int count) {
        int[] starts = in.starts();
        int[] neighbours = in.neighbours();
        int left = 0;
        int hits = hitCount;
        for (int i = 0; i < count; i++) {
            int vertex = searching[i];
            int cursor = cursors[i];
            int hit = sources.get(neighbours[cursor]);
            hitArcs[hits] = cursor;
            hitTargets[hits] = vertex;
            hits += hit;
            searching[left] = vertex;
            cursors[left] = cursor + 1;
            left += ((cursor + 1 - starts[vertex + 1]) >>> 31) & ~hit;
        }
        hitCount = hits;
        return left;
    }

    /**
     * Puts the targets that the puller kept back into {@link #searching} if they have more arcs. Returns their number.
     */
    private int resume(int keptCount) {
        int[] starts = in.starts();
        int count = 0;
        for (int i = 0; i < keptCount; i++) {
            int vertex = hitTargets[i];
            searching[count] = vertex;
            cursors[count] = hitArcs[i] + 1;
            count += (hitArcs[i] + 1 - starts[vertex + 1]) >>> 31;
        }
        return count;
    }
}
