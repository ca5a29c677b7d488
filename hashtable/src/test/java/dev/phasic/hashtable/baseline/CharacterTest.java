package dev.phasic.hashtable.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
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
    void theWaitFreeTableGrowsShrinksAndShedsDeadRecords() {
        var table = new WaitFreeTable(WordKind.KEYS, Homes.atLeast(4));
        LongStream.rangeClosed(1, 50_000).forEach(table::insert);
        assertThat(table.bucketCount()).isBetween(8_192, 131_072);
        // In the table's own order, deletes empty its buckets from one end.
        long[] doomed = LongStream.of(table.elements()).filter(key -> key > 3).toArray();
        LongStream.of(doomed).limit(25_000).forEach(table::delete);
        assertThat(table.bucketCount()).isGreaterThanOrEqualTo(8_192);
        LongStream.of(doomed).skip(25_000).forEach(table::delete);
        assertThat(table.bucketCount()).isLessThanOrEqualTo(16);
        LongStream.range(0, 50_000).forEach(i -> table.insert(1));
        assertThat(table.bucketCount()).isEqualTo(4);
        assertThat(table.elements()).containsExactlyInAnyOrder(1, 2, 3);
    }

    @Test
    void aWaitFreeBucketForgetsOldUpdates() {
        var comparisons = new AtomicInteger();
        WordKind counting = WordKind.pointers((one, other) -> {
            comparisons.incrementAndGet();
            return Integer.compare(one, other);
        });
        ComparisonTable table = Baseline.WAIT_FREE_CHAINED.create(counting, 1 << 16);
        table.insert(WordKind.pointer(-1, 1));
        for (int update = 0; update < 10_000; update++) {
            table.delete(WordKind.pointer(-1, 2));
            table.insert(WordKind.pointer(-1, 2));
        }
        comparisons.set(0);
        assertThat(table.find(WordKind.pointer(-1, 3))).isEqualTo(ComparisonTable.ABSENT);
        assertThat(comparisons).hasValueBetween(2, 6 * LazyBucket.SEGMENT);
        assertThat(table.elements()).containsExactlyInAnyOrder(WordKind.pointer(-1, 1), WordKind.pointer(-1, 2));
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
    void theSplitOrderedListDoublesItsBuckets() {
        var table = new SplitOrderedTable(WordKind.KEYS, Homes.atLeast(2));
        LongStream.rangeClosed(1, 50_000).forEach(table::insert);
        assertThat(table.bucketCount()).isEqualTo(32_768);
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

    /** Figure 1 of "A Parallel Compact Hash Table", and the two inserts that its text goes through. */
    @Test
    void clearyBucketsMatchThePapersFigure() {
        assertThat(draw(figure())).containsExactly("7v", "9c", "", "3v", "4v", "8c", "8vc", "0", "9c", "");

        Clusters with43 = figure();
        with43.add(1 + 4, 3, true);
        assertThat(draw(with43)).containsExactly("7v", "9c", "3", "4v", "8vc", "3", "8vc", "0", "9c", "");

        Clusters with49 = figure();
        with49.add(1 + 4, 9, true);
        assertThat(draw(with49)).containsExactly("7v", "9c", "3", "4v", "8vc", "8", "9vc", "0", "9c", "");
        assertThat(IntStream.range(0, 100).filter(key -> with49.contains(1 + key / 10, key % 10)))
                .containsExactly(7, 9, 33, 34, 38, 48, 49, 60, 69);
    }

    /** The paper's ten buckets lie between the two that stay empty. */
    private static Clusters figure() {
        var clusters = new ClearyClusters.Narrow(12, true);
        IntStream.of(7, 9, 33, 34, 38, 48, 60, 69).forEach(key -> clusters.add(1 + key / 10, key % 10, false));
        return clusters;
    }

    private static List<String> draw(Clusters clusters) {
        return IntStream.rangeClosed(1, 10)
                .mapToLong(clusters::load)
                .mapToObj(bucket -> bucket == 0
                        ? ""
                        : (bucket >>> ClearyClusters.FLAGS)
                                + ((bucket & ClearyClusters.VIRGIN) == 0 ? "" : "v")
                                + ((bucket & ClearyClusters.CHANGE) == 0 ? "" : "c"))
                .toList();
    }
}
