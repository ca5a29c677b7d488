package dev.phasic.spark;

import dev.phasic.parallel.ExactSum;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;

/**
 * A sum of doubles with the same bits under any partitioning: that of {@link ExactSum}, the true sum rounded once.
 *
 * <pre>{@code
 * sales.groupBy("shop").agg(SparkSums.exactSum(col("amount")));
 *
 * SparkSums.register(spark);
 * spark.sql("SELECT shop, exact_sum(amount) FROM sales GROUP BY shop");
 * }</pre>
 *
 * <p>Each term is first cast to a double. As in Spark's {@code sum}, nulls are skipped, and the sum of no terms is
 * null. A group takes 280 bytes while it is summed. It is not available through Spark Connect.
 */
public final class SparkSums {
    private SparkSums() {}

    /** Returns the aggregate, for {@code agg} or a window. */
    public static Column exactSum(Column terms) {
        return Catalyst.exactSum(terms);
    }

    /** Makes the aggregate known to this session's SQL as {@code exact_sum}. */
    public static void register(SparkSession spark) {
        Catalyst.registerExactSum(spark);
    }
}
