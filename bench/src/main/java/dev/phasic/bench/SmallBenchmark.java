package dev.phasic.bench;

import dev.phasic.algorithms.Distinct;
import dev.phasic.algorithms.Sequences;
import dev.phasic.graphs.Bfs;
import dev.phasic.graphs.Contraction;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.Graphs;
import dev.phasic.graphs.Matching;
import dev.phasic.graphs.SpanningForest;
import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.hashtable.LongNumbering;
import dev.phasic.hashtable.TableOptions;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times calls on 100 keys or edges beside the plain loop. The calls cycle through many inputs, so that the CPU's branch
 * predictor cannot memorise one.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC", jvmArgsAppend = "-Xmn32m")
public class SmallBenchmark {
    private static final int SIZE = 100;
    private static final int INPUTS = 64;

    @Param({"insertAll", "newSet", "distinct", "numbering", "bfs", "forest", "contraction"})
    public String work;

    @Param({"false", "true"})
    public boolean plain;

    private Pair<?>[] pairs;
    private int turn;

    /**
     * The library's and the plain loop's way to compute a result, and a summary of the result on which they must agree.
     */
    private static final class Pair<T> {
        private final Supplier<T> ours;
        private final Supplier<T> loop;
        private final ToLongFunction<T> summary;
        private T last;

        Pair(Supplier<T> ours, Supplier<T> loop, ToLongFunction<T> summary) {
            this.ours = ours;
            this.loop = loop;
            this.summary = summary;
            last = ours.get();
        }

        void run(boolean plain) {
            last = plain ? loop.get() : ours.get();
        }

        void check() {
            Measured.check(summary.applyAsLong(last), summary.applyAsLong(loop.get()), "the result's summary");
        }
    }

    @Setup
    public void makeInputs() {
        pairs = IntStream.range(0, INPUTS).mapToObj(this::pair).toArray(Pair<?>[]::new);
    }

    private Pair<?> pair(int seed) {
        long[] keys = Sequences.uniform(SIZE, seed);
        EdgeList edges = Graphs.random(SIZE / 2, SIZE, seed);
        Graph graph = Graph.undirected(edges);
        int[] labels = Matching.labels(edges);
        var sequential = new SequentialGraphs(edges, graph);
        return switch (work) {
            case "insertAll" -> new Pair<>(() -> insertAll(keys), () -> insertEach(keys), size -> size);
            case "newSet" -> new Pair<>(() -> insertAll(keys), () -> new LongOpenHashSet(keys).size(), size -> size);
            case "distinct" ->
                new Pair<>(() -> Distinct.of(keys), () -> DistinctBenchmark.sequentially(keys), Arrays::hashCode);
            case "numbering" ->
                new Pair<>(
                        () -> new LongNumbering().numberAll(keys),
                        () -> NumberingBenchmark.sequentially(new Long2IntOpenHashMap(), keys),
                        Arrays::hashCode);
            case "bfs" ->
                new Pair<>(
                        () -> Bfs.from(graph, 0).parents(),
                        sequential::bfs,
                        parents -> IntStream.of(parents)
                                .filter(parent -> parent >= 0)
                                .count());
            case "forest" -> new Pair<>(() -> SpanningForest.of(edges), sequential::forest, Arrays::hashCode);
            case "contraction" ->
                new Pair<>(
                        () -> Contraction.of(edges, labels, Double::sum),
                        () -> sequential.contract(labels),
                        EdgeList::hashCode);
            default -> throw new IllegalArgumentException("unknown work " + work);
        };
    }

    private static int insertAll(long[] keys) {
        var set = new DeterministicLongSet(TableOptions.growing(keys.length));
        set.insertAll(keys);
        return set.size();
    }

    private static int insertEach(long[] keys) {
        var set = new DeterministicLongSet(TableOptions.growing(keys.length));
        for (long key : keys) {
            set.insert(key);
        }
        return set.size();
    }

    @Benchmark
    public void call() {
        pairs[turn++ & (INPUTS - 1)].run(plain);
    }

    @TearDown
    public void checkResults() {
        Arrays.stream(pairs).forEach(Pair::check);
    }
}
