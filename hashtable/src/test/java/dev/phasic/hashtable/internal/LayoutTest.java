package dev.phasic.hashtable.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.words.WordTable;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.WordSource;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LayoutTest {
    @Property(seed = "1", tries = 600)
    void leavesTheSlotsOfTheSequentialTable(
            @ForAll @IntRange(min = 1, max = 60) int size,
            @ForAll @IntRange(min = 1, max = 120) int spread,
            @ForAll boolean fixed,
            @ForAll boolean bulk,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        // Homes near the end make clusters that wrap around, and that may be longer than half the table.
        var table = new WordTable(WordKind.KEYS, fixed ? TableOptions.fixed(size) : TableOptions.growing());
        int capacity = 2 * size;
        long[] pool = Layouts.keysAt(
                capacity,
                random.ints(capacity - Math.max(1, capacity / 8), -spread, spread / 4)
                        .map(home -> Math.floorMod(home, capacity))
                        .toArray());
        Set<Long> model = new HashSet<>();
        for (int phase = 0; phase < 4; phase++) {
            boolean inserts = phase % 2 == 0;
            long[] keys = random.ints((inserts ? 3L : 1L) * pool.length, 0, pool.length)
                    .mapToLong(i -> pool[i])
                    .toArray();
            schedule.run(() -> apply(table, keys, inserts, bulk));
            LongStream.of(keys).forEach(inserts ? model::add : model::remove);
            assertThat(table.size()).isEqualTo(model.size());
            assertThat(table.slots().words).isEqualTo(Layouts.expected(model, table.slots().words.length));
            assertThat(schedule.run(() -> table.elements()))
                    .isEqualTo(filled(model.stream().mapToLong(key -> key).toArray(), TableOptions.fixed(1000))
                            .elements());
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
        assertThat((scrambler.scramble(word) ^ word) & ~scrambler.keyMask).isZero();
    }

    @Example
    void regularKeysDoNotCluster() {
        for (long step : List.of(1L, 1L << 16, 1L << 32, 1L << 47, (1L << 32) + 1)) {
            long[] keys = LongStream.range(0, 60_000).map(i -> i * step).toArray();
            assertThat(Layouts.meanDistance(
                            filled(keys, TableOptions.fixed(keys.length)).slots()))
                    .as("step %d", step)
                    .isLessThan(0.6);
        }
    }

    @Property(seed = "3", tries = 60)
    void aSliceOfOneTablesOrderDoesNotCrowdAnother(
            @ForAll @IntRange(min = 1000, max = 100_000) int size, @ForAll Random random) {
        long[] elements =
                filled(random.longs(size).toArray(), TableOptions.growing()).elements();
        for (int length = size; length > 100; length /= 3) {
            int start = random.nextInt(size - length + 1);
            long[] slice = Arrays.copyOfRange(elements, start, start + length);
            assertThat(Layouts.meanDistance(
                            filled(slice, TableOptions.fixed(length)).slots()))
                    .isLessThan(12);
        }
    }

    @Property(seed = "4", tries = 12)
    void aWorkListThatDeletesASliceOfItsOrderDoesNotCrowd(
            @ForAll @IntRange(max = 2) int end, @ForAll boolean thinSlice, @ForAll Random random) {
        int size = 10_000;
        int slice = thinSlice ? 50 : 500;
        WordTable table = filled(random.longs(size).toArray(), TableOptions.fixed(size));
        for (int round = 0; round < 5 * size / slice; round++) {
            table.deleteAll(slice, WordSource.of(table.elements()).from(end * (size - slice) / 2));
            table.insertAll(slice, WordSource.of(random.longs(slice).toArray()));
        }
        assertThat(Layouts.meanDistance(table.slots())).isLessThan(4);
    }

    private static WordTable filled(long[] keys, TableOptions options) {
        var table = new WordTable(WordKind.KEYS, options);
        table.insertAll(keys.length, WordSource.of(keys));
        return table;
    }
}
