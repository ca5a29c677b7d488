package dev.phasic.parallel.internal.random;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Blackman and Vigna's xoroshiro128++ ("Scrambled linear pseudorandom number generators", 2021). It overrides every
 * default method, since a JDK may change those. The API promises the same numbers in every release, so no change here
 * may alter the output for any state.
 */
public final class Xoroshiro implements RandomGenerator {
    private static final long ENDLESS = Long.MAX_VALUE;

    private long first;
    private long second;

    /** Takes the state, which must not be all 0. */
    public Xoroshiro(long first, long second) {
        this.first = first;
        this.second = second;
    }

    @Override
    public long nextLong() {
        long result = Long.rotateLeft(first + second, 17) + first;
        long mixed = first ^ second;
        first = Long.rotateLeft(first, 49) ^ mixed ^ (mixed << 21);
        second = Long.rotateLeft(mixed, 28);
        return result;
    }

    /** Lemire's method: the high half of a product, drawn again in the few cases that would favour some results. */
    @Override
    public long nextLong(long origin, long bound) {
        checkRange(origin, bound);
        long range = bound - origin;
        long bits = nextLong();
        if (Long.compareUnsigned(bits * range, range) < 0) {
            long excess = Long.remainderUnsigned(-range, range);
            while (Long.compareUnsigned(bits * range, excess) < 0) {
                bits = nextLong();
            }
        }
        return origin + Math.multiplyHigh(bits, range) + ((bits >> 63) & range) + ((range >> 63) & bits);
    }

    @Override
    public long nextLong(long bound) {
        return nextLong(0, bound);
    }

    @Override
    public int nextInt() {
        return (int) (nextLong() >>> 32);
    }

