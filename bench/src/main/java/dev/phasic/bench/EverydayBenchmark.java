package dev.phasic.bench;

import dev.phasic.algorithms.Distinct;
import dev.phasic.algorithms.Sequences;
import dev.phasic.hashtable.DeterministicCollectors;
import dev.phasic.hashtable.DeterministicLongLongMap;
import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.hashtable.DeterministicMap;
import dev.phasic.hashtable.DeterministicObjectLongMap;
import dev.phasic.hashtable.DeterministicSet;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The tables as a first-time user would run them: default options and the JVM's default collector. Making the table and
 * reading its keys once are timed. Each method has a counterpart on the JDK or fastutil, whose name ends in {@code
 * Peer}.
 */
public class EverydayBenchmark extends MeasuredByDefault {
    /** A key of two ints. */
    public record Cell(int row, int column) {}

    /** Object keys, with repeats if they are words. */
    @State(Scope.Benchmark)
    public static class Items {
        /** One of words, urls and records; or a file, of whose words {@code size} at most are used. */
        @Param("words")
        public String keys;

        @Param("3000000")
        public int size;

        List<Object> all;
        KeyStrategy<Object> strategy;
        int distinct;

        @Setup
        @SuppressWarnings("unchecked") // The strategy is that of the keys' class.
        public void make() throws IOException {
            var random = new SplittableRandom(1);
            all = List.copyOf(
                    switch (keys) {
                        case "words" -> Sequences.trigramWords(size, 1);
                        case "urls" ->
                            IntStream.range(0, size)
                                    .mapToObj(i -> "https://www.example.org/catalogue/" + random.nextInt(1000)
                                            + "/item?id=" + random.nextInt(1 << 30))
                                    .toList();
                        case "records" ->
                            IntStream.range(0, size)
                                    .mapToObj(i -> new Cell(random.nextInt(), random.nextInt()))
                                    .toList();
                        default ->
                            Pattern.compile("\\s+")
                                    .splitAsStream(Files.readString(Path.of(keys), StandardCharsets.ISO_8859_1))
                                    .limit(size)
                                    .toList();
                    });
            strategy = (KeyStrategy<Object>) KeyStrategy.of(all.get(0).getClass());
            distinct = new HashSet<>(all).size();
        }
    }

    /** A Phasic set and a JDK set, both filled with the keys, for timing lookups. */
    @State(Scope.Benchmark)
    public static class Filled {
        DeterministicSet<Object> ours;
        Set<Object> peer;

        @Setup
        public void fill(Items items) {
            ours = new DeterministicSet<>(items.strategy);
            ours.insertAll(items.all);
            peer = ConcurrentHashMap.newKeySet();
            peer.addAll(items.all);
        }
    }

    /** Amounts for random accounts. */
    @State(Scope.Benchmark)
    public static class Amounts {
        @Param({"100", "100000", "5000000"})
        public int accounts;

        @Param("10000000")
        public int size;

        long[] keys;
        long[] values;
        int distinct;

        @Setup
        public void make() {
            var random = new SplittableRandom(1);
            long[] ids = random.longs(accounts).toArray();
            int[] picks = random.ints(size, 0, accounts).toArray();
            keys = IntStream.of(picks).mapToLong(pick -> ids[pick]).toArray();
            values = random.longs(size, 0, 1000).toArray();
            distinct = Distinct.of(picks).length;
        }
    }

    /** Uniform longs, for a set that is made for all of them or that grows. */
    @State(Scope.Benchmark)
    public static class Longs {
        @Param({"false", "true"})
        public boolean growing;

        @Param("20000000")
        public int size;

        Keys keys;

        @Setup
        public void make() {
            keys = new Keys(size, 1);
        }
    }

    private void time(int distinct, Supplier<Collection<?>> keys) {
        check(inPool(() -> keys.get().toArray().length), distinct, "the number of keys");
    }

    @Benchmark
    public void count(Items items) {
        time(items.distinct, () -> {
            var counts = new DeterministicMap<Object, Integer>(items.strategy, Integer::sum);
            Parallel.forEach(0, items.all.size(), i -> counts.insert(items.all.get(i), 1));
            return counts.keys();
        });
    }

    /** Counts without boxing. Like {@link #count}, it is compared with {@link #countPeer}. */
    @Benchmark
    public void countUnboxed(Items items) {
        time(items.distinct, () -> {
            var counts = new DeterministicObjectLongMap<>(items.strategy, Long::sum);
            Parallel.forEach(0, items.all.size(), i -> counts.insert(items.all.get(i), 1));
            return counts.keys();
        });
    }

    @Benchmark
    public void countUnboxedFrom(Items items) {
        time(items.distinct, () -> {
            var counts = new DeterministicObjectLongMap<>(items.strategy, Long::sum);
            counts.insertFrom(items.all.size(), (i, out) -> out.accept(items.all.get(i), 1));
            return counts.keys();
        });
    }

