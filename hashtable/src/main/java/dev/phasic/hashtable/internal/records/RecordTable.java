package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.internal.engine.Slots.EMPTY;
import static dev.phasic.hashtable.internal.records.Records.NONE;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Table;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Callbacks;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * A table whose words point to {@link Records}. Only deletes move records, so in the other phases an index is good for
 * whichever slots are current.
 *
 * <p>A key is passed as its 64-bit hash, and as an object if it is one. A long is its own hash.
 *
 * @param <K> the type of a key, if it is an object
 * @param <R> the type of the records
 */
@SuppressWarnings({"try", "unchecked"}) // A lane is held, not used. A batch never leaves its method.
public abstract class RecordTable<K, R extends Records<K, ?>> extends Table {
    static final int GRAIN = 1 << 10;
    private static final int BATCH = 64;

    final R records;

    /** The keys of a bulk call. */
    public record Keys<K>(int length, IntFunction<? extends K> key, Hasher<K> hasher) {}

    /** Hashes the key at an index. */
    public interface Hasher<K> {
        long hash(int index, K key);
    }

    /** What to do with the key at an index, given the record that a search has found for it. */
    interface Visitor<K> {
        void accept(int index, K key, long hash, int record);
    }

    RecordTable(R records, TableOptions options) {
        super(records, Long.SIZE, options, SPARE_SHARE);
        this.records = records;
    }

    /** Returns the word for a hash, without a record. */
    private long word(long hash) {
        return WordKind.pointer(scrambler.scramble(hash), 0);
    }

    /** Returns the key's record, or {@link Records#NONE}. */
    final int find(K key, long hash) {
        long found = slots().find(word(hash), records, key, hash);
        return found == EMPTY ? NONE : (int) found;
    }

    /**
     * Adds a record for a key that a search has just missed, and returns {@link Records#NONE}. If the key turns out to
     * be there after all, it returns the record that it has.
     */
    final int add(K key, long hash, IntConsumer store) {
        while (true) {
            try (Lane lane = enterToInsert()) {
                boolean full = lane.tickets == 0;
                if (!full) {
                    int fresh = records.allocate(lane);
                    store.accept(fresh);
                    if (slots().insert(word(hash) | fresh, false, lane)) {
                        return NONE;
                    }
                    records.deallocate(lane, fresh);
                }
                int record = find(key, hash);
                if (record != NONE) {
                    return record;
                } else if (full) {
                    throw full();
                }
            }
        }
    }

    public final void delete(K key, long hash) {
        try (Lane phase = guard.enter(Operation.DELETE);
                Lane lane = enterToDelete()) {
            remove(key, hash, lane);
        }
    }

    private void remove(K key, long hash, Lane lane) {
        long found = slots().delete(word(hash), records, key, hash, lane);
        if (found != EMPTY) {
            records.release((int) found);
        }
    }

    public final void deleteAll(Keys<K> keys) {
        try (Lane phase = guard.enter(Operation.DELETE_ALL)) {
            forEachRange(keys, GRAIN, (from, to) -> {
                try (Lane lane = enterToDelete()) {
                    // A search can miss a word that another delete moves, so it only serves to fetch the record.
                    visit(keys, from, to, (i, key, hash, record) -> remove(key, hash, lane));
                }
            });
            trim();
        }
    }

    public final boolean contains(Operation operation, K key, long hash) {
        try (Lane phase = guard.enter(operation)) {
            return find(key, hash) != NONE;
        }
    }

    public final boolean[] containsEach(Keys<K> keys) {
        boolean[] found = new boolean[keys.length];
        visitAll(Operation.CONTAINS_EACH, keys, (i, key, hash, record) -> found[i] = record != NONE);
        return found;
    }

    final void visitAll(Operation operation, Keys<K> keys, Visitor<K> visitor) {
        try (Lane phase = guard.enter(operation)) {
            forEachRange(keys, GRAIN, (from, to) -> visit(keys, from, to, visitor));
        }
    }

    static void forEachRange(Keys<?> keys, int grain, Parallel.RangeConsumer body) {
        Callbacks.run(keys.length, () -> Parallel.forEachRange(0, keys.length, grain, body));
    }

    /** Takes a batch of keys through each step in turn, so that their cache misses overlap. */
    final void visit(Keys<K> keys, int from, int to, Visitor<K> visitor) {
        K[] batch = (K[]) new Object[Math.min(BATCH, to - from)];
        long[] hashes = new long[batch.length];
        long[] words = new long[batch.length];
        for (int start = from, count; start < to; start += count) {
            count = Math.min(BATCH, to - start);
            for (int i = 0; i < count; i++) {
                batch[i] = keys.key.apply(start + i);
                hashes[i] = keys.hasher.hash(start + i, batch[i]);
                words[i] = word(hashes[i]);
            }
            Slots seen = slots();
            seen.prefetchHomes(words, count);
            for (int i = 0; i < count; i++) {
                words[i] = seen.find(words[i], records, batch[i], hashes[i]);
            }
            for (int i = 0; i < count; i++) {
                visitor.accept(start + i, batch[i], hashes[i], words[i] == EMPTY ? NONE : (int) words[i]);
            }
        }
    }

    /** Gives a reader the records in table order. */
    final <T> T list(Operation operation, Function<int[], T> reader) {
        try (Lane phase = guard.enter(operation)) {
            return reader.apply(new TableOrder(slots(), null).halves(0));
        }
    }

    @Override
    protected final boolean isWasteful(int size) {
        return records.room - size > capacity() / 4;
    }

    @Override
    protected final void compact(long[] words) {
        records.compact(words);
    }
}
