package dev.phasic.hashtable.internal.collectors;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.keys.Strategy;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * A single-threaded map from object keys to the values collected from one part of a stream. It uses plain linear
 * probing, since its order is never visible. A numbering cannot do this job, because it takes keys in bulk and a
 * collector gets them one at a time. The collectors need this map to beat the JDK's {@code groupingBy} and {@code
 * toMap}: on the shared table they take about twice as long when there are few keys.
 */
public final class LocalMap<K, V> {
    private static final int MAX_PROBES = 64;

    private long weight;

    private final Strategy<K> strategy;

    /**
     * Whether keys are hashed by {@code hashCode}, which is nearly free for a string or a number. Collisions of {@code
     * hashCode} are easy to construct, so the map switches to the strategy's hash once a probe gets long.
     */
    private boolean byHashCode;

    /** Each slot is 0 if empty. Otherwise its top half is a hash, and its bottom half is an entry's index plus one. */
    private long[] slots = new long[16];

    /** The keys at even indices, each followed by its value. The array is full when 3/8 of the slots are used. */
    private Object[] entries = new Object[12];

    private int size;

    LocalMap(KeyStrategy<K> strategy) {
        this.strategy = Strategy.from(strategy);
        byHashCode = this.strategy.equality == Strategy.Equality.EQUALS;
    }

    /** Combines the value into the key's, or adds the key. */
    public void merge(K key, V value, BinaryOperator<V> combiner) {
        int entry = entry(key);
        V old = value(entry);
        entries[2 * entry + 1] =
                old == null ? value : Objects.requireNonNull(combiner.apply(old, value), "the combiner returned null");
    }

    /** Merges a later map into this one. */
    void mergeAll(LocalMap<K, V> later, BinaryOperator<V> combiner) {
        for (int entry = 0; entry < later.size; entry++) {
            merge(later.key(entry), later.value(entry), combiner);
        }
        weight += later.weight;
    }

    /** Returns the key's value, which the supplier makes if the key is new. */
    V computeIfAbsent(K key, Supplier<V> supplier) {
        int entry = entry(key);
        if (value(entry) == null) {
            entries[2 * entry + 1] = supplier.get();
        }
        return value(entry);
    }

    /** Returns the index of the key's entry, and adds an entry with a null value if the key is new. */
    private int entry(K key) {
        weight++;
        Objects.requireNonNull(key, "the key is null");
        long fullHash = byHashCode ? key.hashCode() : strategy.hash(key, 0);
        int hash = spread(fullHash);
        for (int slot = home(hash), probes = 0; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int entry = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash && strategy.equal(key(entry), key, fullHash, 0)) {
                return entry;
            } else if (++probes == MAX_PROBES && byHashCode) {
                hashByStrategy();
                return entry(key);
            }
        }
        if (2 * size == entries.length) {
            grow();
        }
        entries[2 * size] = key;
        put((long) hash << 32 | (size + 1));
        return size++;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[Math.multiplyExact(2, old.length)];
        entries = Arrays.copyOf(entries, 2 * entries.length);
        for (long word : old) {
            if (word != 0) {
                put(word);
            }
        }
    }

    private void hashByStrategy() {
        byHashCode = false;
        Arrays.fill(slots, 0);
        for (int entry = 0; entry < size; entry++) {
            put((long) spread(strategy.hash(key(entry), 0)) << 32 | (entry + 1));
        }
    }

    private void put(long word) {
        int slot = home((int) (word >>> 32));
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = word;
    }

    private static int spread(long hash) {
        long product = hash * 0xd1342543de82ef95L;
        return (int) (((product ^ (product >>> 32)) * 0x9e3779b97f4a7c15L) >>> 32);
    }

    private int home(int hash) {
        return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }

    /** Returns how many values have gone into the map, or somewhat more. */
    long weight() {
        return weight;
    }

    int size() {
        return size;
    }

    @SuppressWarnings("unchecked")
    K key(int entry) {
        return (K) entries[2 * entry];
    }

    @SuppressWarnings("unchecked")
    V value(int entry) {
        return (V) entries[2 * entry + 1];
    }
}
