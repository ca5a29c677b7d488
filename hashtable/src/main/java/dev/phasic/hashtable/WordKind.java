package dev.phasic.hashtable;

import java.util.function.IntBinaryOperator;

/**
 * What the 64-bit words of a {@linkplain dev.phasic.hashtable.baseline.ComparisonTable table of words} mean. A word's
 * top bits are its key, and the rest its payload: nothing, a value, or the index of a record kept elsewhere. For a
 * record, the "key" is a hash of the real key, and must not be 0.
 */
public class WordKind {
    /** Words that are keys and nothing more. */
    public static final WordKind KEYS = new WordKind(Long.SIZE);

    private final int keyBits;

    /**
     * Makes a kind whose keys have this many bits.
     *
     * @throws IllegalArgumentException if they are not from 32 to 64
     */
    protected WordKind(int keyBits) {
        if (keyBits < Integer.SIZE || keyBits > Long.SIZE) {
            throw new IllegalArgumentException("a key must have from 32 to 64 bits, but has " + keyBits);
        }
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

    /**
     * Returns the kind of words made by {@link #pointer}. Of records that compare as equal, the table keeps the one
     * with the lowest index.
     */
    public static WordKind pointers(IntBinaryOperator orderOfRecords) {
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

    /** Returns how many of a word's top bits are its key. */
    public final int keyBits() {
        return keyBits;
    }

    /** Orders the payloads of two words with the same key bits. It returns 0 if they are one key, and never throws. */
    public int compare(long left, long right) {
        return 0;
    }

    /** Combines the payloads of two words that have the same key. It must be commutative and associative. */
    public long merge(long resident, long arriving) {
        return resident;
    }
}
