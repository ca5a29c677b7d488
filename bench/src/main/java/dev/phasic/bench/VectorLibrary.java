package dev.phasic.bench;

import com.github.jelmerk.hnswlib.core.DistanceFunctions;
import com.github.jelmerk.hnswlib.core.Item;
import com.github.jelmerk.hnswlib.core.hnsw.HnswIndex;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.vectors.Metric;
import dev.phasic.vectors.Neighbours;
import dev.phasic.vectors.VectorIndex;
import io.github.jbellis.jvector.graph.GraphIndexBuilder;
import io.github.jbellis.jvector.graph.GraphSearcher;
import io.github.jbellis.jvector.graph.ImmutableGraphIndex;
import io.github.jbellis.jvector.graph.ListRandomAccessVectorValues;
import io.github.jbellis.jvector.graph.similarity.BuildScoreProvider;
import io.github.jbellis.jvector.graph.similarity.DefaultSearchScoreProvider;
import io.github.jbellis.jvector.util.Bits;
import io.github.jbellis.jvector.vector.VectorSimilarityFunction;
import io.github.jbellis.jvector.vector.VectorizationProvider;
import io.github.jbellis.jvector.vector.types.VectorFloat;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/**
 * The graph indexes that are compared. Each has 32 links a row in its lowest layer, is built with a beam of 64, and
 * works on all the threads of the pool that calls it.
 */
public enum VectorLibrary {
    PHASIC("Phasic") {
        @Override
        Searcher build(float[][] rows) {
            VectorIndex index = VectorIndex.of(rows, Metric.EUCLIDEAN);
            return (queries, beam) -> index.searchEach(queries, K, beam).stream()
                    .map(Neighbours::indices)
                    .toList();
        }
    },

    /** JVector, with its optional second pass over the graph turned off, which makes it build faster. */
    JVECTOR("JVector") {
        @Override
        @SuppressWarnings("deprecation") // The builder that replaces this constructor has no setting for that pass.
        Searcher build(float[][] rows) {
            VectorSimilarityFunction metric = VectorSimilarityFunction.EUCLIDEAN;
            var values = new ListRandomAccessVectorValues(
                    Arrays.stream(rows).<VectorFloat<?>>map(VectorLibrary::wrap).toList(), rows[0].length);
            ForkJoinPool pool = Objects.requireNonNull(ForkJoinTask.getPool());
            BuildScoreProvider scores = BuildScoreProvider.randomAccessScoreProvider(values, metric);
            ImmutableGraphIndex graph = new GraphIndexBuilder(
                            scores, values.dimension(), DEGREE, BUILD_BEAM, 1.2f, 1.2f, true, false, pool, pool)
                    .build(values);
            return (queries, beam) -> {
                int[][] found = new int[queries.length][];
                Parallel.forEachWith(queries.length, () -> new GraphSearcher(graph), (searcher, i) -> {
                    var score = DefaultSearchScoreProvider.exact(wrap(queries[i]), metric, values);
                    found[i] = Arrays.stream(searcher.search(score, K, beam, 0, 0, Bits.ALL)
                                    .getNodes())
                            .mapToInt(scored -> scored.node)
                            .toArray();
                });
                return Arrays.asList(found);
            };
        }
    },

    HNSWLIB("hnswlib-core") {
        @Override
        Searcher build(float[][] rows) {
            HnswIndex<Integer, float[], Row, Float> index = HnswIndex.newBuilder(
                            rows[0].length, DistanceFunctions.FLOAT_EUCLIDEAN_DISTANCE, rows.length)
                    .withM(DEGREE / 2)
                    .withEfConstruction(BUILD_BEAM)
                    .build();
            Parallel.forEach(0, rows.length, 16, row -> index.add(new Row(row, rows[row])));
            return (queries, beam) -> {
                index.setEf(beam);
                return Tabulate.list(
                        queries.length,
                        16,
                        i -> index.findNearest(queries[i], K).stream()
                                .mapToInt(found -> found.item().id())
                                .toArray());
            };
        }
    };

    /** How many neighbours a search asks for. */
    static final int K = 10;

    private static final int DEGREE = 32;
    private static final int BUILD_BEAM = 64;

    final String title;

    VectorLibrary(String title) {
        this.title = title;
    }

    abstract Searcher build(float[][] rows);

    interface Searcher {
        /** Returns the nearest rows for each query. */
        List<int[]> search(float[][] queries, int beam);
    }

    /** Returns the share of the true neighbours that were found, for as many queries as there are true answers. */
    static double recall(List<int[]> found, List<Neighbours> truth) {
        long hits = 0;
        long wanted = 0;
        for (int query = 0; query < truth.size(); query++) {
            for (int row : truth.get(query).indices()) {
                hits += Arrays.stream(found.get(query)).anyMatch(other -> other == row) ? 1 : 0;
                wanted++;
            }
        }
        return (double) hits / wanted;
    }

    private static VectorFloat<?> wrap(float[] row) {
        return VectorizationProvider.getInstance().getVectorTypeSupport().createFloatVector(row);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Row(Integer id, float[] vector) implements Item<Integer, float[]> {
        @Override
        public int dimensions() {
            return vector.length;
        }
    }
}
