package dev.phasic.parallel;

import static dev.phasic.parallel.internal.DoubleBits.FRACTION_BITS;
import static dev.phasic.parallel.internal.DoubleBits.NOT_FINITE;

import dev.phasic.parallel.internal.DoubleBits;
import dev.phasic.parallel.internal.Pools;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sum that any number of threads add to, as a replacement for {@link java.util.concurrent.atomic.DoubleAdder}. Its
 * value is that of an {@link ExactSum}, so it does not depend on which thread added what, or when.
 *
 * <pre>{@code
 * var energy = new ExactAdder();
 * particles.parallelStream().forEach(particle -> energy.add(particle.energy()));
 * double total = energy.sum();
 * }</pre>
 *
 * <p>A sum that is read while threads add includes every term whose {@code add} had returned, and perhaps some others.
 * An adder takes under a kilobyte for each thread that adds terms of similar magnitude, so for a sum in each of many
 * groups prefer {@link ExactSum#collector}.
 */
public final class ExactAdder extends Number {
    /*
     * As in ExponentSums, there is one long, called a cell, for each exponent, and a term adds its significand to the
     * cell for its exponent. Here the significand carries the term's sign, and the addition is one atomic instruction.
     *
     * To reduce contention, the threads are spread over stripes by their ids, and each stripe has its own cells. The
     * cells are allocated a page at a time, when first used. Once a cell has used half the range of a long, it is
     * spilled: its value moves to the stripe's ExactSum, under the stripe's lock.
     */

    private static final long serialVersionUID = 1;

    private static final int STRIPES = Math.max(32, 4 * Integer.highestOneBit(Pools.CORES));
    private static final int CELLS_PER_PAGE = 64;
    private static final int PAGES = (NOT_FINITE + 1) / CELLS_PER_PAGE;
    private static final long SPILL_THRESHOLD = 1L << 62;
    private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(long[].class);

    /**
     * The stripes, indexed by thread id. Each is created under the adder's lock. Reading one without the lock is safe,
     * since a stripe's fields are final: a thread sees either a complete stripe or null.
     */
    @SuppressWarnings("serial") // The adder is written as its serial form.
    private final @Nullable Stripe[] stripes = new Stripe[STRIPES];

    /** Makes an adder whose sum is 0. */
    public ExactAdder() {}

    /** Adds a term, in constant time. */
    public void add(double term) {
        int at = (int) Thread.currentThread().getId() & (STRIPES - 1);
        Stripe stripe = stripes[at];
        (stripe != null ? stripe : getOrCreateStripe(at)).add(term);
    }

    private synchronized Stripe getOrCreateStripe(int at) {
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

    private synchronized ExactSum total(boolean thenReset) {
        var total = new ExactSum();
        for (Stripe stripe : stripes) {
            if (stripe != null) {
                stripe.addTo(total, thenReset);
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

    /** The serial form of an adder. Renaming the record or its component would make stored adders unreadable. */
    private record Form(ExactSum sum) implements Serializable {
        private Object readResolve() {
            var adder = new ExactAdder();
            adder.getOrCreateStripe(0).spilled.add(sum);
            return adder;
        }
    }

    private static final class Stripe {
        private final long[] @Nullable [] pages = new long[PAGES][];
        private final ExactSum spilled = new ExactSum();

        /**
         * The pages that a thread may add to without the lock. A null entry sends the thread to {@link #addUnderLock}.
         * The last page is always null here, because its exponents include that of the infinities and NaN. All are null
         * until there has been a term other than -0.0, because the cells cannot record the sign of a zero.
         */
        private final long[] @Nullable [] lockFreePages = new long[PAGES][];

        void add(double term) {
            long bits = Double.doubleToRawLongBits(term);
            int exponent = (int) (bits >>> FRACTION_BITS) & NOT_FINITE;
            long[] page = lockFreePages[(exponent / CELLS_PER_PAGE) & (lockFreePages.length - 1)];
            if (page == null) {
                addUnderLock(term, exponent);
                return;
            }
            long units = (DoubleBits.significand(bits) ^ (bits >> 63)) - (bits >> 63);
            long old = (long) CELL.getAndAdd(page, exponent & (page.length - 1), units);
            if (old + SPILL_THRESHOLD < 0) {
                spillFull(page, exponent, old, units);
            }
        }

        private synchronized void addUnderLock(double term, int exponent) {
            spilled.add(term);
            int number = exponent / CELLS_PER_PAGE;
            if (number < PAGES - 1 && Double.compare(term, -0.0) != 0) {
                // The sum is -0.0 only if every term is -0.0, and this term is not. The cells do not record the signs
                // of the terms that are added to them from now on, so add 0.0 here to make a sum of zero positive.
                spilled.add(0.0);
                pages[number] = pages[number] == null ? new long[CELLS_PER_PAGE] : pages[number];
                lockFreePages[number] = pages[number];
            }
        }

        /**
         * Spills a cell that was past the threshold when this thread added {@code units} to its value {@code old}.
         *
         * <p>Hundreds of threads may each add to the cell and then wait for the lock, so the cell can overflow. The
         * thread whose addition overflowed it restores the lost 2<sup>64</sup>, as two halves.
         */
        private synchronized void spillFull(long[] page, int exponent, long old, long units) {
            long sum = old + units;
            for (int half = 0; half < 2 && ((old ^ sum) & (units ^ sum)) < 0; half++) {
                spilled.add(signAndExponent(units, exponent), Long.MIN_VALUE);
            }
            spill(page, exponent);
        }

        private void spill(long[] page, int exponent) {
            if ((long) CELL.getVolatile(page, exponent % CELLS_PER_PAGE) != 0) {
                long units = (long) CELL.getAndSet(page, exponent % CELLS_PER_PAGE, 0L);
                spilled.add(signAndExponent(units, exponent), Math.abs(units));
            }
        }

        private static int signAndExponent(long units, int exponent) {
            return (units < 0 ? NOT_FINITE + 1 : 0) + exponent;
        }

        synchronized void addTo(ExactSum total, boolean thenReset) {
            for (int first = 0; first < NOT_FINITE; first += CELLS_PER_PAGE) {
                long[] page = pages[first / CELLS_PER_PAGE];
                for (int exponent = first; page != null && exponent < first + CELLS_PER_PAGE; exponent++) {
                    spill(page, exponent);
                }
            }
            total.add(spilled);
            if (thenReset) {
                spilled.clear();
                Arrays.fill(lockFreePages, null);
            }
        }
    }
}
