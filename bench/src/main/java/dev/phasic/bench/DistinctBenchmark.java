package dev.phasic.bench;

import dev.phasic.algorithms.Distinct;
import dev.phasic.algorithms.Sequences;
import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Removes duplicates from keys. Allocation is part of the time. */
public class DistinctBenchmark extends Measured {
    @Param("20000000")
    public int size;

    @Param("uniform")
    public String shape;

    private long[] keys;

    @Setup
    public void makeKeys() {
        keys = switch (shape) {
            case "uniform" -> Sequences.uniform(size, 1);
            case "exponential" -> Sequences.exponential(size, 1);
            case "equal" -> LongStream.range(0, size).map(i -> 7).toArray();
            case "rising" -> LongStream.range(0, size).toArray();
            case "multiples" ->
                LongStream.range(0, size).map(i -> i << Integer.SIZE).toArray();
            case "table-order" ->
                Distinct.inTableOrder(LongStream.range(0, size).toArray());
            default -> throw new IllegalArgumentException("unknown shape " + shape);
        };
    }

    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }

    @Benchmark
    public void firstSeen() {
        measure(Distinct::of);
    }

    @Benchmark
    public void tableOrder() {
        measure(Distinct::inTableOrder);
    }

    @Benchmark
    public void growingSet() {
        measure(values -> {
            var set = new DeterministicLongSet();
            Parallel.forEach(0, values.length, i -> set.insert(values[i]));
            return set.elements();
        });
    }

    @Benchmark
    public void fastutil() {
        measure(DistinctBenchmark::sequentially);
    }

    @Benchmark
    public void parallelStream() {
        measure(values -> Arrays.stream(values).parallel().distinct().toArray());
    }

    static long[] sequentially(long[] values) {
        var seen = new LongOpenHashSet(values.length);
        var firsts = new LongArrayList(values.length);
        for (long value : values) {
            if (seen.add(value)) {
                firsts.add(value);
            }
        }
        return firsts.toLongArray();
    }

    private void measure(UnaryOperator<long[]> distinct) {
        long[] result = inPool(() -> distinct.apply(keys));
        afterwards(() -> check(checksum(result), expected(() -> checksum(sequentially(keys))), "the keys' checksum"));
    }

    /** Returns a checksum that does not depend on the order of the values. */
    private static long checksum(long[] values) {
        return LongStream.of(values).map(IndexedRandom.of(0)::longAt).sum();
    }
}
