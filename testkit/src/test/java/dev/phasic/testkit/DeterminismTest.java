package dev.phasic.testkit;

import static dev.phasic.testkit.Determinism.assertDeterministic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeterminismTest {
    private record Report(String name, Map<String, Optional<Object>> parts) {}

    private static final class Ring {
        Ring next = this;
        int value;
    }

    private static Queue<Integer> arrivals() {
        Queue<Integer> queue = new ConcurrentLinkedQueue<>();
        Parallel.forEach(0, 6, queue::add);
        return queue;
    }

    private static int lastWriter() {
        var cell = new AtomicInteger();
        Parallel.forEach(0, 10, cell::set);
        return cell.get();
    }

    @Test
    void catchesAQueueAppendedToInALoopOfSix() {
        assertThatThrownBy(() -> assertDeterministic(DeterminismTest::arrivals))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                        The result depends on the schedule, first at result[0]
                          Schedule.sequential() gave 0
                          Schedule.reversed() gave 5
                        Replay: Determinism.assertDeterministic(computation, \
                        Schedule.sequential(), Schedule.reversed());""");
        assertThatThrownBy(() ->
                        assertDeterministic(DeterminismTest::arrivals, Schedule.sequential(), Schedule.reversed()))
                .hasMessageContaining("result[0]");
    }

    @Test
    void catchesDoublesSummedInArrivalOrder() {
        assertCaughtAt("result", () -> {
            var sum = new AtomicReference<>(0.0);
            Parallel.forEach(0, 100, i -> sum.accumulateAndGet(1.0 / (i + 1), Double::sum));
            return sum.get();
        });
    }

    @Test
    void catchesTheLastWriterWinning() {
        assertCaughtAt("result", DeterminismTest::lastWriter);
    }

    @Test
    void catchesIdsFromACounterEvenInAReusedArray() {
        int[] ids = new int[5];
        assertCaughtAt("result[0]", () -> {
            var counter = new AtomicInteger();
            Parallel.forEach(0, ids.length, i -> ids[i] = counter.getAndIncrement());
            return ids;
        });
    }

    @Test
    void catchesAParallelStreamThatFollowsThePoolSize() {
        assertCaughtAt(
                "result",
                () -> IntStream.range(1, 100_000)
                        .parallel()
                        .mapToDouble(i -> 1.0 / i)
                        .reduce(0, Double::sum));
    }

    @Test
    void looksInsideResults() {
        assertCaughtAt(
                "result.parts().get(\"k\").get()[1]",
                () -> new Report("r", Map.of("k", Optional.of(new double[] {1, lastWriter() == 9 ? 0.0 : -0.0}))));
        assertCaughtAt("result.size()", () -> new ArrayList<>(arrivals()).subList(0, lastWriter() / 2));
        assertCaughtAt("result.length", () -> new long[lastWriter()]);
        assertCaughtAt("result", () -> lastWriter() == 9 ? null : List.of());
        assertCaughtAt("result", () -> new AtomicInteger(lastWriter()));
        assertCaughtAt("result.value", () -> {
            var ring = new Ring();
            ring.next = ring.next.next;
            ring.value += lastWriter();
            return ring;
        });
    }

    @Test
    void passesWhatIsDeterministic() {
        var runs = new AtomicInteger();
        assertDeterministic(() -> {
            runs.incrementAndGet();
            double sum = Reduce.doubles(50_000, i -> 1.0 / (i + 1), 0, Double::sum);
            return List.of(sum, Double.NaN, new Ring(), new int[][] {{1}}, IntStream.of(1));
        });
        assertThat(runs).hasValueGreaterThan(Schedule.series(0).size());
    }

    @Test
    void comparesThroughTheUsersFunction() {
        assertDeterministic(DeterminismTest::arrivals, queue -> queue.stream().sorted());
        assertDeterministic(DeterminismTest::arrivals, (a, b) -> Set.copyOf(a).equals(Set.copyOf(b)));
        assertThatThrownBy(() -> assertDeterministic(DeterminismTest::arrivals, queue -> queue.peek()))
                .hasMessageContaining("computation, view");
        assertThatThrownBy(() -> assertDeterministic(
                        DeterminismTest::arrivals, (a, b) -> a.peek().equals(b.peek())))
                .hasMessageContaining("result[0]");
    }

    @Test
    void namesTheScheduleThatThrows() {
        assertThatThrownBy(() -> assertDeterministic(() -> 1 / lastWriter()))
                .hasMessageContaining("Schedule.reversed() gave thrown")
                .hasCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void refusesWhatItCannotCompare() {
        assertThatThrownBy(() -> assertDeterministic(() -> new CyclicBarrier(1)))
                .hasMessageContaining("through a function");
    }

    @Test
    void schedulesThatRunAtOnceDoNotDisturbEachOther() {
        var backwards = new CompletableFuture<List<Integer>>();
        List<Integer> forwards = Schedule.sequential().withGrain(1).run(() -> {
            List<Integer> order = new ArrayList<>();
            Parallel.forEach(0, 3, i -> {
                backwards.complete(List.copyOf(Schedule.reversed().run(DeterminismTest::arrivals)));
                order.add(i);
            });
            return order;
        });
        assertThat(forwards).containsExactly(0, 1, 2);
        assertThat(backwards.join()).containsExactly(5, 4, 3, 2, 1, 0);
        assertThat(arrivals()).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    @SuppressWarnings("FutureReturnValueIgnored")
    void drainsALazyResultInParallelUnderTheSchedule() {
        Supplier<Stream<Integer>> lazy = () -> {
            var shared = new Random(1);
            return IntStream.range(0, 4).parallel().mapToObj(i -> shared.nextInt());
        };
        assertCaughtAt("result[0]", lazy::get);
        assertCaughtAt(
                "result.get()[0]",
                () -> CompletableFuture.completedFuture(lazy.get().mapToLong(i -> i)));
        assertThatThrownBy(() -> assertDeterministic(lazy, (a, b) -> a.toList().equals(b.toList())))
                .hasMessageContaining("depends on the schedule");
        assertDeterministic(() -> List.of(1, 2).iterator(), (a, b) -> a.next().equals(b.next()));
        assertDeterministic(() -> lazy.get().sequential(), (a, b) -> a.toList().equals(b.toList()));
    }

    @Test
    void oneThreadOrdersAStreamsTasksAndKeepsItsContract() {
        Set<List<Integer>> orders = new HashSet<>();
        for (int seed = 0; seed < 30; seed++) {
            Supplier<List<Integer>> visits = () -> {
                List<Integer> order = new ArrayList<>();
                // Earlier streams must not use up the pool's requests for threads.
                assertThat(IntStream.range(0, 500).parallel().map(i -> 1).sum()).isEqualTo(500);
                Thread own = Thread.currentThread();
                assertThat(IntStream.range(0, 6)
                                .parallel()
                                .filter(i -> own.equals(Thread.currentThread()) && order.add(i))
                                .toArray())
                        .containsExactly(0, 1, 2, 3, 4, 5);
                return order;
            };
            Schedule schedule = Schedule.shuffled(seed);
            assertThat(schedule.run(visits)).isEqualTo(schedule.run(visits));
            orders.add(schedule.run(visits));
            assertThatThrownBy(() -> schedule.run(() -> IntStream.range(0, 9)
                            .parallel()
                            .map(i -> 1 / (i - 4))
                            .sum()))
                    .isInstanceOf(ArithmeticException.class);
        }
        assertThat(orders).hasSizeGreaterThan(4);
    }

    @Test
    void aScheduleOnOneThreadStillGetsAnotherWhenThatOneWaitsForIt() {
        Supplier<Integer> waiting = () -> {
            var result = new CompletableFuture<Integer>();
            var done = new Phaser(1);
            ForkJoinTask.getPool().execute(() -> {
                result.complete(7);
                done.arrive();
            });
            done.awaitAdvance(0);
            return result.join();
        };
        assertThat(Schedule.reversed().run(waiting)).isEqualTo(7);
    }

    @Test
    void printsNoReplayLineWhenTheScheduleIsNotTheCause() {
        for (int changingRun : new int[] {2, 4}) {
            var runs = new AtomicInteger();
            assertThatThrownBy(() -> assertDeterministic(() -> runs.incrementAndGet() == changingRun))
                    .hasMessageContaining("the cause is not the schedule")
                    .hasMessageNotContaining("Replay");
        }
    }

    @Test
    void showsWhereLongStringsDiffer() {
        assertThatThrownBy(() ->
                        assertDeterministic(() -> "line\n".repeat(1000) + "last " + lastWriter() + "x".repeat(999)))
                .hasMessageContainingAll("result.charAt(5005), in line 1001", "line\\nlast 9xxx", "line\\nlast 0xxx")
                .message()
                .hasSizeLessThan(500);
    }

    @Test
    void aComputationMayThrowACheckedException() {
        var failure = new IOException();
        assertThatThrownBy(() -> assertDeterministic(() -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThatThrownBy(
                        () -> assertDeterministic(() -> Class.forName(lastWriter() == 9 ? "java.lang.String" : "none")))
                .hasMessageContaining("Schedule.reversed() gave thrown");
        assertDeterministic(() -> new StringReader("abc").read(), first -> first + 1);
        Schedule.reversed().run(() -> Thread.sleep(1));
    }

    private static void assertCaughtAt(String place, Supplier<Object> computation) {
        assertThatThrownBy(() -> assertDeterministic(computation))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("first at " + place + "\n");
    }
}
