package dev.phasic.parallel;

import static dev.phasic.parallel.internal.DoubleBits.FRACTION_BITS;
import static dev.phasic.parallel.internal.DoubleBits.NOT_FINITE;
import static dev.phasic.parallel.internal.DoubleBits.UNIT_EXPONENT;

import dev.phasic.parallel.internal.Cancellation;
import dev.phasic.parallel.internal.DoubleBits;
import dev.phasic.parallel.internal.Scratch;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A sum of doubles with no rounding until the end. Its value is the true sum rounded once, to nearest even, so it does
 * not depend on the order or the grouping of the terms.
 *
 * <pre>{@code
 * double total = ExactSum.of(new double[] {1e100, 1, -1e100}); // 1, where a loop gives 0
 * Map<String, Double> perShop = sales.parallelStream()
 *         .collect(Collectors.groupingBy(Sale::shop, ExactSum.collector(Sale::amount)));
 * }</pre>
 *
 * <p>No partial sum overflows: the value is infinite only if the true sum is too large, or a term is infinite. NaN, or
 * infinities of both signs, give NaN. A sum of negative zeros alone is a negative zero, and any other zero is positive.
 *
 * <p>A sum takes about 70 bytes while its terms are of similar magnitude, and never more than 600. It is not safe for
 * several threads; {@link ExactAdder} is. Its serial form can be read by every later release.
 */
public final class ExactSum implements Serializable {
    /*
     * Neal's small superaccumulator ("Fast exact summation using small and large superaccumulators", 2015). Every
     * double is a whole multiple of 2^-1074, so the sum is one integer. That integer is stored in base 2^32. Each digit
     * is held in a signed long, whose spare bits let many terms be added before a carry is needed. The array holds only
     * a window of the digits, starting at firstDigit, which widens when a term falls outside it.
     */

    private static final long serialVersionUID = 1;

    /** No field is serialised, because a sum is written as a {@link Form}. */
    @SuppressWarnings("UnusedVariable")
    private static final ObjectStreamField[] serialPersistentFields = {};

    private static final int DIGIT_BITS = 32;
    private static final long DIGIT_MASK = 0xffff_ffffL;
    private static final long[] NO_DIGITS = {};

    /** Carries are propagated once a digit reaches this magnitude, so that adding two digits cannot overflow. */
    private static final long CARRY_AT = 1L << 61;

    // The flags of the field "kinds", which records the kinds of term seen. A NaN counts as both infinities.
    private static final int POSITIVE = 1;
    private static final int NEGATIVE = 2;
    private static final int POSITIVE_INFINITY = 4;
    private static final int NEGATIVE_INFINITY = 8;
    private static final int NAN = POSITIVE_INFINITY | NEGATIVE_INFINITY;

    private static final int TERMS_PER_BLOCK = 1 << 14;

    private long[] digits = NO_DIGITS;
    private int firstDigit;
    private int kinds;

    /** Makes a sum of no terms, whose value is 0. */
    public ExactSum() {}

    /** Returns the sum of the values, in parallel. */
    public static double of(double[] values) {
        return overBlocks(
                values.length, TERMS_PER_BLOCK, i -> values[i], (table, from, to) -> table.add(values, from, to));
    }

    /**
     * Returns the sum of the terms from 0 to {@code length - 1}, in parallel. Up to 16,384 run on the calling thread.
     *
     * @throws IllegalArgumentException if the length is negative
     */
    public static double of(int length, IntToDoubleFunction term) {
        return of(length, TERMS_PER_BLOCK, term);
    }

    /**
     * Returns the sum of the terms, where {@code grain} of them are enough work for a task.
     *
     * @throws IllegalArgumentException if the length is negative or the {@linkplain Parallel grain} is not positive
     */
    public static double of(int length, int grain, IntToDoubleFunction term) {
        Objects.requireNonNull(term, "term");
        return overBlocks(length, grain, term, (table, from, to) -> table.add(term, from, to));
    }

    private interface RangeAdder {
        void add(ExponentSums table, int from, int to);
    }

    private static double overBlocks(int length, int grain, IntToDoubleFunction term, RangeAdder adder) {
        Blocks blocks = Blocks.of(length, grain);
        var total = new ExactSum();
        if (blocks.count() <= 1 && length < ExponentSums.WORTHWHILE_TERMS) {
            Cancellation.check();
            for (int i = 0; i < length; i++) {
                total.add(term.applyAsDouble(i));
            }
        } else {
            var tables = new Scratch<>(ExponentSums::new);
            blocks.forEach((block, from, to) -> tables.lend(table -> adder.add(table, from, to)));
            tables.all().forEach(table -> total.add(table.total()));
        }
        return total.doubleValue();
    }

