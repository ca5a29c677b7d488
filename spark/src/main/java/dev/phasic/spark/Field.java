package dev.phasic.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;

/** A column that is known to exist, and its position in a row. */
record Field(String name, int index, DataType type) implements Serializable {
    private static final List<DataType> WHOLE =
            List.of(DataTypes.LongType, DataTypes.IntegerType, DataTypes.ShortType, DataTypes.ByteType);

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

    /** Returns the column under its own name, converted, and failing the job where it is null. */
    Column presentAs(DataType wanted) {
        return functions
                .coalesce(column().cast(wanted), functions.raise_error(functions.lit(nullMessage())))
                .as(name);
    }

    Object valueIn(Row row) {
        Object value = row.get(index);
        if (value == null) {
            throw new IllegalArgumentException(nullMessage() + ", in the row " + row);
        }
        return value;
    }

    long longIn(Row row) {
        return ((Number) valueIn(row)).longValue();
    }

    private String nullMessage() {
        return "column '" + name + "' holds a null";
    }
}
