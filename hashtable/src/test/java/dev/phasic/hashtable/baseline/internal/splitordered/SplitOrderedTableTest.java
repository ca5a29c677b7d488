package dev.phasic.hashtable.baseline.internal.splitordered;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The split-ordered list adds buckets as it fills. */
class SplitOrderedTableTest {
    @Test
    void theSplitOrderedListDoublesItsBuckets() {
        var table = new SplitOrderedTable(WordKind.KEYS, Homes.atLeast(2));
        LongStream.rangeClosed(1, 50_000).forEach(table::insert);
        assertThat(table.bucketCount()).isEqualTo(32_768);
    }
}
