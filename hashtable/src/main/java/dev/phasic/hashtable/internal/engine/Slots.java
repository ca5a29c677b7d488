package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.internal.Prefetch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** An array of 64-bit words under prioritised linear probing. Every deterministic table is one of these. */
public final class Slots {
    /*
     * The design of the tables, after Figure 1 of Shun and Blelloch, "Phase-Concurrent Hash Tables for Determinism"
     * (SPAA 2014).
     *
     * Words. A word's top bits are a scrambled key (package `words`), or a hash of a key that lies in a record
     * (package `records`). The other bits are a value, the record's index, or nothing. A word's priority is its top
     * bits as an unsigned number. The WordKind breaks ties by the keys themselves, so an index never shapes the order.
     *
     * Invariant. Every slot between a key's home and its place holds a key of higher priority. One set of keys
     * therefore has one layout. Homes rise as priority falls, so the slots are sorted whatever their number, but for
     * the words that wrap around the end. A Copy thus streams from one array to the next, and TableOrder does not
     * depend on the capacity.
     *
     * Inserts only raise a slot's priority. An insert swaps its word with the first of lower priority and carries that
     * one on, so a key can briefly be both in a slot and in a thread's hand; the two copies then meet and merge.
     * Deletes only lower a slot's priority. A delete copies a later word over its own and goes on to delete the
     * original, so words only move towards their homes, and a scan that runs backwards cannot miss one.
     *
     * Slots are read with acquire and written by compare-and-set, so each thread sees them as the paper's sequentially
     * consistent proof has them, and sees a record once it sees its word. Between phases the caller's own
     * synchronisation publishes the array.
     *
     * The owner keeps a slot empty, so every scan ends. To change size, a Table closes its Gate and
     * copies. An old array is never modified, so lookups need no gate, and a copy that fails loses nothing.
     *
     * Deletes compare positions, so they count them from the home of the key without wrapping, and wrap only to index
     * the array. That is right for a cluster of any length.
     */

    /** No word has key bits that are all 0. */
    public static final long EMPTY = 0;

