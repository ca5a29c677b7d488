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
    private static final List<DataType> WHOLE_NUMBER_TYPES =
            List.of(DataTypes.LongType, DataTypes.IntegerType, DataTypes.ShortType, DataTypes.ByteType);

    private static final List<DataType> TYPES_GROUPED_BY_EXACT_VALUE = List.of(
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

    /**
     * Returns the column with exactly this name. The name is quoted, so that a dot does not select a field of a struct.
     */
    static Column literally(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    boolean isWhole() {
        return WHOLE_NUMBER_TYPES.contains(type);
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

    /**
     * Returns whether values of this type that Spark groups together are always identical. That is false for doubles,
     * for example, since 0.0 and -0.0 fall in one group.
     */
    boolean equalValuesAreIdentical() {
        return isWhole() || type instanceof DecimalType || TYPES_GROUPED_BY_EXACT_VALUE.contains(type);
    }

    /** Returns the column cast to a type, under its own name. A null in it fails the job. */
    Column nonNullAs(DataType wanted) {
        return nonNull(column()).cast(wanted).as(name);
    }

    /**
     * Parses the column's text as numbers, and fails the job on text that is not one. Outside ANSI mode, a plain cast
     * would silently truncate "1.7" to 1 and turn "x" into null.
     */
    Column parsedAs(DataType wanted) {
        Column message = functions.concat(
                functions.lit("column '" + name + "' holds '"),
                column(),
                functions.lit(
                        "', which is not a " + (WHOLE_NUMBER_TYPES.contains(wanted) ? "whole number" : "number")));
        return functions.when(
                column().isNotNull(), functions.coalesce(column().try_cast(wanted), functions.raise_error(message)));
    }

    /** Returns an expression for the values that fails the job on a null, with a message that names this column. */
    Column nonNull(Column values) {
        return functions.coalesce(values, functions.raise_error(functions.lit("column '" + name + "' holds a null")));
    }
}
