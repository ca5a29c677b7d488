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

/** A column and its fold. Only these values become Java objects, since the user's combiner needs them so. */
record Folding(Field field, Fold<?> fold) implements Serializable {
    /** Tells whether partitions may fold their own values first. */
    boolean allowsParts() {
        return fold.allowsAnyOrder() && Fold.keepsExactly(field.type());
    }

    Column aggregate(Column values) {
        var folder = new Folder(this);
        // An encoder's strings have no collation.
        DataType plain = folder.bufferEncoder().schema().fields()[0].dataType();
        return udaf(folder, folder.bufferEncoder())
                .apply(unchanged(field.present(values).cast(plain), plain));
    }

    /** Takes the value out of the aggregate. Outside ANSI mode, Spark makes a null of a decimal that is too large. */
    Column result(Column aggregate) {
        Column failure = raise_error(lit("a fold of column '" + field.name() + "' does not fit its type, "
                + field.type().simpleString()));
        return coalesce(aggregate.getField("value"), failure).cast(field.type());
    }

    /** Fails on a value that Java cannot hold, such as a string that is not UTF-8, or a day that its calendar lacks. */
    private Column unchanged(Column values, DataType type) {
        if (type instanceof NumericType || type.equals(BinaryType)) {
            return values;
        }
        Column returned = udf((UDF1<Object, Object>) value -> value, type).apply(values);
        Column failure = raise_error(lit("column '" + field.name()
                + "' holds a value that would change as a Java object: fold strings that are not UTF-8 as binary, and"
                + " old dates with spark.sql.datetime.java8API.enabled"));
        return when(piecesOf(returned).eqNullSafe(piecesOf(values)), values).otherwise(failure);
    }

    /** Returns the bytes of a value's text, in pieces that are sorted, since a map may come back in another order. */
    private static Column piecesOf(Column values) {
        return array_sort(split(decode(values.cast(StringType).cast(BinaryType), "ISO-8859-1"), "[,{}] ?"));
    }

    /** Its input, its buffer and its result are each a row of one value, which is null until there is one. */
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
