package dev.phasic.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Reduces edges to their minimum spanning forest. An edge that is left out of the forest of a subset is also left out
 * of the forest of all the edges. So each partition keeps only its own forest, and the forests are merged in a tree.
 * The edges are totally ordered, so the final forest is unique, and does not depend on the shape of that tree.
 */
final class ForestMergeTree implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FAN_IN = 8;
    private static final int EDGES_PER_RECORD = 1 << 16;
    private static final int MIN_EDGES_PER_MERGE = 1 << 18;

    /**
     * The memory that a merge needs for each vertex: up to two edges, their sorted copies, and their numbered
     * endpoints.
     */
    private static final int BYTES_PER_VERTEX = 512;

    /** The most vertices for which the endpoints of all the edges in a merge still fit one array. */
    static final int MAX_VERTICES = 1 << 27;

    /** The user's limit, or 0 to take it from the executor's heap. */
    private final int maxVertices;

    ForestMergeTree(OptionalInt maxVertices) {
        this.maxVertices = maxVertices.orElse(0);
    }

    /** Returns at most one partition, which holds the forest and one self-loop of each vertex that has one. */
    JavaRDD<Edges> forestOf(JavaRDD<Edges> edges) {
        JavaRDD<Edges> forests = edges.mapPartitions(this::merge);
        while (forests.getNumPartitions() > 1) {
            forests = forests.mapToPair(part -> new Tuple2<>(TaskContext.getPartitionId() / FAN_IN, part))
                    .partitionBy(new HashPartitioner((forests.getNumPartitions() + FAN_IN - 1) / FAN_IN))
                    .values()
                    .mapPartitions(this::merge);
        }
        return forests;
    }

    /**
     * Returns the forest of all the parts. It prunes the edges that it holds to their forest whenever their number has
     * doubled, so the work is linear in the edges, and the memory is linear in the vertices.
     */
    private Iterator<Edges> merge(Iterator<Edges> parts) {
        List<Edges> held = new ArrayList<>();
        int room = MIN_EDGES_PER_MERGE;
        while (parts.hasNext()) {
            Edges part = parts.next();
            held.add(part);
            room -= part.count();
            if (room <= 0) {
                Edges forest = prune(held);
                held.add(forest);
                room = Math.max(MIN_EDGES_PER_MERGE, forest.count());
            }
        }
        return splitIntoRecords(prune(held));
    }

    /** Empties the list, and returns the forest of its edges. */
    private Edges prune(List<Edges> held) {
        Edges all = Edges.join(held);
        held.clear();
        return Tasks.onOwnCores(() -> {
            Edges forest = all.forestAndLoops();
            checkSize(forest);
            return forest;
        });
    }

    private void checkSize(Edges forest) {
        long limit = maxVertices > 0
                ? maxVertices
                : Math.min(MAX_VERTICES, Runtime.getRuntime().maxMemory() / BYTES_PER_VERTEX);
        if (2L * forest.count() > limit && forest.vertices().length > limit) {
            throw new IllegalStateException("the graph has more than " + limit
                    + " vertices, which must fit one executor; "
                    + (maxVertices > 0
                            ? "that is the limit that was set"
                            : "give spark.executor.memory " + BYTES_PER_VERTEX + " bytes for each, up to "
                                    + MAX_VERTICES + " vertices"));
        }
    }

    /** Splits a forest into pieces, because Spark serialises each record in one buffer. */
    private static Iterator<Edges> splitIntoRecords(Edges forest) {
        return IntStream.iterate(0, start -> start < forest.count(), start -> start + EDGES_PER_RECORD)
                .mapToObj(start ->
                        forest.select(IntStream.range(start, Math.min(forest.count(), start + EDGES_PER_RECORD))
                                .toArray()))
                .iterator();
    }
}
