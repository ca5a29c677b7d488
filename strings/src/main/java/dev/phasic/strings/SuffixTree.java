package dev.phasic.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.strings.internal.search.HeapSuffixes;
import dev.phasic.strings.internal.tree.Descent;
import dev.phasic.strings.internal.tree.Nodes;
import java.util.List;

/**
 * A suffix tree, the index to choose for very many searches. It is built in parallel, and keeps its edges in the
 * deterministic hash table. Each answer equals that of a naive scan. It is immutable, and safe to share between
 * threads.
 *
 * <pre>{@code
 * SuffixTree index = SuffixTree.of("banana");
 * index.locate("ana"); // [1, 3]
 * }</pre>
 *
 * <p>A query takes expected time in proportion to the length of its pattern plus the logarithm of the number of
 * occurrences. The methods that take a list of patterns overlap the cache misses of different patterns. The tree takes
 * 26 bytes for each byte of text.
 */
public final class SuffixTree implements TextIndex {
    private final SuffixArray array;
    private final HeapSuffixes sorted;
    private final Nodes nodes;

    private SuffixTree(SuffixArray array) {
        this.array = array;
        sorted = array.sorted;
        nodes = new Nodes(sorted, Tables.DETERMINISTIC);
    }

    /**
     * Indexes a copy of the text, at the cost of its {@link SuffixArray} and expected linear work.
     *
     * @throws IllegalArgumentException if the text is longer than {@link SuffixArray#MAX_LENGTH}
     */
    public static SuffixTree of(byte[] text) {
        return new SuffixTree(SuffixArray.of(text));
    }

    /** Indexes a text as UTF-8. */
    public static SuffixTree of(String text) {
        return of(text.getBytes(UTF_8));
    }

    @Override
    public int count(byte[] pattern) {
        return new Descent(nodes, pattern).match(0).count();
    }

    @Override
    public int indexOf(byte[] pattern) {
        return sorted.first(new Descent(nodes, pattern).match(0));
    }

    @Override
    public int[] locate(byte[] pattern) {
        return sorted.all(new Descent(nodes, pattern).match(0));
    }

    @Override
    public int longestPrefix(byte[] pattern) {
        return new Descent(nodes, pattern).matchedLength(0);
    }

    @Override
    public Repeat longestRepeat() {
        return array.longestRepeat();
    }

    @Override
    public int[] countEach(List<byte[]> patterns) {
        return each(patterns, (descent, pattern) -> descent.match(pattern).count());
    }

    @Override
    public int[] indexOfEach(List<byte[]> patterns) {
        return each(patterns, (descent, pattern) -> sorted.first(descent.match(pattern)));
    }

    private int[] each(List<byte[]> patterns, Descent.Answer answer) {
        return Descent.each(nodes, Arguments.withoutNulls(patterns, "pattern"), answer);
    }
}
