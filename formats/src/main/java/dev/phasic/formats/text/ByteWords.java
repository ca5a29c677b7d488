package dev.phasic.formats.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at once. Fields are too uneven in length for a branch on each byte to be predicted. */
final class ByteWords {
    static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long HIGH_BITS = EACH_BYTE << 7;
    private static final long ZEROS = EACH_BYTE * '0';

    private ByteWords() {}

    /** Returns eight bytes, the first of them lowest. */
    static long at(byte[] bytes, int from) {
        return (long) WORD.get(bytes, from);
    }

    /** Returns the place of the first such byte in a range, or the range's end. */
    static int indexOf(byte wanted, byte[] bytes, int from, int to) {
        return firstBelow(1, wanted, bytes, from, to);
    }

    /** Returns the place of the first byte below an ASCII limit, or the range's end. */
    static int firstBelow(int limit, byte[] bytes, int from, int to) {
        return firstBelow(limit, (byte) 0, bytes, from, to);
    }

    private static int firstBelow(int limit, byte flip, byte[] bytes, int from, int to) {
        int at = from;
        for (; at < to && at <= bytes.length - Long.BYTES; at += Long.BYTES) {
            long word = at(bytes, at) ^ (EACH_BYTE * (flip & 0xff));
            // A borrow can mark a byte wrongly, but only after one that is marked rightly.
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

    /** Returns the value of one to eight digits, or -1 if they are not all digits. Eight bytes must be there. */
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
