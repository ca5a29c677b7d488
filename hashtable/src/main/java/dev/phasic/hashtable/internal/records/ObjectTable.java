package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Tabulate;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The base of the set and the maps with object keys. It has every operation that does not involve values. */
public abstract class ObjectTable<K, R extends ObjectRecords<K>> extends RecordTable<K, R> {
    ObjectTable(R records, TableOptions options) {
        super(records, options);
    }

    public final void delete(K key) {
        delete(key, records.hash(key));
    }

    public final void deleteFrom(int count, int grain, Gather.Body<Consumer<K>> body) {
        deleteFrom(Operation.DELETE_FROM, count, grain, this::consumerOf, body);
    }

    public final void deleteAll(Collection<? extends K> keys) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        deleteFrom(Operation.DELETE_ALL, list.size(), GRAIN, this::consumerOf, (i, out) -> out.accept(list.get(i)));
    }

    final Consumer<K> consumerOf(RecordBatch<K> batch) {
        return key -> batch.add(key, records.hash(key));
    }

    public final boolean contains(Operation operation, K key) {
        return contains(operation, key, records.hash(key));
    }

    public final boolean[] containsEach(List<? extends K> keys) {
        List<? extends K> list = Arguments.withoutNulls(keys, "key");
        boolean[] found = new boolean[list.size()];
        findEach(Operation.CONTAINS_EACH, list, (i, record) -> found[i] = record != NONE);
        return found;
    }

    final void findEach(Operation operation, List<? extends K> keys, IntIntBiConsumer reader) {
        findEach(operation, keys.size(), (i, batch) -> batch.add(i, keys.get(i), records.hash(keys.get(i))), reader);
    }

    /** Returns the keys in table order. */
    public final List<K> keys(Operation operation) {
        return listEach(operation, records::key);
    }

    /** Applies the function to each record, and returns the results in table order. */
    final <T> List<T> listEach(Operation operation, IntFunction<T> ofRecord) {
        return list(operation, order -> Tabulate.list(order.length, i -> ofRecord.apply(order[i])));
    }

    /** Returns the hash code that a key has in this table's views. */
    public final int hashCodeOf(K key) {
        return records.hashCodeOf(key);
    }
}
