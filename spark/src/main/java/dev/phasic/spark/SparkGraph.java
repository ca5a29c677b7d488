package dev.phasic.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are edges between whole-number vertices. Each result, sorted by {@linkplain dev.phasic.spark place} or by
 * vertex, equals the sequential algorithm's. Edges have no direction. A graph is immutable.
 *
 * <pre>{@code
 * Dataset<Row> cheapest = SparkGraph.of(roads, "place", "a", "b").withWeights("km").minimumSpanningForest();
 * }</pre>
 *
 * <p>Forests and components take work linear in the edges, which need not fit one machine and never reach the driver.
 * The <em>vertices</em> must fit one executor, at 512 bytes each, and the job fails with a message if they do not.
 * They need RDDs, which Spark Connect lacks. Edges that share a place are ordered by their endpoints. A null, or a
 * weight that is not finite, fails the job.
 */
public final class SparkGraph {
    // The names that the columns have internally, in place of the user's.
    private static final String PLACE = "place";
    private static final String FROM = "from";
    private static final String TO = "to";
    private static final String WEIGHT = "weight";

    private final Dataset<Row> rows;
    private final List<Field> placeAndEnds;
    private final @Nullable Field weight;
    private final OptionalInt maxVertices;

    private SparkGraph(Dataset<Row> rows, List<Field> placeAndEnds, @Nullable Field weight, OptionalInt maxVertices) {
        this.rows = rows;
        this.placeAndEnds = placeAndEnds;
        this.weight = weight;
        this.maxVertices = maxVertices;
    }

    /** Returns the graph whose edges all weigh 1. Results keep these columns' names, and widen them to long. */
    public static SparkGraph of(Dataset<Row> edges, String place, String from, String to) {
        return new SparkGraph(
                edges,
                List.of(Field.whole(edges, place), Field.whole(edges, from), Field.whole(edges, to)),
                null,
                OptionalInt.empty());
    }

    /** Returns this graph with weights from a numeric column, as doubles. */
    public SparkGraph withWeights(String column) {
        return new SparkGraph(rows, placeAndEnds, Field.numeric(rows, column), maxVertices);
    }

