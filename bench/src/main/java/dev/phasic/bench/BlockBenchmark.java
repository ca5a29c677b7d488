package dev.phasic.bench;

import dev.phasic.algorithms.ByKey;
import dev.phasic.algorithms.Sequences;
import dev.phasic.parallel.ExactAdder;
import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times each building block beside the equivalent parallel stream or JDK call, whose method name ends in {@code Peer}.
 * The last three methods time other common ways to write the same work, whose results are not reproducible.
 */
public class BlockBenchmark extends MeasuredByDefault {
    private static final int BUCKETS = 100;

    /** Uniform doubles from 0 to 1. */
    @State(Scope.Benchmark)
    public static class Input {
        @Param("20000000")
        public int size;

        double[] values;

        /** A value that occurs once, near the end. */
        double late;

        @Setup
        public void make() {
            values = new SplittableRandom(1).doubles(size).toArray();
            late = values[size / 10 * 9];
        }
    }

    /** Orders for a thousand products, as a list. */
    @State(Scope.Benchmark)
    public static class Orders {
        @Param("20000000")
        public int size;

        List<Integer> products;

        @Setup
        public void make() {
            List<Integer> catalogue = IntStream.range(0, 1000).boxed().toList();
            products = new SplittableRandom(1)
                    .ints(size, 0, 1000)
                    .mapToObj(catalogue::get)
                    .toList();
        }
    }

    /** Generated words, and as many ids of which each occurs about ten times. */
    @State(Scope.Benchmark)
    public static class Words {
        @Param("2000000")
        public int size;

        List<String> words;
        long[] ids;

        @Setup
        public void make() {
            words = Sequences.trigramWords(size, 1);
            ids = new SplittableRandom(1).longs(size, 0, size / 10).toArray();
        }
    }

    @Benchmark
    public Object exactSum(Input in) {
        return inPool(() -> ExactSum.of(in.values));
    }

    @Benchmark
    public Object exactSumPeer(Input in) {
        return inPool(() -> Arrays.stream(in.values).parallel().sum());
    }

    @Benchmark
    public Object adder(Input in) {
        return inPool(() -> {
            var adder = new ExactAdder();
            Parallel.forEach(0, in.size, i -> adder.add(in.values[i]));
            return adder.sum();
        });
    }

    @Benchmark
    public Object adderPeer(Input in) {
        return inPool(() -> {
            var adder = new DoubleAdder();
            Parallel.forEach(0, in.size, i -> adder.add(in.values[i]));
            return adder.sum();
        });
    }

    @Benchmark
    public Object gather(Input in) {
        return inPool(() -> Gather.<Double>list(in.size, (i, out) -> {
            if (in.values[i] < 0.1) {
                out.accept(in.values[i]);
            }
        }));
    }

    @Benchmark
    public Object gatherPeer(Input in) {
        return inPool(() -> Arrays.stream(in.values)
                .parallel()
                .filter(value -> value < 0.1)
                .boxed()
                .toList());
    }

    @Benchmark
    public Object filter(Orders in) {
        return inPool(() -> Gather.<Integer>list(in.size, (i, out) -> {
            Integer product = in.products.get(i);
            if (product < 100) {
                out.accept(product);
            }
        }));
    }

    @Benchmark
    public Object filterPeer(Orders in) {
        return inPool(() ->
                in.products.parallelStream().filter(product -> product < 100).toList());
    }

    @Benchmark
    public Object tabulate(Input in) {
        return inPool(() -> Tabulate.doubles(in.size, i -> Math.sqrt(in.values[i])));
    }

    @Benchmark
    public Object tabulatePeer(Input in) {
        return inPool(() -> IntStream.range(0, in.size)
                .parallel()
                .mapToDouble(i -> Math.sqrt(in.values[i]))
                .toArray());
    }

    @Benchmark
    public Object first(Input in) {
        return inPool(() -> Find.first(in.size, i -> in.values[i] == in.late));
    }

