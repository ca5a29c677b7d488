package dev.phasic.hashtable.internal.engine;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.internal.WordSource;

/**
 * A salted, reversible hash of the key in a word's top bits. The other bits pass unchanged, and the key 0 stays 0.
 *
 * <p>Slots hold scrambled words, so probing, comparing and deleting never hash again.
 */
public final class Scrambler {
    private static final long SECOND = 0xbf58476d1ce4e5b9L;
    private static final long THIRD = 0x94d049bb133111ebL;
    private static final long SECOND_INVERSE = inverse(SECOND);
    private static final long THIRD_INVERSE = inverse(THIRD);
    private static final int WORDS_PER_TILE = 1 << 10;

    public final long keyMask;
    private final int shift;
    private final long first;
    private final long firstInverse;

    /** Makes the hash for keys of {@code keyBits} bits. Different salts give unrelated hashes. */
    public Scrambler(int keyBits, long seed, long salt) {
        keyMask = -1L << (Long.SIZE - keyBits);
        shift = (keyBits + 1) / 2;
        first = IndexedRandom.of(seed).longAt(salt) | 1;
        firstInverse = inverse(first);
    }

    public long scramble(long word) {
        return mix(word, first, SECOND, THIRD);
    }

    public long unscramble(long word) {
        return mix(word, THIRD_INVERSE, SECOND_INVERSE, firstInverse);
    }

    /**
     * Returns a source of the given source's words, scrambled. It reads them in small tiles, so that each tile is still
     * in the L1 cache when it is scrambled.
     */
    public WordSource scrambled(WordSource source) {
        return (from, to, words) -> {
            long[] tile = new long[Math.min(WORDS_PER_TILE, to - from)];
            for (int start = from, count; start < to; start += count) {
                count = Math.min(tile.length, to - start);
                source.read(start, start + count, tile);
                scramble(tile, count, words, start - from);
            }
        };
    }

    /** Scrambles the first {@code count} words into the target, which may be the same array. */
    public void scramble(long[] words, int count, long[] target, int at) {
        for (int i = 0; i < count; i++) {
            target[at + i] = scramble(words[i]);
        }
    }

    /** Unscrambles the first {@code count} words in place. */
    public void unscramble(long[] words, int count) {
        for (int i = 0; i < count; i++) {
            words[i] = unscramble(words[i]);
        }
    }

    /**
     * Mixes the key bits by three multiplications with xor-shifts between them. Multiplying by an odd number is
     * invertible, and an xor-shift by at least half the key's width is its own inverse, so the same steps with the
     * inverse multipliers in reverse order undo the mix.
     */
    private long mix(long word, long a, long b, long c) {
        if (keyMask == -1) {
            return mixWholeWord(word, a, b, c);
        }
        long x = (word & keyMask) * a;
        x = (x ^ ((x >>> shift) & keyMask)) * b;
        x = (x ^ ((x >>> shift) & keyMask)) * c;
        return x | (word & ~keyMask);
    }

    private static long mixWholeWord(long word, long a, long b, long c) {
        long x = word * a;
        x = (x ^ (x >>> 32)) * b;
        return (x ^ (x >>> 32)) * c;
    }

    /**
     * Inverts an odd number modulo 2^64. Each step of Newton's method doubles the number of correct bits, which starts
     * at three.
     */
    private static long inverse(long odd) {
        long inverse = odd;
        for (int step = 0; step < 5; step++) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }
}
