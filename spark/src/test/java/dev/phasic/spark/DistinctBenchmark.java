package dev.phasic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times distinct beside Spark's own. It runs only when it is named. */
class DistinctBenchmark {
    private static final int ROWS = 20_000_000;
    private static final int SHOTS = 3;

    @ParameterizedTest
    @ValueSource(ints = {ROWS, 1000})
    void besideDropDuplicates(int range, @TempDir Path folder) {
        Local.SPARK.conf().unset("spark.sql.shuffle.partitions");
        Local.SPARK.conf().unset("spark.sql.adaptive.coalescePartitions.enabled");
        String path = folder.resolve("rows").toString();
        Local.SPARK
                .range(0, ROWS, 1, 8)
                .selectExpr("id AS place", "pmod(xxhash64(id), " + range + ") AS key", "id * 0.5D AS value")
                .write()
                .parquet(path);
        UnaryOperator<Dataset<Row>> ours = rows -> SparkRows.distinct(rows, "place", "key");
        UnaryOperator<Dataset<Row>> theirs = rows -> rows.dropDuplicates("key");

        double[] ourTimes = new double[SHOTS];
        double[] theirTimes = new double[SHOTS];
        for (int shot = -1; shot < SHOTS; shot++) {
            ourTimes[Math.max(0, shot)] = seconds(ours, path);
            theirTimes[Math.max(0, shot)] = seconds(theirs, path);
        }
        Arrays.sort(ourTimes);
        Arrays.sort(theirTimes);
        System.out.printf(
                Locale.ROOT,
                "keys below %d: distinct %.1f s, dropDuplicates %.1f s%n",
                range,
                ourTimes[SHOTS / 2],
                theirTimes[SHOTS / 2]);

        Dataset<Row> rows = Local.SPARK.read().parquet(path);
        assertThat(ours.apply(rows).selectExpr("count(*)", "sum(place)").first())
                .isEqualTo(rows.groupBy("key")
                        .min("place")
                        .toDF("key", "place")
                        .selectExpr("count(*)", "sum(place)")
                        .first());
    }

    private static double seconds(UnaryOperator<Dataset<Row>> operation, String path) {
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
