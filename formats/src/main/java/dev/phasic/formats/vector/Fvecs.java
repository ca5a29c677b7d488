package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.TextInput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code .fvecs}, in which each row is its length as an int and then its floats, all little-endian. */
final class Fvecs {
    private Fvecs() {}

    /**
     * Returns whether the input looks like {@code .fvecs}. The format has no magic number, so the test is that the
     * first four bytes are a valid dimension, which is never so in text, and that the second row starts with the same.
     */
    static boolean starts(TextInput input) throws FileException {
        ByteBuffer head = ByteBuffer.wrap(input.head().getBytes(StandardCharsets.ISO_8859_1))
                .order(ByteOrder.LITTLE_ENDIAN);
        int dimension = head.limit() < Integer.BYTES ? 0 : head.getInt(0);
        if (dimension < 1 || dimension > NamedRows.MAX_DIMENSION) {
            return false;
        }
        int second = Integer.BYTES + Float.BYTES * dimension;
        return input.extension().equals("fvecs")
                || second + Integer.BYTES > head.limit()
                || head.getInt(second) == dimension;
    }

    static float[][] read(TextInput text) throws FileException {
        var input = new BinaryInput(text);
        List<float[]> rows = new ArrayList<>();
        ByteBuffer start = input.takeUpTo(Integer.BYTES);
        int dimension = start.getInt(0);
        for (; start.hasRemaining(); start = input.takeUpTo(Integer.BYTES)) {
            if (start.remaining() == Integer.BYTES && start.getInt(0) != dimension) {
                throw input.error(
                        "row " + rows.size() + " has " + start.getInt(0) + " numbers, but the first has " + dimension);
            }
            ByteBuffer bytes =
                    input.take(Float.BYTES * dimension, "the .fvecs file is cut short in row " + rows.size());
            float[] row = new float[dimension];
            for (int i = 0; i < dimension; i++) {
                row[i] = input.finite(bytes.getFloat(), rows.size());
            }
            rows.add(row);
        }
        if (holdsIntegers(rows)) {
            throw input.error("this is .ivecs, which is not read: convert it to .fvecs or .npy");
        }
        return rows.toArray(float[][]::new);
    }

    /**
     * Returns whether the rows were really {@code .ivecs}, which has the same layout with ints. Read as floats, its
     * values are all nearly 0.
     */
    private static boolean holdsIntegers(List<float[]> rows) {
        boolean hasValue = false;
        for (float[] row : rows) {
            for (float value : row) {
                if (Math.abs(value) >= 1e-30f) {
                    return false;
                }
                hasValue |= value != 0;
            }
        }
        return hasValue;
    }
}
