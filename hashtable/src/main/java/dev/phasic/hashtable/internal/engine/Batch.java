package dev.phasic.hashtable.internal.engine;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Callbacks;
import dev.phasic.parallel.internal.Failures;
import dev.phasic.parallel.internal.Sizes;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A buffer for the keys that one task of a bulk call produces. Processing the keys together lets their cache misses
 * overlap, and takes one pass through the table's {@link Gate} for the whole batch. The caller's body runs between
 * batches, outside the gate.
 */
public abstract class Batch {
    /** The most keys in a batch. It is 64 so that a long can serve as a bit set of the batch's keys. */
    public static final int LENGTH = Long.SIZE;

    /** The default grain of a bulk call: the number of indices that is enough work for one task. */
    public static final int GRAIN = 1 << 10;

    private boolean finished;
    private @Nullable Throwable failure;

    /** Applies the operation to the buffered keys. The batch must be empty afterwards, even if this throws. */
    protected abstract void drain();

    /**
     * Drains the batch. If that fails, the buffered keys are lost, so the failure is saved for {@link #finish} to throw
     * again, in case the caller's body catches it.
     */
    protected final void flush() {
        try {
            drain();
        } catch (Throwable thrown) {
            failure = thrown;
            throw thrown;
        }
    }

    /**
     * Runs the body for each index in parallel, with a batch for each range.
     *
     * @param consumerOf gives the consumer through which the body adds to a batch
     */
    public static <B extends Batch, C> void forEachIndex(
            int count, int grain, Supplier<B> batches, Function<B, C> consumerOf, Gather.Body<C> body) {
        Objects.requireNonNull(body, "body");
        Callbacks.forEachRange(Sizes.checked(count), grain, (from, to) -> {
            B batch = batches.get();
            C out = consumerOf.apply(batch);
            try {
                for (int i = from; i < to; i++) {
                    body.accept(i, out);
                }
            } catch (Throwable thrown) {
                batch.finishAfter(thrown);
                throw thrown;
            }
            batch.finish();
        });
    }

    /** Processes the remaining keys at the end of a task, and throws any failure that an earlier flush saved. */
    public void finish() {
        finished = true;
        flush();
        Failures.rethrowIfAny(failure);
    }

    /**
     * Finishes the batch after the body has thrown, so that the keys that the body had already produced take effect, as
     * they would with single calls. If processing those keys fails, that failure is thrown, with the body's failure
     * added as suppressed.
     */
    final void finishAfter(Throwable bodyFailure) {
        try {
            finish();
        } catch (Throwable earlier) {
            if (!earlier.equals(bodyFailure)) {
                earlier.addSuppressed(bodyFailure);
            }
            throw earlier;
        }
    }

    /** Throws if the batch has finished. A key added after that would otherwise be lost silently. */
    protected final void checkOpen() {
        if (finished) {
            throw new IllegalStateException("a bulk call's consumer was used after the call that it was given to");
        }
    }
}
