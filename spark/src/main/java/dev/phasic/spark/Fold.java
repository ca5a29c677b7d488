package dev.phasic.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;

/**
 * How the values of one key are combined. Either way the result equals the sequential fold in input order.
 *
 * <pre>{@code
 * Fold.inOrder(Double.class, Double::sum);
 * Fold.inAnyOrder(Long.class, Long::sum);
 * }</pre>
 *
 * @param <V> the class that Spark gives the column's values, such as {@code Long} for {@code bigint}
 */
public final class Fold<V> implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Map<DataType, Class<?>> CLASSES = Map.of(
            DataTypes.LongType, Long.class,
            DataTypes.IntegerType, Integer.class,
            DataTypes.ShortType, Short.class,
            DataTypes.ByteType, Byte.class,
            DataTypes.DoubleType, Double.class,
            DataTypes.FloatType, Float.class,
            DataTypes.BooleanType, Boolean.class,
            DataTypes.StringType, String.class,
            DataTypes.BinaryType, byte[].class);

    private final Class<V> type;
    private final Combiner<V> combiner;
    private final boolean anyOrder;

    /**
     * A function of two values that can be sent to executors.
     *
     * @param <V> the type of value
     */
    @FunctionalInterface
    public interface Combiner<V> extends Serializable {
        /** Returns the combination of what has been folded so far with the next value, changing neither. */
        V apply(V folded, V next);
    }

    private Fold(Class<V> type, Combiner<V> combiner, boolean anyOrder) {
        this.type = Objects.requireNonNull(type, "type");
        this.combiner = Objects.requireNonNull(combiner, "combiner");
        this.anyOrder = anyOrder;
    }

    /** Returns the left fold by any combiner, the addition of doubles included. Every value crosses the network. */
    public static <V> Fold<V> inOrder(Class<V> type, Combiner<V> combiner) {
        return new Fold<>(type, combiner, false);
    }

    /**
     * Returns the fold by a combiner that is exactly commutative and associative. Each partition then folds its values
     * before they cross the network, if they are primitives, strings or bytes.
     */
    public static <V> Fold<V> inAnyOrder(Class<V> type, Combiner<V> combiner) {
        return new Fold<>(type, combiner, true);
    }

    boolean allowsAnyOrder() {
        return anyOrder;
    }

    /**
     * Refuses a column whose Java class is known from its type and does not match this fold. Columns of other types,
     * such as dates and nested values, are checked value by value while the job runs.
     */
    Field check(Field field) {
        Class<?> given = field.type() instanceof DecimalType ? BigDecimal.class : CLASSES.get(field.type());
        if (given != null) {
            require(field, given);
        }
        return field;
    }

    void require(Field field, Class<?> given) {
        if (!type.isAssignableFrom(given)) {
            throw field.mistyped(type.getSimpleName() + " values");
        }
    }

    /**
     * Returns whether a partial result of this type passes through a shuffle unchanged. A decimal does not, since it is
     * rounded to its column's scale.
     */
    static boolean survivesShuffle(DataType column) {
        return CLASSES.containsKey(column);
    }

    Object apply(Object folded, Object next) {
        return Objects.requireNonNull(combiner.apply(type.cast(folded), type.cast(next)), "the combiner returned null");
    }
}
