package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.internal.Blocks;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The probe loops over 64-bit words; {@link Slots} explains them. Every word here is scrambled, and no slot holds the
 * key 0. A word's priority is its key as an unsigned number, with ties left to the {@link WordKind}.
 */
final class WordSlots extends Slots<WordSlots> {
    /*
     * A single operation is a cache miss, and its speed is set by how many of the next ones the processor can start
     * meanwhile. The gate's few instructions cost a third of that. So a large fixed table counts only one slot in 32.
     * An insert into an empty home that is not counted displaces nothing and needs no ticket, and whoever does displace
     * a key is still sure of an empty counted slot. The price is that the size takes a scan, which is kept until the
     * next write.
     */

    static final long EMPTY = 0;

    /** How many home slots are read ahead at once. */
    static final int BATCH = 128;

    static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);
    private static final int SLOTS_PER_BLOCK = 1 << 14;
    private static final int SAMPLING = 32;

    /** From here on, the chance that keys of the stated number use up the tickets is below 2^-10000. */
    private static final int MIN_SAMPLED_SIZE = 1 << 19;

    private static final int UNKNOWN = -1;

    final Scrambler scrambler;
    final BatchProbes batches;
    private final long[] words;
    private final WordKind kind;
    private final long keyMask;
    private final long seed;
    private final long multiplier;

    /** A slot is counted if it has none of these bits. */
    final int sampleMask;

    /** A home with one of these bits may be written without the gate. None may while the size is known. */
    private int shortcutMask;

    private int knownSize = UNKNOWN;

    WordSlots(int capacity, Gate gate, WordKind kind, long seed, int sampling) {
        super(capacity, gate);
        sampleMask = sampling - 1;
        shortcutMask = sampleMask;
        this.kind = kind;
        this.seed = seed;
        scrambler = new Scrambler(kind.keyBits(), seed, capacity);
        keyMask = scrambler.keyMask();
        multiplier = scrambler.multiplier();
        words = new long[capacity];
        batches = new BatchProbes(this, words, keyMask);
    }

    static int samplingFor(TableOptions options) {
        return options.isFixed() && options.size() >= MIN_SAMPLED_SIZE ? SAMPLING : 1;
    }

    /** Returns the number of words, when no writer runs. */
    int size() {
        if (sampleMask == 0) {
            return gate.taken();
        }
        int size = knownSize;
        if (size == UNKNOWN) {
            int[] offsets = blocks().offsets(this::count);
            size = offsets[offsets.length - 1];
            shortcutMask = 0;
            knownSize = size;
        }
        return size;
    }

    Blocks blocks() {
        return Blocks.of(capacity, SLOTS_PER_BLOCK);
    }

    /** Enters the gate for a writer that may change the size. */
    int admit(int tickets) {
        forgetSize();
        return gate.enter(tickets);
    }

    private void forgetSize() {
        if (knownSize != UNKNOWN) {
            knownSize = UNKNOWN;
            shortcutMask = sampleMask;
        }
    }

    /** Returns 1 if the gate counts the slot, and 0 if not. */
    int counted(int slot) {
        return ((slot & sampleMask) - 1) >>> 31;
    }

    /** Returns the word with this word's key, or {@link #EMPTY}. */
    long find(long word) {
        for (int slot = home(word); ; slot = next(slot)) {
            long seen = read(slot);
            int order = compare(seen, word);
            if (order <= 0) {
                return order == 0 ? seen : EMPTY;
            }
        }
    }

    /** Scrambles a key of 64 bits, with one load fewer than the scrambler needs. */
    long scrambleKey(long key) {
        return Scrambler.scramble(key, multiplier);
    }

    /** Inserts a word in the two commonest cases, where its home holds it or nothing, and tells whether it did. */
    boolean insertAtHome(long word) {
        int home = home(word);
        long seen = read(home);
        if (seen != EMPTY) {
            return seen == word && keyMask == -1;
        }
        return (home & shortcutMask) != 0 ? swap(home, EMPTY, word) : fillWithTicket(home, word);
    }

    /** The shortest insert of a whole-word key, not yet scrambled: one that needs no gate. Tells whether it did. */
    boolean insertKeyWithoutGate(long key) {
        long word = scrambleKey(key);
        long[] array = words;
        int home = home(word, array.length);
        long seen = array[home];
        if (seen == EMPTY) {
            return (home & shortcutMask) != 0 && SLOT.compareAndSet(array, home, EMPTY, word);
        }
        return seen == word;
    }

    /** The shortest lookup of a whole-word key, which is not 0 and not yet scrambled. */
    boolean containsKey(long key) {
        long word = scrambleKey(key);
        long[] array = words;
        int slot = home(word, array.length);
        long seen = array[slot];
        while (seen + Long.MIN_VALUE > word + Long.MIN_VALUE) {
            slot = next(slot);
            seen = array[slot];
        }
        return seen == word;
    }

    private boolean fillWithTicket(int slot, long word) {
        int pass = (word & keyMask) == 0 ? Gate.REFUSED : admit(1);
        if (pass == Gate.REFUSED) {
            return false;
        }
        boolean filled = swap(slot, EMPTY, word);
        gate.leave(pass, filled ? 1 - counted(slot) : 1);
        return filled;
    }

    /** Inserts a word, unless the gate turns it away. A word that changes nothing never goes near the gate. */
    boolean tryInsert(long word) {
        int slot = home(word);
        while (true) {
            long seen = read(slot);
            int order = compare(seen, word);
            if (order > 0) {
                slot = next(slot);
            } else if (order < 0) {
                return tryPlace(word, slot, 1);
            } else {
                long merged = merge(seen, word);
                if (merged == seen) {
                    return true;
                }
                int pass = gate.enter(0);
                if (pass == Gate.REFUSED) {
                    return false;
                }
                boolean done = swap(slot, seen, merged);
                gate.leave(pass, 0);
                if (done) {
                    return true;
                }
            }
        }
    }

    /** Inserts a word even if that leaves the gate in debt, for a writer that is sure of an empty slot. */
    boolean tryInsertOnCredit(long word) {
        return tryPlace(word, home(word), 0);
    }

    private boolean tryPlace(long word, int slot, int tickets) {
        int pass = admit(tickets);
        if (pass == Gate.REFUSED) {
            return false;
        }
        int filled = 0;
        try {
            filled = place(word, slot);
            return true;
        } finally {
            gate.leave(pass, tickets - filled);
        }
    }

    /** Returns the payload stored with this word's key, which may be 0, or {@link PhaseTable#ABSENT}. */
    long payload(long word, ZeroKey zero) {
        if ((word & keyMask) == 0) {
            return zero.payloadOr(PhaseTable.ABSENT);
        }
        long found = find(word);
        return found == EMPTY ? PhaseTable.ABSENT : found & ~keyMask;
    }

    /** The paper's INSERT, for a writer with a ticket. Returns the counted slots that it filled: 0 or 1. */
    int place(long word, int start) {
        long held = word;
        int slot = start;
        while (true) {
            long seen = read(slot);
            int order = compare(seen, held);
            if (order > 0) {
                slot = next(slot);
            } else if (order == 0) {
                long merged = merge(seen, held);
                if (merged == seen || swap(slot, seen, merged)) {
                    return 0;
                }
            } else if (swap(slot, seen, held)) {
                notePlacement(home(held), slot);
                if (seen == EMPTY) {
                    return counted(slot);
                }
                held = seen;
                slot = next(slot);
            }
        }
    }

    /** Deletes a word that is alone in its cluster, if that needs no gate, and tells whether the word is gone. */
    boolean deleteAtHome(long word) {
        int home = home(word);
        long seen = words[home];
        return seen == word
                ? (home & shortcutMask) != 0 && words[next(home)] == EMPTY && swap(home, word, EMPTY)
                : seen == EMPTY;
    }

    /** Deletes from an array that is never replaced, so the gate only has to hear of a counted slot. */
    void deleteInPlace(long word) {
        int position = locate(word);
        if (position >= 0) {
            forgetSize();
            gate.refund(remove(word, position));
        }
    }

    /** Returns the unwrapped position of the last copy of this word's key during deletes, or -1. */
    int locate(long word) {
        int home = home(word);
        int position = home;
        int order;
        while ((order = compare(read(wrap(position)), word)) > 0) {
            position++;
        }
        // Another delete may have moved the key back, past the scan.
        while (order != 0 && --position >= home) {
            order = compare(read(wrap(position)), word);
        }
        return order == 0 ? position : -1;
    }

    /**
     * The paper's DELETE, from a position that {@link #locate} gave. Returns the counted slots that it emptied: 0 or 1.
     */
    int remove(long word, int start) {
        long target = word;
        int home = home(word);
        for (int hole = start; hole >= home; hole--) {
            long seen = read(wrap(hole));
            if (compare(seen, target) != 0) {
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
            if (swap(wrap(hole), seen, replacement)) {
                if (replacement == EMPTY) {
                    return counted(wrap(hole));
                }
                target = replacement;
                home = homeBefore(source, replacement);
                hole = source + 1;
            }
        }
        return 0;
    }

    private boolean mayFill(int hole, long word, int position) {
        return word == EMPTY || homeBefore(position, word) <= hole;
    }

    /** Counts the words in a range of slots, when no writer runs. */
    int count(int from, int to) {
        long count = 0;
        for (int slot = from; slot < to; slot++) {
            count += isUsed(words[slot]);
        }
        return (int) count;
    }

    /** Packs the words of a range of slots, unscrambled, when no writer runs. Returns how many there are. */
    int pack(int from, int to, long[] packed) {
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            long word = words[slot];
            packed[count] = word;
            count += (int) isUsed(word);
        }
        scrambler.unscramble(packed, count);
        return count;
    }

    static long isUsed(long word) {
        return (word | -word) >>> 63;
    }

    @Override
    WordSlots emptyLike(int capacity, Gate gate) {
        return new WordSlots(capacity, gate, kind, seed, 1);
    }

    @Override
    void copyTo(WordSlots target, int from, int to) {
        long[] batch = new long[Math.min(2 * BATCH, to - from)];
        for (int start = from; start < to; start += batch.length) {
            int count = pack(start, Math.min(to, start + batch.length), batch);
            target.batches.scrambleAndPrefetch(batch, count);
            for (int i = 0; i < count; i++) {
                target.place(batch[i], target.home(batch[i]));
            }
        }
    }

    private int compare(long seen, long word) {
        if (((seen ^ word) & keyMask) != 0) {
            return seen + Long.MIN_VALUE > word + Long.MIN_VALUE ? 1 : -1;
        }
        return seen == word ? 0 : kind.compare(seen & ~keyMask, word & ~keyMask);
    }

    private long merge(long seen, long word) {
        return keyMask == -1 ? seen : (seen & keyMask) | kind.merge(seen & ~keyMask, word & ~keyMask);
    }

    long read(int slot) {
        return (long) SLOT.getAcquire(words, slot);
    }

    boolean swap(int slot, long expected, long word) {
        return SLOT.compareAndSet(words, slot, expected, word);
    }
}
