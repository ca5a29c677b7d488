package dev.phasic.hashtable.internal;

import java.util.function.IntBinaryOperator;

/**
 * What the 64-bit words of a table mean. A word's top bits are its key, and the rest its payload: nothing, a value, or
 * the index of a record kept elsewhere. For a record, the "key" is a hash of the real key, and must not be 0.
 */
public class WordKind {
    /** Words that are keys and nothing more. */
    public static final WordKind KEYS = new WordKind(Long.SIZE);

    private final int keyBits;

    protected WordKind(int keyBits) {
        this.keyBits = keyBits;
    }

    /** Returns the kind of words made by {@link #pair}, whose values the combiner merges. */
    public static WordKind pairs(IntBinaryOperator combiner) {
        return new WordKind(Integer.SIZE) {
            @Override
            public long merge(long resident, long arriving) {
                return Integer.toUnsignedLong(combiner.applyAsInt((int) resident, (int) arriving));
            }
        };
    }

    /** Returns the kind of words made by {@link #pointer}. Of records that the order calls equal, the first stays. */
    public static WordKind firstPointers(IntBinaryOperator orderOfRecords) {
        return new WordKind(Integer.SIZE) {
            @Override
            public int compare(long left, long right) {
                return orderOfRecords.applyAsInt((int) left, (int) right);
            }

            @Override
            public long merge(long resident, long arriving) {
                return Math.min(resident, arriving);
            }
        };
    }

    /** Packs a 32-bit key and a 32-bit payload. */
    public static long pair(int key, int payload) {
        return (long) key << Integer.SIZE | Integer.toUnsignedLong(payload);
    }

    /** Packs the index of a record with the top bits of its hash. */
    public static long pointer(long hash, int index) {
        return pair((int) (hash >>> Integer.SIZE) | 1, index);
    }

    public final int keyBits() {
        return keyBits;
    }

    /** Orders the payloads of two words with the same key bits. It returns 0 if they are one key, and never throws. */
    public int compare(long left, long right) {
        return 0;
    }

    /** Returns the payload that stands for two of one key. It must be commutative and associative. */
    public long merge(long resident, long arriving) {
        return resident;
    }
}
