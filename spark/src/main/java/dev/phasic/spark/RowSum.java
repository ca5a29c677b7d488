package dev.phasic.spark;

import dev.phasic.parallel.ExactSum;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The terms of an {@link ExactSum} in fields of fixed width, which Spark can update in place, spill and shuffle. */
final class RowSum {
    /*
     * The first field is the plain sum of the terms, with each finite one taken as a zero of its sign. So it keeps the
     * infinities, NaN and the sign of a zero, and is null until there is a term. The others are the words of one two's
     * complement integer, lowest first: the sum of the finite terms in units of 2^-1074, with room for 2^63 of them.
     */

    static final int FIELDS = 35;

    private static final int FRACTION_BITS = 52;
    private static final int UNIT_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;

    private RowSum() {}

    static void clear(InternalRow sum, int at) {
        sum.setNullAt(at);
        for (int field = at + 1; field < at + FIELDS; field++) {
            sum.setLong(field, 0);
        }
    }

    static void add(InternalRow sum, int at, double term) {
        if (!Double.isFinite(term)) {
            addKind(sum, at, term);
            return;
        }
        addKind(sum, at, 0 * term);
        int place = Math.max(Double.MIN_EXPONENT, Math.getExponent(term)) - Double.MIN_EXPONENT;
        long units = (Double.doubleToRawLongBits(term) & Long.MAX_VALUE) - ((long) place << FRACTION_BITS);
        long low = units << place;
        long high = units >>> 1 >>> ~place;
        // A negative term is added to the complement, which subtracts it.
        long flip = Double.doubleToRawLongBits(term) >> (Long.SIZE - 1);
        for (int field = at + 1 + place / Long.SIZE; (low | high) != 0 && field < at + FIELDS; field++) {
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
        addKind(sum, at, other.getDouble(otherAt));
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

    private static void addKind(InternalRow sum, int at, double kind) {
        sum.setDouble(at, sum.isNullAt(at) ? kind : sum.getDouble(at) + kind);
    }

    /**
     * Hands the pieces to an exact sum, which rounds them. They have one sign, so one overflows only if the sum does.
     */
    static @Nullable Double value(InternalRow sum, int at) {
        if (sum.isNullAt(at)) {
            return null;
        }
        var total = new ExactSum();
        double kind = sum.getDouble(at);
        total.add(kind);
        long flip = sum.getLong(at + FIELDS - 1) >> (Long.SIZE - 1);
        long borrow = flip;
        for (int i = 1; i < FIELDS && kind == 0; i++) {
            long size = (sum.getLong(at + i) + borrow) ^ flip;
            borrow = size == 0 ? borrow : 0;
            for (int exponent = UNIT_EXPONENT + Long.SIZE * (i - 1); size != 0; exponent += Integer.SIZE) {
                total.add((flip | 1) * Math.scalb((double) (size & 0xffff_ffffL), exponent));
                size >>>= Integer.SIZE;
            }
        }
        return total.doubleValue();
    }
}
