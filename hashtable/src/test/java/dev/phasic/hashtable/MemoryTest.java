package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.parallel.Parallel;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** The sizes that the documentation states. They count objects, so they are the same on every run. */
class MemoryTest {
    private static long bytes(Object table) {
        return GraphLayout.parseInstance(table).totalSize();
    }

    @ParameterizedTest
    @ValueSource(ints = {70_000, 1_100_000, 2_000_000})
    void repeatedBulkInsertsAndDeletesKeepASetWithinItsStatedSize(int size) {
        long[] keys = LongStream.range(0, size).toArray();
        var set = new DeterministicLongSet();
        for (int round = 0; round < 3; round++) {
            set.insertAll(keys);
            assertThat(bytes(set)).isLessThan(33L * size);
        }
        set.deleteAll(LongStream.range(0, size / 4 * 3L).toArray());
        assertThat(bytes(set)).isLessThan(41L * set.size());
        Parallel.forEach(size / 4 * 3, size / 10 * 9, set::delete);
        assertThat(bytes(set)).isLessThan(45L * set.size());
        Parallel.forEach(0, size, set::delete);
        assertThat(bytes(set)).isLessThan(4000);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRoomOfDeletedRecordsIsUsedAgain(boolean fixed) {
        int size = 20_000;
        var map = new DeterministicLongLongMap(Long::sum, fixed ? TableOptions.fixed(size) : TableOptions.growing());
        for (int key = 0; key < 30 * size; key++) {
            map.delete(key - size);
            map.insert(key, key);
        }
        assertThat(map.values()).hasSize(size).isEqualTo(map.keys());
        assertThat(bytes(map)).isLessThan(76L * size);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5})
    void aBulkInsertThatJustFitsDoesNotGrowTheSet(long seed) {
        int size = 1 << 21;
        var set = new DeterministicLongSet(TableOptions.growing(size).withSeed(seed));
        set.insertAll(2 * size, i -> i % size);
        assertThat(bytes(set)).isLessThan(17L * size);
    }

    @Test
    void anEmptyCheckedTableIsSmall() {
        assertThat(bytes(new DeterministicLongSet()) - bytes(PhasePolicy.CHECKED))
                .isLessThan(1200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDeletedKeyAndItsValueCanBeCollected(boolean byClear) {
        var map = new DeterministicMap<String, Object>(KeyStrategy.strings(), (a, b) -> a, TableOptions.fixed(1000));
        IntStream.range(0, 900).forEach(i -> map.insert("key " + i, i));
        List<WeakReference<Object>> dropped = insertFresh(map);
        IntConsumer remove = byClear ? unused -> map.clear() : i -> map.delete("key " + i);
        remove.accept(950);
        System.gc();
        assertThat(dropped).allMatch(reference -> reference.get() == null);
        assertThat(map.size()).isEqualTo(byClear ? 0 : 900);
    }

    private static List<WeakReference<Object>> insertFresh(DeterministicMap<String, Object> map) {
        String key = "key ".concat("950");
        var value = new Object();
        map.insert(key, value);
        return List.of(new WeakReference<>(key), new WeakReference<>(value));
    }
}
