package dev.phasic.hashtable.internal.engine;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.internal.Loop;
import java.util.function.Consumer;

/**
 * Copies still slots into an array of another size. Both are sorted, so each block of clusters streams into a range of
 * its own. The few words that wrap around or overflow their range are then inserted by the calling thread, so no other
 * thread compares keys.
 */
public record Copy(Slots source, Slots target) {
    private static final int SLOTS_PER_BLOCK = 1 << 14;

    /** Returns the copy. */
    public static Slots of(Slots source, int capacity) {
        return of(source, capacity, help -> {});
    }

    /** Returns the copy. It first hands out an action by which waiting threads can help. */
    static Slots of(Slots source, int capacity, Consumer<Runnable> invitation) {
        var copy = new Copy(source, new Slots(new long[capacity], source.kind));
        Blocks blocks = Blocks.of(source.words.length, SLOTS_PER_BLOCK);
        int[] stops = new int[blocks.count()];
        Loop.run(
                stops.length,
                block -> stops[block] =
                        copy.stream(source.clusterEnd(blocks.start(block)), source.clusterEnd(blocks.start(block + 1))),
                invitation);

        copy.insert(0, source.clusterEnd(0));
        for (int block = 0; block < stops.length; block++) {
            copy.insert(stops[block], source.clusterEnd(blocks.start(block + 1)));
        }
        return copy.target;
    }

    /** Copies whole clusters until the matching range of the target is full, and returns where it stopped. */
    private int stream(int from, int to) {
        long[] in = source.words;
        long[] out = target.words;
        int next = (int) ((long) from * out.length / in.length);
        int end = (int) ((long) to * out.length / in.length);
        for (int slot = from; slot < to; slot++) {
            // An empty slot is written over the next one, which is empty too. That saves a branch.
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