    @Benchmark
    public Object firstPeer(Input in) {
        return inPool(() -> IntStream.range(0, in.size)
                .parallel()
                .filter(i -> in.values[i] == in.late)
                .findFirst()
                .orElseThrow());
    }

    @Benchmark
    public Object min(Input in) {
        return inPool(() -> Find.min(in.size, i -> in.values[i]));
    }

    @Benchmark
    public Object minPeer(Input in) {
        return inPool(() -> IntStream.range(0, in.size)
                .parallel()
                .reduce((a, b) -> in.values[b] < in.values[a] ? b : a)
                .orElseThrow());
    }

    @Benchmark
    public Object byBucket(Input in) {
        return inPool(() -> Reduce.byBucket(in.size, BUCKETS, i -> (int) (in.values[i] * BUCKETS), i -> in.values[i]));
    }

    @Benchmark
    public Object byBucketPeer(Input in) {
        return inPool(() -> Arrays.stream(in.values)
                .parallel()
                .collect(
                        () -> new double[BUCKETS],
                        (sums, value) -> sums[(int) (value * BUCKETS)] += value,
                        (sums, more) -> Arrays.setAll(sums, i -> sums[i] + more[i])));
    }

    @Benchmark
    public Object generator(Input in) {
        return inPool(() -> {
            IndexedRandom random = IndexedRandom.of(7);
            return Tabulate.doubles(in.size / 4, i -> random.generator(i).nextGaussian());
        });
    }

    @Benchmark
    public Object generatorPeer(Input in) {
        return inPool(() -> Tabulate.doubles(in.size / 4, i -> new SplittableRandom(i).nextGaussian()));
    }

    @Benchmark
    public Object sort(Words in) {
        return inPool(() -> Sort.stable(in.words, Comparator.naturalOrder()));
    }

    @Benchmark
    public Object sortPeer(Words in) {
        return inPool(() ->
                in.words.parallelStream().sorted(Comparator.naturalOrder()).toList());
    }

    @Benchmark
    public Object groupWords(Words in) {
        return inPool(() -> ByKey.group(in.words));
    }

    @Benchmark
    public Object groupWordsPeer(Words in) {
        return inPool(
                () -> IntStream.range(0, in.size).parallel().boxed().collect(Collectors.groupingBy(in.words::get)));
    }

    @Benchmark
    public Object groupLongs(Words in) {
        return inPool(() -> ByKey.group(in.ids));
    }

    @Benchmark
    public Object groupLongsPeer(Words in) {
        return inPool(
                () -> IntStream.range(0, in.size).parallel().boxed().collect(Collectors.groupingBy(i -> in.ids[i])));
    }

    @Benchmark
    public Object number(Words in) {
        return inPool(() -> ByKey.number(in.words));
    }

    @Benchmark
    public Object numberPeer(Words in) {
        return inPool(() -> {
            Map<String, Integer> ids = new ConcurrentHashMap<>();
            var next = new AtomicInteger();
            return in.words.parallelStream()
                    .mapToInt(word -> ids.computeIfAbsent(word, unused -> next.getAndIncrement()))
                    .toArray();
        });
    }

    @Benchmark
    public Object sharedRandom(Input in) {
        return inPool(() -> {
            var random = new Random(7);
            return Tabulate.doubles(in.size / 4, i -> random.nextGaussian());
        });
    }

    @Benchmark
    public Object synchronisedList(Input in) {
        return inPool(() -> {
            List<Double> kept = Collections.synchronizedList(new ArrayList<>());
            Arrays.stream(in.values).parallel().filter(value -> value < 0.1).forEach(kept::add);
            return kept;
        });
    }

    @Benchmark
    public Object findAny(Input in) {
        return inPool(() -> IntStream.range(0, in.size)
                .parallel()
                .filter(i -> in.values[i] == in.late)
                .findAny()
                .orElseThrow());
    }
}
