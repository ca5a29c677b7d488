package dev.phasic.bench;

import dev.phasic.hashtable.LongNumbering;
import dev.phasic.hashtable.Numbering;
import dev.phasic.parallel.Tabulate;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Numbers keys as first seen, in one call or many. Each method has a counterpart on the JDK or fastutil, whose name
 * ends in {@code Peer}.
 */
public class NumberingBenchmark extends MeasuredByDefault {
    @Param({"1", "100"})
    public int calls;

    /** Uniform keys, of which 63% are distinct, split into one array per call. */
    @State(Scope.Benchmark)
    public static class Longs {
        @Param("20000000")
        public int size;

        List<long[]> parts;
        int distinct;

        @Setup
        public void make(NumberingBenchmark benchmark) {
            var keys = new Keys(size, 1);
            parts = benchmark.cut(size, (from, to) -> Arrays.copyOfRange(keys.values, from, to));
            distinct = keys.distinct();
        }
    }

    private <T> List<T> cut(long length, BiFunction<Integer, Integer, T> part) {
        return IntStream.range(0, calls)
                .mapToObj(call -> part.apply((int) (call * length / calls), (int) ((call + 1) * length / calls)))
                .toList();
    }

    /** Times the numbering of each part, and then checks that the numbers run up to the count of distinct keys. */
    private <T> void time(List<T> parts, int distinct, Function<T, int[]> numberAll) {
        List<int[]> numbers = inPool(() -> parts.stream().map(numberAll).toList());
        afterwards(() -> check(
                numbers.stream().flatMapToInt(IntStream::of).max().orElse(-1) + 1L, distinct, "the number of keys"));
    }

    @Benchmark
    public void objects(EverydayBenchmark.Items items) {
        time(cut(items.all.size(), items.all::subList), items.distinct, new Numbering<>(items.strategy)::numberAll);
    }

    /** Numbers the keys with a concurrent map and a counter, so the numbers depend on the thread schedule. */
    @Benchmark
    public void objectsPeer(EverydayBenchmark.Items items) {
        Map<Object, Integer> ids = new ConcurrentHashMap<>();
        var counter = new AtomicInteger();
        time(
                cut(items.all.size(), items.all::subList),
                items.distinct,
                keys -> Tabulate.ints(
                        keys.size(), i -> ids.computeIfAbsent(keys.get(i), key -> counter.getAndIncrement())));
    }

    @Benchmark
    public void longs(Longs keys) {
        time(keys.parts, keys.distinct, new LongNumbering()::numberAll);
    }

    @Benchmark
    public void longsPeer(Longs keys) {
        var ids = new Long2IntOpenHashMap();
        time(keys.parts, keys.distinct, part -> sequentially(ids, part));
    }

    static int[] sequentially(Long2IntOpenHashMap ids, long[] part) {
        ids.defaultReturnValue(-1);
        int[] numbers = new int[part.length];
        for (int i = 0; i < part.length; i++) {
            int next = ids.size();
            int known = ids.putIfAbsent(part[i], next);
            numbers[i] = known < 0 ? next : known;
        }
        return numbers;
    }
}
