package dev.phasic.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lag;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Keeps each key's first row. With a fold, one column of that row is replaced by the fold over all the key's rows. */
record Grouping(Field place, List<Field> keys, @Nullable Folding folding) {
    /*
     * Spark's own operators do the work, so keys are compared by Spark's rules, and only a folded column is converted
     * to Java objects. A hash aggregation is used when there is no fold, or when partitions may fold their values
     * first. Otherwise a window sorts each key's rows by place. A window spills to disk, so one key may have any number
     * of rows. Spark Connect cannot send a custom expression such as FirstRow, so it always uses the window.
     *
     * The columns are temporarily renamed after their positions, so that the user's names cannot clash with those
     * below.
     */

    private static final String ORDER = "order";
    private static final String FIRST = "first";
    private static final String TIE = "tie";
    private static final String RANK = "rank";

    static Grouping of(Dataset<Row> rows, String place, String... keys) {
        if (keys.length == 0) {
            throw new IllegalArgumentException("at least one key column is needed");
        }
        return new Grouping(
                Field.whole(rows, place),
                Stream.of(keys).map(key -> Field.of(rows, key)).distinct().toList(),
                null);
    }

    Grouping folding(Field field, Fold<?> fold) {
        return new Grouping(place, keys, new Folding(fold.check(field), fold));
    }

    Dataset<Row> apply(Dataset<Row> rows) {
        StructField[] fields = rows.schema().fields();
        Dataset<Row> working = rows.toDF(IntStream.range(0, fields.length)
                        .mapToObj(Grouping::name)
                        .toArray(String[]::new))
                .withColumn(ORDER, place.nonNull(workingColumn(place)).cast(LongType));
        boolean isClassic = rows.getClass().getName().contains(".classic.");
        Dataset<Row> firsts = isClassic && (folding == null || folding.allowsPartialFolds())
                ? aggregated(working, fields)
                : windowed(working);
        return firsts.select(IntStream.range(0, fields.length)
                .mapToObj(i -> restored(col(name(i)), fields[i], isClassic))
                .toArray(Column[]::new));
    }

    private Dataset<Row> aggregated(Dataset<Row> rows, StructField[] fields) {
        List<Column> groups = new ArrayList<>();
        List<Column> carried = new ArrayList<>(List.of(Catalyst.notNull(col(ORDER))));
        Map<String, Column> results = new LinkedHashMap<>();
        for (int i = 0; i < fields.length; i++) {
            var field = new Field(fields[i].name(), i, fields[i].dataType());
            if (keys.contains(field)) {
                groups.add(workingColumn(field));
            }
            if (field.equals(place)) {
                // The condition is always true. It only makes the column nullable, which the input column may have
                // been.
                results.put(name(i), when(first(0).isNotNull(), first(0)).cast(field.type()));
            } else if (!(keys.contains(field) && field.equalValuesAreIdentical()) && !isFolded(field)) {
                results.put(name(i), first(carried.size()));
                carried.add(workingColumn(field));
            }
        }
        Column[] folded = Stream.ofNullable(folding)
                .map(fold -> fold.result(fold.aggregate(workingColumn(fold.field())))
                        .as(name(fold.field().index())))
                .toArray(Column[]::new);
        return rows.groupBy(groups.toArray(Column[]::new))
                .agg(Catalyst.firstRow(carried).as(FIRST), folded)
                .where(failIfTied(first(carried.size()).gt(1), first(0), lit(true)))
                .withColumns(results);
    }

    private boolean isFolded(Field field) {
        return folding != null && field.equals(folding.field());
    }

    private static Column first(int position) {
        return col(FIRST).getField("" + position);
    }

    private Dataset<Row> windowed(Dataset<Row> rows) {
        WindowSpec group = Window.partitionBy(
                        keys.stream().map(Grouping::workingColumn).toArray(Column[]::new))
                .orderBy(ORDER);
        Map<String, Column> columns = new LinkedHashMap<>();
        columns.put(RANK, row_number().over(group));
        columns.put(TIE, lag(ORDER, 1).over(group).equalTo(col(ORDER)));
        if (folding != null) {
            WindowSpec whole = group.rowsBetween(Window.unboundedPreceding(), Window.unboundedFollowing());
            columns.put(
                    name(folding.field().index()),
                    folding.result(
                            folding.aggregate(workingColumn(folding.field())).over(whole)));
        }
        boolean needsEveryRow = folding != null && !folding.fold().allowsAnyOrder();
        Column tied = col(TIE).and(lit(needsEveryRow).or(col(RANK).equalTo(2)));
        return rows.withColumns(columns)
                .where(failIfTied(tied, col(ORDER), col(RANK).equalTo(1)));
    }

    /**
     * Returns a filter condition that fails the job on a tie, and is otherwise {@code kept}. The check goes in a filter
     * because Spark would optimise away a column that nothing reads.
     */
    private Column failIfTied(Column tied, Column shared, Column kept) {
        Column message = concat(
                lit("column '" + place.name() + "' gives the place "),
                shared.cast(StringType),
                lit(" to two rows of one key, so their order is unknown"));
        return when(tied, raise_error(message)).otherwise(kept);
    }

    /**
     * Gives a column its original name, metadata and nullability. Spark marks the result of an aggregate as nullable
     * even if its input was not.
     */
    private static Column restored(Column column, StructField field, boolean isClassic) {
        Column typed = field.nullable() || !isClassic ? column : Catalyst.notNull(column);
        return typed.as(field.name(), field.metadata());
    }

    private static String name(int index) {
        return "c" + index;
    }

    private static Column workingColumn(Field field) {
        return col(name(field.index()));
    }
}
