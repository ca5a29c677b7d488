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
     * Spark's CSV reader and writer convert text to Java strings, which replaces any bytes that are not valid UTF-8.
     * Latin-1 maps every byte to a character, so reading and writing such text as Latin-1 preserves its bytes.
     */

    private static final String LATIN_1 = "ISO-8859-1";
    private static final String MICROSECONDS = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";
    private static final String BYTE_ORDER_MARK_AS_LATIN_1 = new String("\ufeff".getBytes(UTF_8), ISO_8859_1);

    private final SparkSession spark;
    private final Map<String, String> userOptions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The charset in which the column names were read, and in which they will be written. */
    private Charset headerCharset = UTF_8;

    /** Takes the user's options for Spark's CSV reader. */
    TableFiles(SparkSession spark, Map<String, String> csvOptions) {
        this.spark = spark;
        userOptions.putAll(csvOptions);
    }

    private static boolean isCsv(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?");
    }

    /** Reads a table. All columns of a CSV file are read as text, so that a key such as 007 keeps its zeros. */
    Dataset<Row> read(String path) {
        if (!isCsv(path)) {
            return spark.read().options(userOptions).parquet(path);
        }
        var survey = CsvSurvey.of(spark, path, userOptions);
        boolean detectsEncoding = CsvSurvey.encodingIn(userOptions) == null;
        boolean readsAsLatin1 = detectsEncoding && !survey.isUtf8();
        // Avoid multiLine where possible, since without it a file may mix line endings. Check the headers only if there
        // are several files, since that check refuses a column with no name.
        var reader = spark.read()
                .options(Map.of("header", "true", "escape", "\"", "mode", "FAILFAST"))
                .option("multiLine", survey.lineEnd() != null || !detectsEncoding)
                .option("enforceSchema", survey.files() == 1);
        if (survey.lineEnd() != null) {
            // With an explicit line separator, the reader does not normalise the line breaks inside quoted fields.
            reader.option("lineSep", survey.lineEnd());
        }
        Dataset<Row> rows = (readsAsLatin1 ? reader.option("encoding", LATIN_1) : reader)
                .options(userOptions)
                .csv(path);
        String names = String.join(",", rows.columns());
        if (names.isEmpty()) {
            throw new IllegalArgumentException(path + " is empty: it needs at least a header");
        } else if (names.contains("\0")) {
            throw new IllegalArgumentException(path + " is not UTF-8: if it is UTF-16, give --csv encoding=UTF-16");
        }
        if (!readsAsLatin1) {
            return rows;
        }
        headerCharset = UTF8String.fromBytes(names.getBytes(ISO_8859_1)).isValid() ? UTF_8 : ISO_8859_1;
        return converted(
                rows,
                text -> encode(text, LATIN_1).cast(StringType),
                name -> new String(name.replace(BYTE_ORDER_MARK_AS_LATIN_1, "").getBytes(ISO_8859_1), headerCharset));
    }

    void write(Dataset<Row> rows, String path) {
        if (!isCsv(path)) {
            rows.write().parquet(path);
            return;
        }
        // In a table of one column, a null would be written as a blank line, which a reader skips. Write "" instead.
        Column ifNull = lit(rows.columns().length == 1 ? "" : null);
        converted(
                        rows,
                        text -> coalesce(decode(text.cast(BinaryType), LATIN_1), ifNull),
                        name -> new String(name.getBytes(headerCharset), ISO_8859_1))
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
