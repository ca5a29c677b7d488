package dev.phasic.hashtable.internal.engine;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.internal.Loop;
import java.util.function.Consumer;

/**
 * Copies slots that no thread is writing into an array of another size. Both arrays are sorted by priority, so each
 * block of clusters can be copied in order into its own range of the target, in parallel. The few words that wrap
 * around the end or overflow their range are then inserted by the calling thread, so no other thread compares keys.
 */
public record SlotsCopy(Slots source, Slots target) {
    private static final int SLOTS_PER_BLOCK = 1 << 14;

    /** Returns new slots of the given capacity that hold the source's words. */
    public static Slots of(Slots source, int capacity) {
        return of(source, capacity, help -> {});
    }

    /**
     * Returns new slots of the given capacity that hold the source's words. Before the copying starts, {@code
     * offerToHelpers} receives a task that waiting threads can run to share the work.
     */
    static Slots of(Slots source, int capacity, Consumer<Runnable> offerToHelpers) {
        var copy = new SlotsCopy(source, new Slots(new long[capacity], source.kind));
        Blocks blocks = Blocks.of(source.words.length, SLOTS_PER_BLOCK);
        int[] stops = new int[blocks.count()];
        Loop.run(
                stops.length,
                block -> stops[block] = copy.copyClusters(
                        source.clusterEnd(blocks.start(block)), source.clusterEnd(blocks.start(block + 1))),
                offerToHelpers);

        copy.insert(0, source.clusterEnd(0));
        for (int block = 0; block < stops.length; block++) {
            copy.insert(stops[block], source.clusterEnd(blocks.start(block + 1)));
        }
        return copy.target;
    }

    /**
     * Copies the source's slots {@code [from, to)}, which hold whole clusters, into the matching range of the target.
     * Returns the first slot whose word did not fit in that range, or {@code to} if all did.
     */
    private int copyClusters(int from, int to) {
        long[] in = source.words;
        long[] out = target.words;
        int next = (int) ((long) from * out.length / in.length);
        int end = (int) ((long) to * out.length / in.length);
        for (int slot = from; slot < to; slot++) {
            // To save a branch, an empty slot is copied too. It lands on the next free slot of the target, which stays
            // free.
            long word = in[slot];
            int used = (int) Slots.isUsed(word);
            next = Math.max(next, Slots.home(word, out.length) & -used);
            if (next >= end) {
                return slot;
            }
            out[next] = word;
            next += used;
        }
        return to;
    }

    private void insert(int from, int to) {
        for (int slot = from; slot < to; slot++) {
            long word = source.words[slot];
            if (word != Slots.EMPTY) {
                target.insert(word, Slots.Count.IGNORED);
            }
        }
    }
}
