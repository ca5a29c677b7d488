package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time limit only ends a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CancellationTest {
    private final ForkJoinPool pool = new ForkJoinPool(3);

    @AfterEach
    void closePool() {
        pool.shutdown();
    }

    private List<Consumer<Runnable>> runners() {
        return List.of(
                action -> Parallel.withThreads(1, action),
                action -> Parallel.withThreads(3, action),
                action -> Parallel.inPool(pool, action),
                action -> Parallel.inPool(ForkJoinPool.commonPool(), action),
                action -> Parallel.withThreads(2, () -> Parallel.inPool(pool, action)));
    }

    private static void assertCancelled(Runnable call) {
        assertThatThrownBy(call::run).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anInterruptStopsALongLoopPartWay() {
        Thread caller = Thread.currentThread();
        for (Consumer<Runnable> runner : runners()) {
            var done = new AtomicInteger();
            assertCancelled(() -> runner.accept(() -> Parallel.forEach(0, Integer.MAX_VALUE, 1, i -> {
                if (done.incrementAndGet() == 100) {
                    caller.interrupt();
                }
            })));
            // That is less than one task of the loop.
            assertThat(done.get()).isLessThan(Integer.MAX_VALUE / 128);
        }
        assertThat(Parallel.inPool(pool, () -> Reduce.longs(5000, i -> 1, 0, Long::sum)))
                .isEqualTo(5000);
    }

    @Test
    void anInterruptStopsEndlessSmallLoopsAndAWait() {
        Thread caller = Thread.currentThread();
        for (Consumer<Runnable> runner : runners()) {
            assertCancelled(() -> runner.accept(() -> {
                caller.interrupt();
                while (Reduce.longs(3, i -> 1, 0, Long::sum) == 3) {
                    Thread.onSpinWait();
                }
            }));
        }
        assertCancelled(() -> Parallel.inPool(pool, () -> {
            caller.interrupt();
            try {
                new Semaphore(0).acquire();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }));
    }

    @Test
    void anInterruptReachesAHelpersLoopsWhileTheCallerWaitsForIt() {
        var started = new Semaphore(0);
        Runnable call = () -> {
            Thread caller = Thread.currentThread();
            assertCancelled(() -> Parallel.inPool(
                    pool,
                    () -> Parallel.forEach(0, 2, 1, i -> {
                        if (caller.equals(Thread.currentThread())) {
                            started.acquireUninterruptibly();
                            return;
                        }
                        started.release();
                        while (started.availablePermits() > 0 || caller.getState() != Thread.State.WAITING) {
                            Thread.onSpinWait();
                        }
                        caller.interrupt();
                        while (ExactSum.of(3, term -> 1) == 3) {
                            Thread.onSpinWait();
                        }
                    })));
        };
        Parallel.inPool(pool, call);
    }

    @Test
    void aComputationMayComeBackToTheFullPoolThatWaitsForIt() {
        var single = new ForkJoinPool(1);
        assertThat(Parallel.inPool(single, () -> Parallel.withThreads(2, () -> Parallel.inPool(single, () -> 1))))
                .isOne();
        single.shutdown();
    }

    @Test
    void aLoopOnItsOwnIgnoresAnInterrupt() {
        Thread.currentThread().interrupt();
        assertThat(Reduce.longs(100_000, i -> 1, 0, Long::sum)).isEqualTo(100_000);
        assertCancelled(() -> Parallel.withThreads(2, () -> 1));
    }

    @Test
    void inPoolUsesThatPoolAndThrowsTheVeryException() {
        assertThat(Parallel.inPool(pool, () -> Parallel.inPool(pool, () -> ForkJoinTask.getPool())))
                .isSameAs(pool);
        var failure = new IllegalStateException();
        Runnable failing = () -> {
            throw failure;
        };
        assertThatThrownBy(() -> Parallel.inPool(pool, failing)).isSameAs(failure);
        assertThat(pool.isShutdown()).isFalse();
    }
}
