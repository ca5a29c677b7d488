package dev.phasic.spark;

import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Repartition;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Helpers that use Spark's internal Catalyst API. A Spark Connect client lacks that API, so code that must work there
 * may not load this class.
 */
final class Catalyst {
    /** The plan nodes that keep the rows of each block of a file together and in order. */
    private static final Set<String> ORDER_PRESERVING_NODES = Set.of(
            "Project",
            "Filter",
            "TypedFilter",
            "Generate",
            "Sample",
            "GlobalLimit",
            "LocalLimit",
            "SubqueryAlias",
            "View",
            "ResolvedHint",
            "CollectMetrics");

    private Catalyst() {}

    /** Returns a {@link FirstRow} aggregate. The first input is the place, and the others are the columns to keep. */
    static Column firstRow(List<Column> inputs) {
        Seq<Expression> children =
                seq(inputs.stream().map(ExpressionUtils::expression).toArray(Expression[]::new));
        return ExpressionUtils.column(new FirstRow(children).toAggregateExpression());
    }

    static Column exactSum(Column terms) {
        return ExpressionUtils.column(
                ExactSumAggregate.of(ExpressionUtils.expression(terms)).toAggregateExpression());
    }

    static void registerExactSum(org.apache.spark.sql.SparkSession spark) {
        Function1<Seq<Expression>, Expression> builder = arguments -> {
            if (arguments.size() != 1) {
                throw new IllegalArgumentException(
                        ExactSumAggregate.NAME + " takes 1 argument, but has " + arguments.size());
            }
            return ExactSumAggregate.of(arguments.head());
        };
        spark.sessionState()
                .functionRegistry()
                .createOrReplaceTempFunction(ExactSumAggregate.NAME, builder, "java_udf");
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <T> Seq<T> seq(T... items) {
        return CollectionConverters.asScala(List.of(items)).toList();
    }

    /** Returns a new field of an aggregate's buffer. */
    static AttributeReference buffer(String name, DataType type, boolean nullable) {
        return new AttributeReference(name, type, nullable, Metadata.empty(), NamedExpression.newExprId(), seq());
    }

    static Column notNull(Column column) {
        return ExpressionUtils.column(new KnownNotNull(ExpressionUtils.expression(column)));
    }

    /**
     * Adds a column that holds each row's index. The rows stay in Spark's internal format, so no value is converted.
     * The indices are computed on an RDD, so the rows keep the partitions in which they were counted.
     */
    static Dataset<Row> numbered(Dataset<Row> rows, String name) {
        JavaRDD<InternalRow> numbered = rows.queryExecution()
                .toRdd()
                .toJavaRDD()
                .zipWithIndex()
                .map(pair -> new JoinedRow(pair._1(), new GenericInternalRow(new Object[] {pair._2()})));
        return ((SparkSession) rows.sparkSession())
                .internalCreateDataFrame(numbered.rdd(), rows.schema().add(name, DataTypes.LongType, false), false);
    }

    /**
     * Returns the name of a plan node that may have reordered the rows since they were read, or null if there is none.
     */
    static @Nullable String firstReorderingNode(Dataset<Row> rows) {
        LogicalPlan step = rows.queryExecution().analyzed();
        for (; step.children().nonEmpty(); step = step.children().head()) {
            boolean coalesces = step instanceof Repartition change && !change.shuffle();
            if (!coalesces && !ORDER_PRESERVING_NODES.contains(step.nodeName())) {
                return step.nodeName();
            }
        }
        return null;
    }
}