    /** Returns a collector of the exact sum of a value of each element. */
    public static <T extends @Nullable Object> Collector<T, ?, Double> collector(ToDoubleFunction<? super T> value) {
        Objects.requireNonNull(value, "value");
        return Collector.<T, ExactSum, Double>of(
                ExactSum::new,
                (sum, element) -> sum.add(value.applyAsDouble(element)),
                (left, right) -> {
                    left.add(right);
                    return left;
                },
                ExactSum::doubleValue,
                Collector.Characteristics.UNORDERED);
    }

    /** Adds a term, in constant time. */
    public void add(double term) {
        long bits = Double.doubleToRawLongBits(term);
        int signAndExponent = (int) (bits >>> FRACTION_BITS);
        if ((signAndExponent & NOT_FINITE) == NOT_FINITE) {
            kinds |= Double.isNaN(term) ? NAN : term > 0 ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
        } else {
            add(signAndExponent, DoubleBits.significand(bits));
        }
    }

    /** Adds a significand, or an unsigned sum of significands, of doubles whose top 12 bits are those given. */
    void add(int signAndExponent, long units) {
        kinds |= POSITIVE + (signAndExponent >>> 11);
        if (units == 0) {
            return;
        }
        int bitPosition = DoubleBits.unitShift(signAndExponent);
        int shift = bitPosition % DIGIT_BITS;
        int at = bitPosition / DIGIT_BITS - firstDigit;
        if (at < 0 || at + 3 > digits.length) {
            widenWindow(bitPosition / DIGIT_BITS, bitPosition / DIGIT_BITS + 3);
            at = bitPosition / DIGIT_BITS - firstDigit;
        }
        long sign = 1 - 2L * (signAndExponent >>> 11);
        long upper = units >>> (DIGIT_BITS - shift);
        long[] window = digits;
        long low = window[at] += sign * ((units << shift) & DIGIT_MASK);
        long middle = window[at + 1] += sign * (upper & DIGIT_MASK);
        long high = window[at + 2] += sign * (upper >>> DIGIT_BITS);
        if ((overflowBits(low) | overflowBits(middle) | overflowBits(high)) != 0) {
            carry();
        }
    }

    /** Adds the terms of another sum, which stays as it is. */
    public void add(ExactSum other) {
        kinds |= other.kinds;
        if (other.digits.length > 0) {
            widenWindow(other.firstDigit, other.firstDigit + other.digits.length);
            long overflowBits = 0;
            for (int i = 0; i < other.digits.length; i++) {
                overflowBits |= overflowBits(digits[other.firstDigit - firstDigit + i] += other.digits[i]);
            }
            if (overflowBits != 0) {
                carry();
            }
        }
    }

    void clear() {
        digits = NO_DIGITS;
        kinds = 0;
    }

    /** Returns 0 if the digit is within {@link #CARRY_AT} of zero, and another value if it needs a carry. */
    private static long overflowBits(long digit) {
        return (digit + CARRY_AT) & -(2 * CARRY_AT);
    }

    private void carry() {
        if (overflowBits(digits[digits.length - 1] * 2) != 0) {
            widenWindow(firstDigit, firstDigit + digits.length + 1);
        }
        for (int i = 0; i < digits.length - 1; i++) {
            digits[i + 1] += digits[i] >> DIGIT_BITS;
            digits[i] &= DIGIT_MASK;
        }
    }

    /** Widens the window to hold the digits from {@code from} up to {@code to}. */
    private void widenWindow(int from, int to) {
        firstDigit = digits.length == 0 ? from : firstDigit;
        int first = Math.min(from, firstDigit);
        int length = Math.max(to, firstDigit + digits.length) - first;
        if (length > digits.length) {
            long[] wider = new long[length];
            System.arraycopy(digits, 0, wider, firstDigit - first, digits.length);
            digits = wider;
            firstDigit = first;
        }
    }