    @Override
    public int nextInt(int bound) {
        return (int) nextLong(0, bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        return (int) nextLong(origin, bound);
    }

    @Override
    public boolean nextBoolean() {
        return nextLong() < 0;
    }

    @Override
    public void nextBytes(byte[] bytes) {
        long bits = 0;
        for (int i = 0; i < bytes.length; i++) {
            bits = i % Long.BYTES == 0 ? nextLong() : bits >>> Byte.SIZE;
            bytes[i] = (byte) bits;
        }
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    @Override
    public double nextDouble(double bound) {
        return nextDouble(0, bound);
    }

    @Override
    public double nextDouble(double origin, double bound) {
        checkRange(origin, bound);
        double width = bound - origin;
        double value = Double.isFinite(width)
                ? origin + nextDouble() * width
                : 2 * (origin / 2 + nextDouble() * (bound / 2 - origin / 2));
        return value < bound ? value : Math.nextDown(bound);
    }

    @Override
    public float nextFloat() {
        return (nextLong() >>> 40) * 0x1p-24f;
    }

    @Override
    public float nextFloat(float bound) {
        return nextFloat(0, bound);
    }

    @Override
    public float nextFloat(float origin, float bound) {
        double exact = nextDouble(origin, bound);
        float nearest = (float) exact;
        return nearest > exact ? Math.nextDown(nearest) : nearest;
    }

    @Override
    public double nextGaussian() {
        long bits = nextLong();
        double value = Ziggurat.quickGaussian(bits);
        if (Double.isNaN(value)) {
            // The rare slow path gets a copy, so that this generator does not escape and the compiler can avoid
            // allocating it.
            var copy = new Xoroshiro(first, second);
            value = Ziggurat.gaussian(bits, copy);
            first = copy.first;
            second = copy.second;
        }
        return value;
    }

    @Override
    public double nextGaussian(double mean, double deviation) {
        if (!(deviation >= 0)) {
            throw new IllegalArgumentException("the standard deviation must not be negative, but is " + deviation);
        }
        return mean + deviation * nextGaussian();
    }

    @Override
    public double nextExponential() {
        return Ziggurat.exponential(this);
    }

    @Override
    public LongStream longs() {
        return longs(ENDLESS);
    }

    @Override
    public LongStream longs(long count) {
        return draws(count, this::nextLong);
    }

    @Override
    public LongStream longs(long origin, long bound) {
        return longs(ENDLESS, origin, bound);
    }

    @Override
    public LongStream longs(long count, long origin, long bound) {
        checkRange(origin, bound);
        return draws(count, () -> nextLong(origin, bound));
    }

    @Override
    public IntStream ints() {
        return ints(ENDLESS);
    }

    @Override
    public IntStream ints(long count) {
        return draws(count, this::nextInt).mapToInt(value -> (int) value);
    }

    @Override
    public IntStream ints(int origin, int bound) {
        return ints(ENDLESS, origin, bound);
    }

    @Override
    public IntStream ints(long count, int origin, int bound) {
        checkRange(origin, bound);
        return draws(count, () -> nextInt(origin, bound)).mapToInt(value -> (int) value);
    }

    @Override
    public DoubleStream doubles() {
        return doubles(ENDLESS);
    }

    @Override
    public DoubleStream doubles(long count) {
        return doubleDraws(count, this::nextDouble);
    }

    @Override
    public DoubleStream doubles(double origin, double bound) {
        return doubles(ENDLESS, origin, bound);
    }

    @Override
    public DoubleStream doubles(long count, double origin, double bound) {
        checkRange(origin, bound);
        return doubleDraws(count, () -> nextDouble(origin, bound));
    }

    /** Overrides a default method of JDK 22 and later: draws among the most finely spaced doubles that span a range. */
    public DoubleStream equiDoubles(double left, double right, boolean includesLeft, boolean includesRight) {
        double low = includesLeft ? left : Math.nextUp(left);
        double high = includesRight ? right : Math.nextDown(right);
        if (!(Double.isFinite(left) && Double.isFinite(right) && low <= high)) {
            throw new IllegalArgumentException("the range from " + left + " to " + right + " is empty or not finite");
        }
        double spacing = Math.ulp(Math.nextDown(Math.max(Math.abs(low), Math.abs(high))));
        long least = steps(low, spacing, RoundingMode.CEILING);
        long greatest = steps(high, spacing, RoundingMode.FLOOR);
        return doubleDraws(ENDLESS, () -> nextLong(least, greatest + 1) * spacing);
    }

    private static long steps(double value, double spacing, RoundingMode rounding) {
        return new BigDecimal(value)
                .divide(new BigDecimal(spacing), 0, rounding)
                .longValue();
    }

    private static void checkRange(long origin, long bound) {
        if (origin >= bound) {
            throw new IllegalArgumentException("the bound must be above " + origin + ", but is " + bound);
        }
    }

    private static void checkRange(double origin, double bound) {
        if (!(origin < bound && Double.isFinite(origin) && Double.isFinite(bound))) {
            throw new IllegalArgumentException("the range from " + origin + " to " + bound + " is empty or not finite");
        }
    }

    private static DoubleStream doubleDraws(long count, DoubleSupplier draw) {
        return draws(count, () -> Double.doubleToRawLongBits(draw.getAsDouble()))
                .mapToDouble(Double::longBitsToDouble);
    }

    private static LongStream draws(long count, LongSupplier draw) {
        if (count < 0) {
            throw new IllegalArgumentException("the size of the stream is negative: " + count);
        }
        int sized = count == ENDLESS ? 0 : Spliterator.SIZED;
        var source = new Spliterators.AbstractLongSpliterator(count, Spliterator.ORDERED | sized) {
            private long left = count;

            @Override
            public boolean tryAdvance(LongConsumer action) {
                if (left == 0) {
                    return false;
                }
                left--;
                action.accept(draw.getAsLong());
                return true;
            }

            @Override
            public Spliterator.@Nullable OfLong trySplit() {
                return null;
            }
        };
        return StreamSupport.longStream(source, false);
    }
}
