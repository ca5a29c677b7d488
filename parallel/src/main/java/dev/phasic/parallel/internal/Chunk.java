package dev.phasic.parallel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A run of consecutive source elements of an {@link OrderedMap}. The consumer's thread fills the chunk, any one thread
 * then replaces each element by the function's result, and the consumer finally takes the results.
 */
@SuppressWarnings("unchecked") // The array holds results below the index "mapped", and elements from there on.
final class Chunk<T extends @Nullable Object, R extends @Nullable Object> {
    /** How long a chunk should take to read and map. */
    private static final long TARGET_NANOS = 250_000;

    /**
     * The time after which reading or mapping a chunk stops early, because its elements are costlier than expected. The
     * elements that are not yet mapped are then split into smaller chunks.
     */
    private static final long MAX_NANOS = 20 * TARGET_NANOS;

    private static final int ELEMENTS_PER_CLOCK_CHECK = 8;
    private static final int SPINS_BEFORE_PARKING = 1 << 12;

    private final @Nullable Object[] items;
    private final Semaphore finished = new Semaphore(0);
    private final long madeAt = System.nanoTime();
    private int length;
    private int mapped;
    private int taken;
    private long nanos;
    private boolean isQueued;
    private volatile boolean isStarted;
    private volatile boolean isDone;

    /** What the function threw at the first element that is not mapped. */
    private @Nullable Throwable failure;

    /** What the source threw after the last element. */
    private @Nullable Throwable sourceFailure;

    Chunk(int capacity) {
        items = new Object[capacity];
    }

    void add(T element) {
        items[length++] = element;
    }

    /** Returns whether the chunk has room for another element, and has not taken too long to read. */
    boolean wantsMore() {
        return length < items.length && !isOverdue(length, madeAt);
    }

    /** Marks the end of reading, and records the exception that the source threw, if any. */
    void seal(@Nullable Throwable thrown) {
        sourceFailure = thrown;
        nanos = System.nanoTime() - madeAt;
    }

    /** Marks the chunk as queued, and returns false if it was queued already. */
    boolean markQueued() {
        boolean wasQueued = isQueued;
        isQueued = true;
        return !wasQueued;
    }

    /** Maps the elements until they end, one fails, the time is up or the pipeline has stopped. */
    void map(Function<? super T, ? extends R> function, BooleanSupplier isStopped) {
        isStarted = true;
        long start = System.nanoTime();
        int at = 0;
        try {
            for (; at < length && !isStopped.getAsBoolean() && !isOverdue(at, start); at++) {
                items[at] = function.apply((T) items[at]);
            }
        } catch (Throwable thrown) {
            failure = thrown;
        }
        mapped = at;
        nanos += System.nanoTime() - start;
        isDone = true;
        finished.release();
    }

    private static boolean isOverdue(int count, long start) {
        return count % ELEMENTS_PER_CLOCK_CHECK == 1 && System.nanoTime() - start > MAX_NANOS;
    }

    boolean isDone() {
        return isDone;
    }

    /** Waits for the thread that has claimed the chunk. An interrupt is left for the caller to see. */
    void await() {
        for (int spin = 0; spin < SPINS_BEFORE_PARKING && !isDone; spin++) {
            Thread.onSpinWait();
        }
        if (!isDone) {
            Cancellation.acquire(finished);
            finished.release();
        }
    }

    /**
     * Waits for the chunk if a thread has started to map it. It is called after the pipeline has stopped, so a thread
     * that starts later will not call the function.
     */
    void awaitIfStarted() {
        if (isStarted) {
            await();
        }
    }

    boolean hasResult() {
        return taken < mapped;
    }

    R takeResult() {
        R result = (R) items[taken];
        items[taken++] = null;
        return result;
    }

    /** Throws the failure, if any, that comes straight after the chunk's results. */
    void rethrowFailure() {
        Failures.rethrowIfAny(failure);
        Failures.rethrowIfAny(mapped == length ? sourceFailure : null);
    }

    /** Returns how many elements would take {@link #TARGET_NANOS} at the speed measured for this chunk. */
    int suggestedLength() {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, mapped * TARGET_NANOS / Math.max(1, nanos)));
    }

    /** Returns new chunks of the elements that were not mapped. */
    List<Chunk<T, R>> splitRest(int pieceLength) {
        List<Chunk<T, R>> pieces = new ArrayList<>();
        for (int from = mapped; from < length; from += pieceLength) {
            var piece = new Chunk<T, R>(Math.min(pieceLength, length - from));
            piece.length = piece.items.length;
            System.arraycopy(items, from, piece.items, 0, piece.length);
            piece.sourceFailure = from + pieceLength >= length ? sourceFailure : null;
            pieces.add(piece);
        }
        return pieces;
    }
}
