package dev.phasic.algorithms;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Sizes;
import java.util.List;

/**
 * The input sequences of Shun and Blelloch's experiments, generated in parallel and in linear work. Each is a function
 * of its length and seed. A negative length is refused with an {@link IllegalArgumentException}.
 */
public final class Sequences {
    private Sequences() {}

    /** Returns {@code length} numbers drawn uniformly from 1 to {@code length}. About 63% of them are distinct. */
    public static long[] uniform(int length, long seed) {
        IndexedRandom random = IndexedRandom.of(seed);
        return Tabulate.longs(length, i -> 1L + random.intAt(i, length));
    }

    /**
     * Returns {@code length} numbers from 1 to {@code length} whose bit lengths are about equally likely, so that a
     * number's frequency falls exponentially with its bit length and the smallest repeat very often.
     */
    public static long[] exponential(int length, long seed) {
        IndexedRandom random = IndexedRandom.of(seed);
        long[] values = new long[Sizes.checked(length)];
        int bitLengths = Integer.SIZE - Integer.numberOfLeadingZeros(length);
        Parallel.forEach(0, length, i -> {
            long least = 1L << random.intAt(2L * i, bitLengths);
            values[i] = least + random.intAt(2L * i + 1, (int) Math.min(least, length - least + 1));
        });
        return values;
    }

    /** Returns words of the letters a to z, each letter drawn given the two before it, as in a sample of English. */
    public static List<String> trigramWords(int length, long seed) {
        return words(Trigrams.english(), length, seed);
    }

    /**
     * Returns words with the letter statistics of the sample. In the sample, any character other than the letters a to
     * z, in either case, separates words.
     *
     * @throws IllegalArgumentException if the sample has no such letter
     */
    public static List<String> trigramWords(int length, long seed, CharSequence sample) {
        return words(new Trigrams(sample), length, seed);
    }

    private static List<String> words(Trigrams trigrams, int length, long seed) {
        IndexedRandom random = IndexedRandom.of(seed);
        return Tabulate.list(length, i -> trigrams.word(random.split(i)));
    }
}
