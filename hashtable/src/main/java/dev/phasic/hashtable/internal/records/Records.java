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
 * Storage for keys and values that do not fit in a word. A slot's word holds hash bits above the index of a record, and
 * a subclass keeps the record's cells in {@link Column}s.
 *
 * <p>Each lane allocates from a chunk of its own, and a record never moves while inserts run. An insert of an existing
 * key can therefore combine its value in place without entering the gate, even while the slots grow.
 *
 * <p>If a key is inserted while another thread has displaced its word, the key gets a second record. When the displaced
 * word reaches the new one, its record gets a forwarding address, and its value is moved to the surviving record. A
 * thread that had already found the old record sees that the value has moved, and follows the address.
 *
 * <p>Deleted records stay where they are until there are enough of them to justify compacting. Compacting moves the
 * live records, so a delete reads records only while it is inside the gate.
 *
 * @param <K> the type of a key, if it is an object
 */
abstract class Records<K> extends WordKind implements Slots.KeyTest<K> {
    static final int NONE = -1;

    private static final int FIRST_CHUNK = 4;
    private static final int SLOTS_PER_BLOCK = 1 << 14;
    private static final int ALLOCATING = 1;

    final ForwardingAddresses forwards = new ForwardingAddresses();

    private final List<Column<?>> columns = new ArrayList<>(2);
    private final Lanes<RecordLane> lanes = new Lanes<>(RecordLane::new);
    private int chunkCount;
    private volatile int reservedRecords;

    Records() {
        super(Integer.SIZE);
    }

    /** Adds a column that gives each record {@code width} more cells. A subclass calls this during construction. */
    final <A> Column<A> addColumn(int width, IntFunction<A> arrays) {
        var column = new Column<>(width, arrays);
        columns.add(column);
        return column;
    }

    /** Sets the key of a record that no other thread has seen. */
    abstract void setKey(int record, K key, long hash);

    /**
     * Combines the value of the record {@code from}, whose word is no longer in the slots, into the record {@code to}.
     * The record {@code from} is never used again.
     */
    abstract void moveValue(int from, int to);

    /** Clears a record's references, so that its key and value can be garbage-collected. */
    abstract void erase(int record);

    /** Returns how many records the chunks have space for, whether those are in use, deleted or not yet allocated. */
    final int reservedRecords() {
        return reservedRecords;
    }

    /** Returns a lane from which to take records. The caller is inside the gate. */
    final RecordLane enter() {
        return lanes.enter(ALLOCATING);
    }

    /**
     * Allocates the lane's next record. A lane's chunks start small and double up to the full chunk size, so that a
     * small table uses little memory.
     */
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
        reservedRecords += length;
        return chunkCount++ << Column.CHUNK_BITS;
    }

    @Override
    public final long merge(long resident, long carried) {
        forwards.add((int) carried, (int) resident);
        moveValue((int) carried, (int) resident);
        return resident;
    }

    /**
     * Erases a deleted record. It also erases the duplicate records that racing inserts left, since those may still
     * refer to the deleted key.
     */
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
        reservedRecords = count;
    }
}
