package dev.phasic.hashtable.baseline.internal.shared;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.ZeroKey;

/**
 * The base of the tables that accept any {@link WordKind}. It prepares words as the deterministic table does. A key is
 * stored scrambled by a bijective hash, so a stored word is its own hash. The key 0 is kept outside the slots, so that
 * 0 can mean an empty slot. Subclasses therefore see only scrambled words whose key is not 0.
 */
public abstract class ScrambledTable implements ComparisonTable {
    protected final long keyMask;
    private final WordKind kind;
    protected final Scrambler scrambler;
    private final ZeroKey zero = new ZeroKey();

    protected ScrambledTable(WordKind kind) {
        this.kind = kind;
        scrambler = new Scrambler(kind.keyBits(), 0, 0);
        keyMask = scrambler.keyMask;
    }

    protected abstract void put(long word);

    /** Returns the stored word with this word's key, or {@link Cells#EMPTY}. */
    protected abstract long get(long word);

    protected abstract void remove(long word);

    protected abstract long[] collect(Elements elements);

    protected void putZero(ZeroKey cell, long payload) {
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

    public static UnsupportedOperationException cannotDelete() {
        return new UnsupportedOperationException("this table cannot delete, as in its paper");
    }

    /** Returns whether {@code seen}, the content of a slot that may be empty, has the same key as {@code word}. */
    public final boolean sameKey(long seen, long word) {
        return ((seen ^ word) & keyMask) == 0 && (seen == word || kind.compare(seen & ~keyMask, word & ~keyMask) == 0);
    }

    /** Returns whether {@code seen} has a higher priority than {@code word}. Their keys must differ. */
    protected final boolean outranks(long seen, long word) {
        return ((seen ^ word) & keyMask) != 0
                ? Long.compareUnsigned(seen, word) > 0
                : kind.compare(seen & ~keyMask, word & ~keyMask) > 0;
    }

    /** Returns the word that results from inserting {@code word} over {@code seen}, which has the same key. */
    protected final long merge(long seen, long word) {
        return keyMask == -1 ? seen : (seen & keyMask) | kind.merge(seen & ~keyMask, word & ~keyMask);
    }
}
