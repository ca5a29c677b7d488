package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Divide and conquer, scratch space and accumulators. */
class ForkTest {
    /** Arrives at a latch, and tells whether the others did too. */
    static boolean meet(CountDownLatch latch) {
        latch.countDown();
        try {
            return latch.await(20, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void visit(int[] visits, int from, int to, int firstBad) {
        if (to - from == 1 && from >= firstBad) {
            throw new IllegalStateException("at " + from);
        } else if (to - from == 1) {
            visits[from]++;
        } else {
            int cut = from + Math.max(1, (to - from) / 5);
            Parallel.both(() -> visit(visits, from, cut, firstBad), () -> visit(visits, cut, to, firstBad));
        }
    }

    @Property(seed = "1", tries = 60)
    void aRecursionRunsEachLeafOnceAndThrowsTheFirstFailure(
            @ForAll @IntRange(min = 1, max = 5000) int length,
            @ForAll @IntRange(min = 1, max = 5) int threads,
            @ForAll Schedule schedule) {
        Runnable check = () -> {
            int[] visits = new int[length];
            visit(visits, 0, length, length);
            assertThat(visits).containsOnly(1);
            assertThatThrownBy(() -> visit(visits, 0, length, length / 2)).hasMessage("at " + length / 2);
        };
        schedule.run(check::run);
        Parallel.withThreads(threads, check);
    }

    @Example
    void aThreadThatWaitsForTheSecondHalfHelpsWithIt() {
        var taken = new CountDownLatch(2);
        var inner = new CountDownLatch(2);
        Runnable meeting = () -> assertThat(meet(inner)).isTrue();
        Parallel.withThreads(
                2,
                () -> Parallel.both(() -> meet(taken), () -> {
                    meet(taken);
                    Parallel.both(meeting, meeting);
                }));
    }

    @Property(seed = "2", tries = 60)
    void scratchSpaceHasOneUserAtATime(@ForAll @IntRange(max = 5000) int length, @ForAll Schedule schedule) {
        int[] visits = new int[length];
        var made = new AtomicInteger();
        schedule.withThreads(3)
                .run(() -> Parallel.forEachWith(
                        length, 8, () -> new AtomicBoolean(made.incrementAndGet() < 0), (busy, i) -> {
                            assertThat(busy.getAndSet(true)).isFalse();
                            visits[i]++;
                            busy.set(false);
                        }));
        assertThat(IntStream.of(visits).allMatch(count -> count == 1)).isTrue();
        assertThat(made.get()).isLessThanOrEqualTo(3);
    }

    @Property(seed = "3", tries = 100)
    void collectKeepsTheOrderAndItsGroupingIgnoresTheSchedule(
            @ForAll @IntRange(max = 5000) int length,
            @ForAll @IntRange(min = 1, max = 50) int grain,
            @ForAll Schedule schedule) {
        List<Integer> all = schedule.run(
                () -> Reduce.<List<Integer>>collect(length, grain, ArrayList::new, List::add, List::addAll));
        assertThat(all).isEqualTo(IntStream.range(0, length).boxed().toList());
        assertThat(schedule.run(() -> grouping(length, grain))).isEqualTo(grouping(length, grain));
    }

    private static String grouping(int length, int grain) {
        return Reduce.collect(
                        length,
                        grain,
                        StringBuilder::new,
                        StringBuilder::append,
                        (left, right) -> left.insert(0, '(').append(right).append(')'))
                .toString();
    }

    @Example
    void onlyAScheduleLowersAThreshold() {
        assertThat(Parallel.grain(2048)).isEqualTo(2048);
        assertThat(Schedule.sequential().withGrain(3).run(() -> Parallel.grain(2048)))
                .isEqualTo(3);
        assertThatThrownBy(() -> Parallel.grain(0)).hasMessageContaining("but is 0");
    }
}
