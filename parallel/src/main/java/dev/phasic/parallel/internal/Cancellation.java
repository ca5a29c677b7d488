package dev.phasic.parallel.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The scope of one cancellable computation. It is cancelled once the thread that opened it is interrupted. A loop
 * passes its caller's scope on to its helpers, and checks it between tasks.
 */
public final class Cancellation {
    private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();

    private final Thread owner = Thread.currentThread();
    private final @Nullable Cancellation outer = current();

    /** Keeps the scope cancelled while its owner has cleared its interrupt flag in order to wait. */
    private volatile boolean cancelled;

    /** The handover in which the owner waits, or null if the owner runs the computation itself. */
    private volatile @Nullable Handover<?> handover;

    Cancellation() {
        check(this);
    }

    static @Nullable Cancellation current() {
        return CURRENT.get();
    }

    /** Makes a scope the current thread's, and returns the thread's previous scope. */
    static @Nullable Cancellation enter(@Nullable Cancellation scope) {
        Cancellation previous = CURRENT.get();
        CURRENT.set(scope);
        return previous;
    }

    /** Throws if the current thread's scope is cancelled, and returns it if not. */
    public static @Nullable Cancellation check() {
        Cancellation scope = current();
        check(scope);
        return scope;
    }

    public static void check(@Nullable Cancellation scope) {
        for (Cancellation each = scope; each != null; each = each.outer) {
            if (each.cancelled || each.owner.isInterrupted()) {
                throw exception();
            }
        }
    }

    static CancellationException exception() {
        return new CancellationException("the computation was cancelled by an interrupt");
    }

    /**
     * Cancels the scopes that the current thread opened. An interrupted thread calls this when it has to clear its
     * interrupt flag to wait, since the other threads would otherwise no longer see the cancellation.
     */
    static void noteInterrupt() {
        for (Cancellation each = current(); each != null; each = each.outer) {
            if (each.owner.equals(Thread.currentThread())) {
                each.cancel();
            }
        }
    }

    /** Waits for a permit even if interrupted. An interrupt cancels the thread's scopes, and is set again on return. */
    static void acquire(Semaphore permits) {
        try {
            permits.acquire();
        } catch (InterruptedException e) {
            noteInterrupt();
            try {
                permits.acquireUninterruptibly();
            } finally {
                Thread.currentThread().interrupt();
            }
        }
    }

    void cancel() {
        cancelled = true;
    }

    void setHandover(Handover<?> handover) {
        this.handover = handover;
    }

    /** Returns the innermost enclosing handover whose waiting thread is a worker of the pool, or null. */
    @Nullable
    Handover<?> enclosingHandoverFrom(ForkJoinPool pool) {
        for (Cancellation each = outer; each != null; each = each.outer) {
            Handover<?> around = each.handover;
            if (around != null && around.waiterBelongsTo(pool)) {
                return around;
            }
        }
        return null;
    }

    <T extends @Nullable Object> T run(Supplier<T> computation) {
        Cancellation previous = enter(this);
        try {
            return computation.get();
        } finally {
            enter(previous);
        }
    }
}
