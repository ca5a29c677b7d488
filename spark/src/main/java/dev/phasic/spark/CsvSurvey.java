package dev.phasic.spark;

import static org.apache.spark.sql.functions.bool_and;
import static org.apache.spark.sql.functions.bool_or;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.is_valid_utf8;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.octet_length;
import static org.apache.spark.sql.functions.replace;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.csv.CSVExprUtils;
import org.apache.spark.sql.execution.datasources.CodecStreams;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a set of CSV files that decide how to read them, found in a pass over their lines.
 *
 * @param lineEnd the characters that end a row, or null if they do not matter because no quoted field holds a line
 *     break
 */
record CsvSurvey(int files, boolean isUtf8, @Nullable String lineEnd) {
    private static final int HEAD_BYTES = 1 << 20;
    private static final Pattern FIRST_LINE_END = Pattern.compile("(?:[^\"\r\n]++|\"[^\"]*+\")*+(\r\n?|\n)");

    /** The reader's options that change what a quote means, or what becomes of a bad row. */
    private static final List<String> QUOTING_OPTIONS =
            List.of("quote", "escape", "comment", "ignoreLeadingWhiteSpace", "unescapedQuoteHandling", "mode");

    static CsvSurvey of(SparkSession spark, String path, Map<String, String> options) {
        Dataset<Row> lines = spark.read().options(options).text(path);
        Column line = col("value");
        Column quotes = octet_length(line).minus(octet_length(replace(line, lit(options.getOrDefault("quote", "\"")))));
        Row found = lines.agg(
                        bool_and(is_valid_utf8(line)), bool_or(quotes.mod(2).equalTo(1)))
                .first();
        boolean spansLines =
                Boolean.TRUE.equals(found.get(1)) && Boolean.parseBoolean(options.getOrDefault("multiLine", "true"));
        if (spansLines && QUOTING_OPTIONS.stream().noneMatch(options::containsKey)) {
            refuseOpenQuotes(lines, options);
        }
        return new CsvSurvey(
                lines.inputFiles().length,
                !Boolean.FALSE.equals(found.get(0)),
                spansLines ? lineEnd(lines, path, options) : null);
    }

    static @Nullable String encodingIn(Map<String, String> options) {
        return options.getOrDefault("encoding", options.get("charset"));
    }

    private static void refuseOpenQuotes(Dataset<Row> lines, Map<String, String> options) {
        var hadoop = new SerializableConfiguration(
                lines.sparkSession().sessionState().newHadoopConf());
        String encoding = charset(options).name();
        String separator =
                CSVExprUtils.toDelimiterStr(options.getOrDefault("sep", options.getOrDefault("delimiter", ",")));
        List<String> files = Stream.of(lines.inputFiles()).sorted().toList();
        List<Integer> found = JavaSparkContext.fromSparkContext(
                        lines.sparkSession().sparkContext())
                .parallelize(files, files.size())
                .map(file -> {
                    try (Reader text = new InputStreamReader(open(file, hadoop.value()), encoding)) {
                        return OpenQuotes.firstLine(text, separator);
                    }
                })
                .collect();
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i) > 0) {
                throw new IllegalArgumentException("line " + found.get(i) + " of "
                        + URI.create(files.get(i)).getPath()
                        + " opens a quote that is not closed: close it, or give --csv quote= to read quotes as text");
            }
        }
    }

    private static Charset charset(Map<String, String> options) {
        return Charset.forName(Objects.requireNonNullElse(encodingIn(options), "ISO-8859-1"));
    }

    private static @Nullable String lineEnd(Dataset<Row> lines, String path, Map<String, String> options) {
        Configuration hadoop = lines.sparkSession().sessionState().newHadoopConf();
        Set<String> ends = Stream.of(lines.inputFiles())
                .map(file -> FIRST_LINE_END.matcher(new String(head(file, hadoop), charset(options))))
                .filter(Matcher::lookingAt)
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
        if (ends.size() > 1) {
            throw new IllegalArgumentException("the files of " + path
                    + " end their lines in different ways, so the line breaks in their quoted fields cannot be kept");
        }
        return ends.stream().findFirst().orElse(null);
    }

    private static byte[] head(String file, Configuration hadoop) {
        try (InputStream text = open(file, hadoop)) {
            return text.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String file, Configuration hadoop) throws IOException {
        return CodecStreams.createInputStream(hadoop, new Path(URI.create(file)));
    }
}
