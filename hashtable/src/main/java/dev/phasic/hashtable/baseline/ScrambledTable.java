package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.ZeroKey;

/**
 * What the tables of words share with the deterministic one. They store words scrambled, so a word is its own hash, and
 * they keep the key 0 apart, so 0 can mean an empty slot. Subclasses see only scrambled words with other keys.
 */
abstract class ScrambledTable implements ComparisonTable {
    final long keyMask;
    private final WordKind kind;
    final Scrambler scrambler;
    private final ZeroKey zero = new ZeroKey();

    ScrambledTable(WordKind kind) {
        this.kind = kind;
        scrambler = new Scrambler(kind.keyBits(), 0, 0);
        keyMask = scrambler.keyMask;
    }

    abstract void put(long word);

    /** Returns the stored word with this word's key, or {@link Cells#EMPTY}. */
    abstract long get(long word);

    abstract void remove(long word);

    abstract long[] collect(Elements elements);

    void putZero(ZeroKey cell, long payload) {
        cell.insert(payload, kind);
    }

    @Override
    public final void insert(long word) {
        if ((word & keyMask) == 0) {
            putZero(zero, word);
        } else {
            put(scrambler.scramble(word));
        }
    }

    @Override
    public final long find(long word) {
        if ((word & keyMask) == 0) {
            return zero.payloadOr(ABSENT);
        }
        long found = get(scrambler.scramble(word));
        return found == Cells.EMPTY ? ABSENT : found & ~keyMask;
    }

    @Override
    public void delete(long word) {
        if ((word & keyMask) == 0) {
            zero.delete();
        } else {
            remove(scrambler.scramble(word));
        }
    }

    @Override
    public final long[] elements() {
        return collect(new Elements(scrambler::unscramble, zero.words()));
    }

    static UnsupportedOperationException cannotDelete() {
        return new UnsupportedOperationException("this table cannot delete, as in its paper");
    }

    /** Tells whether a slot's content, which may be empty, has this word's key. */
    final boolean sameKey(long seen, long word) {
        return ((seen ^ word) & keyMask) == 0 && (seen == word || kind.compare(seen & ~keyMask, word & ~keyMask) == 0);
    }

    /** Tells whether one word goes before another with a different key, in an order of all keys. */
    final boolean outranks(long seen, long word) {
        return ((seen ^ word) & keyMask) != 0
                ? Long.compareUnsigned(seen, word) > 0
                : kind.compare(seen & ~keyMask, word & ~keyMask) > 0;
    }

    final long merge(long seen, long word) {
        return keyMask == -1 ? seen : (seen & keyMask) | kind.merge(seen & ~keyMask, word & ~keyMask);
    }
}
