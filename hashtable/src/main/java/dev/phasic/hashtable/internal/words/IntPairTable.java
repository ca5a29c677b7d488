package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.KeysAndValues;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.WordSource;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;

/** The map from ints to ints, in which a key and its value share a word. */
public final class IntPairTable {
    private final WordTable words;

    public IntPairTable(IntBinaryOperator combiner, TableOptions options) {
        words = new WordTable(WordKind.pairs(Objects.requireNonNull(combiner, "combiner")), options);
    }

    public void insert(int key, int value) {
        words.insert(WordKind.pair(key, value));
    }

    public void insertAll(int length, WordSource keys, WordSource values) {
        words.insertAll(length, keys, values);
    }

    public void insertFrom(int count, int grain, Gather.Body<IntIntBiConsumer> body) {
        words.insertFrom(count, grain, out -> (key, value) -> out.accept(WordKind.pair(key, value)), body);
    }

    public void delete(int key) {
        words.delete(wordOf(key));
    }

    public void deleteAll(int[] keys) {
        words.deleteAll(keys.length, wordsOf(keys));
    }

    public void deleteFrom(int count, int grain, Gather.Body<IntConsumer> body) {
        words.deleteFrom(count, grain, out -> key -> out.accept(wordOf(key)), body);
    }

    public void clear() {
        words.clear();
    }

    public int size() {
        return words.size();
    }

    public boolean contains(int key) {
        return get(Operation.CONTAINS_KEY, key).isPresent();
    }

    public boolean[] containsEach(int[] keys) {
        return words.containsEach(keys.length, wordsOf(keys));
    }

    public OptionalInt get(Operation operation, int key) {
        long value = words.payload(operation, wordOf(key));
        return value == PhaseTable.ABSENT ? OptionalInt.empty() : OptionalInt.of((int) value);
    }

    public int[] getEach(int[] keys, int defaultValue) {
        int[] values = new int[keys.length];
        words.findEach(keys.length, wordsOf(keys), (payloads, count, at) -> {
            for (int i = 0; i < count; i++) {
                values[at + i] = payloads[i] == PhaseTable.ABSENT ? defaultValue : (int) payloads[i];
            }
        });
        return values;
    }

    public int[] keys() {
        return words.list(Operation.KEYS, TableOrder::highInts);
    }

    public int[] values() {
        return words.list(Operation.VALUES, TableOrder::lowInts);
    }

    /** Returns the keys and values in table order, from one reading of the table. */
    public KeysAndValues<int[], int[]> entries() {
        return words.list(Operation.ENTRIES, order -> new KeysAndValues<>(order.highInts(), order.lowInts()));
    }

    /** Returns a word with this key, for an operation that ignores the value. */
    private static long wordOf(int key) {
        return WordKind.pair(key, 0);
    }

    private static WordSource wordsOf(int[] keys) {
        return (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = wordOf(keys[i]);
            }
        };
    }
}
