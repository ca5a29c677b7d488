package dev.phasic.parallel;

import static dev.phasic.parallel.ExactSum.FRACTION_BITS;
import static dev.phasic.parallel.ExactSum.NOT_FINITE;

import dev.phasic.parallel.internal.Pools;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sum that any number of threads add to, and that stands in for {@link java.util.concurrent.atomic.DoubleAdder}. Its
 * value is that of an {@link ExactSum}, so it does not depend on which thread added what, or when.
 *
 * <pre>{@code
 * var energy = new ExactAdder();
 * particles.parallelStream().forEach(particle -> energy.add(particle.energy()));
 * double total = energy.sum();
 * }</pre>
 *
 * <p>A sum that is read while threads add holds every term whose {@code add} had returned, and perhaps some others. An
 * adder takes under a kilobyte for each thread that adds terms of like size, so for a sum in each of many groups prefer
 * {@link ExactSum#collector}.
 */
public final class ExactAdder extends Number {
    /*
     * As in ExponentSums, a term adds its bits to a long for its exponent, here by one atomic add. Each stripe of
     * threads has its own longs, in pages that are made when first used. A long that is half full spills under the
     * stripe's lock.
     */

    private static final long serialVersionUID = 1;

    private static final int STRIPES = Math.max(32, 4 * Integer.highestOneBit(Pools.CORES));
    private static final int PAGE = 64;
    private static final int PAGES = (NOT_FINITE + 1) / PAGE;
    private static final long FULL = 1L << 62;
    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

    /** Chosen by thread id, and made under the adder's lock. A thread that reads one without it finds it or null. */
    @SuppressWarnings("serial") // The adder is written as its serial form.
    private final @Nullable Stripe[] stripes = new Stripe[STRIPES];

    /** Makes an adder whose sum is 0. */
    public ExactAdder() {}

    /** Adds a term, in constant time. */
    public void add(double term) {
        int at = (int) Thread.currentThread().getId() & (STRIPES - 1);
        Stripe stripe = stripes[at];
        (stripe != null ? stripe : stripe(at)).add(term);
    }

    private synchronized Stripe stripe(int at) {
        Stripe stripe = stripes[at];
        if (stripe == null) {
            stripe = new Stripe();
            stripes[at] = stripe;
        }
        return stripe;
    }

    /** Returns the sum of the terms so far, rounded once. */
    public double sum() {
        return total(false).doubleValue();
    }

    /** Sets the sum to 0. */
    public void reset() {
        total(true);
    }

    /** Returns the sum and sets it to 0. A term that is added meanwhile counts in this sum or in the next. */
    public double sumThenReset() {
        return total(true).doubleValue();
    }

    private synchronized ExactSum total(boolean resets) {
        var total = new ExactSum();
        for (Stripe stripe : stripes) {
            if (stripe != null) {
                stripe.addTo(total, resets);
            }
        }
        return total;
    }

    /** Returns the {@link #sum}. */
    @Override
    public double doubleValue() {
        return sum();
    }

    /** Returns the {@link #sum}, cast to a float. */
    @Override
    public float floatValue() {
        return (float) sum();
    }

    /** Returns the {@link #sum}, cast to a long. */
    @Override
    public long longValue() {
        return (long) sum();
    }

    /** Returns the {@link #sum}, cast to an int. */
    @Override
    public int intValue() {
        return (int) sum();
    }

    /** Prints the {@link #sum}. */
    @Override
    public String toString() {
        return Double.toString(sum());
    }

    private Object writeReplace() {
        return new Form(total(false));
    }

    @SuppressWarnings("UnusedVariable")
    private void readObject(ObjectInputStream stream) throws InvalidObjectException {
        throw new InvalidObjectException("an adder is read through its serial form");
    }

    /** The serial form, so its name and its component must stay as they are. */
    private record Form(ExactSum sum) implements Serializable {
        private Object readResolve() {
            var adder = new ExactAdder();
            adder.stripe(0).spilt.add(sum);
            return adder;
        }
    }

    private static final class Stripe {
        private final long[] @Nullable [] pages = new long[PAGES][];
        private final ExactSum spilt = new ExactSum();

        /** The pages that need no lock. Never the last, which has the infinities, and none while the sum may be -0. */
        private final long[] @Nullable [] open = new long[PAGES][];

        void add(double term) {
            long bits = Double.doubleToRawLongBits(term);
            int exponent = (int) (bits >>> FRACTION_BITS) & NOT_FINITE;
            long[] page = open[(exponent / PAGE) & (open.length - 1)];
            if (page == null) {
                addUnderLock(term, exponent);
                return;
            }
            long units = (ExactSum.significand(bits) ^ (bits >> 63)) - (bits >> 63);
            long old = (long) CELL.getAndAdd(page, exponent & (page.length - 1), units);
            if (old + FULL < 0) {
                spillFull(page, exponent, old, units);
            }
        }

        private synchronized void addUnderLock(double term, int exponent) {
            spilt.add(term);
            int number = exponent / PAGE;
            if (number < PAGES - 1 && Double.compare(term, -0.0) != 0) {
                // With a positive zero among the terms, a sum of 0 is positive whatever signs the longs hide.
                spilt.add(0.0);
                pages[number] = pages[number] == null ? new long[PAGE] : pages[number];
                open[number] = pages[number];
            }
        }

        /**
         * Hundreds of threads may have added to the long while they waited for the lock, so it may even have wrapped.
         */
        private synchronized void spillFull(long[] page, int exponent, long old, long units) {
            long sum = old + units;
            for (int half = 0; half < 2 && ((old ^ sum) & (units ^ sum)) < 0; half++) {
                spilt.add(withSign(units, exponent), Long.MIN_VALUE);
            }
            spill(page, exponent);
        }

        private void spill(long[] page, int exponent) {
            if ((long) CELL.getVolatile(page, exponent % PAGE) != 0) {
                long units = (long) CELL.getAndSet(page, exponent % PAGE, 0L);
                spilt.add(withSign(units, exponent), Math.abs(units));
            }
        }

        private static int withSign(long units, int exponent) {
            return (units < 0 ? NOT_FINITE + 1 : 0) + exponent;
        }

        synchronized void addTo(ExactSum total, boolean resets) {
            for (int first = 0; first < NOT_FINITE; first += PAGE) {
                long[] page = pages[first / PAGE];
                for (int exponent = first; page != null && exponent < first + PAGE; exponent++) {
                    spill(page, exponent);
                }
            }
            total.add(spilt);
            if (resets) {
                spilt.clear();
                Arrays.fill(open, null);
            }
        }
    }
}
