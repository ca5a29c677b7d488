package dev.phasic.hashtable.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What sets the tables apart. */
class CharacterTest {
    @Test
    void theOrderOfLinearNdFollowsTheScheduleAndOursDoesNot() {
        assertThat(orders(Baseline.LINEAR_ND)).isGreaterThan(1);
        assertThat(orders(Baseline.LINEAR_D)).isOne();
    }

    private static long orders(Baseline baseline) {
        return Schedule.series(1).stream()
                .map(schedule -> schedule.run(() -> {
                    ComparisonTable table = baseline.create(WordKind.KEYS, 1024);
                    Parallel.forEach(0, 600, table::insert);
                    return Arrays.toString(table.elements());
                }))
                .distinct()
                .count();
    }

    @Test
    void serialHiForgetsItsHistoryAndSerialHdDoesNot() {
        assertThat(afterDetour(Baseline.SERIAL_HI)).isEqualTo(direct(Baseline.SERIAL_HI));
        assertThat(afterDetour(Baseline.SERIAL_HD)).isNotEqualTo(direct(Baseline.SERIAL_HD));
    }

    private static long[] direct(Baseline baseline) {
        ComparisonTable table = baseline.create(WordKind.KEYS, 1024);
        LongStream.range(0, 600).forEach(table::insert);
        return table.elements();
    }

    private static long[] afterDetour(Baseline baseline) {
        ComparisonTable table = baseline.create(WordKind.KEYS, 1024);
        LongStream.range(0, 900).forEach(i -> table.insert(899 - i));
        LongStream.range(600, 900).forEach(table::delete);
        return table.elements();
    }

    @Test
    void linearDTakesTheLoadsOfItsPaper() {
        ComparisonTable table = Baseline.LINEAR_D.create(WordKind.KEYS, 1024);
        LongStream.rangeClosed(1, 980).forEach(table::insert);
        assertThat(table.elements()).hasSize(980);
    }

    @ParameterizedTest
    @EnumSource(names = {"CLEARY", "BLP", "LOCKLESS", "REGION_LOCKED"})
    void aSetTakesWideKeysSharedOrNot(Baseline baseline) {
        long[] keys = new Random(1).longs(3700, 0, 1L << 40).toArray();
        for (int threads : new int[] {1, 4}) {
            ComparisonTable set = baseline.createSet(40, 4096, threads > 1);
            Parallel.withThreads(
                    threads, () -> Parallel.forEach(0, 2 * keys.length, 16, i -> set.insert(keys[i % keys.length])));
            assertThat(LongStream.of(set.elements()).sorted().toArray())
                    .isEqualTo(LongStream.of(keys).sorted().toArray());
            assertThat(LongStream.of(keys).map(key -> set.find(key) + set.find(key ^ 1)))
                    .containsOnly(ComparisonTable.ABSENT);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> baseline.createSet(63, 4096, true))
                .withMessageContaining("at most");
    }

    @Test
    void aCuckooTableStashesKeysThatShareBothSlots() {
        ComparisonTable table = Baseline.CUCKOO.create(WordKind.pointers(Integer::compare), 64);
        long[] words =
                IntStream.range(0, 5).mapToLong(i -> WordKind.pointer(0, i)).toArray();
        LongStream.concat(LongStream.of(words), LongStream.of(words)).forEach(table::insert);
        assertThat(table.elements()).containsExactlyInAnyOrder(words);
        assertThat(LongStream.of(words).map(table::find)).containsExactly(0L, 1L, 2L, 3L, 4L);
        LongStream.of(words).forEach(table::delete);
        assertThat(table.elements()).isEmpty();
    }
}
