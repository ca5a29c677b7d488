package dev.phasic.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;

/** A column that is known to exist, and its position in a row. */
record Field(String name, int index, DataType type) implements Serializable {
    private static final List<DataType> WHOLE =
            List.of(DataTypes.LongType, DataTypes.IntegerType, DataTypes.ShortType, DataTypes.ByteType);

    private static final List<DataType> EXACT = List.of(
            DataTypes.StringType,
            DataTypes.BinaryType,
            DataTypes.BooleanType,
            DataTypes.DateType,
            DataTypes.TimestampType);

    static Field of(Dataset<Row> rows, String name) {
        List<String> names = List.of(rows.columns());
        int index = names.indexOf(name);
        if (index < 0 || index != names.lastIndexOf(name)) {
            throw new IllegalArgumentException(
                    "there is " + (index < 0 ? "no" : "more than one") + " column '" + name + "' among " + names);
        }
        return new Field(name, index, rows.schema().fields()[index].dataType());
    }

    static Field whole(Dataset<Row> rows, String name) {
        Field field = of(rows, name);
        return field.require(field.isWhole(), "whole numbers");
    }

    static Field numeric(Dataset<Row> rows, String name) {
        Field field = of(rows, name);
        return field.require(field.type instanceof NumericType, "numbers");
    }

    /** Returns the column of this name, in which a dot does not lead into a struct. */
    static Column literally(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    boolean isWhole() {
        return WHOLE.contains(type);
    }

    private Field require(boolean fits, String wanted) {
        if (!fits) {
            throw mistyped(wanted);
        }
        return this;
    }

    IllegalArgumentException mistyped(String wanted) {
        return new IllegalArgumentException(
                "column '" + name + "' must hold " + wanted + ", but its type is " + type.simpleString());
    }

    Column column() {
        return literally(name);
    }

    /** Tells whether values that Spark groups together are alike in every bit, as the two zeros are not. */
    boolean equalMeansSame() {
        return isWhole() || type instanceof DecimalType || EXACT.contains(type);
    }

    /** Returns the column under its own name, converted, and failing the job where it is null. */
    Column presentAs(DataType wanted) {
        return present(column()).cast(wanted).as(name);
    }

    /**
     * Returns the column's text as numbers. Outside ANSI mode a plain cast would cut 1.7 to 1, and make a null of x.
     */
    Column parsedAs(DataType wanted) {
        Column message = functions.concat(
                functions.lit("column '" + name + "' holds '"),
                column(),
                functions.lit("', which is not a " + (WHOLE.contains(wanted) ? "whole number" : "number")));
        return functions.when(
                column().isNotNull(), functions.coalesce(column().try_cast(wanted), functions.raise_error(message)));
    }

    /** Fails the job where these values of the column are null. */
    Column present(Column values) {
        return functions.coalesce(values, functions.raise_error(functions.lit("column '" + name + "' holds a null")));
    }
}
