package dev.phasic.spark;

import static dev.phasic.spark.Local.row;
import static dev.phasic.spark.Local.rows;
import static dev.phasic.spark.Local.sorted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.algorithms.ByKey;
import dev.phasic.algorithms.Distinct;
import dev.phasic.algorithms.Keyed;
import dev.phasic.graphs.Components;
import dev.phasic.graphs.Contraction;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Matching;
import dev.phasic.graphs.SpanningForest;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Every operation equals the one-machine library. The largest input is pruned several times within a partition. */
@ParameterizedClass(name = "{0} rows, {1} partitions, skewed: {2}, a task fails: {3}")
@CsvSource({
    "0, 3, false, false",
    "3000, 1, false, false",
    "3000, 3, true, false",
    "3000, 16, false, false",
    "3000, 16, true, true",
    "400000, 1, true, false"
})
class SameResultsTest {
    private static final AtomicInteger FAILURES = new AtomicInteger();

    private final boolean fails;
    private final EdgeList edges;
    private final Dataset<Row> table;

    SameResultsTest(int size, int partitions, boolean skewed, boolean fails) {
        this.fails = fails;
        var random = new Random(size);
        int vertices = Math.min(size, 50_000) + 1;
        int[] from = random.ints(size, 0, vertices).toArray();
        int[] to = random.ints(size, 0, vertices).toArray();
        double[] weights = new double[size];
        for (int edge = 0; edge < size; edge++) {
            from[edge] = skewed && edge % 2 == 0 ? 7 : edge % 50 == 1 ? to[edge] : from[edge];
            // Few enough values to tie, and far enough apart for a sum to show its order.
            weights[edge] = StrictMath.pow(7.1, random.nextInt(-12, 12));
        }
        edges = EdgeList.of(vertices, from, to, weights);
        Dataset<Row> all = Local.scattered("at long, a long, b long, w double", rows(size, this::edge), partitions);
        table = fails ? all.filter((FilterFunction<Row>) SameResultsTest::failOnce) : all;
        FAILURES.set(0);
    }

    private static boolean failOnce(Row row) {
        if (row.getLong(0) == place(1500) && TaskContext.get().attemptNumber() == 0) {
            throw new IllegalStateException("failure " + FAILURES.incrementAndGet());
        }
        return true;
    }

    @AfterEach
    void aTaskFailedIfItWasMeantTo() {
        assertThat(FAILURES.get() > 0).isEqualTo(fails);
    }

    private static long place(int edge) {
        return 3L * edge - 100;
    }

    private static long id(int vertex) {
        return (vertex - 1000L) << 40;
    }

    private Row edge(int edge) {
        return row(place(edge), id(edges.from(edge)), id(edges.to(edge)), edges.weight(edge));
    }

    private IntStream indices() {
        return IntStream.range(0, edges.edgeCount());
    }

    private SparkGraph graph() {
        return SparkGraph.of(table, "at", "a", "b").withWeights("w");
    }

    @Test
    void distinct() {
        long[] keys = indices().mapToLong(edges::from).toArray();
        long[] firsts = ByKey.reduce(keys, indices().asLongStream().toArray(), (first, next) -> first)
                .values();
        assertThat(sorted(SparkRows.distinct(table, "at", "a")))
                .isEqualTo(rows(firsts.length, i -> edge((int) firsts[i])));
    }

    @Test
    void distinctByTwoColumns() {
        List<List<Object>> keys = indices()
                .mapToObj(this::edge)
                .map(row -> List.of(row.get(1), row.get(3)))
                .toList();
        assertThat(sorted(SparkRows.distinct(table, "at", "a", "w")).stream()
                        .map(row -> List.of(row.get(1), row.get(3)))
                        .toList())
                .isEqualTo(Distinct.of(keys));
    }

    @Test
    void reduceByKey() {
        long[] keys = indices().mapToLong(edge -> id(edges.from(edge))).toArray();
        long[] places = ByKey.reduce(
                        keys, indices().mapToLong(SameResultsTest::place).toArray(), Math::min)
                .values();
        Keyed<long[], double[]> sums =
                ByKey.reduce(keys, indices().mapToDouble(edges::weight).toArray(), Double::sum);
        long[] totals = ByKey.reduce(
                        keys, indices().mapToLong(edge -> id(edges.to(edge))).toArray(), Long::sum)
                .values();

        assertThat(sorted(SparkRows.reduceByKey(table, "at", "w", Fold.inOrder(Double.class, Double::sum), "a")))
                .isEqualTo(rows(places.length, i -> row(places[i], sums.keys()[i], sums.values()[i])));
        assertThat(sorted(SparkRows.reduceByKey(table, "at", "b", Fold.inAnyOrder(Long.class, Long::sum), "a")))
                .isEqualTo(rows(places.length, i -> row(places[i], sums.keys()[i], totals[i])));
    }

    @Test
    void forests() {
        assertThat(sorted(graph().spanningForest()))
                .isEqualTo(IntStream.of(SpanningForest.of(edges))
                        .mapToObj(edge -> row(place(edge), id(edges.from(edge)), id(edges.to(edge))))
                        .toList());
        assertThat(sorted(graph().minimumSpanningForest()))
                .isEqualTo(IntStream.of(SpanningForest.minimum(edges))
                        .mapToObj(this::edge)
                        .toList());
    }

    @Test
    void components() {
        int[] labels = Components.labels(edges);
        assertThat(sorted(graph().components()))
                .isEqualTo(
                        IntStream.concat(indices().map(edges::from), indices().map(edges::to))
                                .distinct()
                                .sorted()
                                .mapToObj(vertex -> row(id(vertex), id(labels[vertex])))
                                .toList());
    }

    @Test
    void contraction() {
        int[] labels = IntStream.of(Matching.labels(edges))
                .map(label -> label % 3 == 0 ? label : label % 40)
                .toArray();
        List<Row> changed = IntStream.range(0, labels.length)
                .filter(vertex -> labels[vertex] != vertex)
                .mapToObj(vertex -> row(id(vertex), id(labels[vertex])))
                .toList();
        EdgeList coarse = Contraction.of(edges, labels, Double::sum);
        Dataset<Row> result = graph().contract(
                        Local.scattered("v long, l long", changed, 3),
                        "v",
                        "l",
                        Fold.inOrder(Double.class, Double::sum));

        assertThat(result.columns()).containsExactly("at", "a", "b", "w");
        assertThat(sorted(result).stream()
                        .map(row -> row(row.get(1), row.get(2), row.get(3)))
                        .toList())
                .isEqualTo(rows(coarse.edgeCount(), i -> row(id(coarse.from(i)), id(coarse.to(i)), coarse.weight(i))));
    }
}
