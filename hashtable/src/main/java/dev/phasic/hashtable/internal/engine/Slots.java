package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.internal.Prefetch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** An array of 64-bit words under prioritised linear probing. Every deterministic table is built on this class. */
public final class Slots {
    /*
     * The design of the tables, after Figure 1 of Shun and Blelloch, "Phase-Concurrent Hash Tables for Determinism"
     * (SPAA 2014).
     *
     * Words. A word's top bits, its key bits, are a scrambled key (package `words`) or the hash of a key that is stored
     * in a record (package `records`). The other bits, its payload, are a value, the record's index, or nothing. A
     * word's priority is its key bits as an unsigned number. The WordKind breaks ties by comparing the keys themselves,
     * so the index of a record never affects the order. A word's home is the slot where its probe starts.
     *
     * Invariant. Every slot between a key's home and its actual slot holds a key of higher priority. One set of keys
     * therefore has one layout. A lower priority never gives an earlier home, so the words are sorted by priority at
     * any capacity, except for those that wrap around the end of the array. That lets SlotsCopy resize in one pass, and
     * makes TableOrder independent of the capacity.
     *
     * Inserts only raise a slot's priority. An insert replaces the first word of lower priority, and then carries that
     * displaced word onwards to insert it in turn. While a thread carries a word, another thread can insert the same
     * key again; the carried copy then reaches the other, and the two are merged. Deletes only lower a slot's priority.
     * A delete copies a later word over the deleted one and goes on to delete the original, so words only move towards
     * their homes, and a scan that runs backwards cannot miss one.
     *
     * Slots are read with acquire and written by compare-and-set. Each thread therefore sees the sequentially
     * consistent slots that the paper's proof assumes, and a thread that sees a word also sees the word's record.
     * Between phases, the caller's own synchronisation publishes the array.
     *
     * The table that owns the slots keeps at least one of them empty, so every scan ends. To change size, a Table
     * closes its Gate and copies the words. An old array is never modified, so lookups need not pass the gate, and a
     * copy that fails loses nothing.
     *
     * Deletes must compare positions, so they count positions from the key's home without wrapping, and wrap a position
     * only to index the array. This is correct for a cluster of any length.
     */

    /** The content of an empty slot. No stored word has key bits that are all 0. */
    public static final long EMPTY = 0;

