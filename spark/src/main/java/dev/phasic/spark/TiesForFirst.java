package dev.phasic.spark;

import static dev.phasic.spark.Catalyst.seq;
import static org.apache.spark.sql.types.DataTypes.LongType;

import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Least;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.aggregate.DeclarativeAggregate;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * An aggregate of the two least places of a group, which is their value if they are equal, and else null. None of
 * Spark's own can tell that in one pass. It is written as expressions, so it joins their generated code.
 */
@SuppressWarnings("serial")
final class TiesForFirst extends DeclarativeAggregate {
    private final Expression place;
    private final AttributeReference least = Catalyst.buffer("least", LongType);
    private final AttributeReference second = Catalyst.buffer("second", LongType);

    TiesForFirst(Expression place) {
        this.place = place;
    }

    @Override
    public Seq<AttributeReference> aggBufferAttributes() {
        return seq(least, second);
    }

    @Override
    public Seq<Expression> initialValues() {
        return seq(none(), none());
    }

    @Override
    public Seq<Expression> updateExpressions() {
        return with(place, none());
    }

    @Override
    public Seq<Expression> mergeExpressions() {
        return with(
                inputAggBufferAttributes().apply(0), inputAggBufferAttributes().apply(1));
    }

    /** A null stands for no place. {@code Least} skips nulls, and a comparison with one is not true. */
    private Seq<Expression> with(Expression otherLeast, Expression otherSecond) {
        Expression loser =
                new If(new LessThan(least, otherLeast), otherLeast, new If(new IsNull(otherLeast), none(), least));
        return seq(new Least(seq(least, otherLeast)), new Least(seq(second, otherSecond, loser)));
    }

    @Override
    public Expression evaluateExpression() {
        return new If(new EqualTo(least, second), least, none());
    }

    private static Expression none() {
        return new Literal(null, LongType);
    }

    @Override
    public DataType dataType() {
        return LongType;
    }

    @Override
    public boolean nullable() {
        return true;
    }

    // The rest is what a Scala case class would have.

    @Override
    public Seq<Expression> children() {
        return seq(place);
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new TiesForFirst(children.head());
    }

    @Override
    public int productArity() {
        return 1;
    }

    @Override
    public Object productElement(int index) {
        return place;
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof TiesForFirst;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TiesForFirst that && place.equals(that.place);
    }

    @Override
    public int hashCode() {
        return place.hashCode();
    }
}
