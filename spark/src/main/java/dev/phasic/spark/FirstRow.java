package dev.phasic.spark;

import static dev.phasic.spark.Catalyst.seq;
import static org.apache.spark.sql.types.DataTypes.LongType;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.aggregate.DeclarativeAggregate;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * An aggregate that finds the row with the least place in a group, and counts the rows that have that place. No
 * built-in aggregate does both in one pass. It is written as Catalyst expressions, so Spark compiles it into the
 * query's generated code.
 *
 * <p>The first input is the place, a long that is not null, and the rest are the other columns. The buffer and the
 * result have one field for each input, named by its position and holding the first row's value. A last field holds the
 * count.
 */
@SuppressWarnings("serial")
final class FirstRow extends DeclarativeAggregate {
    private final Seq<Expression> inputs;

    /**
     * The fields of the buffer. They are created on first use, since the inputs have no types until Spark resolves
     * them.
     */
    private @Nullable Seq<AttributeReference> buffer;

    FirstRow(Seq<Expression> inputs) {
        this.inputs = inputs;
    }

    @Override
    public synchronized Seq<AttributeReference> aggBufferAttributes() {
        if (buffer == null) {
            buffer = fields(i -> i == 0 || i == inputs.size()
                    ? Catalyst.buffer("" + i, LongType, false)
                    : Catalyst.buffer("" + i, inputs.apply(i).dataType(), true));
        }
        return buffer;
    }

    private <T> Seq<T> fields(IntFunction<T> field) {
        return CollectionConverters.asScala(
                        IntStream.rangeClosed(0, inputs.size()).mapToObj(field).toList())
                .toList();
    }

    @Override
    public Seq<Expression> initialValues() {
        return fields(i -> i == 0 || i == inputs.size()
                ? number(i == 0 ? Long.MAX_VALUE : 0)
                : new Literal(null, inputs.apply(i).dataType()));
    }

    @Override
    public Seq<Expression> updateExpressions() {
        return mergedWith(i -> i < inputs.size() ? inputs.apply(i) : number(1));
    }

    @Override
    public Seq<Expression> mergeExpressions() {
        return mergedWith(inputAggBufferAttributes()::apply);
    }

    /**
     * Returns the expressions that merge another row or buffer into this buffer. On equal places the other's values are
     * taken, so that a row replaces the initial values even if its place is {@code Long.MAX_VALUE}.
     */
    private Seq<Expression> mergedWith(IntFunction<Expression> other) {
        Seq<AttributeReference> own = aggBufferAttributes();
        Expression keepsOwn = new LessThan(own.head(), other.apply(0));
        Expression rows = other.apply(inputs.size());
        Expression tied = new If(new EqualTo(own.head(), other.apply(0)), new Add(own.last(), rows), rows);
        return fields(i -> new If(keepsOwn, own.apply(i), i < inputs.size() ? other.apply(i) : tied));
    }

    @Override
    public Expression evaluateExpression() {
        List<Expression> namesAndValues = new ArrayList<>();
        for (AttributeReference field : CollectionConverters.asJava(aggBufferAttributes())) {
            namesAndValues.addAll(List.of(Literal.create(field.name(), DataTypes.StringType), field));
        }
        return new CreateNamedStruct(seq(namesAndValues.toArray(Expression[]::new)));
    }

    private static Expression number(long value) {
        return new Literal(value, LongType);
    }

    @Override
    public DataType dataType() {
        return evaluateExpression().dataType();
    }

    @Override
    public boolean nullable() {
        return false;
    }

    // Spark expects an expression to be a Scala case class. The methods below are those that such a class would have.

    @Override
    public Seq<Expression> children() {
        return inputs;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new FirstRow(children);
    }

    @Override
    public int productArity() {
        return 1;
    }

    @Override
    public Object productElement(int index) {
        return inputs;
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof FirstRow;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FirstRow that && inputs.equals(that.inputs);
    }

    @Override
    public int hashCode() {
        return inputs.hashCode();
    }
}
