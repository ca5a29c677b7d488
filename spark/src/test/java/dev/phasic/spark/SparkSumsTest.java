package dev.phasic.spark;

import static dev.phasic.spark.Local.row;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.parallel.ExactSum;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkSumsTest {
    private static final double[] EDGES = {
        0.0,
        -0.0,
        1,
        -1,
        0x1p-53,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN
    };

    @Test
    void aRowHoldsWhatAnExactSumDoes() {
        var random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double[] terms = DoubleStream.generate(() -> switch (random.nextInt(3)) {
                        case 0 -> EDGES[random.nextInt(EDGES.length)];
                        case 1 -> Double.longBitsToDouble(random.nextLong());
                        default -> random.nextGaussian();
                    })
                    .limit(1 + trial % 7)
                    .toArray();
            var halves = new GenericInternalRow(2 * RowSum.FIELDS);
            RowSum.clear(halves, 0);
            RowSum.clear(halves, RowSum.FIELDS);
            DoubleStream.of(terms).forEach(term -> RowSum.add(halves, random.nextInt(2) * RowSum.FIELDS, term));
            RowSum.add(halves, 0, halves, RowSum.FIELDS);
            assertThat(RowSum.value(halves, 0)).as("%s", (Object) terms).isEqualTo(Double.valueOf(ExactSum.of(terms)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void givesTheSameBitsUnderAnyPartitioning(int partitions) {
        int keys = 300;
        int each = 20;
        double[] terms = new Random(2)
                .doubles((long) keys * each)
                .map(x -> (x - 0.5) * StrictMath.pow(10, 1e6 * x % 30))
                .toArray();
        Dataset<Row> table =
                Local.scattered("k int, v double", Local.rows(terms.length, i -> row(i / each, terms[i])), partitions);
        List<Row> expected =
                Local.rows(keys, key -> row(key, (long) each, ExactSum.of(each, i -> terms[key * each + i])));

        assertThat(Local.sorted(table.groupBy("k").agg(count("v"), SparkSums.exactSum(col("v")))))
                .isEqualTo(expected);
        SparkSums.register(Local.SPARK);
        table.createOrReplaceTempView("terms");
        assertThat(Local.sorted(Local.SPARK.sql("SELECT k, count(v), exact_sum(v) FROM terms GROUP BY k")))
                .isEqualTo(expected);
    }

    @Test
    void skipsNullsAndWorksInAWindow() {
        SparkSums.register(Local.SPARK);
        assertThat(Local.SPARK
                        .sql("SELECT exact_sum(a), exact_sum(b) FROM VALUES (1, NULL), (NULL, NULL), (2, NULL) t(a, b)")
                        .first())
                .isEqualTo(row(3.0, null));
        assertThat(Local.sorted(Local.SPARK.sql("SELECT p, exact_sum(v) OVER (ORDER BY p) "
                        + "FROM VALUES (0, 1e100), (1, 1e0), (2, -1e100) t(p, v)")))
                .containsExactly(row(0, 1e100), row(1, 1e100), row(2, 1.0));
    }
}
