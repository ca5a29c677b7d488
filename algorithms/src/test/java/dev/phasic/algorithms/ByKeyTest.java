package dev.phasic.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Partition;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByKeyTest {
    @Property(seed = "8")
    void numbersAndGroupsFollowFirstSight(@ForAll int[] values, @ForAll Schedule schedule) {
        int[] ints = IntStream.of(values).map(value -> value % 9).toArray();
        long[] longs = IntStream.of(ints).asLongStream().toArray();
        List<Integer> objects = IntStream.of(ints).boxed().toList();
        List<Integer> keys = objects.stream().distinct().toList();
        int[] intKeys = IntStream.of(ints).distinct().toArray();
        long[] longKeys = LongStream.of(longs).distinct().toArray();
        int[] numbers = IntStream.of(ints).map(keys::indexOf).toArray();

        assertThat(schedule.run(() -> List.of(ByKey.number(ints), ByKey.number(longs), ByKey.number(objects))))
                .isEqualTo(List.of(
                        new Keyed<>(intKeys, numbers), new Keyed<>(longKeys, numbers), new Keyed<>(keys, numbers)));
        Keyed<long[], Partition> groups = schedule.run(() -> ByKey.group(longs));
        assertThat(groups.values().buckets()).isEqualTo(keys.size());
        for (int key : keys) {
            assertThat(groups.values().bucket(keys.indexOf(key)))
                    .isEqualTo(IntStream.range(0, ints.length)
                            .filter(i -> ints[i] == key)
                            .toArray());
        }
        assertThat(schedule.run(() -> List.of(ByKey.group(ints), ByKey.group(objects))))
                .isEqualTo(List.of(new Keyed<>(intKeys, groups.values()), new Keyed<>(keys, groups.values())));
    }

    @Example
    void resultsPrintAndCompareByTheirContents() {
        long[] keys = {70, 30, 70, 10};
        assertThat(ByKey.group(keys)).hasToString("Keyed[keys=[70, 30, 10], values=[[0, 2], [1], [3]]]");
        assertThat(ByKey.count(keys))
                .hasSameHashCodeAs(ByKey.count(keys.clone()))
                .isNotEqualTo(ByKey.number(keys));
        assertThat(ByKey.count(IntStream.range(0, 5000).toArray()).toString()).contains("... 5000 in all");
    }

    @Property(seed = "9", tries = 60)
    void throwsWhatTheSequentialLoopThrowsFirst(@ForAll Random random, @ForAll Schedule schedule) {
        long[] keys = random.longs(20_000, 0, 3000).toArray();
        long[] indices = LongStream.range(0, keys.length).toArray();
        var seen = new HashSet<Long>();
        long first = LongStream.of(indices)
                .filter(i -> !seen.add(keys[(int) i]) && i % 7 == 0)
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> schedule.run(() -> ByKey.reduce(keys, indices, (sum, i) -> {
                    if (i % 7 == 0) {
                        throw new IllegalStateException("at " + i);
                    }
                    return sum;
                })))
                .hasMessage("at " + first);
    }

    @Property(seed = "1")
    void longKeysFoldLeftInInputOrder(@ForAll long[] values, @ForAll Schedule schedule) {
        long[] keys = LongStream.of(values).map(value -> value % 9 << 40).toArray();
        double[] doubles =
                LongStream.of(values).mapToDouble(value -> value / 7.0).toArray();
        List<Long> boxed = LongStream.of(keys).boxed().toList();

        Keyed<long[], long[]> hashed = schedule.run(() -> ByKey.reduce(keys, values, (a, b) -> 31 * a + b));
        assertFolded(boxed, list(values), (a, b) -> 31 * a + b, list(hashed.keys()), list(hashed.values()));
        Keyed<long[], double[]> sums = schedule.run(() -> ByKey.reduce(keys, doubles, Double::sum));
        assertFolded(boxed, list(doubles), Double::sum, list(sums.keys()), list(sums.values()));
        Keyed<long[], int[]> counts = schedule.run(() -> ByKey.count(keys));
        assertFolded(boxed, ones(keys.length), Integer::sum, list(counts.keys()), list(counts.values()));
    }

    @Property(seed = "2")
    void intKeysFoldLeftInInputOrder(@ForAll int[] values, @ForAll Schedule schedule) {
        int[] keys = IntStream.of(values).map(value -> value % 20).toArray();
        double[] doubles =
                IntStream.of(values).mapToDouble(value -> value / 7.0).toArray();

        Keyed<int[], int[]> differences = schedule.run(() -> ByKey.reduce(keys, values, (a, b) -> a - b));
        assertFolded(list(keys), list(values), (a, b) -> a - b, list(differences.keys()), list(differences.values()));
        Keyed<int[], double[]> sums = schedule.run(() -> ByKey.reduce(keys, doubles, Double::sum));
        assertFolded(list(keys), list(doubles), Double::sum, list(sums.keys()), list(sums.values()));
        Keyed<int[], int[]> counts = schedule.run(() -> ByKey.count(keys));
        assertFolded(list(keys), ones(keys.length), Integer::sum, list(counts.keys()), list(counts.values()));
    }

    @Property(seed = "3")
    void objectsFoldLeftInInputOrder(@ForAll int[] seeds, @ForAll Schedule schedule) {
        List<String> keys = IntStream.of(seeds)
                .mapToObj(seed -> seed % 7 == 0 ? null : "k" + seed % 7)
                .toList();
        List<String> values = IntStream.of(seeds).mapToObj(seed -> seed + ",").toList();

        Keyed<List<String>, List<String>> joined = schedule.run(() -> ByKey.reduce(keys, values, String::concat));
        assertFolded(keys, values, String::concat, joined.keys(), joined.values());
        Keyed<List<String>, int[]> counts = schedule.run(() -> ByKey.count(keys));
        assertFolded(keys, ones(seeds.length), Integer::sum, counts.keys(), list(counts.values()));
    }

    @Example
    void refusesUnequalLengths() {
        assertThatThrownBy(() -> ByKey.reduce(new long[1], new long[2], Long::sum))
                .hasMessage("there are 1 keys but 2 values");
    }

    private static <K, V> void assertFolded(
            List<K> keys, List<V> values, BinaryOperator<V> operator, List<K> resultKeys, List<V> resultValues) {
        Map<K, V> expected = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            expected.merge(keys.get(i), values.get(i), operator);
        }
        assertThat(resultKeys).containsExactlyElementsOf(expected.keySet());
        assertThat(resultValues).containsExactlyElementsOf(expected.values());
    }

    private static List<Integer> ones(int count) {
        return Collections.nCopies(count, 1);
    }

    private static List<Long> list(long[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private static List<Integer> list(int[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
