package dev.phasic.hashtable;

import static dev.phasic.testkit.Determinism.assertDeterministic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StreamsTest {
    private static final KeyStrategy<Integer> INTEGERS = KeyStrategy.of(Integer.class);

    @Property(seed = "1", tries = 50)
    void everyWayOfIteratingKeepsTheTableOrder(@ForAll int[] keys) {
        var ints = new DeterministicIntSet();
        var longs = new DeterministicLongSet();
        var objects = new DeterministicSet<>(INTEGERS);
        var intMap = new DeterministicIntIntMap(Math::max);
        var longMap = new DeterministicLongLongMap(Math::max);
        var map = new DeterministicMap<Integer, Integer>(INTEGERS, Math::max);
        for (int key : keys) {
            ints.insert(key);
            longs.insert(key);
            objects.insert(key);
            intMap.insert(key, ~key);
            longMap.insert(key, ~key);
            map.insert(key, ~key);
        }
        assertThat(ints.stream().toArray())
                .isEqualTo(ints.elements())
                .isEqualTo(ints.asSet().toIntArray());
        assertThat(longs.stream().toArray())
                .isEqualTo(longs.elements())
                .isEqualTo(longs.asSet().toLongArray());
        assertThat(objects.stream().toList()).isEqualTo(objects.elements()).containsExactlyElementsOf(objects.asSet());
        assertThat(intMap.asMap().keySet().toIntArray()).isEqualTo(intMap.keys());
        assertThat(longMap.asMap().values().toLongArray()).isEqualTo(longMap.values());

        List<Object> visited = new ArrayList<>();
        ints.forEach(visited::add);
        longs.forEach(visited::add);
        objects.forEach(visited::add);
        intMap.forEach((key, value) -> visited.add(Map.entry(key, value)));
        longMap.forEach((key, value) -> visited.add(Map.entry(key, value)));
        map.forEach((key, value) -> visited.add(Map.entry(key, value)));
        List<Collection<?>> views = List.of(
                ints.asSet(),
                longs.asSet(),
                objects.asSet(),
                intMap.asMap().int2IntEntrySet(),
                longMap.asMap().long2LongEntrySet(),
                map.asMap().entrySet());
        assertThat(visited).isEqualTo(views.stream().flatMap(Collection::stream).toList());
        assertThat(views).allMatch(StreamsTest::isOrdered);
        assertThat(List.<Map<?, ?>>of(intMap.asMap(), longMap.asMap(), map.asMap()))
                .allMatch(view -> isOrdered(view.keySet()) && isOrdered(view.values()));
    }

    private static boolean isOrdered(Collection<?> view) {
        return view.parallelStream().spliterator().hasCharacteristics(Spliterator.ORDERED);
    }

    @Property(seed = "2", tries = 100)
    void collectorsIgnoreHowTheStreamIsSplit(@ForAll List<Integer> values, @ForAll Schedule schedule) {
        assertThat(schedule.run(() -> values.parallelStream().collect(DeterministicCollectors.toSet(INTEGERS))))
                .containsExactlyElementsOf(values.stream().sorted().collect(DeterministicCollectors.toSet(INTEGERS)))
                .isEqualTo(Set.copyOf(values));
        assertThat(schedule.run(() -> values.parallelStream()
                        .collect(DeterministicCollectors.groupingBy(INTEGERS, value -> value % 5))))
                .isEqualTo(values.stream().collect(Collectors.groupingBy(value -> value % 5)));
    }

    @Property(seed = "3", tries = 100)
    void groupsKeepEncounterOrderWhileNewKeysDisplaceOldOnes(@ForAll Random random, @ForAll Schedule schedule) {
        List<Integer> values = random.ints(3000, 0, 1_000_000).boxed().toList();
        var weak = new Hashed<Integer>(key -> key / 100, Integer::compare);
        assertThat(schedule.run(() -> values.parallelStream()
                        .collect(DeterministicCollectors.groupingBy(weak, value -> value % 1000))))
                .isEqualTo(values.stream().collect(Collectors.groupingBy(value -> value % 1000)));
    }

    @Example
    void aStreamFromAnIteratorMovesEachEntryOnlyAFewTimes() {
        int size = 400_000;
        var hashes = new LongAdder();
        var counted = KeyStrategy.<Integer, Integer>by(
                key -> {
                    hashes.increment();
                    return key;
                },
                INTEGERS);
        Map<Integer, List<Integer>> groups = Stream.iterate(0, i -> i < size, i -> i + 1)
                .parallel()
                .collect(DeterministicCollectors.groupingBy(counted, i -> i % 10 == 0 ? 0 : i));
        assertThat(hashes.sum()).isLessThan(8L * size);
        assertThat(groups.get(0)).hasSize(size / 10).isSorted();
    }

    @Example
    void aGroupWhoseResultIsNullIsRefused() {
        var toNull = Collectors.collectingAndThen(Collectors.<Integer>counting(), count -> null);
        assertThatThrownBy(() -> Stream.of(1).collect(DeterministicCollectors.groupingBy(INTEGERS, i -> i, toNull)))
                .hasMessage("the value is null");
    }

    @Example
    void aSequentialStreamCollectsEachElementAsItComesAndOnItsOwnThread() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        int[] pending = {0};
        Collector<Integer, int[], Integer> downstream = Collector.of(
                () -> new int[1],
                (sum, element) -> {
                    pending[0]--;
                    threads.add(Thread.currentThread());
                },
                (left, right) -> left,
                sum -> {
                    threads.add(Thread.currentThread());
                    return sum[0];
                });
        Parallel.withThreads(4, () -> {
            Map<Integer, Integer> groups = IntStream.range(0, 200_000)
                    .boxed()
                    .peek(i -> assertThat(pending[0]++).isZero())
                    .collect(DeterministicCollectors.groupingBy(INTEGERS, i -> i % 50_000, downstream));
            assertThat(groups).hasSize(50_000);
            assertThat(threads).containsExactly(Thread.currentThread());
        });
    }

    @Property(seed = "4", tries = 50)
    void aGroupedSetIteratesAsOnASequentialStream(@ForAll Random random, @ForAll Schedule schedule) {
        List<Integer> values =
                random.ints(300, 0, 100).map(value -> 64 * value).boxed().toList();
        var collector = DeterministicCollectors.<Integer, Integer, Set<Integer>>groupingBy(
                INTEGERS, value -> value % 3, Collectors.toSet());
        assertThat(schedule.run(() -> values.parallelStream().collect(collector))
                        .toString())
                .isEqualTo(values.stream().collect(collector).toString());
        assertThat(values.stream().collect(collector))
                .isEqualTo(values.stream().collect(Collectors.groupingBy(value -> value % 3, Collectors.toSet())));
    }

    @Example
    void aGroupedSumOfDoublesIsDeterministic() {
        assertDeterministic(() -> IntStream.range(1, 5000)
                .boxed()
                .parallel()
                .collect(DeterministicCollectors.groupingBy(
                        INTEGERS, i -> i % 40, Collectors.reducing(0.0, i -> 1.0 / i, Double::sum))));
    }

    @Example
    void aGroupedConcurrentMapOfSumsIsDeterministicThoughItCallsItselfUnordered() {
        assertDeterministic(() -> IntStream.range(1, 5000)
                .boxed()
                .parallel()
                .collect(DeterministicCollectors.groupingBy(
                        INTEGERS, i -> i % 3, Collectors.toConcurrentMap(i -> 0, i -> 1.0 / i, Double::sum))));
    }

    @Example
    void theKitTellsAGoodCombinerFromOneThatIsNotCommutative() {
        assertDeterministic(() -> filled(Integer::sum));
        assertThatThrownBy(() -> assertDeterministic(() -> filled((a, b) -> 2 * a + b)))
                .hasMessageContaining("result.asMap().get(");
    }

    private static DeterministicIntIntMap filled(IntBinaryOperator combiner) {
        var map = new DeterministicIntIntMap(combiner);
        Parallel.forEach(0, 100, i -> map.insert(i % 10, i));
        return map;
    }
}
