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

/** Keeps each key's first row, and perhaps folds one column of the others into it. */
record Grouping(Field place, List<Field> keys, @Nullable Folding folding) {
    /*
     * Spark's own operators do the work, so keys compare as Spark has them, and no column but a folded one ever becomes
     * a Java object. A hash aggregation serves where the order of a fold does not matter. Otherwise a window brings
     * each key's rows together in order of place, and spills as it needs, so a key may hold any share of them. Spark
     * Connect cannot send an expression of our own, and so always takes the window.
     *
     * While the work is done, the columns are named by their positions, so no name of the user's can clash.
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
                .withColumn(ORDER, place.present(at(place)).cast(LongType));
        boolean isClassic = rows.getClass().getName().contains(".classic.");
        Dataset<Row> firsts = isClassic && (folding == null || folding.allowsParts())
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
                groups.add(at(field));
            }
            if (field.equals(place)) {
                // The condition always holds. It leaves the column nullable, as it may have been.
                results.put(name(i), when(first(0).isNotNull(), first(0)).cast(field.type()));
            } else if (!(keys.contains(field) && field.equalMeansSame()) && !isFolded(field)) {
                results.put(name(i), first(carried.size()));
                carried.add(at(field));
            }
        }
        Column[] folded = Stream.ofNullable(folding)
                .map(fold -> fold.result(fold.aggregate(at(fold.field())))
                        .as(name(fold.field().index())))
                .toArray(Column[]::new);
        return rows.groupBy(groups.toArray(Column[]::new))
                .agg(Catalyst.firstRow(carried).as(FIRST), folded)
                .where(unlessTied(first(carried.size()).gt(1), first(0), lit(true)))
                .withColumns(results);
    }

    private boolean isFolded(Field field) {
        return folding != null && field.equals(folding.field());
    }

    private static Column first(int position) {
        return col(FIRST).getField("" + position);
    }

    private Dataset<Row> windowed(Dataset<Row> rows) {
        WindowSpec group = Window.partitionBy(keys.stream().map(Grouping::at).toArray(Column[]::new))
                .orderBy(ORDER);
        Map<String, Column> columns = new LinkedHashMap<>();
        columns.put(RANK, row_number().over(group));
        columns.put(TIE, lag(ORDER, 1).over(group).equalTo(col(ORDER)));
        if (folding != null) {
            WindowSpec whole = group.rowsBetween(Window.unboundedPreceding(), Window.unboundedFollowing());
            columns.put(
                    name(folding.field().index()),
                    folding.result(folding.aggregate(at(folding.field())).over(whole)));
        }
        boolean needsEveryRow = folding != null && !folding.fold().allowsAnyOrder();
        Column tied = col(TIE).and(lit(needsEveryRow).or(col(RANK).equalTo(2)));
        return rows.withColumns(columns)
                .where(unlessTied(tied, col(ORDER), col(RANK).equalTo(1)));
    }

    /** The check is part of a filter, which Spark cannot drop as it would a column that nobody reads. */
    private Column unlessTied(Column tied, Column shared, Column kept) {
        Column message = concat(
                lit("column '" + place.name() + "' gives the place "),
                shared.cast(StringType),
                lit(" to two rows of one key, so their order is unknown"));
        return when(tied, raise_error(message)).otherwise(kept);
    }

    /** An aggregate always claims that it may be null, but a column that could not be still cannot. */
    private static Column restored(Column column, StructField field, boolean isClassic) {
        Column typed = field.nullable() || !isClassic ? column : Catalyst.notNull(column);
        return typed.as(field.name(), field.metadata());
    }

    private static String name(int index) {
        return "c" + index;
    }

    private static Column at(Field field) {
        return col(name(field.index()));
    }
}
