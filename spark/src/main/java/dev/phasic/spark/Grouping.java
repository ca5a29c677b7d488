package dev.phasic.spark;

import dev.phasic.algorithms.internal.ObjectKeys;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Keeps each key's first row, and perhaps folds one column of the others into it. */
record Grouping(Field place, List<Field> keys, @Nullable Folded folded) implements Serializable {
    /*
     * Spark brings each key's rows together in order of place, spilling as it needs, so a key may hold any share of
     * them. Before that, each batch of a partition drops the rows that cannot be first. It compares keys as Java does,
     * which never joins what Spark would keep apart. Rows that tie for first are all kept, so whether a tie is reported
     * does not depend on the partitions.
     */

    record Folded(Field field, Fold<?> fold) implements Serializable {
        Object valueIn(Row row) {
            Object value = field.valueIn(row);
            fold.require(field, value.getClass());
            return value;
        }
    }

    static Grouping of(Dataset<Row> rows, String place, String... keys) {
        if (keys.length == 0) {
            throw new IllegalArgumentException("at least one key column is needed");
        }
        return new Grouping(
                Field.whole(rows, place),
                Stream.of(keys).map(key -> Field.of(rows, key)).toList(),
                null);
    }

    Grouping folding(Field field, Fold<?> fold) {
        return new Grouping(place, keys, new Folded(fold.check(field), fold));
    }

    Dataset<Row> apply(Dataset<Row> rows) {
        Encoder<Row> encoder = Encoders.row(rows.schema());
        Column[] columns = keys.stream().map(Field::column).toArray(Column[]::new);
        MapPartitionsFunction<Row, Row> thin = partition -> Tasks.inBatches(partition, this::thin);
        FlatMapGroupsFunction<Row, Row, Row> finish =
                (key, group) -> List.of(finish(group)).iterator();
        Dataset<Row> groups = (canThin() ? retyped(rows.mapPartitions(thin, encoder), rows.schema()) : rows)
                .groupBy(columns)
                .as(Encoders.row(rows.select(columns).schema()), encoder)
                .flatMapSortedGroups(new Column[] {place.column()}, finish, encoder);
        return retyped(groups, rows.schema());
    }

    /** Rows that have been through Java have lost their strings' collations. */
    private static Dataset<Row> retyped(Dataset<Row> rows, StructType schema) {
        return rows.schema().equals(schema) ? rows : rows.to(schema);
    }

    private boolean canThin() {
        return folded == null || (folded.fold.allowsAnyOrder() && Fold.keepsExactly(folded.field.type()));
    }

    private boolean needsEveryRow() {
        return folded != null && !folded.fold.allowsAnyOrder();
    }

    private List<Row> thin(List<Row> batch) {
        List<@Nullable Object> batchKeys = new ArrayList<>(batch.size());
        long[] places = new long[batch.size()];
        for (Row row : batch) {
            places[batchKeys.size()] = place.longIn(row);
            batchKeys.add(keyOf(row));
        }
        int[] groups = Tasks.onOwnCores(() -> ObjectKeys.firstIndices(batchKeys));
        int[] earliest = groups.clone();
        for (int i = 0; i < places.length; i++) {
            if (places[i] < places[earliest[groups[i]]]) {
                earliest[groups[i]] = i;
            }
        }
        Row[] rows = batch.toArray(Row[]::new);
        int[] kept = new int[rows.length];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            int first = earliest[groups[i]];
            if (places[i] == places[first]) {
                kept[count++] = i;
            } else {
                rows[first] = absorb(rows[first], rows[i]);
            }
        }
        return Arrays.stream(kept, 0, count).mapToObj(i -> rows[i]).toList();
    }

    private @Nullable Object keyOf(Row row) {
        return keys.size() == 1
                ? row.get(keys.get(0).index())
                : keys.stream().map(key -> row.get(key.index())).toList();
    }

    private Row finish(Iterator<Row> group) {
        Row first = group.next();
        long previous = place.longIn(first);
        if (folded != null) {
            folded.valueIn(first);
        }
        for (boolean isSecond = true; group.hasNext() && (isSecond || folded != null); isSecond = false) {
            Row next = group.next();
            if (place.longIn(next) == previous && (isSecond || needsEveryRow())) {
                throw new IllegalArgumentException("column '" + place.name() + "' gives the place " + previous
                        + " to two rows of one key, so their order is unknown");
            }
            previous = place.longIn(next);
            first = absorb(first, next);
        }
        return first;
    }

    private Row absorb(Row first, Row later) {
        if (folded == null) {
            return first;
        }
        Object[] values = new Object[first.size()];
        Arrays.setAll(values, first::get);
        values[folded.field.index()] = folded.fold.apply(folded.valueIn(first), folded.valueIn(later));
        return RowFactory.create(values);
    }
}
