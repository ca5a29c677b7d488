package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.TextInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The bytes of a binary file, taken a piece at a time. */
final class BinaryInput {
    private final String name;
    private final InputStream stream;

    BinaryInput(TextInput input) {
        name = input.name();
        stream = new BufferedInputStream(input.bytes());
    }

    /** Returns the next bytes, in little-endian order. There are fewer only at the end of the file. */
    ByteBuffer takeUpTo(int count) throws FileException {
        try {
            return ByteBuffer.wrap(stream.readNBytes(count)).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw new FileException(name, e);
        }
    }

    /** Returns the next {@code count} bytes, or throws with the message {@code cutShort} if the file ends first. */
    ByteBuffer take(int count, String cutShort) throws FileException {
        ByteBuffer bytes = takeUpTo(count);
        if (bytes.remaining() < count) {
            throw error(cutShort);
        }
        return bytes;
    }

    /** Throws with the message {@code tooLong} if the file has more bytes. */
    void requireEnd(String tooLong) throws FileException {
        if (takeUpTo(1).hasRemaining()) {
            throw error(tooLong);
        }
    }

    /** Converts a value to a float, or throws an exception that names its row if the result would not be finite. */
    float finite(double value, long row) throws FileException {
        if (Float.isFinite((float) value)) {
            return (float) value;
        }
        String kind = Double.isInfinite(value) ? "an infinity" : "a number that is too large for a float";
        throw error("row " + row + " has " + (Double.isNaN(value) ? "NaN" : kind));
    }

    FileException error(String cause) {
        return new FileException(name, cause);
    }
}
