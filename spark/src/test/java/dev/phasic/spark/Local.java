package dev.phasic.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Spark in this JVM, where a task may fail once. */
final class Local {
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2,2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 5)
            .config("spark.sql.adaptive.coalescePartitions.enabled", false)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();

    private Local() {}

    static Row row(Object... values) {
        return RowFactory.create(values);
    }

    static List<Row> rows(int count, IntFunction<Row> row) {
        return IntStream.range(0, count).mapToObj(row).toList();
    }

    static Dataset<Row> table(String schema, Row... rows) {
        return scattered(schema, Stream.of(rows).toList(), 2);
    }

    /** Returns the rows shuffled into partitions. */
    static Dataset<Row> scattered(String schema, List<Row> rows, int partitions) {
        List<Row> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(partitions));
        return SPARK.createDataFrame(
                JavaSparkContext.fromSparkContext(SPARK.sparkContext()).parallelize(shuffled, partitions),
                StructType.fromDDL(schema));
    }

    /** Returns the rows in order of their first column. */
    static List<Row> sorted(Dataset<Row> rows) {
        return rows.collectAsList().stream()
                .sorted(Comparator.comparingLong(row -> ((Number) row.get(0)).longValue()))
                .toList();
    }
}
