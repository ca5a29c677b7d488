package dev.phasic.cli;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of a result's arrays. */
final class Digest {
    private static final int SHOWN_BYTES = 8;

    private Digest() {}

    /**
     * Returns the first 16 hex digits of the SHA-256 of arrays of ints, longs and doubles, in big-endian byte order.
     */
    static String of(Object... arrays) {
        MessageDigest sha256 = sha256();
        for (Object array : arrays) {
            sha256.update(bytes(array));
        }
        return HexFormat.of().formatHex(sha256.digest(), 0, SHOWN_BYTES);
    }

    private static ByteBuffer bytes(Object array) {
        ByteBuffer buffer;
        if (array instanceof int[] ints) {
            buffer = ByteBuffer.allocate(Integer.BYTES * ints.length);
            buffer.asIntBuffer().put(ints);
        } else if (array instanceof long[] longs) {
            buffer = ByteBuffer.allocate(Long.BYTES * longs.length);
            buffer.asLongBuffer().put(longs);
        } else {
            double[] doubles = (double[]) array;
            buffer = ByteBuffer.allocate(Double.BYTES * doubles.length);
            buffer.asDoubleBuffer().put(doubles);
        }
        return buffer;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
