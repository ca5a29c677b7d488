package dev.phasic.examples;

import dev.phasic.algorithms.ByKey;
import dev.phasic.algorithms.Keyed;
import dev.phasic.algorithms.Sequences;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists for each word the documents that have it, as a search engine does. */
public final class InvertedIndex {
    private static final int WORDS_PER_DOCUMENT = 50;

    /** Splitting a document takes some microseconds, so a few are worth a task. */
    private static final int DOCUMENTS_PER_TASK = 16;

    private record Posting(String word, int document) {}

    private InvertedIndex() {}

    /**
     * Builds the index with parallel streams. The order of the words, and of each word's documents, changes in each
     * run.
     */
    public static Map<String, List<Integer>> withStreams(List<String> documents) {
        return IntStream.range(0, documents.size())
                .parallel()
                .boxed()
                .<Posting>mapMulti((document, out) -> post(documents, document, out))
                .collect(Collectors.groupingByConcurrent(
                        Posting::word, Collectors.mapping(Posting::document, Collectors.toList())));
    }

    /**
     * Returns the words in order of first occurrence, each with its documents ascending. A word's position in the list
     * is the same on every run, so it can serve as the word's id.
     */
    public static Keyed<List<String>, List<int[]>> withPhasic(List<String> documents) {
        List<Posting> postings =
                Gather.list(documents.size(), DOCUMENTS_PER_TASK, (document, out) -> post(documents, document, out));
        Keyed<List<String>, Partition> words =
                ByKey.group(Tabulate.list(postings.size(), i -> postings.get(i).word()));
        List<int[]> lists = Tabulate.list(
                words.keys().size(),
                word -> Arrays.stream(words.values().bucket(word))
                        .map(posting -> postings.get(posting).document())
                        .toArray());
        return new Keyed<>(words.keys(), lists);
    }

    private static void post(List<String> documents, int document, Consumer<Posting> out) {
        for (String word : new LinkedHashSet<>(List.of(documents.get(document).split(" ")))) {
            out.accept(new Posting(word, document));
        }
    }

    public static List<String> randomDocuments(int count) {
        List<String> words = Sequences.trigramWords(WORDS_PER_DOCUMENT * count, 1);
        return Tabulate.list(
                count, i -> String.join(" ", words.subList(WORDS_PER_DOCUMENT * i, WORDS_PER_DOCUMENT * (i + 1))));
    }

    public static void main(String[] args) {
        List<String> documents = randomDocuments(10_000);
        for (int threads : new int[] {1, 2, 8}) {
            Keyed<List<String>, List<int[]>> index = Parallel.withThreads(threads, () -> withPhasic(documents));
            System.out.printf(
                    "%d threads: word 1000 is '%s', in %d documents%n",
                    threads, index.keys().get(1000), index.values().get(1000).length);
        }
    }
}
