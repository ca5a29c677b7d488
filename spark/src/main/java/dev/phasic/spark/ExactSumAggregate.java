package dev.phasic.spark;

import static dev.phasic.spark.Catalyst.seq;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The {@code exact_sum} aggregate. Its buffer is a {@link RowSum}, which has fixed-width fields. If the buffer were a
 * Java object, Spark would fall back to sorting a partition's rows after 128 groups, which takes four times as long.
 */
@SuppressWarnings("serial")
final class ExactSumAggregate extends ImperativeAggregate implements Serializable {
    static final String NAME = "exact_sum";

    private final Expression terms;
    private final int bufferAt;
    private final int inputAt;
    private final Seq<AttributeReference> buffer = newBuffer();
    private final Seq<AttributeReference> inputBuffer = newBuffer();

    private ExactSumAggregate(Expression terms, int bufferAt, int inputAt) {
        this.terms = terms;
        this.bufferAt = bufferAt;
        this.inputAt = inputAt;
    }

    static ExactSumAggregate of(Expression terms) {
        return new ExactSumAggregate(new Cast(terms, DoubleType, Option.empty()), 0, 0);
    }

    private static Seq<AttributeReference> newBuffer() {
        return seq(IntStream.range(0, RowSum.FIELDS)
                .mapToObj(i -> Catalyst.buffer("sum" + i, i == 0 ? DoubleType : LongType, i == 0))
                .toArray(AttributeReference[]::new));
    }

    @Override
    public void initialize(InternalRow sum) {
        RowSum.clear(sum, bufferAt);
    }

    @Override
    public void update(InternalRow sum, InternalRow row) {
        if (terms.eval(row) instanceof Double term) {
            RowSum.add(sum, bufferAt, term);
        }
    }

    @Override
    public void merge(InternalRow sum, InternalRow other) {
        RowSum.add(sum, bufferAt, other, inputAt);
    }

    @Override
    public @Nullable Object eval(InternalRow sum) {
        return RowSum.value(sum, bufferAt);
    }

    @Override
    public DataType dataType() {
        return DoubleType;
    }

    @Override
    public boolean nullable() {
        return true;
    }

    @Override
    public String prettyName() {
        return NAME;
    }

    @Override
    public Seq<AttributeReference> aggBufferAttributes() {
        return buffer;
    }

    @Override
    public Seq<AttributeReference> inputAggBufferAttributes() {
        return inputBuffer;
    }

    @Override
    public StructType aggBufferSchema() {
        var schema = new StructType();
        for (AttributeReference field : CollectionConverters.asJava(buffer)) {
            schema = schema.add(field.name(), field.dataType());
        }
        return schema;
    }

    @Override
    public int mutableAggBufferOffset() {
        return bufferAt;
    }

    @Override
    public int inputAggBufferOffset() {
        return inputAt;
    }

    @Override
    public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
        return new ExactSumAggregate(terms, offset, inputAt);
    }

    @Override
    public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
        return new ExactSumAggregate(terms, bufferAt, offset);
    }

    // Spark expects an expression to be a Scala case class. The methods below are those that such a class would have.

    @Override
    public Seq<Expression> children() {
        return seq(terms);
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new ExactSumAggregate(children.head(), bufferAt, inputAt);
    }

    @Override
    public int productArity() {
        return 3;
    }

    @Override
    public Object productElement(int index) {
        return List.of(terms, bufferAt, inputAt).get(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof ExactSumAggregate;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactSumAggregate that
                && terms.equals(that.terms)
                && bufferAt == that.bufferAt
                && inputAt == that.inputAt;
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }
}
