package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Parallel;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ParallelTest {
    @Property(seed = "1")
    void runsEachIndexOnce(@ForAll int start, @ForAll @IntRange(max = 5000) int length, @ForAll Schedule schedule) {
        int from = Math.min(start, Integer.MAX_VALUE - length);
        var visits = new AtomicIntegerArray(length);
        schedule.run(() -> Parallel.forEach(from, from + length, i -> visits.incrementAndGet(i - from)));
        assertThat(IntStream.range(0, length).map(visits::get)).allMatch(count -> count == 1);
    }

    @Property(seed = "2")
    void loopsNest(@ForAll @IntRange(max = 40) int size, @ForAll Schedule schedule) {
        var total = new AtomicInteger();
        schedule.run(() -> Parallel.forEach(0, size, 1, i -> Parallel.forEach(0, i, 1, total::addAndGet)));
        assertThat(total).hasValue(size * (size - 1) * (size - 2) / 6);
    }

    @Property(seed = "3")
    void rethrowsTheLowestIndexAfterRunningAllBelowIt(
            @ForAll @Size(min = 1) Set<@IntRange(max = 2999) Integer> bad, @ForAll Schedule schedule) {
        int lowest = bad.stream().min(Integer::compare).orElseThrow();
        var below = new AtomicInteger();
        assertThatThrownBy(() -> schedule.run(() -> Parallel.forEach(0, 3000, i -> {
                    if (bad.contains(i)) {
                        throw new ArithmeticException("at " + i);
                    }
                    below.addAndGet(i < lowest ? 1 : 0);
                })))
                .isExactlyInstanceOf(ArithmeticException.class)
                .hasMessage("at " + lowest);
        assertThat(below).hasValue(lowest);
    }

    @Example
    void usesAllThreadsAndLeavesNoneBehind() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        var together = new CyclicBarrier(5);
        Parallel.withThreads(5, () -> Parallel.forEach(0, 5, 1, i -> meet(together, threads)));
        assertThat(threads).hasSize(5).noneMatch(Thread::isAlive);
    }

    @Example
    void theCallerWorksBesideTheCommonPool() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        var together = new CyclicBarrier(2);
        Parallel.forEach(0, 2, 1, i -> meet(together, threads));
        assertThat(threads).hasSize(2).contains(Thread.currentThread());
    }

    @Example
    void smallLoopsRunInline() {
        List<Thread> threads = new ArrayList<>();
        Parallel.forEach(0, 100, i -> threads.add(Thread.currentThread()));
        assertThat(threads).hasSize(100).containsOnly(Thread.currentThread());
    }

    @Example
    void refusesBadArguments() {
        assertThatThrownBy(() -> Parallel.forEach(3, 2, i -> {})).hasMessageContaining("starts at 3");
        assertThatThrownBy(() -> Parallel.forEach(0, 2, 0, i -> {})).hasMessageContaining("grain");
        assertThatThrownBy(() -> Parallel.withThreads(0, () -> 1)).hasMessageContaining("threads");
    }

    private static void meet(CyclicBarrier barrier, Set<Thread> threads) {
        threads.add(Thread.currentThread());
        try {
            barrier.await(30, TimeUnit.SECONDS);
        } catch (Exception e) {
            throw new AssertionError("the iterations did not run at once", e);
        }
    }

    @Example
    void aFinishedLoopKeepsNoDataInTheQueueOfABusyPool() {
        var release = new Semaphore(0);
        var started = new Semaphore(0);
        Parallel.withThreads(2, () -> {
            ForkJoinTask.adapt(() -> {
                        started.release();
                        release.acquireUninterruptibly();
                    })
                    .fork();
            started.acquireUninterruptibly();
            try {
                WeakReference<int[]> data = loopThatBuriesItsHelper();
                System.gc();
                assertThat(data.get()).isNull();
            } finally {
                release.release();
            }
        });
    }

    /** A task forked on top of the helper keeps the loop from taking that back. */
    private static WeakReference<int[]> loopThatBuriesItsHelper() {
        int[] data = new int[2];
        Parallel.forEach(
                0, 2, 1, i -> data[i] = ForkJoinTask.adapt(() -> {}).fork().hashCode());
        return new WeakReference<>(data);
    }
}
