package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.ExactStatistics;
import dev.phasic.parallel.Select;
import dev.phasic.parallel.Sort;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Order statistics, sorts and summaries. */
class SelectionTest {
    private static final double[] AWKWARD = {Double.NaN, 0.0, -0.0, -1, Double.POSITIVE_INFINITY, Double.MIN_VALUE};

    private static double[] values(Random random, int length) {
        int kind = random.nextInt(4);
        return IntStream.range(0, length)
                .mapToDouble(i -> switch (kind) {
                    case 0 -> random.nextGaussian();
                    case 1 -> random.nextInt(3);
                    case 2 -> Double.longBitsToDouble(random.nextLong());
                    default -> AWKWARD[random.nextInt(AWKWARD.length)];
                })
                .toArray();
    }

    @Property(seed = "1", tries = 150)
    void selectingAndSortingEqualTheSequentialSort(
            @ForAll Random random, @ForAll @IntRange(min = 1, max = 2000) int length, @ForAll Schedule schedule) {
        double[] doubles = values(random, length);
        long[] longs =
                DoubleStream.of(doubles).mapToLong(Double::doubleToLongBits).toArray();
        int[] ints = DoubleStream.of(doubles).mapToInt(Double::hashCode).toArray();
        int k = random.nextInt(length);
        schedule.run(() -> {
            double[] sorted = DoubleStream.of(doubles).sorted().toArray();
            assertThat(Arrays.equals(Sort.doubles(doubles), sorted)).isTrue();
            assertThat(Double.compare(Select.kth(doubles, k), sorted[k])).isZero();
            assertThat(Sort.longs(longs))
                    .isEqualTo(Arrays.stream(longs).sorted().toArray());
            assertThat(Select.kth(longs, k)).isEqualTo(Sort.longs(longs)[k]);
            assertThat(Sort.ints(ints)).isEqualTo(Arrays.stream(ints).sorted().toArray());
            assertThat(Select.kth(ints, k)).isEqualTo(Sort.ints(ints)[k]);
        });
    }

    @Property(seed = "2", tries = 150)
    void aQuantileLiesBetweenItsNeighbours(
            @ForAll Random random, @ForAll @IntRange(min = 2, max = 2000) int length, @ForAll Schedule schedule) {
        double[] values = random.ints(length, -length, length).asDoubleStream().toArray();
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        double q = random.nextDouble();
        double place = q * (length - 1);
        double expected = sorted[(int) place] + (place % 1) * (sorted[(int) place + 1] - sorted[(int) place]);
        assertThat(schedule.run(() -> Select.quantile(values, q))).isBetween(expected - 1e-9, expected + 1e-9);
    }

    @Example
    void awkwardQuantilesHaveStatedResults() {
        assertThat(Select.quantile(new double[] {4, 1, 3, 2}, 0.5)).isEqualTo(2.5);
        assertThat(Select.quantile(new double[] {4, 1}, 1)).isEqualTo(4);
        assertThat(Select.quantile(new double[] {1, 2, Double.NaN}, 0)).isNaN();
        assertThat(Select.quantile(new double[] {-Double.MAX_VALUE, Double.MAX_VALUE}, 0.5))
                .isZero();
        assertThat(Select.quantile(new double[] {1, Double.POSITIVE_INFINITY}, 0.1))
                .isInfinite();
        assertThatThrownBy(() -> Select.quantile(new double[0], 0.5)).hasMessageContaining("no values");
        assertThatThrownBy(() -> Select.quantile(new double[1], Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Select.kth(new int[3], 3)).hasMessageContaining("no place 3");
    }

    @Property(seed = "3", tries = 150)
    void topIsTheStartOfTheStableSort(
            @ForAll Random random,
            @ForAll @IntRange(max = 2000) int length,
            @ForAll @IntRange(max = 60) int k,
            @ForAll Schedule schedule) {
        List<Integer> items = random.ints(length, 0, 5000).boxed().toList();
        Comparator<Integer> coarse = Comparator.comparing(item -> item / 100);
        @SuppressWarnings("JdkObsolete")
        List<Integer> given = length % 2 == 0 ? items : new LinkedList<>(items);
        assertThat(schedule.run(() -> Sort.top(k, given, coarse)))
                .isEqualTo(items.stream().sorted(coarse).limit(k).toList());
    }

    @Property(seed = "4", tries = 100)
    void theMeanIsRoundedOnce(
            @ForAll Random random, @ForAll @IntRange(min = 1, max = 40) int length, @ForAll Schedule schedule) {
        int exponent = new int[] {-1070, 0, 1023}[random.nextInt(3)];
        double[] values = random.doubles(length, -0.5, 1.9)
                .map(value -> Math.scalb(value, exponent))
                .toArray();
        BigDecimal sum = DoubleStream.of(values).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
        ExactStatistics statistics = schedule.run(
                () -> DoubleStream.of(values).boxed().parallel().collect(ExactStatistics.collector(value -> value)));
        assertThat(statistics.mean() + 0.0)
                .isEqualTo(sum.divide(BigDecimal.valueOf(length), new MathContext(1200))
                                .doubleValue()
                        + 0.0);
        assertThat(statistics.sum()).isEqualTo(sum.doubleValue());
        assertThat(statistics.min()).isEqualTo(DoubleStream.of(values).min().orElseThrow());
        assertThat(statistics.max()).isEqualTo(DoubleStream.of(values).max().orElseThrow());
        assertThat(statistics).isEqualTo(ExactStatistics.of(values));
    }

    @Example
    void noValuesAndNaNHaveStatedStatistics() {
        assertThat(new ExactStatistics()).hasToString("count 0, sum 0.0, mean NaN, min Infinity, max -Infinity");
        assertThat(ExactStatistics.of(new double[] {1, Double.NaN}))
                .hasToString("count 2, sum NaN, mean NaN, min NaN, max NaN");
    }
}