    /**
     * Returns this graph with a limit on its vertices, in place of the one that follows from the executor's heap.
     *
     * @throws IllegalArgumentException if the limit is not from 1 to 2<sup>27</sup>
     */
    public SparkGraph withMaxVertices(int limit) {
        if (limit < 1 || limit > ForestMergeTree.MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "the limit must be from 1 to " + ForestMergeTree.MAX_VERTICES + " vertices, but is " + limit);
        }
        return new SparkGraph(rows, placeAndEnds, weight, OptionalInt.of(limit));
    }

    /** Returns the place and ends of each edge that {@code SpanningForest.of} keeps. */
    public Dataset<Row> spanningForest() {
        return unweighted().minimumSpanningForest();
    }

    /** Returns the place, ends and any weight of each edge that {@code SpanningForest.minimum} keeps. */
    public Dataset<Row> minimumSpanningForest() {
        Dataset<Row> edges = edges();
        JavaRDD<Row> kept = forestOf(edges).flatMap(SparkGraph::rowsWithoutLoops);
        Dataset<Row> forest = rows.sparkSession().createDataFrame(kept, edges.schema());
        return withUserNames(weight == null ? forest.drop(WEIGHT) : forest);
    }

    /**
     * Returns each {@code vertex} that an edge touches, with the smallest vertex of its component as its {@code label}.
     */
    public Dataset<Row> components() {
        JavaRDD<Row> labels = forestOf(unweighted().edges()).mapPartitions(SparkGraph::labelled);
        return rows.sparkSession()
                .createDataFrame(
                        labels, new StructType().add("vertex", LongType, false).add("label", LongType, false));
    }

    /**
     * Returns the place, ends and weight of each edge of {@code Contraction.of}. Vertices that have no row in {@code
     * labels} keep their numbers. It takes two joins and a shuffle, and nothing has to fit one executor. This method
     * immediately runs a job to check that no vertex has two labels. If two edges that are merged have the same place,
     * and their order could change the result, the job that computes the result fails.
     */
    public Dataset<Row> contract(Dataset<Row> labels, String vertex, String label, Fold<Double> fold) {
        Dataset<Row> table = oneLabelEach(labels, Field.whole(labels, vertex), Field.whole(labels, label));
        // A join may skip rows, depending on the plan, and so miss bad values. To check every row, read all the labels
        // now, and pass the edges through a mapPartitions, which Spark cannot optimise across.
        table.agg(max("label")).collect();
        Dataset<Row> edges = edges();
        Dataset<Row> checked =
                edges.mapPartitions((MapPartitionsFunction<Row, Row>) all -> all, Encoders.row(edges.schema()));
        Dataset<Row> relabelled = relabel(relabel(checked, FROM, table), TO, table)
                .where(col(FROM).notEqual(col(TO)))
                .withColumn("low", least(col(FROM), col(TO)))
                .withColumn("high", greatest(col(FROM), col(TO)));
        return withUserNames(Grouping.of(relabelled, PLACE, "low", "high")
                .folding(Field.of(relabelled, WEIGHT), fold)
                .apply(relabelled)
                .drop("low", "high"));
    }

    private SparkGraph unweighted() {
        return new SparkGraph(rows, placeAndEnds, null, maxVertices);
    }

    /** Returns the checked columns under their working names. */
    private Dataset<Row> edges() {
        return rows.select(
                        placeAndEnds.get(0).nonNullAs(LongType),
                        placeAndEnds.get(1).nonNullAs(LongType),
                        placeAndEnds.get(2).nonNullAs(LongType),
                        weight == null ? lit(1.0) : finite(weight))
                .toDF(PLACE, FROM, TO, WEIGHT);
    }

    private static Column finite(Field weight) {
        Column value = weight.nonNullAs(DoubleType);
        Column message = concat(lit("column '" + weight.name() + "' holds the weight "), value.cast(StringType));
        return when(value.between(-Double.MAX_VALUE, Double.MAX_VALUE), value).otherwise(raise_error(message));
    }

    /** Gives the columns the user's names again. */
    private Dataset<Row> withUserNames(Dataset<Row> edges) {
        String[] names = new String[edges.columns().length];
        Arrays.setAll(
                names,
                i -> i < placeAndEnds.size() ? placeAndEnds.get(i).name() : weight == null ? WEIGHT : weight.name());
        return edges.toDF(names);
    }

    private JavaRDD<Edges> forestOf(Dataset<Row> edges) {
        return new ForestMergeTree(maxVertices)
                .forestOf(edges.javaRDD().mapPartitions(partition -> Tasks.inBatches(partition, SparkGraph::flatten)));
    }

    private static List<Edges> flatten(List<Row> batch) {
        var edges = new Edges(batch.size());
        for (int edge = 0; edge < batch.size(); edge++) {
            Row row = batch.get(edge);
            edges.places[edge] = row.getLong(0);
            edges.from[edge] = row.getLong(1);
            edges.to[edge] = row.getLong(2);
            edges.weights[edge] = row.getDouble(3);
        }
        return List.of(edges);
    }

    private static Iterator<Row> rowsWithoutLoops(Edges edges) {
        return IntStream.range(0, edges.count())
                .filter(edge -> edges.from[edge] != edges.to[edge])
                .mapToObj(edge ->
                        RowFactory.create(edges.places[edge], edges.from[edge], edges.to[edge], edges.weights[edge]))
                .iterator();
    }

    private static Iterator<Row> labelled(Iterator<Edges> parts) {
        Edges forest = Edges.join(Tasks.take(parts, Integer.MAX_VALUE));
        long[] vertices = Tasks.onOwnCores(forest::vertices);
        Arrays.sort(vertices);
        long[] labels = Tasks.onOwnCores(() -> forest.labels(vertices));
        return IntStream.range(0, vertices.length)
                .mapToObj(i -> RowFactory.create(vertices[i], labels[i]))
                .iterator();
    }

    private static Dataset<Row> oneLabelEach(Dataset<Row> labels, Field vertex, Field label) {
        Column message = concat(lit("vertex "), col("vertex").cast(StringType), lit(" has more than one label"));
        return labels.select(vertex.nonNullAs(LongType), label.nonNullAs(LongType))
                .toDF("vertex", "label")
                .groupBy("vertex")
                .agg(when(min("label").equalTo(max("label")), min("label"))
                        .otherwise(raise_error(message))
                        .as("label"));
    }

    private static Dataset<Row> relabel(Dataset<Row> edges, String end, Dataset<Row> table) {
        return edges.join(table, col(end).equalTo(col("vertex")), "left")
                .withColumn(end, coalesce(col("label"), col(end)))
                .drop("vertex", "label");
    }
}
