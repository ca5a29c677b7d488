package dev.phasic.spark;

import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.internal.DoubleBits;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * An exact sum that is stored in fixed-width fields of a row, so that Spark can update it in place, spill it and
 * shuffle it. An {@link ExactSum} cannot be stored that way, because its array grows. The two share {@link DoubleBits},
 * which turns a term into an integer, and an {@code ExactSum} does the final rounding.
 */
final class RowSum {
    /*
     * The first field is a double that tracks the special values, which an integer cannot represent: the infinities,
     * NaN and the sign of a zero. It is the floating-point sum of the terms, with each finite term replaced by a zero
     * of the same sign. It is null until there is a term.
     *
     * The other fields are the words of one two's complement integer, lowest first. That integer is the sum of the
     * finite terms in units of 2^-1074, and has room for 2^63 terms.
     */

    static final int FIELDS = 35;

    private RowSum() {}

    static void clear(InternalRow sum, int at) {
        sum.setNullAt(at);
        for (int field = at + 1; field < at + FIELDS; field++) {
            sum.setLong(field, 0);
        }
    }

    static void add(InternalRow sum, int at, double term) {
        if (!Double.isFinite(term)) {
            addSpecialValue(sum, at, term);
            return;
        }
        addSpecialValue(sum, at, 0 * term);
        long bits = Double.doubleToRawLongBits(term);
        int shift = DoubleBits.unitShift((int) (bits >>> DoubleBits.FRACTION_BITS));
        long significand = DoubleBits.significand(bits);
        // The shifted significand spans two words. Java takes a shift distance modulo 64.
        long low = significand << shift;
        long high = significand >>> 1 >>> ~shift;
        // To subtract a negative term's magnitude, complement each word, add, and complement again: a - b = ~(~a + b).
        long flip = bits >> (Long.SIZE - 1);
        for (int field = at + 1 + shift / Long.SIZE; (low | high) != 0 && field < at + FIELDS; field++) {
            long word = (sum.getLong(field) ^ flip) + low;
            sum.setLong(field, word ^ flip);
            low = high + (Long.compareUnsigned(word, low) < 0 ? 1 : 0);
            high = 0;
        }
    }

    static void add(InternalRow sum, int at, InternalRow other, int otherAt) {
        if (other.isNullAt(otherAt)) {
            return;
        }
        addSpecialValue(sum, at, other.getDouble(otherAt));
        long carry = 0;
        for (int i = 1; i < FIELDS; i++) {
            long left = sum.getLong(at + i);
            long right = other.getLong(otherAt + i);
            long word = left + right + carry;
            if (word != left) {
                sum.setLong(at + i, word);
            }
            carry = ((left & right) | ((left | right) & ~word)) >>> (Long.SIZE - 1);
        }
    }

    /** Adds a signed zero, an infinity or NaN to the first field. */
    private static void addSpecialValue(InternalRow sum, int at, double special) {
        sum.setDouble(at, sum.isNullAt(at) ? special : sum.getDouble(at) + special);
    }

    /**
     * Returns the sum rounded once, or null if there are no terms. The integer is cut into pieces of 32 bits, which
     * doubles hold exactly, and an {@link ExactSum} adds and rounds them. All pieces have the sign of the sum, so a
     * piece overflows a double only if the sum does.
     */
    static @Nullable Double value(InternalRow sum, int at) {
        if (sum.isNullAt(at)) {
            return null;
        }
        var total = new ExactSum();
        double special = sum.getDouble(at);
        total.add(special);
        long flip = sum.getLong(at + FIELDS - 1) >> (Long.SIZE - 1);
        long borrow = flip;
        for (int i = 1; i < FIELDS && special == 0; i++) {
            long magnitude = (sum.getLong(at + i) + borrow) ^ flip;
            borrow = magnitude == 0 ? borrow : 0;
            for (int exponent = DoubleBits.UNIT_EXPONENT + Long.SIZE * (i - 1);
                    magnitude != 0;
                    exponent += Integer.SIZE) {
                total.add((flip | 1) * Math.scalb((double) (magnitude & 0xffff_ffffL), exponent));
                magnitude >>>= Integer.SIZE;
            }
        }
        return total.doubleValue();
    }
}
