package dev.phasic.parallel;

import static dev.phasic.parallel.internal.DoubleBits.FRACTION_BITS;
import static dev.phasic.parallel.internal.DoubleBits.FRACTION_MASK;
import static dev.phasic.parallel.internal.DoubleBits.NOT_FINITE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Neal's large superaccumulator. It has a long, called a cell, for each sign and exponent, and a term adds its
 * significand to its cell without a shift. A cell that would overflow is spilled: its value moves to an {@link
 * ExactSum}. The table takes 64 KB, and is several times as fast as adding to that sum directly.
 */
final class ExponentSums {
    /** For fewer terms than this, clearing and reading the table costs more than it saves. */
    static final int WORTHWHILE_TERMS = 1 << 12;

    private static final int CELLS = 1 << 12;

    /**
     * Two cells for each sign and exponent, one for even indices and one for odd. Consecutive terms often share an
     * exponent, and with a single cell each addition would have to wait for the previous one.
     */
    private final long[] cells = new long[2 * CELLS];

    private final double[] termBuffer = new double[1 << 9];
    private final ExactSum spilled = new ExactSum();

    /**
     * Marks the cells of zeros, subnormals, infinities and NaN as permanently full. Those terms have no implied leading
     * 1. The overflow test now sends them to the slow path, so the fast loop needs no separate test for them.
     */
    ExponentSums() {
        for (int signAndExponent : new int[] {0, NOT_FINITE, NOT_FINITE + 1, CELLS - 1}) {
            Arrays.fill(cells, 2 * signAndExponent, 2 * signAndExponent + 2, Long.MIN_VALUE);
        }
    }

    void add(double[] terms, int from, int to) {
        for (int i = addWhileRoom(terms, from, to); i < to; i = addWhileRoom(terms, i + 1, to)) {
            spilled.add(terms[i]);
            spill(cell(Double.doubleToRawLongBits(terms[i]), i));
        }
    }

    void add(IntToDoubleFunction term, int from, int to) {
        for (int start = from, count; start < to; start += count) {
            count = Math.min(termBuffer.length, to - start);
            for (int i = 0; i < count; i++) {
                termBuffer[i] = term.applyAsDouble(start + i);
            }
            add(termBuffer, 0, count);
        }
    }

    /**
     * Adds terms until one meets a full cell, and returns that term's index, or {@code to} if none does. The spilling
     * is left to the caller, so that this loop compiles to code with no calls.
     */
    private int addWhileRoom(double[] terms, int from, int to) {
        long[] table = cells;
        for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(terms[i]);
            int cell = cell(bits, i) & (table.length - 1);
            long sum = table[cell] + ((bits & FRACTION_MASK) | (1L << FRACTION_BITS));
            if (sum < 0) {
                return i;
            }
            table[cell] = sum;
        }
        return to;
    }

    private static int cell(long bits, int index) {
        return 2 * (int) (bits >>> FRACTION_BITS) + (index & 1);
    }

    private void spill(int cell) {
        if (cells[cell] > 0) {
            spilled.add(cell / 2, cells[cell]);
            cells[cell] = 0;
        }
    }

    ExactSum total() {
        for (int cell = 0; cell < cells.length; cell++) {
            spill(cell);
        }
        return spilled;
    }
}
