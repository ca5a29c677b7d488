package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FailureTest {
    @Property(seed = "1", tries = 300)
    void aFullTableLosesNoKey(
            @ForAll Subject.Type type, @ForAll @IntRange(max = 80) int size, @ForAll Schedule schedule) {
        Subject table = type.create(TableOptions.fixed(size));
        Set<Long> accepted = ConcurrentHashMap.newKeySet();
        schedule.run(() -> Parallel.forEach(1, 4 * size + 4, key -> {
            Throwable thrown = catchThrowable(() -> table.insert().accept(key));
            if (thrown == null) {
                accepted.add((long) key);
            } else {
                assertThat(thrown).isInstanceOf(TableFullException.class).hasMessageContaining("fixed for " + size);
            }
        }));
        assertThat(accepted.size()).isBetween(size, 2 * size + 1);
        assertThat(LongStream.of(table.keys().get())).containsExactlyInAnyOrderElementsOf(accepted);

        // Keys that are there can still be inserted, and a delete makes room.
        long[] present = table.keys().get();
        schedule.run(() -> table.insertAll().accept(present));
        table.delete().accept(present[0]);
        table.insert().accept(-7);
        assertThat(table.size().getAsInt()).isEqualTo(accepted.size());
    }

    @Property(seed = "2")
    void aBulkInsertThatOverflowsKeepsTheEarlierKeys(
            @ForAll Subject.Type type, @ForAll boolean fromBody, @ForAll Schedule schedule) {
        Subject table = type.create(TableOptions.fixed(100));
        long[] earlier = LongStream.range(0, 100).toArray();
        table.insertAll().accept(earlier);
        assertThatThrownBy(() -> schedule.run(() -> (fromBody ? table.insertFrom() : table.insertAll())
                        .accept(LongStream.range(50, 900).toArray())))
                .isInstanceOf(TableFullException.class);
        assertThat(table.containsEach().apply(earlier)).containsOnly(true);
        assertThat(table.keys().get())
                .doesNotHaveDuplicates()
                .hasSize(table.size().getAsInt());
    }

    @Property(seed = "3", tries = 50)
    void aThrowingCombinerLeavesEveryKey(@ForAll Schedule schedule) {
        var ints = new DeterministicIntIntMap((a, b) -> Math.addExact(a, b));
        var longs = new DeterministicLongLongMap(Math::addExact);
        for (int key = 0; key < 100; key++) {
            ints.insert(key, Integer.MAX_VALUE);
            longs.insert(key, Long.MAX_VALUE);
        }
        int[] keys = ints.keys();
        assertThatThrownBy(() -> schedule.run(() -> ints.insertAll(keys, ints.values())))
                .hasMessage("integer overflow");
        assertThatThrownBy(() -> schedule.run(() -> Parallel.forEach(0, 100, key -> longs.insert(key, 1))))
                .hasMessage("long overflow");
        // Growth would hang if a failed insert had stayed inside the gate.
        for (int key = 100; key < 1000; key++) {
            ints.insert(key, Integer.MAX_VALUE);
            longs.insert(key, Long.MAX_VALUE);
        }
        assertThat(ints.values()).hasSize(1000).containsOnly(Integer.MAX_VALUE);
        assertThat(longs.values()).hasSize(1000).containsOnly(Long.MAX_VALUE);
    }

    @Property(seed = "4", tries = 400)
    void aStrategyThatThrowsAtAnyCallLosesNoKey(@ForAll @IntRange(max = 700) int fuse) {
        var calls = new AtomicInteger();
        var set = new DeterministicSet<Long>(new Hashed<>(key -> key % 2, (left, right) -> {
            if (calls.getAndIncrement() == fuse) {
                throw new UnsupportedOperationException();
            }
            return Long.compare(left, right);
        }));
        Set<Long> accepted = new HashSet<>();
        for (long key = 0; key < 40; key++) {
            long attempt = key;
            Throwable thrown = catchThrowable(() -> set.insert(attempt));
            assertThat(thrown == null || thrown instanceof UnsupportedOperationException)
                    .isTrue();
            accepted.add(thrown == null ? key : -1);
        }
        accepted.remove(-1L);
        calls.set(Integer.MIN_VALUE);
        assertThat(set.elements())
                .containsAll(accepted)
                .doesNotHaveDuplicates()
                .hasSize(set.size())
                .allMatch(set::contains);
    }

    @Example
    void badArgumentsAreRefusedAtTheDoor() {
        assertThatThrownBy(() -> TableOptions.fixed(TableOptions.MAX_SIZE + 1)).hasMessageContaining("536870913");
        assertThatThrownBy(() -> TableOptions.growing(-1)).hasMessageContaining("-1");
        assertThatThrownBy(() -> new DeterministicLongLongMap(Long::sum).insertAll(new long[2], new long[3]))
                .hasMessage("there are 2 keys but 3 values");

        var set = new DeterministicSet<>(KeyStrategy.strings());
        assertThatThrownBy(() -> set.insert(null)).hasMessage("the key is null");
        assertThatThrownBy(() -> set.insertAll(Arrays.asList("a", null))).hasMessage("key 1 is null");
        assertThat(set.elements()).isEmpty();

        var map = new DeterministicMap<String, String>(KeyStrategy.strings(), (a, b) -> null);
        assertThatThrownBy(() -> map.insertAll(List.of("a", "a"), List.of("x", "y")))
                .hasMessage("the combiner returned null");
        assertThat(map.get("a")).isEqualTo("x");
    }

    @Example
    void aLargeTableFillsUpAndKnowsItsSize() {
        int size = 1 << 19;
        var set = new DeterministicLongSet(TableOptions.fixed(size).withPhases(PhasePolicy.TRUSTED));
        for (int round = 0; round < 3; round++) {
            Parallel.forEach(0, size, set::insert);
            assertThat(set.size()).isEqualTo(size);
            set.insertAll(LongStream.range(size, 3L * size / 2).toArray());
            set.delete(77);
            assertThat(set.size()).isEqualTo(3 * size / 2 - 1);
            set.deleteAll(LongStream.range(size, 2L * size).toArray());
            Parallel.forEach(0, size, set::delete);
            assertThat(set.size()).isZero();
        }
        boolean[] accepted = new boolean[2 * size];
        assertThatThrownBy(() -> Parallel.forEach(0, accepted.length, key -> {
                    set.insert(key);
                    accepted[key] = true;
                }))
                .isInstanceOf(TableFullException.class);
        assertThat(set.containsEach(LongStream.range(0, accepted.length).toArray()))
                .isEqualTo(accepted);
        // The key 0 needs no slot.
        assertThat(set.size()).isEqualTo(size / 4 * 7 + 1);
    }
}
