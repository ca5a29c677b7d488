package dev.phasic.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.decode;
import static org.apache.spark.sql.functions.encode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.unsafe.types.UTF8String;

/** Reads and writes the program's Parquet and CSV, so that text keeps its bytes. */
final class TableFiles {
    /*
     * Spark's CSV reader and writer pass text through Java, which replaces bytes that are not UTF-8. Latin-1 has a
     * character for each byte, so such text crosses them as Latin-1.
     */

    private static final String LATIN_1 = "ISO-8859-1";
    private static final String MICROSECONDS = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";
    private static final String MARK_AS_LATIN_1 = new String("\ufeff".getBytes(UTF_8), ISO_8859_1);

    private final SparkSession spark;
    private final Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The names of the columns are written as they were read. */
    private Charset header = UTF_8;

    /** Takes the user's options for Spark's CSV reader. */
    TableFiles(SparkSession spark, Map<String, String> csvOptions) {
        this.spark = spark;
        given.putAll(csvOptions);
    }

    private static boolean isCsv(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?");
    }

    /** CSV is read as text, so that a key such as 007 stays as it is. */
    Dataset<Row> read(String path) {
        if (!isCsv(path)) {
            return spark.read().options(given).parquet(path);
        }
        var survey = CsvSurvey.of(spark, path, given);
        boolean isDetected = CsvSurvey.encodingIn(given) == null;
        boolean isLegacy = isDetected && !survey.isUtf8();
        // Read by lines, a file may mix its line ends. Comparing headers would refuse a column with no name.
        var reader = spark.read()
                .options(Map.of("header", "true", "escape", "\"", "mode", "FAILFAST"))
                .option("multiLine", survey.lineEnd() != null || !isDetected)
                .option("enforceSchema", survey.files() == 1);
        if (survey.lineEnd() != null) {
            // Told of the line end, the reader leaves those inside quotes as they are.
            reader.option("lineSep", survey.lineEnd());
        }
        Dataset<Row> rows = (isLegacy ? reader.option("encoding", LATIN_1) : reader)
                .options(given)
                .csv(path);
        String names = String.join(",", rows.columns());
        if (names.isEmpty()) {
            throw new IllegalArgumentException(path + " is empty: it needs at least a header");
        } else if (names.contains("\0")) {
            throw new IllegalArgumentException(path + " is not UTF-8: if it is UTF-16, give --csv encoding=UTF-16");
        }
        if (!isLegacy) {
            return rows;
        }
        header = UTF8String.fromBytes(names.getBytes(ISO_8859_1)).isValid() ? UTF_8 : ISO_8859_1;
        return converted(
                rows,
                text -> encode(text, LATIN_1).cast(StringType),
                name -> new String(name.replace(MARK_AS_LATIN_1, "").getBytes(ISO_8859_1), header));
    }

    void write(Dataset<Row> rows, String path) {
        if (!isCsv(path)) {
            rows.write().parquet(path);
            return;
        }
        // A null that is alone in its row would be written as a blank line, which is no row.
        Column ifNull = lit(rows.columns().length == 1 ? "" : null);
        converted(
                        rows,
                        text -> coalesce(decode(text.cast(BinaryType), LATIN_1), ifNull),
                        name -> new String(name.getBytes(header), ISO_8859_1))
                .write()
                .options(Map.of("header", "true", "escape", "\"", "encoding", LATIN_1))
                .options(Map.of("ignoreLeadingWhiteSpace", "false", "ignoreTrailingWhiteSpace", "false"))
                .options(Map.of("timestampFormat", MICROSECONDS + "XXX", "timestampNTZFormat", MICROSECONDS))
                .option("compression", path.toLowerCase(Locale.ROOT).matches(".*\\.gz/?") ? "gzip" : "none")
                .csv(path);
    }

    private static Dataset<Row> converted(Dataset<Row> rows, UnaryOperator<Column> texts, UnaryOperator<String> names) {
        return rows.select(Stream.of(rows.schema().fields())
                .map(field -> {
                    Column values = Field.literally(field.name());
                    return (field.dataType() instanceof StringType ? texts.apply(values) : values)
                            .as(names.apply(field.name()));
                })
                .toArray(Column[]::new));
    }
}
