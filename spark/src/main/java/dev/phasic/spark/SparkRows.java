package dev.phasic.spark;

import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Removes duplicates and reduces by key. Each method gives the same result as the sequential loop over the rows in
 * order of {@linkplain dev.phasic.spark place}, takes one shuffle, and needs neither a partition nor a key's rows to
 * fit in memory.
 *
 * <pre>{@code
 * Dataset<Row> firstVisits = SparkRows.distinct(visits, "place", "user");
 * }</pre>
 *
 * <p>Keys are equal as in Spark's {@code groupBy}: null is a key, and 0.0 equals -0.0. A null place fails the job. So
 * do two rows with the same key and the same place, if their order could change the result.
 */
public final class SparkRows {
    private SparkRows() {}

    /** Returns each key's first row, whole. Sorted by place, the keys are those of {@code Distinct.of}. */
    public static Dataset<Row> distinct(Dataset<Row> rows, String place, String... keys) {
        return Grouping.of(rows, place, keys).apply(rows);
    }

    /**
     * Returns a row for each key: its first place, the key's columns, and its values folded. Sorted by place, that is
     * {@code ByKey.reduce}. A null value fails the job, and so does one that a Java object cannot hold unchanged.
     */
    public static Dataset<Row> reduceByKey(
            Dataset<Row> rows, String place, String value, Fold<?> fold, String... keys) {
        Dataset<Row> needed = rows.select(Stream.of(Stream.of(place), Stream.of(keys), Stream.of(value))
                .flatMap(names -> names)
                .map(name -> Field.of(rows, name).column())
                .toArray(Column[]::new));
        return Grouping.of(needed, place, keys)
                .folding(Field.of(needed, value), fold)
                .apply(needed);
    }
}
