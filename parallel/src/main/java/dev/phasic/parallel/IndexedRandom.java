package dev.phasic.parallel;

import dev.phasic.parallel.internal.random.Xoroshiro;
import java.util.random.RandomGenerator;

/**
 * Random numbers addressed by index, so that a parallel loop draws the same ones in any order.
 *
 * <pre>{@code
 * IndexedRandom random = IndexedRandom.of(42);
 * Parallel.forEach(0, dice.length, i -> dice[i] = 1 + random.intAt(i, 6));
 * }</pre>
 *
 * <p>Each number is a function of the seed and the index, and takes constant time. The generator is SplitMix64, which
 * is not cryptographic. Instances are immutable.
 */
public final class IndexedRandom {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long origin;

    private IndexedRandom(long origin) {
        this.origin = origin;
    }

    /** Returns the sequence for a seed. */
    public static IndexedRandom of(long seed) {
        return new IndexedRandom(mix(seed + GOLDEN_GAMMA));
    }

    /** Returns an independent sequence for the index, for an iteration that needs many numbers. */
    public IndexedRandom split(long index) {
        return of(longAt(index));
    }

    /**
     * Returns a generator of the index's own, for a task that draws as it goes. Each call starts it afresh, and it is
     * for one thread at a time.
     *
     * <pre>{@code
     * IndexedRandom today = IndexedRandom.of(seed).split(day);
     * Parallel.forEach(0, agents.size(), i -> agents.get(i).move(today.generator(i)));
     * }</pre>
     *
     * <p>It is Blackman and Vigna's xoroshiro128++. Its 128 bits of state are hashed from the seed and the index, so
     * generators of different indices or seeds are independent for all practical purposes. Bounded integers use
     * Lemire's method, and Gaussians and exponentials Marsaglia and Tsang's ziggurat. Every method gives the same bits
     * on every JDK and in every later release. Its streams do not split, so they keep their order if made parallel;
     * give such a stream a size.
     */
    public RandomGenerator generator(long index) {
        long first = longAt(index);
        return new Xoroshiro(first, mix(first + origin + GOLDEN_GAMMA) | 1);
    }

    /** Returns 64 random bits. */
    public long longAt(long index) {
        return mix(origin + index * GOLDEN_GAMMA);
    }

    /**
     * Returns a number from 0 to {@code bound - 1}.
     *
     * @throws IllegalArgumentException if the bound is not positive
     */
    public int intAt(long index, int bound) {
        if (bound < 1) {
            throw new IllegalArgumentException("the bound must be positive, but is " + bound);
        }
        return (int) Math.multiplyHigh(longAt(index) >>> 1, 2L * bound);
    }

    /** Returns a number from 0 up to, but not including, 1. */
    public double doubleAt(long index) {
        return (longAt(index) >>> 11) * 0x1p-53;
    }

    private static long mix(long bits) {
        long x = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
        return x ^ (x >>> 31);
    }
}
