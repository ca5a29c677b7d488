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
 * Reduces edges to their minimum spanning forest. An edge that is not in the forest of some of the edges is not in the
 * forest of all, so each partition keeps its own forest, and forests merge in a tree. Under a total order the forest is
 * unique, and so the same for any tree.
 */
final class MergeTree implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FAN_IN = 8;
    private static final int EDGES_PER_RECORD = 1 << 16;
    private static final int MIN_EDGES_PER_MERGE = 1 << 18;

    /** A merge holds up to two edges a vertex, their sorted copy, and the numbering of their ends. */
    private static final int BYTES_PER_VERTEX = 512;

    /** Keeps the ends of a merge within one array. */
    static final int MAX_VERTICES = 1 << 27;

    /** The user's limit, or 0 to take it from the executor's heap. */
    private final int maxVertices;

    MergeTree(OptionalInt maxVertices) {
        this.maxVertices = maxVertices.orElse(0);
    }

    /** Returns at most one partition, which holds the forest and a loop of each vertex that has one. */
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

    /** Prunes whenever the edges have doubled, so the work is linear in the edges and the memory in the vertices. */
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
        return records(prune(held));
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

    /** Spark serialises a record whole, so a forest travels in pieces. */
    private static Iterator<Edges> records(Edges forest) {
        return IntStream.iterate(0, start -> start < forest.count(), start -> start + EDGES_PER_RECORD)
                .mapToObj(start ->
                        forest.select(IntStream.range(start, Math.min(forest.count(), start + EDGES_PER_RECORD))
                                .toArray()))
                .iterator();
    }
}