    @Benchmark
    public void countPeer(Items items) {
        time(items.distinct, () -> {
            Map<Object, Integer> counts = new ConcurrentHashMap<>();
            Parallel.forEach(0, items.all.size(), i -> counts.merge(items.all.get(i), 1, Integer::sum));
            return counts.keySet();
        });
    }

    @Benchmark
    public void set(Items items) {
        time(items.distinct, () -> {
            var set = new DeterministicSet<>(items.strategy);
            Parallel.forEach(0, items.all.size(), i -> set.insert(items.all.get(i)));
            return set.elements();
        });
    }

    @Benchmark
    public void setPeer(Items items) {
        time(items.distinct, () -> {
            Set<Object> set = ConcurrentHashMap.newKeySet();
            Parallel.forEach(0, items.all.size(), i -> set.add(items.all.get(i)));
            return set;
        });
    }

    @Benchmark
    public void longSet(Longs longs) {
        long[] keys = longs.keys.values;
        var set = new DeterministicLongSet(longs.growing ? TableOptions.growing() : TableOptions.fixed(keys.length));
        runInPool(() -> Parallel.forEach(0, keys.length, i -> set.insert(keys[i])));
        check(set.size(), longs.keys.distinct(), "the number of keys");
    }

    @Benchmark
    public void longSetPeer(Longs longs) {
        long[] keys = longs.keys.values;
        Set<Long> set = longs.growing ? ConcurrentHashMap.newKeySet() : ConcurrentHashMap.newKeySet(keys.length);
        runInPool(() -> Parallel.forEach(0, keys.length, i -> set.add(keys[i])));
        check(set.size(), longs.keys.distinct(), "the number of keys");
    }

    @Benchmark
    public void lookUp(Items items, Filled sets) {
        lookUpAll(items.all, sets.ours::contains);
    }

    @Benchmark
    public void lookUpPeer(Items items, Filled sets) {
        lookUpAll(items.all, sets.peer::contains);
    }

    private void lookUpAll(List<Object> keys, Predicate<Object> contains) {
        runInPool(() -> Parallel.forEach(0, keys.size(), i -> check(contains.test(keys.get(i)) ? 1 : 0, 1, "a hit")));
    }

    @Benchmark
    public void groupingBy(Items items) {
        time(items, DeterministicCollectors.groupingBy(items.strategy, key -> key, Collectors.counting()));
    }

    @Benchmark
    public void groupingByPeer(Items items) {
        time(items, Collectors.groupingBy(key -> key, Collectors.counting()));
    }

    @Benchmark
    public void toMap(Items items) {
        time(items, DeterministicCollectors.toMap(items.strategy, key -> key, key -> 1, Integer::sum));
    }

    @Benchmark
    public void toMapPeer(Items items) {
        time(items, Collectors.toMap(key -> key, key -> 1, Integer::sum));
    }

    private <V> void time(Items items, Collector<Object, ?, Map<Object, V>> collector) {
        time(items.distinct, () -> items.all.parallelStream().collect(collector).keySet());
    }

    @Benchmark
    public void sum(Amounts amounts) {
        timeTotals(
                amounts,
                totals -> Parallel.forEach(0, amounts.size, i -> totals.insert(amounts.keys[i], amounts.values[i])));
    }

    @Benchmark
    public void sumPeer(Amounts amounts) {
        time(amounts.distinct, () -> {
            Map<Long, Long> totals = new ConcurrentHashMap<>();
            Parallel.forEach(0, amounts.size, i -> totals.merge(amounts.keys[i], amounts.values[i], Long::sum));
            return totals.keySet();
        });
    }

    @Benchmark
    public void sumArrays(Amounts amounts) {
        timeTotals(amounts, totals -> totals.insertAll(amounts.keys, amounts.values));
    }

    @Benchmark
    public void sumFunctions(Amounts amounts) {
        timeTotals(amounts, totals -> totals.insertAll(amounts.size, i -> amounts.keys[i], i -> amounts.values[i]));
    }

    @Benchmark
    public void sumArraysPeer(Amounts amounts) {
        var totals = new Long2LongOpenHashMap();
        for (int i = 0; i < amounts.size; i++) {
            totals.addTo(amounts.keys[i], amounts.values[i]);
        }
        check(totals.keySet().toLongArray().length, amounts.distinct, "the number of keys");
    }

    private void timeTotals(Amounts amounts, Consumer<DeterministicLongLongMap> fill) {
        var totals = new DeterministicLongLongMap(Long::sum);
        runInPool(() -> {
            fill.accept(totals);
            check(totals.keys().length, amounts.distinct, "the number of keys");
        });
        afterwards(() -> check(
                LongStream.of(totals.values()).sum(),
                LongStream.of(amounts.values).sum(),
                "the total"));
    }
}
