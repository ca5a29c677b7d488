package dev.phasic.formats.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects a whole text in memory. If the heap runs out, it drops the bytes but keeps counting them. A text that
 * exceeds the limit is then reported as too long, and not as an out-of-memory error that a larger heap would not fix.
 */
public final class TextBuffer {
    private final int limit;
    private byte[] bytes = new byte[0];
    private int size;
    private @Nullable OutOfMemoryError outOfMemory;

    /** Creates a buffer for at most {@code limit} bytes, with an initial capacity of {@code expected}. */
    public TextBuffer(int limit, long expected) {
        this.limit = limit;
        grow(expected);
    }

    public int size() {
        return size;
    }

    /** Adds a range of bytes, or returns false if they would pass the limit. */
    public boolean add(byte[] source, int from, int to) {
        if (to - from > limit - size) {
            return false;
        }
        if (outOfMemory == null && size + to - from > bytes.length) {
            grow(Math.max(2L * size, size + to - from));
        }
        if (outOfMemory == null) {
            System.arraycopy(source, from, bytes, size, to - from);
        }
        size += to - from;
        return true;
    }

    private void grow(long length) {
        try {
            bytes = Arrays.copyOf(bytes, (int) Math.min(limit, length));
        } catch (OutOfMemoryError e) {
            bytes = new byte[0];
            outOfMemory = e;
        }
    }

    public byte[] toArray() {
        if (outOfMemory != null) {
            throw outOfMemory;
        }
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }
}
