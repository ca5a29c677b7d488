package dev.phasic.parallel.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** A set of numbers as an array of bits, small enough to stay in cache when the data that it describes is not. */
public final class Bits {
    private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);

    private final long[] words;
    private final int size;

    /** Makes an empty set for the numbers below a size. */
    public Bits(int size) {
        this(new long[Blocks.ceilDiv(size, Long.SIZE)], size);
    }

    private Bits(long[] words, int size) {
        this.words = words;
        this.size = size;
    }

    public Bits copy() {
        return new Bits(words.clone(), size);
    }

    public boolean contains(int number) {
        return (words[number >>> 6] & 1L << number) != 0;
    }

    /** Returns 1 or 0, for loops that would rather add than branch. */
    public int get(int number) {
        return (int) (words[number >>> 6] >>> number) & 1;
    }

    /** Adds a number. No other thread may write to its word meanwhile. */
    public void add(int number) {
        words[number >>> 6] |= 1L << number;
    }

    /** Adds a number beside other threads that do the same, and tells whether this call was the one that did. */
    public boolean claim(int number) {
        return !contains(number)
                && ((long) WORD.getAndBitwiseOr(words, number >>> 6, 1L << number) & 1L << number) == 0;
    }

    public int wordCount() {
        return words.length;
    }

    /** Returns the bits of the 64 numbers from {@code 64 * index}. */
    public long word(int index) {
        return words[index];
    }

    /** Returns the bits of those of the 64 numbers that are absent and below the size. */
    public long absent(int index) {
        return ~words[index] & (-1L >>> Math.max(0, (index + 1L) * Long.SIZE - size));
    }
}
