package dev.phasic.graphs.internal.frontier;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import dev.phasic.parallel.internal.Scratch;

/**
 * The bottom-up step of Beamer, Asanovic and Patterson (2012): each unfinished vertex goes down the list of the arcs
 * that lead to it, and stops at one that comes from a source. A batch of vertices go down their lists in step, because
 * a branch at the end of each search could not be predicted.
 */
public final class BottomUpStep {
    private static final int WORDS_PER_TASK = 64;
    private static final int WORDS_PER_BATCH = 16;

    private final Adjacency in;
    private final Bits sources;
    private final Bits finished;
    private final Puller puller;

    /** The targets that are looking for a source, and the arc that each will try next. */
    private final int[] seekers = new int[WORDS_PER_BATCH * Long.SIZE];

    private final int[] cursors = new int[seekers.length];

    private final int[] hitArcs = new int[seekers.length];
    private final int[] hitTargets = new int[seekers.length];
    private int hitCount;

    /**
     * Takes the arcs that were found, those of one target in the order of its list. All the targets in one word of a
     * {@link Bits} come on one thread, so they can be added to a set without atomic writes.
     */
    @FunctionalInterface
    public interface Puller {
        /**
         * Follows {@code count} arcs, each to a different target. Packs the targets that go on looking, with their
         * arcs, at the start of the arrays, and counts them.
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
                0, finished.wordCount(), WORDS_PER_TASK, (from, to) -> steps.lend(own -> own.seek(from, to)));
    }

    private void seek(int fromWord, int toWord) {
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

    /** Makes a seeker of each unfinished vertex that has an arc, and counts them. */
    private int listUnfinished(int fromWord, int toWord) {
        int[] starts = in.starts();
        int count = 0;
        for (int word = fromWord; word < toWord; word++) {
            for (long open = finished.absent(word); open != 0; open &= open - 1) {
                int vertex = word * Long.SIZE + Long.numberOfTrailingZeros(open);
                seekers[count] = vertex;
                cursors[count] = starts[vertex];
                count += (starts[vertex] - starts[vertex + 1]) >>> 31;
            }
        }
        return count;
    }

    /** Tries one arc of each seeker, and keeps the seekers that found no source and have more arcs. */
    private int tryNextArcs(int count) {
        int[] starts = in.starts();
        int[] neighbours = in.neighbours();
        int left = 0;
        int hits = hitCount;
        for (int i = 0; i < count; i++) {
            int vertex = seekers[i];
            int cursor = cursors[i];
            int hit = sources.get(neighbours[cursor]);
            hitArcs[hits] = cursor;
            hitTargets[hits] = vertex;
            hits += hit;
            seekers[left] = vertex;
            cursors[left] = cursor + 1;
            left += ((cursor + 1 - starts[vertex + 1]) >>> 31) & ~hit;
        }
        hitCount = hits;
        return left;
    }

    /** Makes a seeker again of each target that the puller handed back and that has more arcs, and counts them. */
    private int resume(int handedBack) {
        int[] starts = in.starts();
        int count = 0;
        for (int i = 0; i < handedBack; i++) {
            int vertex = hitTargets[i];
            seekers[count] = vertex;
            cursors[count] = hitArcs[i] + 1;
            count += (hitArcs[i] + 1 - starts[vertex + 1]) >>> 31;
        }
        return count;
    }
}
