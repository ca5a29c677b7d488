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
 * An aggregate that finds a group's row of least place, and whether another shares that place. None of Spark's own can
 * tell both in one pass. It is written as expressions, so it joins their generated code.
 *
 * <p>Its inputs are the place, a long that is not null, and the other columns. Its buffer and its result are those of
 * the first row, named by their positions, and then how many rows have that place.
 */
@SuppressWarnings("serial")
final class FirstRow extends DeclarativeAggregate {
    private final Seq<Expression> inputs;

    /** It is made once the inputs have types. */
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
        return joined(i -> i < inputs.size() ? inputs.apply(i) : number(1));
    }

    @Override
    public Seq<Expression> mergeExpressions() {
        return joined(inputAggBufferAttributes()::apply);
    }

    /** The other wins a tie, so the first row replaces the initial values even if its place is the greatest long. */
    private Seq<Expression> joined(IntFunction<Expression> other) {
        Seq<AttributeReference> own = aggBufferAttributes();
        Expression stays = new LessThan(own.head(), other.apply(0));
        Expression rows = other.apply(inputs.size());
        Expression tied = new If(new EqualTo(own.head(), other.apply(0)), new Add(own.last(), rows), rows);
        return fields(i -> new If(stays, own.apply(i), i < inputs.size() ? other.apply(i) : tied));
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

    // The rest is what a Scala case class would have.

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
