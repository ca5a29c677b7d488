package dev.phasic.parallel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive elements of an {@link OrderedMap}, which their results replace in place. The consumer's thread fills it,
 * any one thread maps it, and the consumer then takes the results.
 */
@SuppressWarnings("unchecked") // The array holds results below the count of mapped ones, and elements from there on.
final class Chunk<T extends @Nullable Object, R extends @Nullable Object> {
    /** How long a chunk should take to read and map. */
    private static final long USUAL_NANOS = 250_000;

    /** A chunk that takes this long has met costlier elements than it was cut for, and leaves the rest to be split. */
    private static final long MAX_NANOS = 20 * USUAL_NANOS;

    private static final int ELEMENTS_PER_LOOK_AT_CLOCK = 8;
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

    /** Tells whether the chunk has room and time for another element. */
    boolean wantsMore() {
        return length < items.length && !isOverdue(length, madeAt);
    }

    /** Ends the reading, perhaps with what the source threw. */
    void seal(@Nullable Throwable thrown) {
        sourceFailure = thrown;
        nanos = System.nanoTime() - madeAt;
    }

    /** Tells whether the chunk was not queued before. */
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
        return count % ELEMENTS_PER_LOOK_AT_CLOCK == 1 && System.nanoTime() - start > MAX_NANOS;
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

    /** Waits if a thread may be in the function. One that starts later sees that the pipeline has stopped. */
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

    /** Returns how many elements like these take the usual time. */
    int fittingLength() {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, mapped * USUAL_NANOS / Math.max(1, nanos)));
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
