package dev.phasic.hashtable.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.WordSource;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LayoutTest {
    @Property(seed = "1", tries = 500)
    void leavesTheSlotsOfTheSequentialTable(
            @ForAll @IntRange(min = 1, max = 60) int size,
            @ForAll @IntRange(min = 1, max = 120) int spread,
            @ForAll boolean bulk,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        // Homes in the last slots make clusters that wrap around, and that may be longer than half the table.
        TableOptions options = TableOptions.fixed(size);
        var table = new WordTable(WordKind.KEYS, options);
        WordSlots slots = table.storage().slots();
        int firstHome = Math.max(0, slots.capacity - spread);
        long[] pool = Layouts.keysAt(
                options,
                random.ints(slots.gate.tickets(), firstHome, slots.capacity).toArray());
        Set<Long> model = new HashSet<>();
        for (int phase = 0; phase < 4; phase++) {
            boolean inserts = phase % 2 == 0;
            long[] keys = random.ints((inserts ? 3L : 1L) * pool.length, 0, pool.length)
                    .mapToLong(i -> pool[i])
                    .toArray();
            schedule.run(() -> apply(table, keys, inserts, bulk));
            LongStream.of(keys).forEach(inserts ? model::add : model::remove);
            assertThat(Layouts.actual(slots)).isEqualTo(Layouts.expected(slots, model));
        }
    }

    private static void apply(WordTable table, long[] keys, boolean inserts, boolean bulk) {
        if (bulk && inserts) {
            table.insertAll(keys.length, WordSource.of(keys));
        } else if (bulk) {
            table.deleteAll(keys.length, WordSource.of(keys));
        } else {
            Parallel.forEach(0, keys.length, inserts ? i -> table.insert(keys[i]) : i -> table.delete(keys[i]));
        }
    }

    @Property(seed = "2")
    void scramblingIsReversibleAndKeepsThePayload(
            @ForAll long word, @ForAll @IntRange(min = 2, max = 64) int keyBits, @ForAll long seed) {
        var scrambler = new Scrambler(keyBits, seed, 8);
        assertThat(scrambler.unscramble(scrambler.scramble(word))).isEqualTo(word);
        assertThat((scrambler.scramble(word) ^ word) & ~scrambler.keyMask()).isZero();
    }

    @Example
    void regularKeysDoNotCluster() {
        for (long step : List.of(1L, 1L << 16, 1L << 32, 1L << 47, (1L << 32) + 1)) {
            var table = new WordTable(WordKind.KEYS, TableOptions.fixed(60_000));
            LongStream.range(0, 60_000).forEach(i -> table.insert(i * step));
            assertThat(table.storage().slots().isCrowded()).as("step %d", step).isFalse();
        }
    }

    @Example
    void oneTablesOrderDoesNotCrowdAnother() {
        long[] elements = filled(LongStream.range(0, 100_000).toArray()).elements();
        for (long[] slice : List.of(elements, Arrays.copyOf(elements, 9000))) {
            for (TableOptions options : List.of(TableOptions.growing(), TableOptions.fixed(slice.length))) {
                var table = new WordTable(WordKind.KEYS, options);
                for (long key : slice) {
                    WordSlots slots = table.storage().slots();
                    table.insert(key);
                    assertThat(slots.isCrowded()).isFalse();
                }
            }
        }
    }

    @Property(seed = "3", tries = 20)
    void slicesOfSeveralTablesSettleOnOneUncrowdedOrder(@ForAll Schedule schedule) {
        // The first quarters of four tables of one capacity all have their homes in the first quarter of a fifth.
        long[] keys = IntStream.range(0, 4)
                .mapToObj(part -> filled(
                                LongStream.range(0, 4000).map(i -> 4 * i + part).toArray())
                        .elements())
                .flatMapToLong(elements -> LongStream.of(elements).limit(1000))
                .toArray();
        var table = new WordTable(WordKind.KEYS, TableOptions.growing());
        schedule.run(() -> apply(table, keys, true, false));
        assertThat(schedule.run(() -> table.elements()))
                .isEqualTo(filled(LongStream.of(keys).sorted().toArray()).elements());
        assertThat(table.storage().slots().isCrowded()).isFalse();
    }

    @Example
    void aConstantHashDoesNotEatTheHeap() {
        var table = new WordTable(
                new WordKind(Integer.SIZE) {
                    @Override
                    public int compare(long left, long right) {
                        return Long.compare(left, right);
                    }
                },
                TableOptions.growing());
        IntStream.range(0, 1000).forEach(i -> table.insert(WordKind.pair(1, i)));
        assertThat(table.storage().slots().capacity).isLessThanOrEqualTo(8192);
        assertThat(table.elements()).hasSize(1000);
    }

    private static WordTable filled(long[] keys) {
        var table = new WordTable(WordKind.KEYS, TableOptions.growing());
        table.insertAll(keys.length, WordSource.of(keys));
        return table;
    }
}
