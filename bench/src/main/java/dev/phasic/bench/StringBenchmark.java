package dev.phasic.bench;

import dev.phasic.algorithms.Sequences;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.strings.SuffixArray;
import dev.phasic.strings.internal.search.HeapSuffixes;
import dev.phasic.strings.internal.tree.Descent;
import dev.phasic.strings.internal.tree.Nodes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Builds suffix arrays with their LCP arrays, and suffix trees, and searches them beside a sequential binary search of
 * the suffix array.
 */
public class StringBenchmark extends Measured {
    private static final int BYTES_PER_PATTERN = 40;
    private static final int MAX_PATTERN_BYTES = 50;

    /** The text to index. */
    @State(Scope.Benchmark)
    public static class Text {
        /**
         * One of words, strains, letter, fibonacci and doubled; or a file, of which {@code size} bytes at most are
         * used.
         */
        @Param("words")
        public String text;

        @Param("40000000")
        public int size;

        byte[] bytes;

        @Setup
        public void make() throws IOException {
            bytes = switch (text) {
                case "words" -> words(size);
                case "strains" -> strains();
                case "letter" -> new byte[size];
                case "fibonacci" -> fibonacci();
                case "doubled" ->
                    new String(words(size / 2), StandardCharsets.US_ASCII)
                            .repeat(2)
                            .getBytes(StandardCharsets.US_ASCII);
                default -> Files.readAllBytes(Path.of(text));
            };
            bytes = Arrays.copyOf(bytes, Math.min(size, bytes.length));
        }

        private static byte[] words(int length) {
            return Arrays.copyOf(
                    String.join(" ", Sequences.trigramWords(length / 4, 1)).getBytes(StandardCharsets.US_ASCII),
                    length);
        }

        /**
         * Returns a hundred copies of a random genome, each with a thousandth of the previous copy's letters drawn
         * again.
         */
        private byte[] strains() {
            var random = new Random(1);
            byte[] all = new byte[size];
            for (int i = 0, length = size / 100; i < size; i++) {
                all[i] = i < length || random.nextInt(1000) == 0
                        ? (byte) "ACGT".charAt(random.nextInt(4))
                        : all[i - length];
            }
            return all;
        }

        private byte[] fibonacci() {
            String word = "ab";
            for (int previous = 1; word.length() < size; ) {
                String longer = word + word.substring(0, previous);
                previous = word.length();
                word = longer;
            }
            return word.getBytes(StandardCharsets.US_ASCII);
        }
    }

    /**
     * The suffix tree, the suffix array and the patterns to search for. The patterns are substrings of the text, but in
     * every second one a byte is replaced by the value 1, so that it does not occur.
     */
    @State(Scope.Benchmark)
    public static class Queries {
        Nodes tree;
        int[] suffixes;
        List<byte[]> patterns;

        @Setup
        public void make(Text text, Swap swap) {
            tree = treeOf(text.bytes, swap);
            suffixes = SuffixArray.of(text.bytes).offsets();
            patterns = IntStream.range(0, text.size / BYTES_PER_PATTERN)
                    .mapToObj(i -> pattern(text.bytes, i))
                    .toList();
        }

        private static byte[] pattern(byte[] text, int index) {
            IndexedRandom random = IndexedRandom.of(index);
            int start = random.intAt(0, text.length - MAX_PATTERN_BYTES);
            byte[] pattern = Arrays.copyOfRange(text, start, start + 1 + random.intAt(1, MAX_PATTERN_BYTES));
            if (index % 2 == 1) {
                pattern[random.intAt(2, pattern.length)] = 1;
            }
            return pattern;
        }
    }

    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }

    @Benchmark
    public void suffixArray(Text text) {
        SuffixArray array = inPool(() -> SuffixArray.of(text.bytes));
        var unused = inPool(array::lcp);
        afterwards(() -> check(
                Arrays.stream(array.offsets()).asLongStream().sum(),
                text.bytes.length * (text.bytes.length - 1L) / 2,
                "the sum of the offsets"));
    }

    @Benchmark
    public void suffixTree(Text text, Swap swap) {
        Nodes tree = inPool(() -> treeOf(text.bytes, swap));
        afterwards(() -> check(
                new Descent(tree, new byte[] {text.bytes[0]}).match(0).count(),
                IntStream.range(0, text.bytes.length)
                        .filter(i -> text.bytes[i] == text.bytes[0])
                        .count(),
                "the first byte's count"));
    }

    /** Builds what a {@code SuffixTree} does, on the chosen table. */
    private static Nodes treeOf(byte[] bytes, Swap swap) {
        return new Nodes(new HeapSuffixes(bytes.clone(), done -> {}), swap.tables());
    }

    @Benchmark
    public void search(Queries queries) {
        expectHalf(inPool(() -> Descent.each(
                queries.tree,
                queries.patterns,
                (descent, i) -> Math.min(1, descent.match(i).count()))));
    }

    @Benchmark
    public void binarySearch(Text text, Queries queries) {
        int[] found = new int[queries.patterns.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = occurs(text.bytes, queries.suffixes, queries.patterns.get(i)) ? 1 : 0;
        }
        expectHalf(found);
    }

    private static boolean occurs(byte[] text, int[] suffixes, byte[] pattern) {
        for (int low = 0, high = suffixes.length; low < high; ) {
            int middle = (low + high) >>> 1;
            int start = suffixes[middle];
            int order = Arrays.compareUnsigned(
                    text, start, Math.min(text.length, start + pattern.length), pattern, 0, pattern.length);
            if (order == 0) {
                return true;
            }
            low = order < 0 ? middle + 1 : low;
            high = order > 0 ? middle : high;
        }
        return false;
    }

    private void expectHalf(int[] found) {
        afterwards(() -> check(
                IntStream.range(0, found.length).filter(i -> found[i] != i % 2).count(),
                found.length,
                "the right answers"));
    }
}
