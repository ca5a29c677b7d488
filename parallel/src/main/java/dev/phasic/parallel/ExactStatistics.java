package dev.phasic.parallel;

import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * The count, sum, mean, least and greatest of some doubles, none of which depends on their order or grouping. It is a
 * replacement for {@link java.util.DoubleSummaryStatistics}, and like it is not safe for several threads.
 *
 * <pre>{@code
 * ExactStatistics latency = rows.parallel().collect(ExactStatistics.collector(Row::millis));
 * }</pre>
 *
 * <p>If any value is NaN, so is every statistic except the count. Infinities behave as in {@link ExactSum}.
 */
public final class ExactStatistics implements DoubleConsumer {
    private final ExactSum sum = new ExactSum();
    private long count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** Makes the statistics of no values. */
    public ExactStatistics() {}

    /** Returns the statistics of the values, in parallel. */
    public static ExactStatistics of(double[] values) {
        return Reduce.collect(
                values.length, ExactStatistics::new, (part, i) -> part.accept(values[i]), ExactStatistics::combine);
    }

    /** Returns a collector of the statistics of a value of each element. */
    public static <T extends @Nullable Object> Collector<T, ?, ExactStatistics> collector(
            ToDoubleFunction<? super T> value) {
        Objects.requireNonNull(value, "value");
        return Collector.<T, ExactStatistics>of(
                ExactStatistics::new,
                (part, element) -> part.accept(value.applyAsDouble(element)),
                (left, right) -> {
                    left.combine(right);
                    return left;
                },
                Collector.Characteristics.UNORDERED);
    }

    /** Adds a value, in constant time. */
    @Override
    public void accept(double value) {
        count++;
        sum.add(value);
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    /** Adds the values of other statistics, which stay as they are. */
    public void combine(ExactStatistics other) {
        count += other.count;
        sum.add(other.sum);
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    /** Returns the number of values. */
    public long count() {
        return count;
    }

    /** Returns the true sum rounded once, or 0 if there are no values. */
    public double sum() {
        return sum.doubleValue();
    }

    /**
     * Returns the true mean rounded once, even where the sum is too large for a double, or NaN if there are no values.
     */
    public double mean() {
        return count == 0 ? Double.NaN : sum.dividedBy(count);
    }

    /** Returns the least value, where -0.0 is below 0.0, or positive infinity if there are none. */
    public double min() {
        return min;
    }

    /** Returns the greatest value, or negative infinity if there are none. */
    public double max() {
        return max;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactStatistics that
                && count == that.count
                && sum.equals(that.sum)
                && Double.compare(min, that.min) == 0
                && Double.compare(max, that.max) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(count, sum, min, max);
    }

    @Override
    public String toString() {
        return "count " + count + ", sum " + sum() + ", mean " + mean() + ", min " + min + ", max " + max;
    }
}
