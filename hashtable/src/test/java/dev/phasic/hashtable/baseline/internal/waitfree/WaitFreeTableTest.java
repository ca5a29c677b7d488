package dev.phasic.hashtable.baseline.internal.waitfree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The wait-free table resizes, and drops the records that it no longer needs. */
class WaitFreeTableTest {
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
}
