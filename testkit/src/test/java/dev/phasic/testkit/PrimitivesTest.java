package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Sort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class PrimitivesTest {
    @Property(seed = "1", tries = 60)
    void reductionsKeepTheOrderOfTerms(@ForAll @IntRange(max = 9000) int length, @ForAll Schedule schedule) {
        assertThat(schedule.run(() -> Reduce.objects(length, i -> "" + i % 7, "", String::concat)))
                .isEqualTo(IntStream.range(0, length).mapToObj(i -> "" + i % 7).collect(Collectors.joining()));
        assertThat(schedule.run(() -> Reduce.longs(length, i -> i, 0, Long::sum)))
                .isEqualTo(length * (length - 1L) / 2);
    }

    @Property(seed = "2", tries = 60)
    void aSumOfDoublesHasTheSameBits(@ForAll @IntRange(max = 50_000) int length, @ForAll Schedule schedule) {
        Supplier<Double> sum = () -> Reduce.doubles(length, i -> 1.0 / (i + 1), 0, Double::sum);
        assertThat(schedule.run(sum)).isEqualTo(Schedule.sequential().run(sum));
    }

    @Property(seed = "3")
    void scansGivePrefixSums(@ForAll short[] values, @ForAll Schedule schedule) {
        long[] sums = new long[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        int[] ints = IntStream.range(0, values.length).map(i -> values[i]).toArray();
        long[] longs = Arrays.stream(ints).asLongStream().toArray();
        assertThat(schedule.run(() -> (long) Scan.exclusive(ints))).isEqualTo(sums[values.length]);
        assertThat(schedule.run(() -> Scan.exclusive(longs))).isEqualTo(sums[values.length]);
        assertThat(longs)
                .isEqualTo(Arrays.copyOf(sums, values.length))
                .isEqualTo(Arrays.stream(ints).asLongStream().toArray());
    }

    @Example
    void anOverflowingScanChangesNothing() {
        int[] values = {Integer.MAX_VALUE, 1};
        assertThatThrownBy(() -> Scan.exclusive(values)).hasMessageContaining("2147483648");
        assertThat(values).containsExactly(Integer.MAX_VALUE, 1);
    }

    @Property(seed = "4")
    void packsEqualFilters(@ForAll int[] values, @ForAll Schedule schedule) {
        long[] wide = Arrays.stream(values).asLongStream().toArray();
        assertThat(schedule.run(() -> Pack.ints(values, i -> values[i] % 3 == 0)))
                .isEqualTo(Arrays.stream(values).filter(value -> value % 3 == 0).toArray());
        assertThat(schedule.run(() -> Pack.longs(wide, i -> wide[i] > 0)))
                .isEqualTo(Arrays.stream(wide).filter(value -> value > 0).toArray());
    }

    @Property(seed = "5")
    void partitionIsAStableSort(
            @ForAll int[] keys, @ForAll @IntRange(min = 1, max = 3000) int buckets, @ForAll Schedule schedule) {
        int[] bucket =
                Arrays.stream(keys).map(key -> Math.floorMod(key, buckets)).toArray();
        Partition partition = schedule.run(() -> Partition.of(keys.length, buckets, i -> bucket[i]));
        assertThat(partition.indices()).isEqualTo(sorted(keys.length, Comparator.comparing(i -> bucket[i])));
        assertThat(IntStream.rangeClosed(0, buckets))
                .allMatch(b -> partition.start(b)
                        == Arrays.stream(bucket).filter(other -> other < b).count());
    }

    @Property(seed = "7")
    void sortsAreStable(@ForAll long[] keys, @ForAll Schedule schedule) {
        double[] doubles = Arrays.stream(keys)
                .mapToDouble(key -> key % 3 == 0 ? -0.0 : key % 1000 / 7.0)
                .toArray();
        assertThat(schedule.run(() -> Sort.indices(keys)))
                .isEqualTo(sorted(keys.length, Comparator.comparing(i -> keys[i])));
        assertThat(schedule.run(() -> Sort.indices(doubles)))
                .isEqualTo(sorted(keys.length, Comparator.comparing(i -> doubles[i] + 0.0)));
    }

    @Property(seed = "8")
    void sortsKeysThatCrowdOnAFewValues(@ForAll long[] draws, @ForAll Schedule schedule) {
        long[] values = {Long.MIN_VALUE, Long.MIN_VALUE + 1, 4, 5, 6, 7, Long.MAX_VALUE - 1, Long.MAX_VALUE};
        long[] keys = Arrays.stream(draws)
                .map(draw -> values[Math.floorMod(draw % 3 == 0 ? draw : draws[0], values.length)])
                .toArray();
        assertThat(schedule.run(() -> Sort.indices(keys)))
                .isEqualTo(sorted(keys.length, Comparator.comparing(i -> keys[i])));
    }

    private static int[] sorted(int length, Comparator<Integer> order) {
        return IntStream.range(0, length).boxed().sorted(order).mapToInt(i -> i).toArray();
    }

    @Example
    void partitionNamesABadBucket() {
        assertThatThrownBy(() -> Partition.of(5, 3, i -> i))
                .hasMessage("index 3 is in bucket 3, but there are 3 buckets");
    }

    @Property(seed = "6")
    void priorityWritesKeepTheExtremes(@ForAll @Size(min = 1) int[] values, @ForAll Schedule schedule) {
        int[] ints = {Integer.MAX_VALUE, Integer.MIN_VALUE};
        long[] longs = {Long.MAX_VALUE, Long.MIN_VALUE};
        schedule.run(() -> Parallel.forEach(0, values.length, i -> {
            PriorityWrites.writeMin(ints, 0, values[i]);
            PriorityWrites.writeMax(ints, 1, values[i]);
            PriorityWrites.writeMin(longs, 0, values[i]);
            PriorityWrites.writeMax(longs, 1, values[i]);
        }));
        var range = Arrays.stream(values).summaryStatistics();
        assertThat(ints).containsExactly(range.getMin(), range.getMax());
        assertThat(longs).containsExactly(range.getMin(), range.getMax());
    }

    @Example
    void randomNumbersAreUniform() {
        int[] counts = new int[6];
        IndexedRandom random = IndexedRandom.of(0);
        IntStream.range(0, 60_000).forEach(i -> counts[random.intAt(i, 6)]++);
        assertThat(Arrays.stream(counts)).allMatch(count -> Math.abs(count - 10_000) < 400);
        assertThat(IntStream.range(0, 60_000)
                        .mapToDouble(random.split(1)::doubleAt)
                        .average()
                        .orElseThrow())
                .isBetween(0.49, 0.51);
    }
}
