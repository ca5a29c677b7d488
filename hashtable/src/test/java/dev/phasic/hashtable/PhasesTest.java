package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PhasesTest {
    private final Semaphore inside = new Semaphore(0);
    private final Semaphore release = new Semaphore(0);

    /** Returns a map with an insert that stays inside it until it is released. */
    private DeterministicIntIntMap stuckInInsert(PhasePolicy policy) {
        var map = new DeterministicIntIntMap(
                (a, b) -> {
                    inside.release();
                    release.acquireUninterruptibly();
                    return a + b;
                },
                TableOptions.growing(100).withPhases(policy));
        map.insert(1, 10);
        new Thread(() -> map.insert(1, 5)).start();
        inside.acquireUninterruptibly();
        return map;
    }

    @Example
    void theDefaultChecksWhereAssertionsAreOn() {
        assertThat(TableOptions.growing().phases()).isEqualTo(PhasePolicy.CHECKED);
    }

    @Example
    void checkedNamesBothOperations() {
        DeterministicIntIntMap map = stuckInInsert(PhasePolicy.CHECKED);
        assertThatThrownBy(() -> map.delete(1))
                .isInstanceOf(PhaseViolationException.class)
                .hasMessageStartingWith("delete was called while insert was running");
        assertThatThrownBy(map::keys).hasMessageStartingWith("keys was called while insert");
        map.insert(2, 1);
        release.release();
    }

    @Example
    void checkedGuardsTablesOfReferencesToo() {
        var maps = new DeterministicLongLongMap[1];
        maps[0] = new DeterministicLongLongMap((a, b) -> maps[0].size());
        assertThatThrownBy(() -> maps[0].insertAll(new long[2], new long[2]))
                .hasMessageStartingWith("size was called while insertAll");
        assertThat(maps[0].size()).isOne();
    }

    @Example
    void trustedLetsAnOverlapPass() {
        assertThat(stuckInInsert(PhasePolicy.TRUSTED).getOrDefault(1, 0)).isEqualTo(10);
        release.release();
    }

    @Example
    void automaticServesPhasesInTheOrderTheyAsk() {
        DeterministicIntIntMap map = stuckInInsert(PhasePolicy.AUTOMATIC);
        CompletableFuture<Integer> read = waiting(() -> map.getOrDefault(1, 0) + map.getOrDefault(3, 0));
        CompletableFuture<Integer> laterInsert = waiting(() -> {
            map.insert(2, 7);
            return 0;
        });
        release.release();
        assertThat(read.join() + laterInsert.join()).isEqualTo(15);
        assertThat(map.size()).isEqualTo(2);
    }

    private static CompletableFuture<Integer> waiting(Supplier<Integer> operation) {
        var result = new CompletableFuture<Integer>();
        var thread = new Thread(() -> result.complete(operation.get()));
        thread.start();
        while (thread.getState() != Thread.State.WAITING && thread.getState() != Thread.State.TIMED_WAITING) {
            assertThat(result).as("an operation that should wait").isNotDone();
        }
        return result;
    }

    @Property(seed = "1", tries = 100)
    void automaticMakesAnyMixSafe(@ForAll Subject.Type type, @ForAll boolean onStreams, @ForAll Schedule schedule) {
        Subject table = type.create(TableOptions.growing().withPhases(PhasePolicy.AUTOMATIC));
        IntConsumer task = i -> {
            long[] own = LongStream.range(20L * i, 20L * i + 20).toArray();
            table.insertAll().accept(own);
            table.delete().accept(own[0]);
            table.deleteAll().accept(Arrays.copyOf(own, 10));
            assertThat(table.keys().get())
                    .contains(own[10])
                    .doesNotContain(own[9])
                    .doesNotHaveDuplicates();
        };
        schedule.run(
                onStreams
                        ? () -> IntStream.range(0, 12).parallel().forEach(task)
                        : () -> Parallel.forEach(0, 12, 1, task));
        assertThat(table.size().getAsInt()).isEqualTo(120);
    }

    @Example
    void bulkCallsNestedInALoopGrowTheTableWithoutDeadlock() {
        var set = new DeterministicLongSet();
        Parallel.withThreads(
                4,
                () -> IntStream.range(0, 16)
                        .parallel()
                        .forEach(i -> set.insertAll(LongStream.range(50_000L * i, 50_000L * i + 100_000)
                                .toArray())));
        assertThat(set.size()).isEqualTo(850_000);
    }
}
