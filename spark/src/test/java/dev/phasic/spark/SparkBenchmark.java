package dev.phasic.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.sum;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times distinct and the exact sum beside Spark's own. It runs only when it is named. */
class SparkBenchmark {
    private static final int ROWS = 20_000_000;

    @ParameterizedTest
    @CsvSource({"1000, 5, 9", ROWS + ", 0, 3"})
    void besideSpark(int range, int warmups, int shots, @TempDir Path folder) {
        Local.SPARK.conf().unset("spark.sql.shuffle.partitions");
        Local.SPARK.conf().unset("spark.sql.adaptive.coalescePartitions.enabled");
        var input = new Input(folder.resolve("rows").toString(), warmups, shots);
        Local.SPARK
                .range(0, ROWS, 1, 8)
                .selectExpr("id AS place", "pmod(xxhash64(id), " + range + ") AS key", "id * 0.5D AS value")
                .write()
                .parquet(input.path);
        UnaryOperator<Dataset<Row>> distinct = rows -> SparkRows.distinct(rows, "place", "key");
        UnaryOperator<Dataset<Row>> exactSum =
                rows -> rows.groupBy("key").agg(SparkSums.exactSum(col("value")).as("value"));
        input.compare("distinct, keys below " + range, distinct, rows -> rows.dropDuplicates("key"));
        input.compare(
                "sum, keys below " + range,
                exactSum,
                rows -> rows.groupBy("key").sum("value"));

        Dataset<Row> rows = Local.SPARK.read().parquet(input.path);
        assertThat(distinct.apply(rows).agg(sum("place")).first())
                .isEqualTo(rows.groupBy("key")
                        .agg(min("place").as("place"))
                        .agg(sum("place"))
                        .first());
        assertThat(exactSum.apply(rows).agg(sum("value")).first().getDouble(0)).isEqualTo(ROWS * (ROWS - 1.0) / 4);
    }

    private record Input(String path, int warmups, int shots) {
        void compare(String work, UnaryOperator<Dataset<Row>> ours, UnaryOperator<Dataset<Row>> theirs) {
            double[] ourTimes = new double[shots];
            double[] theirTimes = new double[shots];
            for (int shot = -warmups; shot < shots; shot++) {
                ourTimes[Math.max(0, shot)] = seconds(ours);
                theirTimes[Math.max(0, shot)] = seconds(theirs);
            }
            Arrays.sort(ourTimes);
            Arrays.sort(theirTimes);
            System.out.printf(
                    Locale.ROOT, "%s: %.2f s, to Spark's %.2f s%n", work, ourTimes[shots / 2], theirTimes[shots / 2]);
        }

        private double seconds(UnaryOperator<Dataset<Row>> operation) {
            long start = System.nanoTime();
            operation
                    .apply(Local.SPARK.read().parquet(path))
                    .write()
                    .format("noop")
                    .mode("overwrite")
                    .save();
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
