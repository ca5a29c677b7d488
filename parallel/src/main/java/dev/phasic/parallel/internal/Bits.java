package dev.phasic.parallel.internal;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.IntPredicate;

/** A set of numbers as an array of bits, small enough to stay in cache when the data that it describes is not. */
public final class Bits {
    private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);
    private static final int WORDS_PER_TASK = 1 << 9;

    private final long[] words;
    private final int size;

    /** Makes an empty set for the numbers below a size. */
    public Bits(int size) {
        words = new long[Sizes.ceilDiv(size, Long.SIZE)];
        this.size = size;
    }

    /** Returns the numbers below a size that pass a test, which runs in parallel. */
    public static Bits of(int size, IntPredicate test) {
        var bits = new Bits(size);
        Parallel.forEach(0, bits.words.length, WORDS_PER_TASK / 8, word -> {
            long passed = 0;
            for (int number = word * Long.SIZE, end = Math.min(size, number + Long.SIZE); number < end; number++) {
                passed |= (test.test(number) ? 1L : 0L) << number;
            }
            bits.words[word] = passed;
        });
        return bits;
    }

    public boolean contains(int number) {
        return (words[number >>> 6] & 1L << number) != 0;
    }

    /** Returns 1 if the number is present and 0 if not, for loops that count without a branch. */
    public int get(int number) {
        return (int) (words[number >>> 6] >>> number) & 1;
    }

    /** Adds a number. No other thread may write to its word meanwhile. */
    public void add(int number) {
        words[number >>> 6] |= 1L << number;
    }

    /** Adds a number. Pass true if other threads may be adding too, and false to save the cost of an atomic write. */
    public void add(int number, boolean atomically) {
        if (atomically) {
            long unused = (long) WORD.getAndBitwiseOr(words, number >>> 6, 1L << number);
        } else {
            add(number);
        }
    }

    /**
     * Adds the first {@code count} numbers, safely even if other threads are adding. Consecutive numbers that fall in
     * one word share one atomic write, so ascending numbers are the cheapest.
     */
    public void addAscending(int[] numbers, int count) {
        for (int i = 0; i < count; ) {
            int word = numbers[i] >>> 6;
            long bits = 0;
            while (i < count && numbers[i] >>> 6 == word) {
                bits |= 1L << numbers[i++];
            }
            long unused = (long) WORD.getAndBitwiseOr(words, word, bits);
        }
    }

    /** Returns the numbers, ascending. */
    public int[] toArray() {
        Blocks blocks = Blocks.of(words.length, WORDS_PER_TASK);
        int[] offsets = blocks.offsets((from, to) -> {
            int count = 0;
            for (int word = from; word < to; word++) {
                count += Long.bitCount(words[word]);
            }
            return count;
        });
        int[] numbers = new int[offsets[blocks.count()]];
        blocks.forEach((block, from, to) -> {
            for (int word = from, next = offsets[block]; word < to; word++) {
                for (long left = words[word]; left != 0; left &= left - 1) {
                    numbers[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                }
            }
        });
        return numbers;
    }

    public int wordCount() {
        return words.length;
    }

    /** Returns the word that holds the bits of the 64 numbers starting at {@code 64 * index}. */
    public long word(int index) {
        return words[index];
    }

    /** Sets the given bits in one word. No other thread may write to that word meanwhile. */
    public void addWord(int index, long bits) {
        words[index] |= bits;
    }

    /** Returns the complement of one word, without the bits of numbers at or above the size. */
    public long absent(int index) {
        return ~words[index] & (-1L >>> Math.max(0, (index + 1L) * Long.SIZE - size));
    }
}
