package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Tables beside virtual threads, static initialisers and collections that change. The time limit only ends a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HardshipTest {
    private static final TableOptions AUTOMATIC = TableOptions.growing().withPhases(PhasePolicy.AUTOMATIC);

    private static void onVirtualThreads(int count, IntConsumer body) throws ReflectiveOperationException {
        assumeTrue(Runtime.version().feature() >= 21, "virtual threads came with JDK 21");
        var threads = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        IntStream.range(0, count)
                .mapToObj(thread -> CompletableFuture.runAsync(() -> body.accept(thread), threads))
                .toList()
                .forEach(CompletableFuture::join);
        threads.shutdown();
    }

    @Test
    void virtualThreadsGrowASetBySingleAndBulkInserts() throws ReflectiveOperationException {
        var set = new DeterministicLongSet();
        onVirtualThreads(18, thread -> {
            for (long i = 0; i < (thread < 2 ? 600_000 : 20_000); i++) {
                if (thread < 2) {
                    set.insert(2 * i + thread);
                } else {
                    set.insertAll(new long[] {-1 - i, i});
                    Thread.onSpinWait();
                }
            }
        });
        assertThat(set.size()).isEqualTo(1_220_000);
    }

    @Test
    void interruptedVirtualThreadsWaitForGrowthAndStayInterrupted() throws ReflectiveOperationException {
        for (int round = 0; round < 5; round++) {
            var set = new DeterministicLongSet();
            onVirtualThreads(16, thread -> {
                Thread.currentThread().interrupt();
                LongStream.range(0, 200_000).forEach(i -> set.insert(16 * i + thread));
                assertThat(Thread.interrupted()).isTrue();
            });
            assertThat(set.size()).isEqualTo(3_200_000);
        }
    }

    @Test
    void thousandsOfVirtualThreadsTakeTurnsAtAnAutomaticSet() throws ReflectiveOperationException {
        var set = new DeterministicLongSet(AUTOMATIC);
        onVirtualThreads(2000, thread -> {
            if (thread % 2 == 0) {
                assertThat(set.contains(-1)).isFalse();
            } else {
                set.insertAll(
                        LongStream.range(100L * thread, 100L * thread + 10_000).toArray());
            }
        });
        assertThat(set.size()).isEqualTo(100 * 1998 + 10_000);
    }

    @Test
    void twoBulkInsertsThatTogetherOverflowAFixedSetDoNotPileUp() {
        var set = new DeterministicLongSet(TableOptions.fixed(2_000_000));
        Runnable both = () -> Parallel.forEach(0, 2, 1, half -> set.insertAll(3_000_000, i -> 2L * i + half + 1));
        assertThatThrownBy(() -> Parallel.withThreads(2, both)).isInstanceOf(TableFullException.class);
        assertThat(set.size()).isEqualTo(3_500_000);
    }

    /** Repeats the check while another thread repeats the change. */
    private static void beside(IntConsumer change, Runnable check) {
        var done = new AtomicBoolean();
        var writer = CompletableFuture.runAsync(
                () -> {
                    for (int step = 0; !done.get(); step++) {
                        change.accept(step);
                    }
                },
                task -> new Thread(task).start());
        try {
            for (int round = 0; round < 300; round++) {
                check.run();
            }
        } finally {
            done.set(true);
            writer.join();
        }
    }

    @Test
    void aBulkCallTakesEveryKeyThatStaysInALiveCollection() {
        List<Integer> lasting = IntStream.range(0, 2000).boxed().toList();
        Set<Integer> liveSet = ConcurrentHashMap.newKeySet();
        liveSet.addAll(lasting);
        for (var live : List.of(liveSet, new CopyOnWriteArrayList<>(lasting))) {
            IntConsumer change = step -> {
                Integer key = -1 - step % 500;
                if (!live.remove(key)) {
                    live.add(key);
                }
            };
            beside(change, () -> {
                var set = new DeterministicSet<>(KeyStrategy.of(Integer.class));
                set.insertAll(live);
                assertThat(set.asSet().containsAll(lasting)).isTrue();
                set.deleteAll(live);
                assertThat(set.elements()).allMatch(key -> key < 0);
            });
        }
    }

    @Test
    void aViewBesideAWriterShowsOnlyWhatTheTableHeld() {
        var ints = new DeterministicIntIntMap(Math::max, AUTOMATIC);
        var longs = new DeterministicLongLongMap(Math::max, AUTOMATIC);
        var objects = new DeterministicMap<Long, Long>(KeyStrategy.of(Long.class), Math::max, AUTOMATIC);
        IntConsumer insert = key -> {
            ints.insert(key, 7);
            longs.insert(key, 7);
            objects.insert((long) key, 7L);
        };
        IntConsumer delete = key -> {
            ints.delete(key);
            longs.delete(key);
            objects.delete((long) key);
        };
        IntStream.rangeClosed(1, 5).forEach(insert);
        beside(step -> (step / 3 % 2 == 0 ? insert : delete).accept(10 + step % 3), () -> {
            assertThat(longs.asMap().keySet().toLongArray())
                    .contains(1, 2, 3, 4, 5)
                    .doesNotContain(0);
            assertThat(ints.asMap().keySet().toArray(new int[0]))
                    .contains(1, 2, 3, 4, 5)
                    .doesNotContain(0);
            assertThat(ints.asMap().values().toIntArray()).containsOnly(7);
            assertThat(longs.asMap().values().toArray(new long[0])).containsOnly(7);
            checkView(ints.asMap(), 10, 7, -1);
            checkView(longs.asMap(), 10L, 7L, -1L);
            checkView(objects.asMap(), 10L, 7L, -1L);
        });
    }

    private static <N extends Number> void checkView(Map<N, N> view, N comesAndGoes, N value, N other) {
        for (int i = 0; i < 20; i++) {
            assertThat(view.get(comesAndGoes)).isIn(value, null);
            assertThat(view.getOrDefault(comesAndGoes, other)).isIn(value, other);
            assertThat(view.values().toArray()).containsOnly(value);
            assertThat(view.keySet().toArray(new Number[0])).doesNotContainNull();
            assertThat(Arrays.asList(view.entrySet().toArray())).doesNotContainNull();
            assertThat(view.keySet().hashCode()).isBetween(15, 48);
            assertThat(view.hashCode()).isBetween(20, 56);
        }
    }

    private record Cell(int row, int column) {
        static final List<Integer> SIZES = new ArrayList<>();

        static {
            List<Cell> cells =
                    IntStream.range(0, 50_000).mapToObj(i -> new Cell(i, i)).toList();
            var set = new DeterministicSet<>(KeyStrategy.of(Cell.class));
            set.insertAll(cells);
            SIZES.add(set.containsEach(cells).length);
            set.deleteAll(cells.subList(0, 40_000));
            SIZES.add(set.elements().size());

            var totals = new DeterministicLongLongMap((a, b) -> a + b);
            totals.insertAll(cells.size(), i -> i % 30_000, i -> 1);
            SIZES.add(totals.size());
            var longs = new DeterministicLongSet();
            longs.insertFrom(100, 1, (i, out) -> out.accept(cells.get(i).row));
            longs.deleteFrom(60, 1, (i, out) -> out.accept(cells.get(i).row));
            SIZES.add(longs.size());
            SIZES.add(new Numbering<>(KeyStrategy.of(Cell.class)).numberAll(cells).length);
            for (int count : List.of(50, 50_000)) {
                SIZES.add(cells.stream()
                        .limit(count)
                        .collect(DeterministicCollectors.groupingBy(
                                KeyStrategy.strings(),
                                cell -> "row " + cell.row,
                                Collectors.summingDouble(cell -> cell.column)))
                        .size());
            }
        }
    }

    @Test
    void bulkCallsAndCollectorsServeAStaticInitialiser() {
        assertThat(Parallel.withThreads(4, () -> Cell.SIZES))
                .containsExactly(50_000, 10_000, 30_000, 40, 50_000, 50, 50_000);
    }
}
