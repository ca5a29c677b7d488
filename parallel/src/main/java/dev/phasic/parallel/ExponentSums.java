package dev.phasic.parallel;

import static dev.phasic.parallel.ExactSum.FRACTION_BITS;
import static dev.phasic.parallel.ExactSum.NOT_FINITE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Neal's large superaccumulator: a long for each sign and exponent, to which a term adds its bits with no shift. It
 * takes 64 KB, and is several times as fast as an {@link ExactSum}, into which it spills.
 */
final class ExponentSums {
    /** For fewer terms than this, clearing and reading the table costs more than it saves. */
    static final int WORTHWHILE_TERMS = 1 << 12;

    private static final int CELLS = 1 << 12;
    private static final long FRACTION = (1L << FRACTION_BITS) - 1;

    /** Neighbouring terms often share an exponent, so they go to different halves and need not wait for each other. */
    private final long[] cells = new long[2 * CELLS];

    private final double[] tile = new double[1 << 9];
    private final ExactSum spilt = new ExactSum();

    /** Zeros, subnormals, infinities and NaN have no implied bit. Their cells always look full, to save a test. */
    ExponentSums() {
        for (int signAndExponent : new int[] {0, NOT_FINITE, NOT_FINITE + 1, CELLS - 1}) {
            Arrays.fill(cells, 2 * signAndExponent, 2 * signAndExponent + 2, Long.MIN_VALUE);
        }
    }

    void add(double[] terms, int from, int to) {
        for (int i = addWhileRoom(terms, from, to); i < to; i = addWhileRoom(terms, i + 1, to)) {
            spilt.add(terms[i]);
            spill(cell(Double.doubleToRawLongBits(terms[i]), i));
        }
    }

    void add(IntToDoubleFunction term, int from, int to) {
        for (int start = from, count; start < to; start += count) {
            count = Math.min(tile.length, to - start);
            for (int i = 0; i < count; i++) {
                tile[i] = term.applyAsDouble(start + i);
            }
            add(tile, 0, count);
        }
    }

    /** Returns the index of the first term whose cell is full, or the end. It calls nothing, and so stays tight. */
    private int addWhileRoom(double[] terms, int from, int to) {
        long[] table = cells;
        for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(terms[i]);
            int cell = cell(bits, i) & (table.length - 1);
            long sum = table[cell] + ((bits & FRACTION) | (1L << FRACTION_BITS));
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
            spilt.add(cell / 2, cells[cell]);
            cells[cell] = 0;
        }
    }

    ExactSum total() {
        for (int cell = 0; cell < cells.length; cell++) {
            spill(cell);
        }
        return spilt;
    }
}
