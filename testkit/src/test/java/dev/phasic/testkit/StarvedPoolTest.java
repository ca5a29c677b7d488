package dev.phasic.testkit;

import static java.util.concurrent.ForkJoinPool.defaultForkJoinWorkerThreadFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinPool.ForkJoinWorkerThreadFactory;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Calls into and out of pools that cannot start another thread. The time limit only ends a hang. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StarvedPoolTest {
    private final List<ForkJoinPool> pools = new ArrayList<>();
    private final ForkJoinPool roomy = pool(2, defaultForkJoinWorkerThreadFactory);

    @AfterEach
    void closePools() {
        pools.forEach(ForkJoinPool::shutdownNow);
    }

    private ForkJoinPool pool(int threads, ForkJoinWorkerThreadFactory factory) {
        var pool = new ForkJoinPool(threads, factory, null, false);
        pools.add(pool);
        return pool;
    }

    private ForkJoinPool limitedTo(int threads) {
        var pool = new ForkJoinPool(
                threads, defaultForkJoinWorkerThreadFactory, null, false, 0, threads, 1, null, 1, TimeUnit.MINUTES);
        pools.add(pool);
        return pool;
    }

    private static ForkJoinWorkerThreadFactory oneThreadThen(ForkJoinWorkerThreadFactory later) {
        var made = new AtomicBoolean();
        return pool -> (made.getAndSet(true) ? later : defaultForkJoinWorkerThreadFactory).newThread(pool);
    }

    /** Returns a pool of one thread for each way in which a pool can fail to add a second. */
    private List<ForkJoinPool> fullPools() {
        return List.of(limitedTo(1), pool(1, oneThreadThen(pool -> null)), pool(1, oneThreadThen(pool -> {
            throw new OutOfMemoryError("unable to create native thread");
        })));
    }

    private List<Consumer<Runnable>> waysOut() {
        return List.of(
                action -> Parallel.withThreads(2, action),
                action -> Parallel.inPool(roomy, action),
                action -> Schedule.reversed().run(action));
    }

    private void fromEveryFullPool(Consumer<Consumer<Runnable>> test) {
        for (Consumer<Runnable> wayOut : waysOut()) {
            fullPools().forEach(full -> Parallel.inPool(full, () -> test.accept(wayOut)));
        }
    }

    private static void spinUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            Thread.onSpinWait();
        }
    }

    private static void awaitParking(Thread thread) {
        spinUntil(() -> thread.getState() == Thread.State.WAITING || thread.getState() == Thread.State.TIMED_WAITING);
    }

    private static void loopUntilCancelled() {
        while (Reduce.longs(3, i -> 1, 0, Long::sum) == 3) {
            Thread.onSpinWait();
        }
    }

    private static void assertCancelled(Runnable call) {
        assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static <T> CompletableFuture<T> onNewThread(Supplier<T> call) {
        return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
    }

    @Test
    void aPoolThatStartsNoThreadIsRefusedWhoeverCalls() {
        var ran = new AtomicBoolean();
        List<Consumer<Runnable>> callers = new ArrayList<>(waysOut());
        callers.add(Runnable::run);
        List<CompletableFuture<Throwable>> outcomes = new ArrayList<>();
        for (Consumer<Runnable> caller : callers) {
            ForkJoinPool empty = pool(2, pool -> null);
            Runnable call = () -> Parallel.inPool(empty, () -> ran.set(true));
            outcomes.add(onNewThread(() -> catchThrowable(() -> caller.accept(call))));
        }
        assertThat(outcomes)
                .allSatisfy(outcome -> assertThat(outcome.join())
                        .isInstanceOf(RejectedExecutionException.class)
                        .hasMessageContaining("no thread"));
        assertThat(ran).isFalse();
    }

    @Test
    void aPoolWhoseThreadIsBlockedIsWaitedFor() {
        ForkJoinPool busy = limitedTo(1);
        var release = new Semaphore(0);
        busy.execute(release::acquireUninterruptibly);
        var queued = onNewThread(() -> Parallel.inPool(busy, () -> ForkJoinTask.getPool()));
        // Two refusals in a row outlast the wait after which the queued call would be refused too.
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> Parallel.inPool(pool(1, pool -> null), () -> 1))
                    .isInstanceOf(RejectedExecutionException.class);
        }
        release.release();
        assertThat(queued.join()).isSameAs(busy);
    }

    @Test
    void aCallThatAFactoryFailsLeavesNoWorkBehind() {
        var error = new OutOfMemoryError("unable to create native thread");
        ForkJoinPool failing = pool(2, oneThreadThen(pool -> {
            throw error;
        }));
        var worker = new CompletableFuture<Thread>();
        var released = new AtomicBoolean();
        failing.execute(() -> {
            worker.complete(Thread.currentThread());
            spinUntil(released::get);
        });
        Thread busy = worker.join();
        var ran = new AtomicBoolean();
        assertThatThrownBy(() -> Parallel.inPool(failing, () -> ran.set(true))).isSameAs(error);
        released.set(true);
        spinUntil(() -> !failing.hasQueuedSubmissions());
        awaitParking(busy);
        assertThat(ran).isFalse();
    }

    @Test
    void aWorkerOfAFullPoolWaitsForTheComputation() {
        fromEveryFullPool(wayOut -> {
            Thread caller = Thread.currentThread();
            var ended = new AtomicBoolean();
            wayOut.accept(() -> {
                awaitParking(caller);
                ended.set(true);
            });
            assertThat(ended).isTrue();
        });
    }

    @Test
    void aWorkerOfAFullPoolCanBeCancelledAndWaitsForTheEnd() {
        fromEveryFullPool(wayOut -> {
            Thread caller = Thread.currentThread();
            var ended = new AtomicBoolean();
            assertCancelled(() -> wayOut.accept(() -> {
                awaitParking(caller);
                caller.interrupt();
                try {
                    loopUntilCancelled();
                } finally {
                    awaitParking(caller);
                    ended.set(true);
                }
            }));
            assertThat(ended).isTrue();
        });
    }

    @Test
    void aComputationComesBackToTheOnlyThreadOfAFullPool() {
        fromEveryFullPool(wayOut -> {
            ForkJoinPool full = ForkJoinTask.getPool();
            Thread only = Thread.currentThread();
            Runnable check = () -> assertThat(Thread.currentThread()).isSameAs(only);
            Runnable outAndBackAgain = () -> wayOut.accept(() -> Parallel.inPool(full, check));
            wayOut.accept(() -> Parallel.forEach(0, 4, 1, i -> Parallel.inPool(full, outAndBackAgain)));
        });
    }

    @Test
    void aComputationThatCameBackCanBeCancelled() {
        fromEveryFullPool(wayOut -> {
            ForkJoinPool full = ForkJoinTask.getPool();
            Thread caller = Thread.currentThread();
            assertCancelled(() -> wayOut.accept(() -> Parallel.forEach(
                    0,
                    4,
                    1,
                    i -> Parallel.inPool(full, () -> {
                        caller.interrupt();
                        loopUntilCancelled();
                    }))));
        });
    }

    @Test
    void aHelpersComputationComesBackWhileTheOtherWorkerWaitsForTheLoop() {
        var bothStarted = new Semaphore(0);
        Parallel.inPool(roomy, () -> {
            Thread first = Thread.currentThread();
            Parallel.forEach(0, 2, 1, i -> {
                if (first.equals(Thread.currentThread())) {
                    bothStarted.acquireUninterruptibly();
                } else {
                    bothStarted.release();
                    assertThat(Parallel.withThreads(1, () -> Parallel.inPool(roomy, () -> ForkJoinTask.getPool())))
                            .isSameAs(roomy);
                }
            });
        });
    }

    @Test
    void aWaitingWorkerRunsNoUnrelatedComputation() {
        ForkJoinPool full = limitedTo(1);
        var waiting = new AtomicBoolean(true);
        CompletableFuture<Boolean> sawItWaiting = Parallel.inPool(full, () -> {
            var unrelated = onNewThread(() -> Parallel.inPool(full, () -> waiting.get()));
            Parallel.withThreads(1, () -> {
                spinUntil(full::hasQueuedSubmissions);
                Parallel.inPool(full, () -> {});
            });
            waiting.set(false);
            return unrelated;
        });
        assertThat(sawItWaiting.join()).isFalse();
    }
}
