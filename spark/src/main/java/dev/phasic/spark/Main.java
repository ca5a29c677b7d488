package dev.phasic.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program for {@code spark-submit}: one operation, from Parquet or CSV to Parquet or CSV. */
@Command(
        name = "phasic-spark",
        sortOptions = false,
        description = "A path that ends in .csv or .csv.gz is CSV with a header, and any other is Parquet.",
        footer = "%nExample:%n  spark-submit phasic-spark.jar distinct visits.csv firsts.parquet --key user")
public final class Main implements Runnable {
    private static final String DERIVED_PLACE = "phasic_place";

    private enum Operation {
        DISTINCT,
        REDUCE,
        FOREST,
        COMPONENTS,
        CONTRACT
    }

    private enum Combine {
        SUM,
        MIN,
        MAX
    }

    @Parameters(index = "0", description = "distinct, reduce, forest, components or contract")
    private Operation operation = Operation.DISTINCT;

    @Parameters(index = "1", paramLabel = "INPUT", description = "A file, or a folder of them.")
    private String input = "";

    @Parameters(index = "2", paramLabel = "OUTPUT", description = "A folder that does not exist yet.")
    private String output = "";

    @Option(names = "--place", description = "The column that orders the rows; else they are in file order.")
    private @Nullable String place;

    @Option(names = "--key", split = ",", description = "The key columns. For distinct, all of them if none is named.")
    private List<String> keys = new ArrayList<>();

    @Option(names = "--value", description = "The column that reduce folds (default: value).")
    private String value = "value";

    @Option(names = "--combine", description = "sum (the default), min or max, for reduce and contract.")
    private Combine combine = Combine.SUM;

    @Option(names = "--from", description = "The column where edges start (default: from).")
    private String from = "from";

    @Option(names = "--to", description = "The column where edges end (default: to).")
    private String to = "to";

    @Option(names = "--weight", description = "The column of weights. With it, forest gives the minimum one.")
    private @Nullable String weight;

    @Option(names = "--labels", description = "For contract, a table with the columns vertex and label.")
    private @Nullable String labels;

    @Option(names = "--csv", paramLabel = "OPTION=VALUE", description = "An option of Spark's CSV reader, as in sep=;")
    private Map<String, String> csvOptions = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main() {}

    /** Runs one operation, and exits with 1 after a failure or 2 after bad usage. */
    public static void main(String[] args) {
        int status = run(new PrintWriter(System.err, true, StandardCharsets.UTF_8), args);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(PrintWriter errors, String... args) {
        return new CommandLine(new Main())
                .setErr(errors)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, unused, parsed) -> {
                    errors.println("phasic: " + cause(failure));
                    return 1;
                })
                .execute(args);
    }

    /**
     * Returns the first line of the root cause's message. Spark wraps a task's failure in other exceptions, and adds
     * stack traces to their messages.
     */
    private static String cause(Throwable failure) {
        Throwable inner = failure.getCause();
        return inner != null
                ? cause(inner)
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                        .split("\\R", 2)[0];
    }

    @Override
    public void run() {
        SparkSession spark = SparkSession.builder().getOrCreate();
        var files = new TableFiles(spark, csvOptions);
        Dataset<Row> rows = files.read(input);
        String order = Objects.requireNonNullElse(place, DERIVED_PLACE);
        String[] keyColumns = keys.isEmpty() && operation == Operation.DISTINCT
                ? rows.drop(order).columns()
                : keys.toArray(String[]::new);
        rows = place == null ? Places.inFileOrder(rows, order) : parsed(rows, LongType, place);
        Dataset<Row> result = switch (operation) {
            case DISTINCT -> SparkRows.distinct(rows, order, keyColumns);
            case REDUCE -> reduce(parsed(rows, DoubleType, value), order, keyColumns);
            case FOREST -> graph(rows, order).minimumSpanningForest();
            case COMPONENTS -> graph(rows, order).components();
            case CONTRACT -> graph(rows, order).contract(labels(files), "vertex", "label", doubles());
        };
        // Rows that share a place differ in their keys or endpoints, so sorting by those too fixes the order.
        Stream<String> sorting = switch (operation) {
            case DISTINCT, REDUCE -> Stream.concat(Stream.of(order), Stream.of(keyColumns));
            case FOREST, CONTRACT -> Stream.of(order, from, to);
            case COMPONENTS -> Stream.of("vertex");
        };
        files.write(
                result.orderBy(sorting.map(Field::literally).toArray(Column[]::new))
                        .drop(place == null ? new String[] {order} : new String[0]),
                output);
    }

    private Dataset<Row> reduce(Dataset<Row> rows, String order, String[] keyColumns) {
        Field field = Field.numeric(rows, value);
        DataType type = field.isWhole() ? LongType : DoubleType;
        Fold<?> fold = field.isWhole() ? longs() : doubles();
        if (field.type() instanceof DecimalType decimal) {
            type = combine == Combine.SUM ? new DecimalType(DecimalType.MAX_PRECISION(), decimal.scale()) : decimal;
            fold = decimals();
        }
        return SparkRows.reduceByKey(rows.withColumn(value, field.column().cast(type)), order, value, fold, keyColumns);
    }

    private Fold<BigDecimal> decimals() {
        return switch (combine) {
            case SUM -> Fold.inAnyOrder(BigDecimal.class, BigDecimal::add);
            case MIN -> Fold.inAnyOrder(BigDecimal.class, BigDecimal::min);
            case MAX -> Fold.inAnyOrder(BigDecimal.class, BigDecimal::max);
        };
    }

    private Fold<Long> longs() {
        return switch (combine) {
            // Whether addExact overflows in a partial sum depends on the order, so the order must be fixed.
            case SUM -> Fold.inOrder(Long.class, Math::addExact);
            case MIN -> Fold.inAnyOrder(Long.class, Math::min);
            case MAX -> Fold.inAnyOrder(Long.class, Math::max);
        };
    }

    private Fold<Double> doubles() {
        return switch (combine) {
            case SUM -> Fold.inOrder(Double.class, Double::sum);
            case MIN -> Fold.inAnyOrder(Double.class, Math::min);
            case MAX -> Fold.inAnyOrder(Double.class, Math::max);
        };
    }

    private SparkGraph graph(Dataset<Row> rows, String order) {
        Dataset<Row> edges = parsed(rows, LongType, from, to);
        return weight == null
                ? SparkGraph.of(edges, order, from, to)
                : SparkGraph.of(parsed(edges, DoubleType, weight), order, from, to)
                        .withWeights(weight);
    }

    private Dataset<Row> labels(TableFiles files) {
        if (labels == null) {
            throw new IllegalArgumentException("contract needs --labels");
        }
        return parsed(files.read(labels), LongType, "vertex", "label");
    }

    /** Parses each of the named columns as the given type if it holds text, and leaves it as it is otherwise. */
    private static Dataset<Row> parsed(Dataset<Row> rows, DataType type, String... names) {
        Dataset<Row> converted = rows;
        for (String name : names) {
            Field field = Field.of(rows, name);
            if (field.type() instanceof StringType) {
                converted = converted.withColumn(name, field.parsedAs(type));
            }
        }
        return converted;
    }
}
