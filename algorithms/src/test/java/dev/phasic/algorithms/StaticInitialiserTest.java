package dev.phasic.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A helper thread that touched {@link Cell} while it is initialised would wait for ever. The limit ends that hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StaticInitialiserTest {
    private record Cell(long row) {
        static final List<Integer> SIZES = new ArrayList<>();

        static {
            long[] longs = LongStream.range(0, 200_000).map(i -> i % 50_000).toArray();
            int[] ints = LongStream.of(longs).mapToInt(Math::toIntExact).toArray();
            List<Cell> cells = LongStream.of(longs).mapToObj(Cell::new).toList();
            SIZES.add(Distinct.of(longs).length);
            SIZES.add(Distinct.of(ints).length);
            SIZES.add(Distinct.inTableOrder(longs).length);
            SIZES.add(Distinct.of(cells).size());
            SIZES.add(Distinct.inTableOrder(cells, KeyStrategy.of(Cell.class)).size());
            SIZES.add(ByKey.group(cells).keys().size());
            SIZES.add(ByKey.reduce(longs, longs, (a, b) -> a - b).keys().length);
            SIZES.add(ByKey.reduce(cells, cells, (a, b) -> b).keys().size());
        }
    }

    @Test
    void everyFormOfDistinctAndByKeyServesOne() {
        assertThat(Parallel.withThreads(4, () -> Cell.SIZES)).hasSize(8).containsOnly(50_000);
    }
}
