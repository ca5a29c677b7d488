package dev.phasic.formats.graph;

import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Fields;
import dev.phasic.graphs.EdgeList;

/** The edges of a file with numbered vertices, as they are read. */
final class EdgeBatches {
    /** The least that any command needs for a vertex. */
    private static final int BYTES_PER_VERTEX = 16;

    private final Batches<int[]> from = new Batches<>(int[]::new);
    private final Batches<int[]> to = new Batches<>(int[]::new);
    private final Batches<double[]> weights = new Batches<>(double[]::new);
    private final int vertexCount;
    private final boolean weighted;

    /** Room for some edges. The weights are there only in a weighted graph. */
    @SuppressWarnings("ArrayRecordComponent")
    record Batch(int[] from, int[] to, double[] weights) {}

    EdgeBatches(int vertexCount, boolean weighted) {
        this.vertexCount = vertexCount;
        this.weighted = weighted;
    }

    /** Reads a header's number of vertices, and refuses one that the heap cannot hold. */
    static int declaredVertices(Fields header, int field) {
        return fitting(header, field, "number of vertices");
    }

    /** Reads a number that implies so many vertices. */
    static int fitting(Fields header, int field, String what) {
        int count = header.count(field, what);
        if ((long) BYTES_PER_VERTEX * count > Runtime.getRuntime().maxMemory()) {
            throw header.error(count + " vertices do not fit a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB; give the JVM more with -Xmx");
        }
        return count;
    }

    Batch next(int count) {
        return new Batch(from.next(count), to.next(count), weights.next(weighted ? count : 0));
    }

    /** Reads a row's two ends, numbered from 1, starting at a field, and its weight if the graph has them. */
    void read(Fields row, int field, int weightField, Batch batch, int edge) {
        batch.from[edge] = vertex(row, field);
        batch.to[edge] = vertex(row, field + 1);
        if (weighted) {
            batch.weights[edge] = row.number(weightField, "weight");
        }
    }

    int vertex(Fields row, int field) {
        return (int) row.integer(field, "vertex", 1, vertexCount) - 1;
    }

    NamedEdges finish(boolean symmetric) {
        EdgeList edges = weighted
                ? EdgeList.of(vertexCount, from.join(), to.join(), weights.join())
                : EdgeList.of(vertexCount, from.join(), to.join());
        return new NamedEdges(edges, VertexNames.consecutive(1, vertexCount), symmetric);
    }
}
