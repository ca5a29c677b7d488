package dev.phasic.strings.internal.sorting;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads eight bytes of a text as one word, big-endian, so that words compare as the bytes do. */
final class EightBytes {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private EightBytes() {}

    static long at(byte[] text, int from) {
        return (long) WORD.get(text, from);
    }

    /** Like {@link #at}, but bytes past the end of the text read as zeros. */
    static long padded(byte[] text, int from) {
        return from + Long.BYTES <= text.length
                ? at(text, from)
                : at(Arrays.copyOfRange(text, from, from + Long.BYTES), 0);
    }
}
