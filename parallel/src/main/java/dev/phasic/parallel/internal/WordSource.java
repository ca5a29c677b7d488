package dev.phasic.parallel.internal;

import java.util.function.IntToLongFunction;

/** A sequence of 64-bit words, delivered a range at a time so that the loop that makes them stays monomorphic. */
@FunctionalInterface
public interface WordSource {
    /** Writes the words from {@code from} up to {@code to} at the start of {@code words}. */
    void read(int from, int to, long[] words);

    /** Returns the sequence without its first {@code start} words. */
    default WordSource from(int start) {
        return (from, to, words) -> read(start + from, start + to, words);
    }

    static WordSource of(long[] values) {
        return (from, to, words) -> System.arraycopy(values, from, words, 0, to - from);
    }

    /** Returns the values, sign-extended to longs. */
    static WordSource of(int[] values) {
        return (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = values[i];
            }
        };
    }

    /** Returns the function's value at each index. */
    static WordSource computed(IntToLongFunction word) {
        return (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = word.applyAsLong(i);
            }
        };
    }

    /** Returns the sequence 0, 1, 2 and so on. */
    static WordSource indices() {
        return (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = i;
            }
        };
    }
}