    public static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);

    public final long[] words;
    public final WordKind kind;
    public final long keyMask;

    /** How many of the first slots are homes. */
    private final int homes;

    /**
     * Tells apart words whose key bits are equal. The key comes as an object, as 64 bits, or as both, so that a search
     * allocates nothing.
     *
     * @param <K> the type of the key's object
     */
    @FunctionalInterface
    public interface KeyTest<K> {
        boolean holds(long word, K key, long bits);
    }

    /** Hears of each slot that is filled or emptied. */
    public interface Count {
        /** The count of an owner that needs none. */
        Count IGNORED = keys -> {};

        /** Adds to the number of keys in the slots. A delete adds -1. */
        void add(int keys);
    }

    /** Finds the word that the kind calls equal to a given one. */
    private static final KeyTest<Slots> SAME_KEY = (seen, slots, word) -> slots.compareTies(seen, word) == 0;

    public Slots(long[] words, WordKind kind) {
        this(words, words.length, kind);
    }

    /** Makes slots of which only the first {@code homes} are homes. The rest take what overflows from those. */
    public Slots(long[] words, int homes, WordKind kind) {
        this.words = words;
        this.homes = homes;
        this.kind = kind;
        keyMask = -1L << (Long.SIZE - kind.keyBits());
    }

    public int home(long word) {
        return home(word, homes);
    }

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
     * inserts it may miss a word that is being carried.
     */
    public <K> long find(long word, KeyTest<K> test, K key, long bits) {
        long[] slots = words;
        long mask = keyMask;
        for (int slot = home(word); ; slot = next(slot, slots)) {
            long seen = (long) SLOT.getAcquire(slots, slot);
            if (((seen ^ word) & mask) == 0) {
                if (test.holds(seen, key, bits)) {
                    return seen;
                }
            } else if (above(word, seen)) {
                return EMPTY;
            }
        }
    }

    /** The paper's INSERT. If the word's key is there already, the kind merges the two payloads. */
    public void insert(long word, Count count) {
        // Most inserts end at home. Settling those first keeps their path short, so that more cache misses overlap.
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
     * Swaps a word with the first of lower priority from a slot on, and goes on with that one until a slot is empty.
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
                order = above(seen, held) ? 1 : -1;
            } else if (mask == -1) {
                return;
            } else if ((order = compareOrPutDown(seen, held, slot, count)) == 0) {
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

    /** Merges a word's payload into that of the word with its key, and returns false if the slot has changed. */
    private boolean tryMerge(int slot, long seen, long word) {
        long merged = (seen & keyMask) | kind.merge(seen & ~keyMask, word & ~keyMask);
        return merged == seen || compareAndSet(slot, seen, merged);
    }

    /** Orders two words with the same key bits. */
    private int compareTies(long left, long right) {
        return left == right ? 0 : kind.compare(left & ~keyMask, right & ~keyMask);
    }

    /** The held word may be the only copy of its key, so if a user's comparison throws, it goes back in the slots. */
    private int compareOrPutDown(long seen, long held, int slot, Count count) {
        try {
            return compareTies(seen, held);
        } catch (Throwable thrown) {
            putDown(held, slot, count);
            throw thrown;
        }
    }

    /**
     * Inserts a displaced word with no comparison of keys, by putting it before all that have its key bits. That keeps
     * the invariant, because it stood before those when it was displaced.
     */
    private void putDown(long word, int firstSlot, Count count) {
        long carried = word;
        for (int slot = firstSlot; carried != EMPTY; ) {
            long resident = read(slot);
            if (above(resident, carried | ~keyMask)) {
                slot = next(slot, words);
            } else if (compareAndSet(slot, resident, carried)) {
                carried = resident;
                slot = next(slot, words);
            }
        }
        count.add(1);
    }

    /** Gives a word that is in the slots another payload. No insert or delete may run meanwhile. */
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
     * The paper's DELETE, of the word that has this word's key bits and passes the test. Returns it, or {@link #EMPTY}.
     * The search turns back at its end, since another delete may have moved the word past it.
     */
    public <K> long delete(long word, KeyTest<K> test, K key, long bits, Count count) {
        int home = home(word);
        for (int position = home, step = 1; position >= home; position += step) {
            long seen = read(wrap(position));
            if (((seen ^ word) & keyMask) != 0) {
                step = above(word, seen) ? -1 : step;
            } else if (test.holds(seen, key, bits)) {
                remove(seen, home, position, count);
                return seen;
            }
        }
        return EMPTY;
    }

    /** Removes a word that was seen at a position. No word changes during deletes, so equal keys are equal words. */
    private void remove(long word, int firstHome, int position, Count count) {
        long target = word;
        for (int hole = position, home = firstHome; hole >= home; hole--) {
            if (read(wrap(hole)) != target) {
                continue;
            }
            // FINDREPLACEMENT: scan forward to a word that may fill the hole, then back, since it may have moved.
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
                home = homeBefore(source, replacement);
                hole = source + 1;
            }
        }
    }

    private boolean mayFill(int hole, long word, int position) {
        return word == EMPTY || homeBefore(position, word) <= hole;
    }

    /** Returns the unwrapped home of the word found at an unwrapped position. */
    private int homeBefore(int position, long word) {
        int steps = wrap(position) - home(word);
        return position - steps - ((steps >> 31) & words.length);
    }

    private static boolean above(long left, long right) {
        return left + Long.MIN_VALUE > right + Long.MIN_VALUE;
    }

    /** Returns 0 for {@link #EMPTY} and 1 for any other word, without a branch. */
    public static long isUsed(long word) {
        return (word | -word) >>> 63;
    }

    /**
     * Reads the homes of {@code batch[from..to)} into cache. Plain reads in a short loop overlap their cache misses,
     * which the atomic writes of the probe loop would take one after another.
     */
    public void prefetchHomes(long[] batch, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += words[home(batch[i])];
        }
        Prefetch.keep(sum);
    }

    /** Returns the first empty slot from {@code from} on, or the capacity, when no writer runs. */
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
