package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Table;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.engine.TicketLane;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * A table whose words point to {@link Records}. Only deletes move records, so in the other phases a record's index
 * stays valid even if the slots are replaced.
 *
 * <p>A key is passed as its 64-bit hash, and as an object if it is one.
 *
 * @param <K> the type of a key, if it is an object
 * @param <R> the type of the records
 */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public abstract class RecordTable<K, R extends Records<K>> extends Table {
    /** The number of keys from an array or a list that is enough work for one task. */
    public static final int GRAIN = 1 << 12;

    static final int NONE = Records.NONE;

    final R records;

    RecordTable(R records, TableOptions options) {
        super(records, Long.SIZE, options);
        this.records = records;
    }

    /** Returns the word for a hash, with 0 in place of the record's index. */
    final long word(long hash) {
        return WordKind.pointer(scrambler.scramble(hash), 0);
    }

    /** Returns the key's record, or {@link #NONE}. */
    final int find(K key, long hash) {
        return recordOf(slots().find(word(hash), records, key, hash));
    }

    static int recordOf(long word) {
        return word == Slots.EMPTY ? NONE : (int) word;
    }

    /**
     * Adds a record for a key that a search has just missed, and returns {@link #NONE}. If another thread has added the
     * key since, it returns that key's existing record instead.
     *
     * @param setValue fills in the value of a new record, before other threads can see it
     */
    final int add(K key, long hash, IntConsumer setValue) {
        try (TicketLane lane = enterToInsert()) {
            if (lane.hasTicket()) {
                return add(key, hash, setValue, lane);
            }
            int record = find(key, hash);
            if (record == NONE) {
                throw fullException();
            }
            return record;
        }
    }

    /** Adds a record as the method above does, for a caller that already holds a lane with a ticket. */
    final int add(K key, long hash, IntConsumer setValue, TicketLane lane) {
        try (RecordLane recordLane = records.enter()) {
            int record;
            do {
                int fresh = records.allocate(recordLane);
                records.setKey(fresh, key, hash);
                setValue.accept(fresh);
                if (slots().insertIfAbsent(word(hash) | fresh, lane)) {
                    return NONE;
                }
                records.deallocate(recordLane, fresh);
                // The search can miss the key while another insert has displaced its word. The loop then tries again.
                record = find(key, hash);
            } while (record == NONE);
            return record;
        }
    }

    /** Inserts a key with a long value, or combines the value into the key's record in {@code values}. */
    final void insert(K key, long hash, long value, LongValues values) {
        int record = find(key, hash);
        if (record == NONE) {
            record = add(key, hash, fresh -> values.set(fresh, value));
        }
        if (record != NONE) {
            values.combine(record, value);
        }
    }

    final void delete(K key, long hash) {
        try (Lane phase = guard.enter(Operation.DELETE);
                TicketLane lane = enterToDelete()) {
            delete(key, hash, lane);
        }
    }

    final void delete(K key, long hash, TicketLane lane) {
        long found = slots().delete(word(hash), records, key, hash, lane);
        if (found != Slots.EMPTY) {
            records.release((int) found);
        }
    }

    /** Runs a bulk delete, whose body gives its keys to the consumer that {@code consumerOf} makes for a batch. */
    final <C> void deleteFrom(
            Operation operation, int count, int grain, Function<DeleteBatch<K>, C> consumerOf, Gather.Body<C> body) {
        try (Lane phase = guard.enter(operation)) {
            Batch.forEachIndex(count, grain, () -> new DeleteBatch<>(this), consumerOf, body);
            trim();
        }
    }

    final boolean contains(Operation operation, K key, long hash) {
        try (Lane phase = guard.enter(operation)) {
            return find(key, hash) != NONE;
        }
    }

    /**
     * Looks up one key for each index, and passes the reader the index and the key's record, or {@link #NONE}. The body
     * must add exactly that one key to the batch.
     */
    final void findEach(Operation operation, int count, Gather.Body<FindBatch<K>> body, IntIntBiConsumer reader) {
        try (Lane phase = guard.enter(operation)) {
            Batch.forEachIndex(count, GRAIN, () -> new FindBatch<>(this, reader), batch -> batch, body);
        }
    }

    /** Applies the reader to the indices of the records in table order, inside a read phase, and returns its result. */
    final <T> T list(Operation operation, Function<int[], T> reader) {
        try (Lane phase = guard.enter(operation)) {
            return reader.apply(new TableOrder(slots(), null).lowInts());
        }
    }

    @Override
    protected final boolean shouldCompact(int size) {
        return records.reservedRecords() - size > capacity() / 4;
    }

    @Override
    protected final void compact(long[] words) {
        records.compact(words);
    }
}
