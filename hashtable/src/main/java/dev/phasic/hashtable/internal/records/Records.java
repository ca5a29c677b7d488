package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.parallel.internal.Blocks;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keys and values that do not fit a word, in flat chunks. A word holds hash bits above the index of its record.
 *
 * <p>Each lane fills a chunk of its own, and a record stays put while inserts run. So a repeated key combines its value
 * in place, without a lane, even while the slots grow. If a key is inserted while its record is being carried, it gets
 * a second record. When the two meet, the carried one leaves a forwarding address and gives up its value. A thread that
 * found it earlier and comes too late sees that the value has gone, and follows the address.
 *
 * <p>Deleted records are left where they are until there are enough to pay for compacting the others. That
 * moves them, so a delete reads records only inside a lane.
 *
 * @param <K> the type of a key, if it is an object
 * @param <C> the type of a chunk
 */
abstract class Records<K, C> extends WordKind implements Slots.KeyTest<K> {
    static final int NONE = -1;

    private static final int CHUNK_BITS = 12;
    private static final int CHUNK = 1 << CHUNK_BITS;
    private static final int SLOTS_PER_BLOCK = 1 << 14;

    /** How many cells of a chunk a record takes. */
    final int width;

    /** How many records have been made room for, whether they are in use, deleted or yet to come. */
    volatile int room;

    private final IntFunction<C> arrays;
    private final AtomicReference<@Nullable Forward> forwards = new AtomicReference<>();
    private volatile Object[] chunks = {};
    private int chunkCount;

    private record Forward(int from, int to, @Nullable Forward older) {}

    Records(int width, IntFunction<C> arrays) {
        super(Integer.SIZE);
        this.width = width;
        this.arrays = arrays;
    }

    /** Combines the value of a record that has left the slots into another. It is never used again. */
    abstract void moveValue(int from, int to);

    /** Drops what a record refers to. */
    void erase(int record) {}

    @SuppressWarnings("unchecked")
    final C chunk(int record) {
        return (C) chunks[record >>> CHUNK_BITS];
    }

    static int offset(int record) {
        return record & (CHUNK - 1);
    }

    /** Takes the lane's next record. Each of a lane's chunks is twice the last, so that a small table stays small. */
    final int allocate(Lane lane) {
        if (lane.nextRecord == lane.endRecord) {
            int length = lane.endRecord == 0 ? 4 : Math.min(CHUNK, 2 * (offset((int) lane.endRecord - 1) + 1));
            lane.nextRecord = addChunk(length);
            lane.endRecord = lane.nextRecord + length;
        }
        return (int) lane.nextRecord++;
    }

    /** Gives back the record that the lane took last, which no other thread has seen. */
    final void deallocate(Lane lane, int record) {
        erase(record);
        lane.nextRecord = record;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    private synchronized int addChunk(int length) {
        Object[] all = chunkCount < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * chunkCount + 2);
        all[chunkCount] = arrays.apply(width * length);
        chunks = all;
        room += length;
        return chunkCount++ << CHUNK_BITS;
    }

    @Override
    public final long merge(long resident, long carried) {
        forwards.updateAndGet(older -> new Forward((int) carried, (int) resident, older));
        moveValue((int) carried, (int) resident);
        return resident;
    }

    /** Returns the record that took this one's place, or {@link #NONE}. */
    final int forwarded(int record) {
        for (Forward forward = forwards.get(); forward != null; forward = forward.older()) {
            if (forward.from() == record) {
                return forward.to();
            }
        }
        return NONE;
    }

    /** Lets go of a deleted record, and of the second copies that inserts left. */
    final void release(int record) {
        erase(record);
        if (forwards.get() != null) {
            for (Forward forward = forwards.getAndSet(null); forward != null; forward = forward.older()) {
                erase(forward.from());
            }
        }
    }

    /** Moves the records of these still slots to new chunks without gaps, and rewrites the words to match. */
    final void compact(long[] words) {
        Blocks blocks = Blocks.of(words.length, SLOTS_PER_BLOCK);
        int[] offsets = blocks.offsets((from, to) ->
                (int) Arrays.stream(words, from, to).map(Slots::isUsed).sum());
        int count = offsets[blocks.count()];
        Object[] packed = new Object[Blocks.ceilDiv(count, CHUNK)];
        Arrays.setAll(packed, chunk -> arrays.apply(width * Math.min(CHUNK, count - chunk * CHUNK)));
        blocks.forEach((block, from, to) -> {
            for (int slot = from, next = offsets[block]; slot < to; slot++) {
                if (words[slot] != Slots.EMPTY) {
                    int old = (int) words[slot];
                    System.arraycopy(
                            chunk(old), width * offset(old), packed[next >>> CHUNK_BITS], width * offset(next), width);
                    words[slot] = WordKind.pointer(words[slot], next++);
                }
            }
        });
        forwards.set(null);
        chunks = packed;
        chunkCount = packed.length;
        room = count;
    }
}
