package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import java.util.function.Consumer;

/** The set of objects. */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public final class ObjectSetTable<K> extends ObjectTable<K, ObjectRecords<K>> {
    public ObjectSetTable(KeyStrategy<K> strategy, TableOptions options) {
        super(new ObjectRecords<>(strategy, options.seed(), 1), options);
    }

    public void insert(K key) {
        long hash = records.hash(key);
        try (Lane phase = guard.enter(Operation.INSERT)) {
            if (find(key, hash) == NONE) {
                add(key, hash, record -> {});
            }
        }
    }

    public void insertFrom(Operation operation, int count, int grain, Gather.Body<Consumer<K>> body) {
        try (Lane phase = guard.enter(operation)) {
            Batch.forEachIndex(count, grain, () -> new InsertBatch<>(this), this::consumerOf, body);
        }
    }
}
