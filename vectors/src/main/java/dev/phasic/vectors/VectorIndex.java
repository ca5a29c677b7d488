package dev.phasic.vectors;

import dev.phasic.parallel.Tabulate;
import dev.phasic.vectors.internal.ExactScan;
import dev.phasic.vectors.internal.LayeredGraph;
import dev.phasic.vectors.internal.Rows;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that are nearest to a query. An index is immutable, has its own copy of the rows, and is safe to share
 * between threads.
 *
 * <pre>{@code
 * VectorIndex index = VectorIndex.of(rows, Metric.COSINE);
 * Neighbours near = index.search(query, 10);
 * }</pre>
 *
 * <p>An {@linkplain #exact exact} index equals the sequential scan: the nearest rows first, with ties in order of
 * index. A {@linkplain #of graph} index finds nearly all of those, in that order and with the same distances to the
 * bit. Its graph is a function of the rows, the options and the sequence of {@link #with} calls, on any threads, JDK
 * and CPU.
 *
 * <p>Both are several times as fast if the JVM is given {@code --add-modules jdk.incubator.vector}. The results are the
 * same without it.
 *
 * <p>An index holds up to 2<sup>29</sup> rows of 1 to 65,536 numbers. An {@link IllegalArgumentException} names a row
 * or a query that has NaN or an infinity, a different dimension from the first row, a length above 10<sup>18</sup>
 * (unless the metric is the cosine), or only zeros (if it is the cosine). It is also thrown for a negative {@code k}. A
 * search gives fewer than {@code k} rows only if there are no more.
 */
public final class VectorIndex {
    private final Rows rows;
    private final VectorOptions options;
    private final @Nullable LayeredGraph graph;

    private VectorIndex(Rows rows, VectorOptions options, @Nullable LayeredGraph graph) {
        this.rows = rows;
        this.options = Objects.requireNonNull(options, "options");
        this.graph = graph;
    }

    /** Builds a graph index with the default options. */
    public static VectorIndex of(float[][] rows, Metric metric) {
        return of(rows, metric, VectorOptions.defaults());
    }

    /**
     * Builds a graph index in parallel: Vamana, in batches as in ParlayANN. It takes about one search for each row, and
     * under 200 bytes a row besides the floats.
     */
    public static VectorIndex of(float[][] rows, Metric metric, VectorOptions options) {
        return of(rows, metric, options, share -> {});
    }

    /**
     * Builds a graph index, and periodically calls {@code progress} on this thread with the fraction done, from 0 to 1.
     */
    public static VectorIndex of(float[][] rows, Metric metric, VectorOptions options, DoubleConsumer progress) {
        Rows none = Rows.none(metric);
        return new VectorIndex(none, options, LayeredGraph.of(none, new int[1][0][])).with(rows, progress);
    }

    /** Returns an index that scans all the rows. Many queries at once share each pass over them. */
    public static VectorIndex exact(float[][] rows, Metric metric) {
        return new VectorIndex(Rows.none(metric).with(rows), VectorOptions.defaults(), null);
    }

    /**
     * Rebuilds an index from the arrays that {@link #row} and {@link #links} returned. Use this to store an index in
     * your own format. The arrays are not copied, so they must not change afterwards.
     *
     * @param links for each layer and each row, its links; or no layers, for an exact index
     * @throws IllegalArgumentException also if a layer does not have one list for each row, or a link leads to no row
     *     of the graph
     */
    public static VectorIndex restore(float[][] rows, Metric metric, VectorOptions options, int[][][] links) {
        Rows stored = Rows.restore(metric, rows);
        return new VectorIndex(stored, options, links.length == 0 ? null : LayeredGraph.of(stored, links));
    }

    /**
     * Returns an index of the same kind with more rows, which take the next indices. The two share the old rows. A call
     * also reads every old row once, so add many rows at a time.
     */
    public VectorIndex with(float[][] moreRows) {
        return with(moreRows, share -> {});
    }

    private VectorIndex with(float[][] moreRows, DoubleConsumer progress) {
        Rows all = rows.with(moreRows);
        return new VectorIndex(all, options, graph == null ? null : graph.with(all, options, progress));
    }

    /** Returns the {@code k} rows nearest to a query. */
    public Neighbours search(float[] query, int k) {
        return search(query, k, options.searchBeam());
    }

    /**
     * Searches with the given {@linkplain VectorOptions beam} width, or with {@code k} if that is larger. An exact
     * index ignores the beam.
     */
    public Neighbours search(float[] query, int k, int beam) {
        return search(query, k, beam, row -> true);
    }

    /**
     * Returns the {@code k} nearest among the rows whose indices pass a test. The fewer rows pass, the more of the
     * graph is searched. An exact index runs the test on several threads at once.
     */
    public Neighbours search(float[] query, int k, IntPredicate allowed) {
        return search(query, k, options.searchBeam(), allowed);
    }

    /** Searches among the rows that pass a test, with the given beam width. */
    public Neighbours search(float[] query, int k, int beam, IntPredicate allowed) {
        check(k, beam);
        Objects.requireNonNull(allowed, "allowed");
        float[] point = rows.query(query, "the query");
        return graph == null
                ? ExactScan.search(rows, List.of(point), k, (unused, row) -> allowed.test(row))
                        .get(0)
                : graph.search(point, k, beam, allowed);
    }

    /** Returns the {@code k} nearest rows for each query, in parallel. */
    public List<Neighbours> searchEach(float[][] queries, int k) {
        return searchEach(queries, k, options.searchBeam());
    }

    /** Searches for each query, with the given beam width. */
    public List<Neighbours> searchEach(float[][] queries, int k, int beam) {
        check(k, beam);
        List<float[]> points = Tabulate.list(queries.length, 64, i -> rows.query(queries[i], "query " + i));
        LayeredGraph searched = graph;
        return searched == null
                ? ExactScan.search(rows, points, k, (query, row) -> true)
                : Tabulate.list(points.size(), 1, i -> searched.search(points.get(i), k, beam, row -> true));
    }

    /** Returns for each row its {@code k} nearest other rows, in parallel. */
    public List<Neighbours> neighbourGraph(int k) {
        return neighbourGraph(k, options.searchBeam());
    }

    /** Returns each row's {@code k} nearest other rows, searching with the given beam width. */
    public List<Neighbours> neighbourGraph(int k, int beam) {
        check(k, beam);
        LayeredGraph searched = graph;
        return searched == null
                ? ExactScan.search(rows, Tabulate.list(size(), rows::get), k, (own, row) -> row != own)
                : Tabulate.list(size(), 1, own -> searched.search(rows.get(own), k, beam, row -> row != own));
    }

    private static void check(int k, int beam) {
        if (k < 0) {
            throw new IllegalArgumentException("the number of neighbours is negative: " + k);
        }
        VectorOptions.checkedBeam(beam);
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.size();
    }

    /** Returns how many numbers each row has, or 0 if there are no rows. */
    public int dimension() {
        return rows.dimension();
    }

    /** Returns the metric. */
    public Metric metric() {
        return rows.metric();
    }

    /** Returns the options. */
    public VectorOptions options() {
        return options;
    }

    /** Returns a copy of a row as it is stored. With the cosine metric, it is scaled to length 1. */
    public float[] row(int index) {
        return rows.get(index).clone();
    }

    /**
     * Returns the number of layers in the graph, or 0 if the index is exact. Layer 0 has all the rows, and the others
     * fewer.
     */
    public int layers() {
        return graph == null ? 0 : graph.layerCount();
    }

    /**
     * Returns a copy of the rows that a row links to in a layer. Every search starts at row 0. Of equal rows, only the
     * first is in the graph, and stands for them all.
     */
    public int[] links(int layer, int row) {
        Objects.checkIndex(layer, layers());
        return Objects.requireNonNull(graph).links(layer, row).clone();
    }

    @Override
    public String toString() {
        return (graph == null ? "an exact" : "a graph") + " index of " + size() + " rows of " + dimension()
                + " numbers";
    }
}
