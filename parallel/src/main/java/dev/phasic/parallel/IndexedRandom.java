package dev.phasic.parallel;

import dev.phasic.parallel.internal.Sizes;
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
 *
 * <h2>One index is one draw</h2>
 *
 * <p>Asking again gives the same answer, and {@link #intAt}, {@link #doubleAt} and {@link #longAt} are three views of
 * one number. An iteration that needs several numbers takes its generator once:
 *
 * <pre>{@code
 * // Wrong: x equals y, and whoever is infected has a low age.
 * double x = random.generator(i).nextDouble();
 * double y = random.generator(i).nextDouble();
 * boolean infected = random.doubleAt(i) < 0.1;
 * int age = random.intAt(i, 90);
 *
 * // Right: each draw is independent.
 * RandomGenerator own = random.generator(i);
 * double x = own.nextDouble();
 * double y = own.nextDouble();
 * boolean infected = own.nextDouble() < 0.1;
 * int age = own.nextInt(90);
 * }</pre>
 *
 * <p>For the same reason, use {@code split(round).permutation(n)} for a new shuffle in each round.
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
     * Returns a separate generator for the index, for a task that draws several numbers. Each call starts it afresh, so
     * two calls with one index give the same draws: keep it in a variable. It is for one thread at a time.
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
     * Returns a number from 0 to {@code bound - 1}. It is derived from the same bits as {@link #doubleAt} at the same
     * index, and is not independent of it.
     *
     * @throws IllegalArgumentException if the bound is not positive
     */
    public int intAt(long index, int bound) {
        if (bound < 1) {
            throw new IllegalArgumentException("the bound must be positive, but is " + bound);
        }
        return (int) Math.multiplyHigh(longAt(index) >>> 1, 2L * bound);
    }

    /** Returns a number from 0 up to, but not including, 1. It is the same draw as {@link #intAt} at this index. */
    public double doubleAt(long index) {
        return (longAt(index) >>> 11) * 0x1p-53;
    }

    /**
     * Returns the numbers from 0 to {@code n - 1} in a uniformly random order, in parallel and in linear work. Like
     * {@link #sample} and {@link #weighted}, it is a function of the seed and the arguments on every JDK and in every
     * later release, and is independent of the numbers at the indices.
     *
     * @throws IllegalArgumentException if {@code n} is negative
     */
    public int[] permutation(int n) {
        return Sampling.permutation(reservedSequence(1), Sizes.checked(n));
    }

    /**
     * Returns {@code k} different numbers from 0 to {@code n - 1}, in random order. Each such list is equally likely.
     * It takes work and memory in proportion to {@code k}.
     *
     * @throws IllegalArgumentException unless {@code k} is from 0 to {@code n}
     */
    public int[] sample(int k, int n) {
        if (k < 0 || k > n) {
            throw new IllegalArgumentException("cannot draw " + k + " different numbers from among " + n);
        }
        return k == 0 ? new int[0] : Sampling.sample(reservedSequence(2), k, n);
    }

    /**
     * Returns {@code k} independent draws of an index, each with a chance in proportion to its weight. So an index may
     * come more than once. It takes O(n + k log n) work for n weights.
     *
     * @throws IllegalArgumentException if {@code k} is negative, a weight is negative or not finite, or none is
     *     positive
     */
    public int[] weighted(int k, double[] weights) {
        if (k < 0) {
            throw new IllegalArgumentException("the number of draws is negative: " + k);
        }
        return Sampling.weighted(reservedSequence(3), k, weights);
    }

    /**
     * Returns the sequence that is reserved for one of the sampling methods. It is separate from the sequences that
     * {@link #split} returns, so a sample is independent of the caller's other draws.
     */
    private IndexedRandom reservedSequence(int method) {
        return of(mix(~origin) + method);
    }

    private static long mix(long bits) {
        long x = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
        return x ^ (x >>> 31);
    }
}
