package dev.phasic.formats.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Searches and parses bytes eight at a time, as one long. Fields vary so much in length that a loop with a branch on
 * each byte would often be mispredicted.
 */
final class ByteWords {
    static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long HIGH_BITS = EACH_BYTE << 7;
    private static final long ZEROS = EACH_BYTE * '0';

    private ByteWords() {}

    /** Returns the eight bytes that start at {@code from} as a little-endian long. */
    static long at(byte[] bytes, int from) {
        return (long) WORD.get(bytes, from);
    }

    /** Returns the index of the first {@code wanted} byte in a range, or {@code to} if there is none. */
    static int indexOf(byte wanted, byte[] bytes, int from, int to) {
        return firstBelow(1, wanted, bytes, from, to);
    }

    /** Returns the index of the first byte below {@code limit}, an ASCII value, or {@code to} if there is none. */
    static int firstBelow(int limit, byte[] bytes, int from, int to) {
        return firstBelow(limit, (byte) 0, bytes, from, to);
    }

    private static int firstBelow(int limit, byte flip, byte[] bytes, int from, int to) {
        int at = from;
        for (; at < to && at <= bytes.length - Long.BYTES; at += Long.BYTES) {
            long word = at(bytes, at) ^ (EACH_BYTE * (flip & 0xff));
            // The subtraction's borrow can set the bit of a byte that does not match, but only after a byte that does,
            // so the lowest set bit is always right.
            long found = (word - EACH_BYTE * limit) & ~word & HIGH_BITS;
            if (found != 0) {
                return Math.min(to, at + Long.numberOfTrailingZeros(found) / Byte.SIZE);
            }
        }
        while (at < to && ((bytes[at] ^ flip) & 0xff) >= limit) {
            at++;
        }
        return Math.min(at, to);
    }

    /**
     * Returns the value of one to eight ASCII digits, or -1 if a byte is not a digit. The array must have at least
     * eight bytes from {@code from} on, whatever the count.
     */
    static long digits(byte[] bytes, int from, int count) {
        long digits = (at(bytes, from) ^ ZEROS) << (Long.SIZE - Byte.SIZE * count);
        if (((digits | (digits + EACH_BYTE * (0x80 - 10))) & HIGH_BITS) != 0) {
            return -1;
        }
        long pairs = (10 * digits + (digits >>> 8)) & 0x00ff_00ff_00ff_00ffL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000_ffff_0000_ffffL;
        return (10_000 * fours + (fours >>> 32)) & 0xffff_ffffL;
    }
}
