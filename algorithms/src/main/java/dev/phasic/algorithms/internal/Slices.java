package dev.phasic.algorithms.internal;

import dev.phasic.parallel.Parallel;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Byte strings that lie in one array: string {@code i} runs from {@code starts[i]} up to {@code ends[i]}.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Slices(byte[] bytes, int[] starts, int[] ends) {
    /** A string of up to this many bytes is identified completely by its {@link #firstWord} and {@link #secondWord}. */
    public static final int MAX_SHORT_LENGTH = 15;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    public int count() {
        return starts.length;
    }

    public int length(int index) {
        return ends[index] - starts[index];
    }

    /** Returns a string's first eight bytes, padded with zeros. */
    public long firstWord(int index) {
        return word(starts[index], Math.min(Long.BYTES, length(index)));
    }

    /**
     * Returns bytes 8 to 14 of a string, padded with zeros, and its length in the top byte. The length of a longer
     * string is given as {@link #MAX_SHORT_LENGTH} + 1.
     */
    public long secondWord(int index) {
        int length = length(index);
        return word(
                        starts[index] + Math.min(Long.BYTES, length),
                        Math.max(0, Math.min(MAX_SHORT_LENGTH, length) - Long.BYTES))
                | (long) Math.min(MAX_SHORT_LENGTH + 1, length) << 56;
    }

    /**
     * Returns 1 if this is the {@link #secondWord} of a string that is longer than {@link #MAX_SHORT_LENGTH}, and 0 if
     * not.
     */
    static int isLong(long secondWord) {
        return (int) (secondWord >>> 56) / (MAX_SHORT_LENGTH + 1);
    }

    /** Compares one of these strings lexicographically with a range of another array. */
    int compare(int index, byte[] other, int from, int to) {
        return Arrays.compare(bytes, starts[index], ends[index], other, from, to);
    }

    /** Reads up to eight bytes. It masks rather than branches on the count, which varies too much to predict. */
    private long word(int start, int count) {
        long word = start <= bytes.length - Long.BYTES
                ? (long) WORD.get(bytes, start)
                : (long) WORD.get(Arrays.copyOfRange(bytes, start, start + Long.BYTES), 0);
        return word & ~(-1L << (4 * count) << (4 * count));
    }

    /** Returns each number as a string of eight bytes. */
    public static Slices ofLongs(long[] numbers) {
        var slices = new Slices(
                new byte[Math.multiplyExact(Long.BYTES, numbers.length)],
                new int[numbers.length],
                new int[numbers.length]);
        ByteBuffer.wrap(slices.bytes).asLongBuffer().put(numbers);
        Parallel.forEach(0, numbers.length, i -> {
            slices.starts[i] = Long.BYTES * i;
            slices.ends[i] = Long.BYTES * (i + 1);
        });
        return slices;
    }

    /** Reads back a string made by {@link #ofLongs}. */
    public static long longAt(byte[] bytes, int start) {
        return ByteBuffer.wrap(bytes).getLong(start);
    }
}
