package dev.phasic.spark;

import static org.apache.spark.sql.functions.array_sort;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.decode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.split;
import static org.apache.spark.sql.functions.udaf;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.Serializable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.Aggregator;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;

/**
 * A column and the fold to apply to it. Only this column's values are converted to Java objects, for the user's
 * combiner.
 */
record Folding(Field field, Fold<?> fold) implements Serializable {
    /** Returns whether each partition may fold its own values before the shuffle. */
    boolean allowsPartialFolds() {
        return fold.allowsAnyOrder() && Fold.survivesShuffle(field.type());
    }

    Column aggregate(Column values) {
        var folder = new Folder(this);
        // Cast to the encoder's version of the type, in which strings have no collation.
        DataType plain = folder.bufferEncoder().schema().fields()[0].dataType();
        return udaf(folder, folder.bufferEncoder())
                .apply(requireRoundTrip(field.nonNull(values).cast(plain), plain));
    }

    /**
     * Extracts the folded value from the aggregate's row. A null fails the job: outside ANSI mode, that is what Spark
     * makes of a decimal that is too large.
     */
    Column result(Column aggregate) {
        Column failure = raise_error(lit("a fold of column '" + field.name() + "' does not fit its type, "
                + field.type().simpleString()));
        return coalesce(aggregate.getField("value"), failure).cast(field.type());
    }

    /**
     * Returns the values, but fails the job on one that changes when converted to a Java object and back. Examples are
     * a string that is not valid UTF-8, and an old date that {@code java.sql.Date}'s calendar lacks.
     */
    private Column requireRoundTrip(Column values, DataType type) {
        if (type instanceof NumericType || type.equals(BinaryType)) {
            return values;
        }
        Column returned = udf((UDF1<Object, Object>) value -> value, type).apply(values);
        Column failure = raise_error(lit("column '" + field.name()
                + "' holds a value that would change as a Java object: fold strings that are not UTF-8 as binary, and"
                + " old dates with spark.sql.datetime.java8API.enabled"));
        return when(comparableForm(returned).eqNullSafe(comparableForm(values)), values)
                .otherwise(failure);
    }

    /**
     * Returns a form in which two values can be compared: the bytes of the value's text, split at commas and braces,
     * and sorted. The sort is needed because a map's entries may come back from Java in another order.
     */
    private static Column comparableForm(Column values) {
        return array_sort(split(decode(values.cast(StringType).cast(BinaryType), "ISO-8859-1"), "[,{}] ?"));
    }

    /**
     * The Spark aggregator that applies the fold. Its input, buffer and result are each a row of one value. The
     * buffer's value is null until the first input.
     */
    private static final class Folder extends Aggregator<Row, Row, Row> {
        private static final long serialVersionUID = 1;

        private final Folding folding;

        Folder(Folding folding) {
            this.folding = folding;
        }

        @Override
        public Row zero() {
            return RowFactory.create(new Object[1]);
        }

        @Override
        public Row reduce(Row folded, Row next) {
            folding.fold.require(folding.field, next.get(0).getClass());
            return merge(folded, next);
        }

        @Override
        public Row merge(Row folded, Row next) {
            if (folded.isNullAt(0) || next.isNullAt(0)) {
                return folded.isNullAt(0) ? next : folded;
            }
            return RowFactory.create(folding.fold.apply(folded.get(0), next.get(0)));
        }

        @Override
        public Row finish(Row folded) {
            return folded;
        }

        @Override
        public Encoder<Row> bufferEncoder() {
            return Encoders.row(new StructType().add("value", folding.field.type()));
        }

        @Override
        public Encoder<Row> outputEncoder() {
            return bufferEncoder();
        }
    }
}
