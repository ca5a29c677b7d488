package dev.phasic.bench;

import dev.phasic.parallel.Tabulate;
import dev.phasic.vectors.Metric;
import dev.phasic.vectors.Neighbours;
import dev.phasic.vectors.VectorIndex;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Building a vector index, and scanning for exact neighbours. Each build prints its recall with a beam of 16. JVector
 * uses vector instructions only from JDK 20 on. {@link RecallCurve} times the searches.
 */
@Fork(
        value = 1,
        jvmArgs = {"-Xms8g", "-Xmx8g", "--add-modules=jdk.incubator.vector"})
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class VectorBenchmark extends MeasuredByDefault {
    private static final int QUERIES = 1000;
    private static final int BEAM = 16;

    /** {@code clusters}, or the folder of Fashion-MNIST. */
    @Param("clusters")
    public String input;

    @Param("60000")
    public int size;

    @Param("false")
    public boolean sortedByClass;

    private float[][] rows;
    private float[][] queries;
    private VectorIndex exact;
    private List<Neighbours> truth;

    @Setup
    public void readRows() throws IOException {
        VectorInput data = VectorInput.of(input, size);
        rows = sortedByClass ? data.rowsSortedByClass() : data.rows;
        queries = Arrays.copyOf(data.queries, Math.min(QUERIES, data.queries.length));
        exact = VectorIndex.exact(rows, Metric.EUCLIDEAN);
        truth = exact.searchEach(queries, VectorLibrary.K);
    }

    @Benchmark
    public Object build() {
        return buildWith(VectorLibrary.PHASIC);
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgs = {"-Xms8g", "-Xmx8g"})
    public Object buildInPlainJava() {
        return buildWith(VectorLibrary.PHASIC);
    }

    @Benchmark
    public Object buildJVector() {
        return buildWith(VectorLibrary.JVECTOR);
    }

    @Benchmark
    public Object buildHnswlib() {
        return buildWith(VectorLibrary.HNSWLIB);
    }

    private VectorLibrary.Searcher buildWith(VectorLibrary library) {
        VectorLibrary.Searcher searcher = inPool(() -> library.build(rows));
        afterwards(
                () -> System.out.print("recall " + VectorLibrary.recall(searcher.search(queries, BEAM), truth) + ", "));
        return searcher;
    }

    @Benchmark
    public Object scan() {
        return inPool(() -> exact.searchEach(queries, VectorLibrary.K));
    }

    @Benchmark
    public Object scanPeer() {
        List<int[]> found = inPool(() -> Tabulate.list(queries.length, 1, i -> plainScan(queries[i])));
        afterwards(() -> check(Math.round(100 * VectorLibrary.recall(found, truth)), 100, "the recall in percent"));
        return found;
    }

    private int[] plainScan(float[] query) {
        int[] nearest = new int[VectorLibrary.K];
        float[] squares = new float[nearest.length];
        Arrays.fill(squares, Float.POSITIVE_INFINITY);
        for (int row = 0; row < rows.length; row++) {
            float square = squaredDistance(query, rows[row]);
            for (int at = nearest.length - 1; at >= 0 && square < squares[at]; at--) {
                if (at + 1 < nearest.length) {
                    nearest[at + 1] = nearest[at];
                    squares[at + 1] = squares[at];
                }
                nearest[at] = row;
                squares[at] = square;
            }
        }
        return nearest;
    }

    private static float squaredDistance(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }
}
