package dev.phasic.spark;

import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.struct;

import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Adds a column that numbers rows from 0, to serve as their {@linkplain dev.phasic.spark place}. The numbers depend
 * only on the order of the rows, and not on their partitions. Each method runs a job at once, to count the rows of each
 * partition. They need RDDs, which Spark Connect lacks.
 */
public final class Places {
    private Places() {}

    /**
     * Numbers the rows of a dataset that has an order: one that was sorted with no ties, or made from a list or a
     * range. Spark reads the largest files first, so files need {@link #inFileOrder}.
     *
     * @throws IllegalArgumentException if there is a column of that name already
     */
    public static Dataset<Row> inOrder(Dataset<Row> ordered, String place) {
        requireNew(ordered, place);
        return Catalyst.numbered(ordered, place);
    }

    /**
     * Numbers rows that were read straight from files: the files are ordered by path, and the rows keep their order
     * within each file. This costs one sort.
     *
     * @throws IllegalArgumentException if there is a column of that name already, or if the rows may have moved since
     *     they were read, as in a repartition, a sort or a join
     */
    public static Dataset<Row> inFileOrder(Dataset<Row> files, String place) {
        requireNew(files, place);
        String step = Catalyst.firstReorderingNode(files);
        if (step != null) {
            throw new IllegalArgumentException("the rows have lost the order of their files in a " + step
                    + ": number them directly after reading them");
        }
        // One task reads a whole block of a file in order, so inside a block the ids ascend with the rows.
        var origin = struct(
                files.metadataColumn("_metadata").getField("file_path"),
                files.metadataColumn("_metadata").getField("file_block_start"),
                monotonically_increasing_id());
        return inOrder(
                files.withColumn(place, origin).orderBy(Field.literally(place)).drop(place), place);
    }

    private static void requireNew(Dataset<Row> rows, String place) {
        if (Stream.of(rows.columns()).anyMatch(place::equalsIgnoreCase)) {
            throw new IllegalArgumentException("there is a column '" + place + "' already");
        }
    }
}
