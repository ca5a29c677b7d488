package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Find;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BuildingBlocksTest {
    private static final double[] AWKWARD = {
        Double.NaN, 0.0, -0.0, 1, -1, 2, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    @Property(seed = "1", tries = 100)
    void tabulateAndGatherEqualTheLoop(@ForAll @IntRange(max = 3000) int length, @ForAll Schedule schedule) {
        int[] indices = IntStream.range(0, length).toArray();
        int[] repeated = IntStream.of(indices)
                .flatMap(i -> IntStream.range(i, i + i % 4))
                .toArray();
        schedule.run(() -> {
            assertAllAre(
                    indices,
                    Tabulate.ints(length, i -> i),
                    Tabulate.longs(length, i -> i),
                    Tabulate.doubles(length, 7, i -> i),
                    Tabulate.list(length, i -> i));
            assertAllAre(
                    repeated,
                    Gather.ints(
                            length, (i, out) -> IntStream.range(i, i + i % 4).forEach(out)),
                    Gather.longs(
                            length, (i, out) -> IntStream.range(i, i + i % 4).forEach(out::accept)),
                    Gather.doubles(
                            length, 7, (i, out) -> IntStream.range(i, i + i % 4).forEach(out::accept)),
                    Gather.list(
                            length, (i, out) -> IntStream.range(i, i + i % 4).forEach(out::accept)));
        });
    }

    private static void assertAllAre(int[] expected, int[] ints, long[] longs, double[] doubles, List<Integer> list) {
        assertThat(ints).isEqualTo(expected);
        assertThat(longs).isEqualTo(IntStream.of(expected).asLongStream().toArray());
        assertThat(doubles).isEqualTo(IntStream.of(expected).asDoubleStream().toArray());
        assertThat(list).isEqualTo(IntStream.of(expected).boxed().toList());
    }

    @Property(seed = "2", tries = 300)
    void extremesSkipNanAndGiveTiesToTheLowestIndex(
            @ForAll @IntRange(max = 2500) int length,
            @ForAll @IntRange(min = 1, max = 12) int kinds,
            @ForAll @IntRange(max = 60) int count,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        double[] values = random.ints(length, 0, kinds)
                .mapToDouble(kind -> kind < AWKWARD.length ? AWKWARD[kind] : random.nextGaussian())
                .toArray();
        int[] ascending = ranked(values, i -> values[i] + 0.0);
        int[] descending = ranked(values, i -> 0.0 - values[i]);
        schedule.run(() -> {
            assertThat(Find.min(length, i -> values[i])).isEqualTo(ascending.length == 0 ? -1 : ascending[0]);
            assertThat(Find.max(length, i -> values[i])).isEqualTo(ascending.length == 0 ? -1 : descending[0]);
            assertThat(Find.smallest(count, length, i -> values[i]))
                    .isEqualTo(IntStream.of(ascending).limit(count).toArray());
            assertThat(Find.largest(count, length, i -> values[i]))
                    .isEqualTo(IntStream.of(descending).limit(count).toArray());
        });
    }

    private static int[] ranked(double[] values, IntToDoubleFunction key) {
        return IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(i -> i)
                .toArray();
    }

    @Property(seed = "3")
    void firstStopsWhereTheLoopWould(
            @ForAll @IntRange(max = 4000) int hit, @ForAll @IntRange(max = 4000) int bad, @ForAll Schedule schedule) {
        Supplier<Integer> search = () -> Find.first(3000, i -> {
            if (i >= bad && i % 5 == bad % 5) {
                throw new IllegalStateException("at " + i);
            }
            return i >= hit;
        });
        if (bad <= hit && bad < 3000) {
            assertThatThrownBy(() -> schedule.run(search)).hasMessage("at " + bad);
        } else {
            assertThat(schedule.run(search)).isEqualTo(hit < 3000 ? hit : -1);
        }
    }

    @Property(seed = "4")
    void sortIsStable(@ForAll List<Integer> values, @ForAll Schedule schedule) {
        Comparator<Integer> order = Comparator.comparing(value -> value % 7);
        assertThat(schedule.run(() -> Sort.stable(values, order)))
                .isEqualTo(values.stream().sorted(order).toList());
    }

    @Property(seed = "5", tries = 100)
    void bucketSumsHaveTheBitsOfTheLoop(
            @ForAll @IntRange(max = 13) int lengthBits, @ForAll Random random, @ForAll Schedule schedule) {
        int length = random.nextInt(1 << lengthBits);
        double[] expected = new double[5];
        IntStream.range(0, length).forEach(i -> expected[i * 7 % 11 % 5] += 1.0 / (i + 1));
        assertThat(schedule.run(() -> Reduce.byBucket(length, 5, i -> i * 7 % 11 % 5, i -> 1.0 / (i + 1))))
                .isEqualTo(expected);
    }

    @Example
    void aGrainOfOneRunsEvenTwoTermsAtOnce() {
        var both = new Phaser(2);
        IntToDoubleFunction meeting = i -> {
            both.arrive();
            while (both.getPhase() == 0) {
                Thread.onSpinWait();
            }
            return i + 1;
        };
        assertThat(Parallel.withThreads(2, () -> Reduce.doubles(2, 1, meeting, 0, Double::sum)))
                .isEqualTo(3);
    }

    @Example
    void badArgumentsFailAtTheDoor() {
        assertThatThrownBy(() -> Tabulate.ints(-3, i -> i)).hasMessage("the length is negative: -3");
        assertThatThrownBy(() -> Gather.ints(0, 0, (i, out) -> {})).hasMessageContaining("grain");
        assertThatThrownBy(() -> Reduce.longs(5, -1, i -> i, 0, Long::sum)).hasMessageContaining("grain");
        assertThatThrownBy(() -> Find.largest(-2, 5, i -> i)).hasMessage("the count is negative: -2");
        assertThatThrownBy(() -> Find.first(0, null)).hasMessage("test");
        assertThatThrownBy(() -> Sort.stable(List.of(), null)).hasMessage("order");
        assertThatThrownBy(() -> Reduce.byBucket(9, 3, i -> i, i -> 0))
                .hasMessage("index 3 is in bucket 3, but there are 3 buckets");
    }
}
