package dev.phasic.examples;

import dev.phasic.algorithms.Sequences;
import dev.phasic.hashtable.DeterministicSet;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.Parallel;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers the words of a text, as a model's tokeniser does. A word's number is its position in the list, so with a
 * {@link ConcurrentHashMap} a model that was saved in one run is scrambled in the next.
 */
public final class Vocabulary {
    private Vocabulary() {}

    /**
     * Lists the words in an order that varies between runs: words in the same bin of the map keep their arrival order.
     */
    static List<String> flaky(List<String> text) {
        Set<String> words = ConcurrentHashMap.newKeySet();
        Parallel.forEach(0, text.size(), i -> words.add(text.get(i)));
        return List.copyOf(words);
    }

    /** Lists the words with a deterministic set, which gives the same list on every run. */
    static List<String> steady(List<String> text) {
        var words = new DeterministicSet<>(KeyStrategy.strings());
        Parallel.forEach(0, text.size(), i -> words.insert(text.get(i)));
        return words.elements();
    }

    public static void main(String[] args) {
        List<String> text = Sequences.trigramWords(1_000_000, 1);
        for (int threads : new int[] {1, 2, 8}) {
            System.out.printf(
                    "%d threads: the list's hash is %08x with ConcurrentHashMap, and %08x with Phasic%n",
                    threads,
                    Parallel.withThreads(threads, () -> flaky(text)).hashCode(),
                    Parallel.withThreads(threads, () -> steady(text)).hashCode());
        }
    }
}