    public static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);

    public final long[] words;
    public final WordKind kind;
    public final long keyMask;

    /** The number of slots, from the start of the array, that can be a word's home. */
    private final int homes;

    /**
     * Decides whether a stored word, whose key bits already match, has the key being searched for. That key is passed
     * as an object, as 64 bits, or as both, so that a search allocates nothing.
     *
     * @param <K> the type of the key's object
     */
    @FunctionalInterface
    public interface KeyTest<K> {
        boolean matches(long word, K key, long bits);
    }

    /** Is notified whenever a slot is filled or emptied, so that a table can count its keys. */
    public interface Count {
        /** A count for tables that do not track their size this way. */
        Count IGNORED = keys -> {};

        /** Adds to the number of keys in the slots. A delete adds -1. */
        void add(int keys);
    }

    /** Matches the stored word that has the same key as a given word, according to the {@link WordKind}. */
    private static final KeyTest<Slots> SAME_KEY = (seen, slots, word) -> slots.compareTies(seen, word) == 0;

    public Slots(long[] words, WordKind kind) {
        this(words, words.length, kind);
    }

    /**
     * Makes slots of which only the first {@code homes} can be homes. The later slots only hold words that overflow
     * from those.
     */
    public Slots(long[] words, int homes, WordKind kind) {
        this.words = words;
        this.homes = homes;
        this.kind = kind;
        keyMask = -1L << (Long.SIZE - kind.keyBits());
    }

    public int home(long word) {
        return home(word, homes);
    }

    /** Returns the slot where a word's probe starts. The higher the priority, the earlier the slot. */
    public static int home(long word, int capacity) {
        return (int) (((~word >>> 32) * capacity) >>> 32);
    }

    /** Returns the word that has this word's key, or {@link #EMPTY}. */
    public long find(long word) {
        return find(word, SAME_KEY, this, word);
    }

    /** Returns the first word that has this word's key bits, whatever its payload, or {@link #EMPTY}. */
    public long findKeyBits(long word) {
        return find(word, (seen, slots, bits) -> true, this, word);
    }

    /**
     * The paper's FIND. Returns the word that has this word's key bits and passes the test, or {@link #EMPTY}. During
     * inserts it may miss a word that another thread has displaced and not yet put back.
     */
    public <K> long find(long word, KeyTest<K> test, K key, long bits) {
        long[] slots = words;
        long mask = keyMask;
        for (int slot = home(word); ; slot = next(slot, slots)) {
            long seen = (long) SLOT.getAcquire(slots, slot);
            if (((seen ^ word) & mask) == 0) {
                if (test.matches(seen, key, bits)) {
                    return seen;
                }
            } else if (outranks(word, seen)) {
                return EMPTY;
            }
        }
    }

    /** The paper's INSERT. If the word's key is there already, the kind merges the two payloads. */
    public void insert(long word, Count count) {
        // Most inserts end at the home slot. Handling that case first keeps its code short, so the processor can
        // overlap the cache misses of more inserts.
        int home = home(word);
        long seen = read(home);
        if (seen == EMPTY && compareAndSet(home, EMPTY, word)) {
            count.add(1);
        } else if (seen != word || keyMask != -1) {
            carry(word, home, count);
        }
    }

    /** Inserts a word as {@link #insert} does, but returns false and changes nothing if it meets its own key. */
    public boolean insertIfAbsent(long word, Count count) {
        for (int slot = home(word); ; ) {
            long seen = read(slot);
            int order = ((seen ^ word) & keyMask) == 0 ? compareTies(seen, word) : Long.compareUnsigned(seen, word);
            if (order == 0) {
                return false;
            } else if (order > 0) {
                slot = next(slot, words);
            } else if (compareAndSet(slot, seen, word)) {
                if (seen == EMPTY) {
                    count.add(1);
                } else {
                    carry(seen, next(slot, words), count);
                }
                return true;
            }
        }
    }

    /**
     * Probes from {@code firstSlot} and puts the word in place of the first word of lower priority. It then does the
     * same with the displaced word, until it fills an empty slot or merges with a word of the same key.
     */
    private void carry(long word, int firstSlot, Count count) {
        long[] slots = words;
        long mask = keyMask;
        long held = word;
        for (int slot = firstSlot; ; ) {
            long seen = (long) SLOT.getAcquire(slots, slot);
            if (seen == EMPTY) {
                if (SLOT.compareAndSet(slots, slot, EMPTY, held)) {
                    count.add(1);
                    return;
                }
                continue;
            }
            int order;
            if (((seen ^ held) & mask) != 0) {
                order = outranks(seen, held) ? 1 : -1;
            } else if (mask == -1) {
                return;
            } else if ((order = compareOrReinsert(seen, held, slot, count)) == 0) {
                if (tryMerge(slot, seen, held)) {
                    return;
                }
                continue;
            }
            if (order < 0) {
                if (!SLOT.compareAndSet(slots, slot, seen, held)) {
                    continue;
                }
                held = seen;
            }
            slot = next(slot, slots);
        }
    }

    /**
     * Merges a word's payload into {@code seen}, the stored word with the same key. Returns false if another thread
     * changed the slot first.
     */
    private boolean tryMerge(int slot, long seen, long word) {
        long merged = (seen & keyMask) | kind.merge(seen & ~keyMask, word & ~keyMask);
        return merged == seen || compareAndSet(slot, seen, merged);
    }

    /** Orders two words with the same key bits. */
    private int compareTies(long left, long right) {
        return left == right ? 0 : kind.compare(left & ~keyMask, right & ~keyMask);
    }

    /**
     * Orders two words with the same key bits. If the user's comparison throws, the held word is put back in the slots
     * first, because it may be the only copy of its key.
     */
    private int compareOrReinsert(long seen, long held, int slot, Count count) {
        try {
            return compareTies(seen, held);
        } catch (Throwable thrown) {
            reinsertWithoutComparing(held, slot, count);
            throw thrown;
        }
    }

    /**
     * Inserts a displaced word without calling user code, by putting it before all words that have the same key bits.
     * That keeps the invariant, because the word stood before those words when it was displaced.
     */
    private void reinsertWithoutComparing(long word, int firstSlot, Count count) {
        long carried = word;
        for (int slot = firstSlot; carried != EMPTY; ) {
            long resident = read(slot);
            if (outranks(resident, carried | ~keyMask)) {
                slot = next(slot, words);
            } else if (compareAndSet(slot, resident, carried)) {
                carried = resident;
                slot = next(slot, words);
            }
        }
        count.add(1);
    }

    /** Overwrites a stored word with a successor that has the same key bits. No insert or delete may run meanwhile. */
    public void replace(long word, long successor) {
        int slot = home(word);
        while (read(slot) != word) {
            slot = next(slot, words);
        }
        SLOT.setOpaque(words, slot, successor);
    }

    /** Deletes the word that has this word's key, if there is one. */
    public void delete(long word, Count count) {
        delete(word, SAME_KEY, this, word, count);
    }

    /**
     * The paper's DELETE. Removes the word that has this word's key bits and passes the test, and returns it, or {@link
     * #EMPTY} if there is none. When the forward scan reaches a word of lower priority, the search scans back to the
     * home, since a concurrent delete may have moved the word into a slot that the scan had already passed.
     */
    public <K> long delete(long word, KeyTest<K> test, K key, long bits, Count count) {
        int home = home(word);
        for (int position = home, step = 1; position >= home; position += step) {
            long seen = read(wrap(position));
            if (((seen ^ word) & keyMask) != 0) {
                step = outranks(word, seen) ? -1 : step;
            } else if (test.matches(seen, key, bits)) {
                remove(seen, home, position, count);
                return seen;
            }
        }
        return EMPTY;
    }

    /**
     * Removes a word that was seen at a position. Payloads do not change during deletes, so comparing whole words is
     * enough to recognise a key.
     */
    private void remove(long word, int firstHome, int position, Count count) {
        long target = word;
        for (int hole = position, home = firstHome; hole >= home; hole--) {
            if (read(wrap(hole)) != target) {
                continue;
            }
            // The paper's FINDREPLACEMENT. Scan forward to a word that may fill the hole, then scan back, since a
            // concurrent delete may have moved such a word to an earlier slot.
            int source = hole;
            long replacement;
            do {
                replacement = read(wrap(++source));
            } while (!mayFill(hole, replacement, source));
            for (int earlier = source - 1; earlier > hole; earlier--) {
                long candidate = read(wrap(earlier));
                if (mayFill(hole, candidate, earlier)) {
                    replacement = candidate;
                    source = earlier;
                }
            }
            if (compareAndSet(wrap(hole), target, replacement)) {
                if (replacement == EMPTY) {
                    count.add(-1);
                    return;
                }
                target = replacement;
                home = unwrappedHome(source, replacement);
                hole = source + 1;
            }
        }
    }

    private boolean mayFill(int hole, long word, int position) {
        return word == EMPTY || unwrappedHome(position, word) <= hole;
    }

    /** Returns the unwrapped home of the word found at an unwrapped position. */
    private int unwrappedHome(int position, long word) {
        int steps = wrap(position) - home(word);
        return position - steps - ((steps >> 31) & words.length);
    }

    private static boolean outranks(long left, long right) {
        return left + Long.MIN_VALUE > right + Long.MIN_VALUE;
    }

    /** Returns 0 for {@link #EMPTY} and 1 for any other word, without a branch. */
    public static long isUsed(long word) {
        return (word | -word) >>> 63;
    }

    /**
     * Loads the home slots of {@code batch[from..to)} into cache. The cache misses of plain reads in a short loop
     * overlap, whereas the atomic writes of the probe loop would wait for each miss in turn.
     */
    public void prefetchHomes(long[] batch, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += words[home(batch[i])];
        }
        Prefetch.keep(sum);
    }

    /**
     * Returns the first empty slot from {@code from} on, or the capacity if there is none. No writer may be running.
     */
    int clusterEnd(int from) {
        int slot = from;
        while (slot < words.length && words[slot] != EMPTY) {
            slot++;
        }
        return slot;
    }

    private static int next(int slot, long[] slots) {
        return slot + 1 == slots.length ? 0 : slot + 1;
    }

    private int wrap(int position) {
        return position >= 0 && position < words.length ? position : Math.floorMod(position, words.length);
    }

    private long read(int slot) {
        return (long) SLOT.getAcquire(words, slot);
    }

    private boolean compareAndSet(int slot, long expected, long word) {
        return SLOT.compareAndSet(words, slot, expected, word);
    }
}
