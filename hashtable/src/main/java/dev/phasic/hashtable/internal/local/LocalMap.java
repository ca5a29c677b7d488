package dev.phasic.hashtable.internal.local;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.keys.BuiltIn;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * One thread's values for object keys, so that a common key reaches the shared table once and not each time. Entries
 * are numbered as they come. It is plain linear probing, since nobody sees its order.
 */
public final class LocalMap<K, V> {
    private static final int ABSENT = -1;
    private static final int MAX_PROBES = 64;

    private final KeyStrategy<K> strategy;

    /** The hash code of a string or number is nearly free, but collides at will. It serves until a probe gets long. */
    private boolean byHashCode;

    /** Each holds 32 bits of a hash above an entry's number plus one, or 0. */
    private long[] slots = new long[16];

    private Object[] entries = new Object[8];
    private int size;

    /** Where the last search ended, and the hash that it was for. */
    private int lastSlot;

    private int lastHash;

    public LocalMap(KeyStrategy<K> strategy) {
        this.strategy = strategy;
        byHashCode = strategy instanceof BuiltIn<K> builtIn && builtIn.followsHashCode();
    }

    /** Combines the value into the key's, or adds the key. Refuses a new key if it has {@code maxSize} already. */
    public boolean merge(K key, V value, BinaryOperator<V> combiner, int maxSize) {
        int entry = find(key);
        if (entry != ABSENT) {
            entries[2 * entry + 1] =
                    Objects.requireNonNull(combiner.apply(value(entry), value), "the combiner returned null");
        } else if (size < maxSize) {
            add(key, value);
        } else {
            return false;
        }
        return true;
    }

    /** Returns the key's value, which the supplier makes if the key is new. */
    public V computeIfAbsent(K key, Supplier<V> supplier) {
        int entry = find(key);
        if (entry == ABSENT) {
            entry = size;
            add(key, supplier.get());
        }
        return value(entry);
    }

    /** Returns the number of the key's entry, or {@link #ABSENT}. */
    private int find(K key) {
        Objects.requireNonNull(key, "the key is null");
        long fullHash = byHashCode ? key.hashCode() : strategy.hash(key, 0);
        int hash = spread(fullHash);
        int slot = home(hash);
        for (int probes = 0; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int entry = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash
                    && (byHashCode ? key.equals(key(entry)) : BuiltIn.equal(strategy, key(entry), key, fullHash, 0))) {
                return entry;
            }
            if (++probes == MAX_PROBES && byHashCode) {
                hashByStrategy();
                return find(key);
            }
        }
        lastSlot = slot;
        lastHash = hash;
        return ABSENT;
    }

    /** Adds the key that {@link #find} has just missed. */
    private void add(K key, V value) {
        if (2 * size == entries.length) {
            entries = Arrays.copyOf(entries, Math.multiplyExact(2, entries.length));
        }
        entries[2 * size] = key;
        entries[2 * size + 1] = value;
        slots[lastSlot] = (long) lastHash << 32 | ++size;
        if (size > slots.length * 3L / 8) {
            long[] old = slots;
            slots = new long[Math.multiplyExact(2, old.length)];
            for (long word : old) {
                if (word != 0) {
                    put(word);
                }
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

    public int size() {
        return size;
    }

    @SuppressWarnings("unchecked")
    public K key(int entry) {
        return (K) entries[2 * entry];
    }

    @SuppressWarnings("unchecked")
    public V value(int entry) {
        return (V) entries[2 * entry + 1];
    }
}