    /** Returns the sum of the terms so far, rounded once to the nearest double, with ties to even. */
    public double doubleValue() {
        if ((kinds & NAN) != 0) {
            return (kinds & NAN) == NAN
                    ? Double.NaN
                    : (kinds & NAN) == POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        long carry = 0;
        for (long digit : digits) {
            carry = (carry + digit) >> DIGIT_BITS;
        }
        return carry < 0 || kinds == NEGATIVE ? -roundedMagnitude(-1) : roundedMagnitude(1);
    }

    /** Returns the exact sum divided by a positive count, rounded once. */
    double dividedBy(long count) {
        Form exact = Form.of(this);
        if (exact.odd.signum() == 0) {
            return doubleValue();
        }
        // The quotient is in units of 2^-1074, the least double. It is rounded to 53 bits, or to a whole unit.
        BigInteger magnitude = exact.odd.abs().shiftLeft(exact.shift);
        BigInteger divisor = BigInteger.valueOf(count);
        int dropped = Math.max(0, magnitude.divide(divisor).bitLength() - FRACTION_BITS - 1);
        BigDecimal kept =
                new BigDecimal(magnitude).divide(new BigDecimal(divisor.shiftLeft(dropped)), 0, RoundingMode.HALF_EVEN);
        return exact.odd.signum() * Math.scalb((double) kept.longValue(), dropped + UNIT_EXPONENT);
    }

    /**
     * Returns the magnitude of the sum as a double, given the sum's sign as 1 or -1. Going up through the digits, it
     * keeps the highest 63 bits seen so far, and sets the lowest of them if any bit below was set (a sticky bit). Those
     * 63 bits round to the same double as the whole number would.
     */
    private double roundedMagnitude(long sign) {
        long top = 0;
        int bitPosition = 0;
        long carry = 0;
        for (int i = 0; i < digits.length || carry > 0; i++, carry >>= DIGIT_BITS) {
            carry += i < digits.length ? sign * digits[i] : 0;
            long digit = carry & DIGIT_MASK;
            if (digit != 0) {
                int raised = Long.numberOfLeadingZeros(digit) - 1;
                int newPosition = DIGIT_BITS * (firstDigit + i) - raised;
                int dropped = Math.min(Long.SIZE - 1, newPosition - bitPosition);
                top = (digit << raised) | (top >>> dropped) | (top << -dropped == 0 ? 0 : 1);
                bitPosition = newPosition;
            }
        }
        return Math.scalb((double) top, bitPosition + UNIT_EXPONENT);
    }

    /**
     * Returns whether the other object is a sum with the same exact value, before rounding. Two equal sums stay equal
     * when the same terms are added to both.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactSum that && Form.of(this).equals(Form.of(that));
    }

    @Override
    public int hashCode() {
        return Form.of(this).hashCode();
    }

    /** Prints the value. */
    @Override
    public String toString() {
        return Double.toString(doubleValue());
    }

    private Object writeReplace() {
        return Form.of(this);
    }

    @SuppressWarnings("UnusedVariable")
    private void readObject(ObjectInputStream stream) throws InvalidObjectException {
        throw new InvalidObjectException("a sum is read through its serial form");
    }

    /**
     * A sum in canonical form, as {@code odd} times 2<sup>{@code shift} - 1074</sup>, so that equal sums have equal
     * forms. It is also the serial form: renaming the record or a component would make stored sums unreadable.
     */
    private record Form(int kinds, BigInteger odd, int shift) implements Serializable {
        Form {
            if (shift < 0 || shift > 1 << 20) {
                throw new IllegalArgumentException("a sum cannot start at bit " + shift);
            }
        }

        static Form of(ExactSum sum) {
            if ((sum.kinds & NAN) != 0) {
                return new Form(sum.kinds & NAN, BigInteger.ZERO, 0);
            }
            BigInteger whole = BigInteger.ZERO;
            for (int i = sum.digits.length - 1; i >= 0; i--) {
                whole = whole.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(sum.digits[i]));
            }
            if (whole.signum() == 0) {
                return new Form((sum.kinds & POSITIVE) != 0 ? POSITIVE : sum.kinds, whole, 0);
            }
            int zeros = whole.getLowestSetBit();
            return new Form(
                    whole.signum() > 0 ? POSITIVE : NEGATIVE,
                    whole.shiftRight(zeros),
                    DIGIT_BITS * sum.firstDigit + zeros);
        }

        private Object readResolve() {
            var sum = new ExactSum();
            sum.kinds = kinds;
            BigInteger magnitude = odd.abs().shiftLeft(shift % DIGIT_BITS);
            sum.firstDigit = shift / DIGIT_BITS;
            sum.digits = new long[(magnitude.bitLength() + DIGIT_BITS - 1) / DIGIT_BITS];
            for (int i = 0; i < sum.digits.length; i++) {
                sum.digits[i] =
                        odd.signum() * (magnitude.shiftRight(DIGIT_BITS * i).longValue() & DIGIT_MASK);
            }
            return sum;
        }
    }
}
