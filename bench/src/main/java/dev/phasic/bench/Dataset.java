package dev.phasic.bench;

import dev.phasic.algorithms.Sequences;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One of Shun and Blelloch's six inputs as words, a second draw from its distribution, and the counts that a correct
 * table must give.
 */
public final class Dataset {
    /** The inputs. */
    public static final List<String> NAMES =
            List.of("random-int", "random-pair", "trigram", "trigram-pair", "expt-int", "expt-pair");

    /** The most recent dataset, cached so that benchmarks in the same JVM do not generate it again. */
    private static @Nullable Dataset last;

    final WordKind kind;
    final long[] inserted;
    final long[] random;

    /** How many distinct keys are inserted. */
    final int distinct;

    /** How many words of the second draw have an inserted key. */
    final int randomHits;

    /** How many inserted keys are not in the second draw. */
    final int survivors;

    private String name = "";

    private record Entry(String key, int value) {}

    /**
     * Builds a dataset. Indices below {@code size} are the first draw, and the next {@code size} are the second. For
     * each index, {@code words} gives the table word, and {@code keys} a small number that identifies its key.
     */
    private Dataset(WordKind kind, int size, IntToLongFunction words, IntUnaryOperator keys) {
        this.kind = kind;
        inserted = new long[size];
        random = new long[size];
        Parallel.forEach(0, 2 * size, i -> (i < size ? inserted : random)[i % size] = words.applyAsLong(i));
        var present = new BitSet();
        var drawn = new BitSet();
        int hits = 0;
        for (int i = 0; i < 2 * size; i++) {
            int key = keys.applyAsInt(i);
            (i < size ? present : drawn).set(key);
            hits += i >= size && present.get(key) ? 1 : 0;
        }
        distinct = present.cardinality();
        randomHits = hits;
        present.andNot(drawn);
        survivors = present.cardinality();
    }

    static Dataset of(String name, int size) {
        if (!NAMES.contains(name)) {
            throw new IllegalArgumentException("no input is called " + name + "; there are " + NAMES);
        }
        if (last == null || !last.name.equals(name) || last.inserted.length != size) {
            boolean pairs = name.endsWith("pair");
            last = name.startsWith("trigram") ? strings(size, pairs) : numbers(name.startsWith("expt"), size, pairs);
            last.name = name;
        }
        return last;
    }

    private static Dataset numbers(boolean exponential, int size, boolean pairs) {
        long[] first = exponential ? Sequences.exponential(size, 1) : Sequences.uniform(size, 1);
        long[] second = exponential ? Sequences.exponential(size, 2) : Sequences.uniform(size, 2);
        IntUnaryOperator keys = i -> (int) (i < size ? first[i] : second[i - size]);
        return pairs
                ? new Dataset(WordKind.pairs(Math::min), size, i -> WordKind.pair(keys.applyAsInt(i), value(i)), keys)
                : new Dataset(WordKind.KEYS, size, keys::applyAsInt, keys);
    }

    /** Builds a dataset whose words point at strings, or at records that hold them. Hashing is done here, untimed. */
    private static Dataset strings(int size, boolean pairs) {
        String[] strings = Sequences.trigramWords(2 * size, 1).toArray(String[]::new);
        Entry[] entries = new Entry[pairs ? strings.length : 0];
        Parallel.forEach(0, entries.length, i -> entries[i] = new Entry(strings[i], value(i)));
        var numbers = new Object2IntOpenHashMap<String>();
        return new Dataset(
                pairs
                        ? WordKind.pointers((a, b) -> entries[a].key.compareTo(entries[b].key))
                        : WordKind.pointers((a, b) -> strings[a].compareTo(strings[b])),
                size,
                i -> WordKind.pointer(KeyStrategy.strings().hash(strings[i], 0), i),
                i -> numbers.computeIfAbsent(strings[i], string -> numbers.size()));
    }

    private static int value(int index) {
        return IndexedRandom.of(3).intAt(index, Integer.MAX_VALUE);
    }
}
