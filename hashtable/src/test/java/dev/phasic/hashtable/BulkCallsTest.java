package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BulkCallsTest {
    @Property(seed = "1", tries = 120)
    void mapsFromFunctionsEqualTheSequentialLoop(
            @ForAll @IntRange(max = 16) int lengthBits,
            @ForAll @IntRange(max = 17) int keyBits,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        int[] keys =
                random.ints(random.nextInt(1 << lengthBits), -1, 1 << keyBits).toArray();
        Map<Integer, Integer> expected = new HashMap<>();
        IntStream.range(0, keys.length).forEach(i -> expected.merge(keys[i], -i, Integer::sum));
        int[] wanted = random.ints(300, -2, 2 << keyBits).toArray();
        int[] found =
                IntStream.of(wanted).map(key -> expected.getOrDefault(key, 5)).toArray();

        var calls = new AtomicInteger();
        var ints = new DeterministicIntIntMap(Integer::sum);
        var longs = new DeterministicLongLongMap((a, b) -> (int) (a + b));
        var objects = new DeterministicMap<String, Integer>(KeyStrategy.strings(), Integer::sum);
        schedule.run(() -> {
            ints.insertAll(keys.length, i -> keys[i], i -> -i);
            longs.insertAll(keys.length, i -> keys[i], i -> calls.getAndIncrement() < 0 ? 0 : -i);
            objects.insertAll(keys.length, i -> "" + keys[i], i -> -i);
            assertThat(ints.getEach(wanted, 5)).isEqualTo(found);
            assertThat(longs.getEach(IntStream.of(wanted).asLongStream().toArray(), 5))
                    .isEqualTo(IntStream.of(found).asLongStream().toArray());
            assertThat(objects.getEach(
                            IntStream.of(wanted).mapToObj(key -> "" + key).toList(), 5))
                    .isEqualTo(IntStream.of(found).boxed().toList());
        });
        assertThat(calls).hasValue(keys.length);
        assertThat(ints.asMap()).isEqualTo(expected);
        expected.forEach((key, value) -> {
            assertThat(longs.getOrDefault(key, 1)).isEqualTo((long) value);
            assertThat(objects.get("" + key)).isEqualTo(value);
        });
        assertThat(List.of(longs.size(), objects.size())).containsOnly(expected.size());
    }

    @Property(seed = "2", tries = 40)
    void setsFromFunctionsEqualSetsFromArraysAndClearForgets(
            @ForAll int[] keys, @ForAll boolean fixed, @ForAll Schedule schedule) {
        TableOptions options = fixed ? TableOptions.fixed(keys.length + 3) : TableOptions.growing();
        var ints = new DeterministicIntSet(options);
        var longs = new DeterministicLongSet(options);
        var objects = new DeterministicSet<>(KeyStrategy.of(Integer.class), options);
        schedule.run(() -> {
            ints.insertAll(3, i -> i);
            longs.insertAll(3, i -> i);
            objects.insertAll(3, i -> i);
            List.<Runnable>of(ints::clear, longs::clear, objects::clear).forEach(Runnable::run);
            ints.insertAll(keys.length, i -> keys[i]);
            longs.insertAll(keys.length, i -> keys[i]);
            objects.insertAll(keys.length, i -> keys[i]);
        });
        int[] expected = IntStream.of(keys).distinct().sorted().toArray();
        assertThat(ints.stream().sorted().toArray()).isEqualTo(expected).hasSize(ints.size());
        assertThat(longs.stream().mapToInt(Math::toIntExact).sorted().toArray()).isEqualTo(expected);
        assertThat(objects.stream().mapToInt(key -> key).sorted().toArray()).isEqualTo(expected);
    }

    @Property(seed = "3", tries = 60)
    void bulkCallsThatOverlapLeaveWhatOneWould(
            @ForAll boolean fixed, @ForAll Random random, @ForAll Schedule schedule) {
        long[][] batches = Stream.generate(
                        () -> random.longs(random.nextInt(3000), 0, 6000).toArray())
                .limit(8)
                .toArray(long[][]::new);
        var set = new DeterministicLongSet(fixed ? TableOptions.fixed(4000) : TableOptions.growing());
        schedule.run(() -> {
            Parallel.forEach(0, 4, 1, i -> set.insertAll(batches[i]));
            Parallel.forEach(4, 8, 1, i -> set.deleteAll(batches[i]));
        });
        Set<Long> expected = new HashSet<>();
        for (int i = 0; i < batches.length; i++) {
            LongStream.of(batches[i]).forEach(i < 4 ? expected::add : expected::remove);
        }
        assertThat(Set.copyOf(set.asSet())).isEqualTo(expected).hasSize(set.size());
    }

    @Example
    void stringsWhoseHashCodesAllCollideAreCombinedRight() {
        var map = new DeterministicMap<String, Integer>(KeyStrategy.strings(), Integer::sum);
        map.insertAll(
                1 << 16,
                i -> Integer.toBinaryString(1 << 14 | i % (1 << 14))
                        .replace("0", "Aa")
                        .replace("1", "BB"),
                i -> 1);
        assertThat(map.values()).hasSize(1 << 14).containsOnly(4);
    }

    @Example
    void aLargeFixedSetRefusesTooManyKeysWithoutPilingThemUp() {
        var set = new DeterministicLongSet(TableOptions.fixed(1_200_000));
        var calledTwice = new AtomicBoolean();
        boolean[] called = new boolean[8_000_000];
        assertThatThrownBy(() -> set.insertAll(called.length, i -> {
                    calledTwice.compareAndSet(false, called[i]);
                    called[i] = true;
                    return i + 1L;
                }))
                .isInstanceOf(TableFullException.class);
        assertThat(calledTwice).isFalse();
        assertThat(set.size()).isEqualTo(2_100_000);
    }

    @Example
    void theKeysBeforeAFailedIndexGoInAsSingleInsertsWould() {
        var set = new DeterministicLongSet();
        var counts = new DeterministicObjectLongMap<>(KeyStrategy.strings(), Long::sum);
        assertThatThrownBy(() -> set.insertFrom(9, (i, out) -> out.accept(6 / (3 - i))))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> counts.insertFrom(9, (i, out) -> out.accept("a", 6 / (3 - i))))
                .isInstanceOf(ArithmeticException.class);
        assertThat(set.elements()).containsExactlyInAnyOrder(2, 3, 6);
        assertThat(counts.asMap()).isEqualTo(Map.of("a", 11L));
    }

    @Example
    void aCombinerThatThrowsForOneKeyLeavesTheOthersTheirValues() {
        var map = new DeterministicLongLongMap(Math::addExact);
        map.insertAll(5, key -> key, key -> key == 0 ? Long.MAX_VALUE : 1);
        assertThatThrownBy(() -> map.insertFrom(5, (i, out) -> out.accept(4 - i, 1)))
                .hasMessage("long overflow");
        assertThat(map.getEach(new long[] {1, 2, 3, 4}, 0)).containsOnly(2);
    }

    @Example
    void aBodyCanNeitherSwallowTheTablesFailureNorLoseItsOwn() {
        var set = new DeterministicLongSet(TableOptions.fixed(1));
        List<Throwable> swallowed = new ArrayList<>();
        assertThatThrownBy(() -> set.insertFrom(128, (i, out) -> swallowed.add(catchThrowable(() -> out.accept(i)))))
                .isInstanceOf(TableFullException.class);
        assertThat(swallowed.get(63)).isInstanceOf(TableFullException.class);
        assertThatThrownBy(() -> set.insertFrom(9, (i, out) -> out.accept(60 / (5 - i))))
                .isInstanceOf(TableFullException.class)
                .satisfies(full -> assertThat(full.getSuppressed())
                        .hasOnlyElementsOfType(ArithmeticException.class)
                        .hasSize(1));
    }

    @Example
    void aConsumerThatOutlivesItsCallIsRefused() {
        List<LongConsumer> kept = new ArrayList<>();
        new DeterministicLongSet().insertFrom(1, (i, out) -> kept.add(out));
        assertThatThrownBy(() -> kept.get(0).accept(1)).hasMessageContaining("after the call");
    }

    @Example
    void everyCallHashesWithTheTablesSeed() {
        Set<Long> seeds = ConcurrentHashMap.newKeySet();
        var noting = new KeyStrategy<Integer>() {
            @Override
            public long hash(Integer key, long seed) {
                seeds.add(seed);
                return key;
            }

            @Override
            public int compare(Integer left, Integer right) {
                return left.compareTo(right);
            }
        };
        TableOptions options = TableOptions.growing().withSeed(77);
        List<Integer> keys =
                IntStream.range(0, 20_000).map(i -> i % 7000).boxed().toList();
        new DeterministicMap<Integer, Integer>(noting, Integer::sum, options).insertAll(keys, keys);
        new DeterministicObjectLongMap<>(noting, Long::sum, options).insertAll(keys, new long[keys.size()]);
        new DeterministicSet<>(noting, options).insertAll(keys);
        new Numbering<>(noting, options).numberAll(keys);
        assertThat(seeds).containsExactly(77L);
    }

    @Example
    void badArgumentsAreNamed() {
        var map = new DeterministicMap<String, String>(KeyStrategy.strings(), String::concat);
        assertThatThrownBy(() -> map.insertAll(-1, i -> "a", i -> "b")).hasMessageContaining("-1");
        assertThatThrownBy(() -> map.insertAll(9000, i -> i == 70 ? null : "a", i -> ""))
                .hasMessage("key 70 is null");
        assertThatThrownBy(() -> map.insertAll(9, i -> "a", i -> i == 7 ? null : ""))
                .hasMessage("value 7 is null");
    }

    @Example
    void aTablePrintsAsACollectionButNeverAtGreatLength() {
        var map = new DeterministicLongLongMap(Long::sum);
        map.insert(3, 4);
        assertThat(map).hasToString("{3=4}");
        var set = new DeterministicLongSet();
        set.insertAll(new long[] {1, 2, 3});
        assertThat(set).hasToString(set.asSet().toString());
        set.insertAll(LongStream.range(0, 5000).toArray());
        assertThat(set.toString()).endsWith(", ... 5000 in all]").hasSizeLessThan(700);
    }
}
