package dev.phasic.formats.graph;

import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Fields;
import dev.phasic.graphs.EdgeList;

/** Collects the edges of a file whose vertices are numbered from 1, one batch at a time. */
final class EdgeBatches {
    /** A lower bound on the memory that any command needs for each vertex. */
    private static final int BYTES_PER_VERTEX = 16;

    private final Batches<int[]> from = new Batches<>(int[]::new);
    private final Batches<int[]> to = new Batches<>(int[]::new);
    private final Batches<double[]> weights = new Batches<>(double[]::new);
    private final int vertexCount;
    private final boolean weighted;

    /** The arrays for one batch of edges. In an unweighted graph, {@code weights} is empty. */
    @SuppressWarnings("ArrayRecordComponent")
    record Batch(int[] from, int[] to, double[] weights) {}

    EdgeBatches(int vertexCount, boolean weighted) {
        this.vertexCount = vertexCount;
        this.weighted = weighted;
    }

    /** Reads a header's number of vertices, and refuses one that the heap cannot hold. */
    static int declaredVertices(Fields header, int field) {
        return vertexCountWithinHeap(header, field, "number of vertices");
    }

    /**
     * Reads a number of vertices, or a vertex number that implies that many, and refuses it if they cannot fit the
     * heap.
     */
    static int vertexCountWithinHeap(Fields header, int field, String what) {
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

    /**
     * Reads an edge from a row: its endpoints, numbered from 1, at {@code field} and the next field, and its weight if
     * the graph is weighted.
     */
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
