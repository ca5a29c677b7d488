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

/** What is taken from beneath Spark's public API. A client of Spark Connect has none of it, and never loads this. */
final class Catalyst {
    /** The steps of a plan that leave the rows of a block of a file together and in order. */
    private static final Set<String> KEEPING_ORDER = Set.of(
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

    /** Returns the {@link FirstRow} of a place and other columns. */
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
     * Adds each row's index. The rows stay in Spark's own form, and the job that counts them fixes their partitions.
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

    /** Returns the name of a step that may have moved rows since they were read, if there is one. */
    static @Nullable String reordering(Dataset<Row> rows) {
        LogicalPlan step = rows.queryExecution().analyzed();
        for (; step.children().nonEmpty(); step = step.children().head()) {
            boolean coalesces = step instanceof Repartition change && !change.shuffle();
            if (!coalesces && !KEEPING_ORDER.contains(step.nodeName())) {
                return step.nodeName();
            }
        }
        return null;
    }
}
