package dev.phasic.hashtable.internal.records;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Storage for a fixed number of array elements, called cells, for each record. The cells lie in flat chunks that never
 * move while inserts run.
 *
 * @param <A> the type of a chunk, which is an array
 */
final class Column<A> {
    static final int CHUNK_BITS = 12;

    /** The most records in a chunk. */
    static final int CHUNK = 1 << CHUNK_BITS;

    /** The number of cells that each record has in this column. */
    private final int width;

    private final IntFunction<A> arrays;
    private volatile Object[] chunks = {};

    Column(int width, IntFunction<A> arrays) {
        this.width = width;
        this.arrays = arrays;
    }

    @SuppressWarnings("unchecked") // Every chunk comes from the factory.
    A chunk(int record) {
        return (A) chunks[record >>> CHUNK_BITS];
    }

    /** Returns where a record starts in its chunk. */
    int firstCell(int record) {
        return width * (record & (CHUNK - 1));
    }

    int lastCell(int record) {
        return firstCell(record) + width - 1;
    }

    /** Adds the chunk at this index, with room for the given number of records. Calls must not overlap. */
    void addChunk(int index, int records) {
        Object[] all = index < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * index + 2);
        all[index] = arrays.apply(width * records);
        chunks = all;
    }

    /** Returns an empty column of the same kind, with room for the records from 0 to {@code records - 1}. */
    Column<A> withRoomFor(int records) {
        var column = new Column<>(width, arrays);
        for (int first = 0; first < records; first += CHUNK) {
            column.addChunk(first >>> CHUNK_BITS, Math.min(CHUNK, records - first));
        }
        return column;
    }

    void copyRecord(int record, Column<?> target, int targetRecord) {
        System.arraycopy(
                chunk(record), firstCell(record), target.chunk(targetRecord), target.firstCell(targetRecord), width);
    }

    void takeChunksOf(Column<?> successor) {
        chunks = successor.chunks;
    }
}
