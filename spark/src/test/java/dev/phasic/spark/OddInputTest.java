package dev.phasic.spark;

import static dev.phasic.spark.Local.row;
import static dev.phasic.spark.Local.sorted;
import static dev.phasic.spark.Local.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddInputTest {
    private static final String EDGES = "p int, a int, b int, w double";
    private static final Fold<Double> SUM = Fold.inOrder(Double.class, Double::sum);

    private static void assertJobFails(Dataset<Row> result, String message) {
        assertThatThrownBy(result::collectAsList).hasMessageContaining(message);
    }

    private static SparkGraph graph(Row... edges) {
        return SparkGraph.of(table(EDGES, edges), "p", "a", "b").withWeights("w");
    }

    @Test
    void badColumnsAreRefusedAtOnce() {
        Dataset<Row> rows = table("p long, k string, v int");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkRows.distinct(rows, "p", "key"))
                .withMessage("there is no column 'key' among [p, k, v]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkGraph.of(rows, "p", "k", "v"))
                .withMessage("column 'k' must hold whole numbers, but its type is string");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkRows.reduceByKey(rows, "p", "v", SUM, "k"))
                .withMessage("column 'v' must hold Double values, but its type is int");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkRows.distinct(rows, "p"))
                .withMessageContaining("at least one key");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Places.inOrder(rows, "P"))
                .withMessageContaining("already");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6})
    void keysAreEqualAsInSpark(int partitions) {
        byte[] bytes = {1};
        List<Row> rows = List.of(
                row(1, null, bytes),
                row(2, 0.0, bytes),
                row(3, -0.0, bytes.clone()),
                row(4, null, bytes.clone()),
                row(5, Double.NaN, null),
                row(6, Double.NaN, null));
        Dataset<Row> table = Local.scattered("p int, `the.key` double, b binary", rows, partitions);
        assertThat(sorted(SparkRows.distinct(table, "p", "the.key", "b")))
                .extracting(row -> row.getInt(0))
                .containsExactly(1, 2, 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aRepeatedPlaceFailsOnlyWhereItMatters(int partitions) {
        String schema = "p int, k int, v double";
        Dataset<Row> firstTied =
                Local.scattered(schema, List.of(row(1, 7, 1.0), row(1, 7, 2.0), row(2, 7, 3.0)), partitions);
        Dataset<Row> laterTied =
                Local.scattered(schema, List.of(row(1, 7, 1.0), row(2, 7, 2.0), row(2, 7, 3.0)), partitions);

        assertJobFails(SparkRows.distinct(firstTied, "p", "k"), "column 'p' gives the place 1 to two rows");
        assertJobFails(SparkRows.reduceByKey(laterTied, "p", "v", SUM, "k"), "the place 2 to two rows");
        assertThat(sorted(SparkRows.distinct(laterTied, "p", "k"))).containsExactly(row(1, 7, 1.0));
        assertThat(sorted(SparkRows.reduceByKey(laterTied, "p", "v", Fold.inAnyOrder(Double.class, Math::max), "k")))
                .containsExactly(row(1, 7, 3.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void edgesThatShareAPlaceGoByTheirEnds(int partitions) {
        List<Row> triangle = List.of(row(0, 2, 3, 1.0), row(0, 1, 3, 1.0), row(0, 1, 2, 1.0));
        assertThat(SparkGraph.of(Local.scattered(EDGES, triangle, partitions), "p", "a", "b")
                        .spanningForest()
                        .collectAsList())
                .containsExactlyInAnyOrder(row(0L, 1L, 2L), row(0L, 1L, 3L));
    }

    @Test
    void badValuesFailTheJobAndNameTheColumn() {
        assertJobFails(SparkRows.distinct(table("p int, k int", row(null, 1)), "p", "k"), "column 'p' holds a null");
        assertJobFails(
                SparkRows.reduceByKey(table(EDGES, row(0, 1, 2, null)), "p", "w", SUM, "a"), "column 'w' holds a null");
        assertJobFails(graph(row(0, 1, null, 1.0)).components(), "column 'b' holds a null");
        assertJobFails(graph(row(0, 1, 2, Double.NaN)).minimumSpanningForest(), "column 'w' holds the weight NaN");
        assertThatThrownBy(() ->
                        graph(row(0, 8, 9, 1.0)).contract(table("v int, l int", row(1, 5), row(1, 6)), "v", "l", SUM))
                .hasMessageContaining("vertex 1 has more than one label");
        assertJobFails(
                graph(row(0, 1, 1, null)).contract(table("v int, l int", row(1, 5)), "v", "l", SUM),
                "column 'w' holds a null");
        assertJobFails(
                SparkRows.reduceByKey(
                        table("p int, k int, v array<int>", row(0, 1, new int[] {1})), "p", "v", SUM, "k"),
                "column 'v' must hold Double values");
    }

    @Test
    void tooManyVerticesFailClearly() {
        SparkGraph graph = graph(row(0, 1, 2, 1.0), row(1, 3, 4, 1.0));
        assertThat(graph.withMaxVertices(4).components().count()).isEqualTo(4);
        assertJobFails(graph.withMaxVertices(3).components(), "more than 3 vertices, which must fit one executor");
    }

    @Test
    void valuesThatJavaCannotHoldComeBackUnchanged() {
        Dataset<Row> rows = Places.inOrder(
                Local.SPARK
                        .range(0, 12, 1, 3)
                        .selectExpr(
                                "cast(unhex(concat('4D', hex(240 + id))) AS string) AS name",
                                "date_add(date'1582-10-04', cast(id AS int)) AS day",
                                "1.0D AS one"),
                "p");
        List<String> expected = IntStream.range(0, 12)
                .mapToObj(i -> "4DF%X 1582-10-%02d".formatted(i, 4 + i))
                .toList();
        String shown = "concat(hex(name), ' ', day)";
        for (String key : List.of("name", "day")) {
            assertThat(SparkRows.distinct(rows, "p", key)
                            .selectExpr(shown)
                            .as(Encoders.STRING())
                            .collectAsList())
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        for (Fold<Double> fold : List.of(SUM, Fold.inAnyOrder(Double.class, Math::max))) {
            assertThat(SparkRows.reduceByKey(rows, "p", "one", fold, "name", "day")
                            .selectExpr(shown)
                            .as(Encoders.STRING())
                            .collectAsList())
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        Fold<Object> first = Fold.inOrder(Object.class, (folded, next) -> folded);
        assertJobFails(
                SparkRows.reduceByKey(rows, "p", "name", first, "one"),
                "column 'name' holds a value that would change");
        assertJobFails(
                SparkRows.reduceByKey(rows, "p", "day", first, "one"), "column 'day' holds a value that would change");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"map('z', 1, 'a', 2, 'm', 3, 'b', 4, 'q', 5)", "'a' COLLATE UTF8_LCASE", "date'2020-02-29'"})
    void whatJavaCanHoldIsFolded(String value) {
        Dataset<Row> rows = Local.SPARK.range(2).selectExpr("id AS p", "0 AS k", value + " AS v");
        Dataset<Row> folded =
                SparkRows.reduceByKey(rows, "p", "v", Fold.inAnyOrder(Object.class, (one, other) -> one), "k");
        assertThat(folded.collectAsList()).containsExactly(rows.first());
        assertThat(folded.dtypes()).isEqualTo(rows.dtypes());
    }

    @Test
    void aKeyIsSpeltAsInItsFirstRowAndColumnsStayAsTheyWere() {
        Dataset<Row> rows = table("p int not null, k double, v string not null", row(2, 0.0, "b"), row(1, -0.0, "a"));
        assertThat(SparkRows.distinct(rows, "p", "k").schema()).isEqualTo(rows.schema());
        assertThat(SparkRows.distinct(rows, "p", "k").first().toString()).isEqualTo("[1,-0.0,a]");
        assertThat(SparkRows.reduceByKey(rows, "p", "v", Fold.inOrder(String.class, String::concat), "k")
                        .first()
                        .toString())
                .isEqualTo("[1,-0.0,ab]");
    }

    @Test
    void fileOrderIsRefusedOnceRowsHaveMoved(@TempDir Path folder) {
        String path = folder.resolve("rows").toString();
        Local.SPARK.range(0, 9, 1, 3).write().parquet(path);
        Dataset<Row> files = Local.SPARK.read().parquet(path);
        for (Dataset<Row> moved : List.of(
                files.repartition(2),
                files.repartition(functions.col("id")).where("id > 1"),
                files.sortWithinPartitions("id"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Places.inFileOrder(moved, "p"))
                    .withMessageContaining("lost the order of their files");
        }
        assertThat(sorted(Places.inFileOrder(files.where("id > 6").coalesce(1), "p")))
                .containsExactly(row(7L, 0L), row(8L, 1L));
    }

    @Test
    void placesFollowASort() {
        Dataset<Row> descending =
                Local.SPARK.range(0, 1000, 1, 7).orderBy(functions.desc("id")).toDF();
        assertThat(sorted(Places.inOrder(descending, "p"))).isEqualTo(Local.rows(1000, i -> row((long) i, 999L - i)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void collationsHoldAndDecimalsAreRoundedOnce(int partitions) {
        List<Row> rows = List.of(
                row(1, "a", new BigDecimal("0.5")),
                row(2, "A", new BigDecimal("0.5")),
                row(3, "a", new BigDecimal("0.5")),
                row(4, "a", new BigDecimal("8.0")));
        Dataset<Row> table = Local.scattered("p int, k string collate UTF8_LCASE, v decimal(2,1)", rows, partitions);
        Dataset<Row> firsts = SparkRows.distinct(table, "p", "k");
        assertThat(sorted(firsts)).containsExactly(rows.get(0));
        assertThat(firsts.schema()).isEqualTo(table.schema());
        assertThat(sorted(SparkRows.reduceByKey(
                        table, "p", "v", Fold.inAnyOrder(BigDecimal.class, BigDecimal::multiply), "k")))
                .containsExactly(row(1, "a", new BigDecimal("1.0")));
    }
}
