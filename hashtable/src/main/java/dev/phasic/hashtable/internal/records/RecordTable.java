package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.internal.engine.Slots.EMPTY;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Table;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.phases.Lane;
import java.util.function.IntConsumer;

/**
 * A table whose words point to {@link Records}. Only deletes replace the records, so in the other phases an index is
 * good for whichever slots are current.
 *
 * <p>A key is passed as its 64-bit hash, and as an object if it is one. A long is its own hash.
 *
 * @param <K> the type of a key, if it is an object
 * @param <R> the type of the records
 */
abstract class RecordTable<K, R extends Records<K, ?>> extends Table {
    static final int GRAIN = 1 << 10;

    /** How many keys of a bulk call have their home slots read ahead at once. */
    static final int BATCH = 64;

    private final Scrambler scrambler;

    RecordTable(R records, TableOptions options) {
        super(records, options);
        scrambler = new Scrambler(Long.SIZE, options.seed(), 0);
    }

    /** Returns the word for a hash, without a record. */
    final long word(long hash) {
        return WordKind.pointer(scrambler.scramble(hash), 0);
    }

    @SuppressWarnings("unchecked")
    final R records(Slots seen) {
        return (R) seen.kind;
    }

    /** Returns the key's record, or {@link Records#NONE}. */
    final int find(Slots seen, K key, long hash) {
        long found = seen.find(word(hash), records(seen), key, hash);
        return found == EMPTY ? Records.NONE : (int) found;
    }

    /**
     * Adds a record for a key that a search has just missed, and returns {@link Records#NONE}. If the key turns out to
     * be there after all, it returns the record that it has.
     */
    final int add(K key, long hash, IntConsumer store) {
        for (boolean full = false; ; ) {
            Slots seen = slots();
            Lane lane = enter(seen, 1);
            if (lane == null) {
                full = !makeRoom(seen);
            } else if (tryAdd(seen, word(hash), store, lane)) {
                return Records.NONE;
            }
            int record = find(slots(), key, hash);
            if (record != Records.NONE) {
                return record;
            } else if (full) {
                throw full();
            }
        }
    }

    private boolean tryAdd(Slots seen, long word, IntConsumer store, Lane lane) {
        try {
            R records = records(seen);
            int record = records.allocate(lane);
            store.accept(record);
            boolean added = seen.insert(word | record, false, lane);
            if (!added) {
                records.deallocate(lane, record);
            }
            return added;
        } finally {
            lane.leave();
        }
    }

    final void remove(K key, long hash) {
        Lane lane = enterToDelete();
        try {
            R records = records(slots());
            long found = slots().delete(word(hash), records, key, hash, lane);
            if (found != EMPTY) {
                records.release((int) found);
            }
        } finally {
            leaveAfterDeletes(lane);
        }
    }

    /** Returns the records in table order. */
    final int[] order() {
        var order = new TableOrder(slots(), null);
        int[] records = new int[order.size()];
        order.forEach((words, from, to, at) -> {
            for (int i = from; i < to; i++) {
                records[at + i - from] = (int) words[i];
            }
        });
        return records;
    }

    @Override
    protected final WordKind emptied() {
        return records(slots()).emptyLike();
    }

    @Override
    protected final boolean isWasteful(Slots seen, int size) {
        return records(seen).room() - size > seen.words.length / 4;
    }

    @Override
    protected final Slots compacted(Slots copy) {
        return records(copy).compact(copy.words);
    }
}
