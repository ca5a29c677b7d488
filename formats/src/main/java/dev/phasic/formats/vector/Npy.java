package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.TextInput;
import dev.phasic.parallel.Parallel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads NumPy's {@code .npy}. Memory is allocated only for numbers that have been read, so a header that claims a huge
 * shape cannot exhaust the heap.
 */
final class Npy {
    private final BinaryInput input;
    private final NpyHeader header;
    private final String shape;

    private Npy(BinaryInput input) throws FileException {
        this.input = input;
        header = NpyHeader.read(input);
        shape = "its header declares " + header.rows() + " rows of " + header.columns() + " numbers";
    }

    static float[][] read(TextInput input) throws FileException {
        return new Npy(new BinaryInput(input)).readRows();
    }

    /**
     * Reads the numbers in pieces as long as a row. In C (row-major) order the pieces are the rows, and in Fortran
     * order they are transposed afterwards.
     */
    private float[][] readRows() throws FileException {
        String cutShort = "the NumPy array is cut short: " + shape;
        int columns = header.columns();
        List<float[]> pieces = new ArrayList<>();
        for (int index = 0; index < header.rows(); index++) {
            ByteBuffer bytes = input.take(columns * header.size(), cutShort).order(header.order());
            float[] piece = new float[columns];
            for (int i = 0; i < columns; i++) {
                long row = header.isByColumn() ? ((long) index * columns + i) % header.rows() : index;
                piece[i] = input.finite(header.kind() == 'f' ? nextFloat(bytes) : nextInteger(bytes), row);
            }
            pieces.add(piece);
        }
        input.requireEnd("the file goes on after the NumPy array: " + shape);
        return header.isByColumn() ? transpose(pieces) : pieces.toArray(float[][]::new);
    }

    private float[][] transpose(List<float[]> pieces) {
        int columns = header.columns();
        float[][] rows = new float[pieces.size()][columns];
        Parallel.forEach(0, rows.length, row -> {
            for (int column = 0; column < columns; column++) {
                long at = (long) column * rows.length + row;
                rows[row][column] = pieces.get((int) (at / columns))[(int) (at % columns)];
            }
        });
        return rows;
    }

    private double nextFloat(ByteBuffer bytes) {
        return switch (header.size()) {
            case Short.BYTES -> half(bytes.getShort());
            case Float.BYTES -> bytes.getFloat();
            default -> bytes.getDouble();
        };
    }

    /** A float of 16 bits has a sign, 5 bits of exponent and 10 of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double magnitude = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb((double) (0x400 + fraction), exponent - 25);
        };
        return bits < 0 ? -magnitude : magnitude;
    }

    private float nextInteger(ByteBuffer bytes) {
        long value = switch (header.size()) {
            case Byte.BYTES -> bytes.get();
            case Short.BYTES -> bytes.getShort();
            case Integer.BYTES -> bytes.getInt();
            default -> bytes.getLong();
        };
        if (value >= 0 || header.kind() == 'i') {
            return (float) value;
        }
        // The value is unsigned with its top bit set. A 64-bit one fits a long only when halved, and its lowest bit is
        // ORed back in so that the conversion to float rounds correctly.
        return header.size() == Long.BYTES
                ? 2 * (float) ((value >>> 1) | (value & 1))
                : (float) (value + (1L << (Byte.SIZE * header.size())));
    }
}
