package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.phases.Lanes;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.internal.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Keys and values that do not fit a word. A word holds hash bits above the index of its record, and a subclass keeps
 * the record's cells in {@link Column}s.
 *
 * <p>Each lane fills a chunk of its own, and a record stays put while inserts run. So a repeated key combines its value
 * in place, without passing the gate, even while the slots grow. If a key is inserted while its record is being
 * carried, it gets a second record. When the two meet, the carried one leaves a forwarding address and gives up its
 * value. A thread that found it earlier and comes too late sees that the value has gone, and follows the address.
 *
 * <p>Deleted records are left where they are until there are enough to pay for compacting the others. That moves them,
 * so a delete reads records only inside the gate.
 *
 * @param <K> the type of a key, if it is an object
 */
abstract class Records<K> extends WordKind implements Slots.KeyTest<K> {
    static final int NONE = -1;

    private static final int FIRST_CHUNK = 4;
    private static final int SLOTS_PER_BLOCK = 1 << 14;
    private static final int ALLOCATING = 1;

    final Forwards forwards = new Forwards();

    private final List<Column<?>> columns = new ArrayList<>(2);
    private final Lanes<RecordLane> lanes = new Lanes<>(RecordLane::new);
    private int chunkCount;
    private volatile int room;

    Records() {
        super(Integer.SIZE);
    }

    /** Gives each record so many more cells. A subclass calls it while it is constructed. */
    final <A> Column<A> addColumn(int width, IntFunction<A> arrays) {
        var column = new Column<>(width, arrays);
        columns.add(column);
        return column;
    }

    /** Sets the key of a record that no other thread has seen. */
    abstract void setKey(int record, K key, long hash);

    /** Combines the value of a record that has left the slots into another. The first is never used again. */
    abstract void moveValue(int from, int to);

    /** Drops what a record refers to. */
    abstract void erase(int record);

    /** Returns how many records have been made room for, whether they are in use, deleted or yet to come. */
    final int room() {
        return room;
    }

    /** Returns a lane from which to take records. The caller is inside the gate. */
    final RecordLane enter() {
        return lanes.enter(ALLOCATING);
    }

    /** Takes the lane's next record. Each of a lane's chunks is twice the last, so that a small table stays small. */
    final int allocate(RecordLane lane) {
        if (lane.next == lane.end) {
            int lastLength = ((int) lane.end - 1) % Column.CHUNK + 1;
            int length = Math.max(FIRST_CHUNK, Math.min(Column.CHUNK, 2 * lastLength));
            lane.next = addChunk(length);
            lane.end = lane.next + length;
        }
        return (int) lane.next++;
    }

    /** Gives back the record that the lane took last, which no other thread has seen. */
    final void deallocate(RecordLane lane, int record) {
        erase(record);
        lane.next = record;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // The lock makes it atomic.
    private synchronized int addChunk(int length) {
        columns.forEach(column -> column.addChunk(chunkCount, length));
        room += length;
        return chunkCount++ << Column.CHUNK_BITS;
    }

    @Override
    public final long merge(long resident, long carried) {
        forwards.add((int) carried, (int) resident);
        moveValue((int) carried, (int) resident);
        return resident;
    }

    /** Lets go of a deleted record, and of the second copies that inserts left. */
    final void release(int record) {
        erase(record);
        if (!forwards.isEmpty()) {
            forwards.drain(this::erase);
        }
    }

    /**
     * Moves the records of these words to new chunks without gaps, and rewrites the words to match. The records are
     * unchanged until the last step, which allocates nothing.
     */
    final void compact(long[] words) {
        Blocks blocks = Blocks.of(words.length, SLOTS_PER_BLOCK);
        int[] offsets = blocks.offsets((from, to) ->
                (int) Arrays.stream(words, from, to).map(Slots::isUsed).sum());
        int count = offsets[blocks.count()];
        Column<?>[] packed =
                columns.stream().map(column -> column.withRoomFor(count)).toArray(Column<?>[]::new);
        blocks.forEach((block, from, to) -> {
            for (int slot = from, next = offsets[block]; slot < to; slot++) {
                if (words[slot] != Slots.EMPTY) {
                    for (int column = 0; column < packed.length; column++) {
                        columns.get(column).copyRecord((int) words[slot], packed[column], next);
                    }
                    words[slot] = WordKind.pointer(words[slot], next++);
                }
            }
        });
        forwards.drain(this::erase);
        lanes.forEach(lane -> lane.next = lane.end = 0);

        for (int column = 0; column < packed.length; column++) {
            columns.get(column).takeChunksOf(packed[column]);
        }
        chunkCount = Sizes.ceilDiv(count, Column.CHUNK);
        room = count;
    }
}
