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
    /** The longest string that {@link #firstWord} and {@link #secondWord} tell from all others. */
    public static final int SHORT = 15;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    public int count() {
        return starts.length;
    }

    public int length(int index) {
        return ends[index] - starts[index];
    }

    /** Returns a string's first eight bytes, filled up with zeros. */
    public long firstWord(int index) {
        return word(starts[index], Math.min(Long.BYTES, length(index)));
    }

    /** Returns a string's next seven bytes, and in the eighth its length, or one over {@link #SHORT} if it is long. */
    public long secondWord(int index) {
        int length = length(index);
        return word(starts[index] + Math.min(Long.BYTES, length), Math.max(0, Math.min(SHORT, length) - Long.BYTES))
                | (long) Math.min(SHORT + 1, length) << 56;
    }

    /** Returns 1 if this is the {@link #secondWord} of a string that is longer than {@link #SHORT}, and 0 if not. */
    static int isLong(long secondWord) {
        return (int) (secondWord >>> 56) / (SHORT + 1);
    }

    /** Orders one of these strings and a range of another array. */
    int compare(int index, byte[] other, int from, int to) {
        return Arrays.compare(bytes, starts[index], ends[index], other, from, to);
    }

    /** Reads up to eight bytes, with no branch on their number, since lengths are too uneven to predict. */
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
