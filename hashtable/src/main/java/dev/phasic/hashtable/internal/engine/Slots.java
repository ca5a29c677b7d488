package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.phases.Lane;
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
     * The Gate counts the keys and keeps a slot empty, so every scan ends. To change size, a Table closes the gate and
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

    /** Stands for the object of a key that has only bits. */
    public enum Bits {
        ONLY
    }

    public Slots(long[] words, WordKind kind) {
        this.words = words;
        this.kind = kind;
        keyMask = -1L << (Long.SIZE - kind.keyBits());
    }

    public int home(long word) {
        return home(word, words.length);
    }

    public static int home(long word, int capacity) {
        return (int) (((~word >>> 32) * capacity) >>> 32);
    }

    /**
     * The paper's FIND. Returns the word that has this word's key bits and passes the test, or {@link #EMPTY}. During
     * inserts it may miss a word that is being carried.
     */
    public <K> long find(long word, KeyTest<K> test, K key, long bits) {
        long[] slots = words;
        long mask = keyMask;
        for (int slot = home(word, slots.length); ; slot = slot + 1 == slots.length ? 0 : slot + 1) {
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

    /**
     * The paper's INSERT, for a lane with a ticket.
     *
     * @param merges whether to merge the word into one with its key, or else to return false and change nothing
     */
    public boolean insert(long word, boolean merges, Lane lane) {
        long[] slots = words;
        long mask = keyMask;
        long held = word;
        for (int slot = home(word, slots.length); ; ) {
            long seen = (long) SLOT.getAcquire(slots, slot);
            int order;
            if (((seen ^ held) & mask) != 0) {
                order = above(seen, held) ? 1 : -1;
            } else if (mask == -1) {
                return true;
            } else if ((order = breakTie(seen, held, held == word, slot, lane)) == 0) {
                if (held == word && !merges) {
                    return false;
                }
                long merged = (seen & mask) | kind.merge(seen & ~mask, held & ~mask);
                if (merged == seen || SLOT.compareAndSet(slots, slot, seen, merged)) {
                    return true;
                }
                continue;
            }
            if (order < 0) {
                if (!SLOT.compareAndSet(slots, slot, seen, held)) {
                    continue;
                } else if (seen == EMPTY) {
                    lane.tickets--;
                    return true;
                }
                held = seen;
            }
            slot = slot + 1 == slots.length ? 0 : slot + 1;
        }
    }

    /** Orders two words with the same key bits. If the kind throws, it first puts a carried word down. */
    private int breakTie(long seen, long held, boolean isOwn, int slot, Lane lane) {
        try {
            return seen == held ? 0 : kind.compare(seen & ~keyMask, held & ~keyMask);
        } catch (Throwable thrown) {
            putDown(isOwn ? EMPTY : held, slot, lane);
            throw thrown;
        }
    }

    /** Saves the only copy of a displaced key. It came before its ties, so it can go back there. */
    private void putDown(long word, int slot, Lane lane) {
        long carried = word;
        for (int at = slot; carried != EMPTY; ) {
            long resident = read(wrap(at));
            if (above(resident, carried | ~keyMask)) {
                at++;
            } else if (swap(wrap(at), resident, carried)) {
                lane.tickets -= 1 - isUsed(resident);
                carried = resident;
                at++;
            }
        }
    }

    /**
     * The paper's DELETE, of the word that has this word's key bits and passes the test. Returns it, or {@link #EMPTY}.
     * The search turns back at its end, since another delete may have moved the word past it.
     */
    public <K> long delete(long word, KeyTest<K> test, K key, long bits, Lane lane) {
        int home = home(word);
        for (int position = home, step = 1; position >= home; position += step) {
            long seen = read(wrap(position));
            if (((seen ^ word) & keyMask) != 0) {
                step = above(word, seen) ? -1 : step;
            } else if (test.holds(seen, key, bits)) {
                remove(seen, home, position, lane);
                return seen;
            }
        }
        return EMPTY;
    }

    /** Removes a word that was seen at a position. No word changes during deletes, so equal keys are equal words. */
    private void remove(long word, int firstHome, int position, Lane lane) {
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
            if (swap(wrap(hole), target, replacement)) {
                if (replacement == EMPTY) {
                    lane.tickets++;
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
     * Reads the homes of the first {@code count} words, so that their cache misses overlap. Atomics would part them.
     */
    public void prefetchHomes(long[] batch, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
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

    private int wrap(int position) {
        return position >= 0 && position < words.length ? position : Math.floorMod(position, words.length);
    }

    private long read(int slot) {
        return (long) SLOT.getAcquire(words, slot);
    }

    private boolean swap(int slot, long expected, long word) {
        return SLOT.compareAndSet(words, slot, expected, word);
    }
}
