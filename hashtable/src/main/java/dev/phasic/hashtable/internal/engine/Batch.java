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
 * The keys that one range of a bulk call holds back, so that they can take each step together. Their cache misses then
 * overlap, and they pass the gate once. The caller's code runs between batches, outside the gate.
 */
public abstract class Batch {
    /** How many keys a batch holds. One long has a bit for each. */
    public static final int LENGTH = Long.SIZE;

    /** How many indices are worth a task, where the caller does not say. */
    public static final int GRAIN = 1 << 10;

    private boolean finished;
    private @Nullable Throwable failure;

    /** Takes the keys that wait through the table. The batch is empty afterwards, even if this throws. */
    protected abstract void drain();

    /** Drains the batch. A failure is remembered, since keys are lost with it even if the body catches it. */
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

    /** Ends the range. */
    public void finish() {
        finished = true;
        flush();
        Failures.rethrowIfAny(failure);
    }

    /**
     * The keys that a body gave before it threw still go in, as they would by single calls. Their failure comes first.
     */
    final void finishAfter(Throwable ofBody) {
        try {
            finish();
        } catch (Throwable earlier) {
            if (!earlier.equals(ofBody)) {
                earlier.addSuppressed(ofBody);
            }
            throw earlier;
        }
    }

    /** Refuses a key that comes too late, which would otherwise be lost without a sign. */
    protected final void checkOpen() {
        if (finished) {
            throw new IllegalStateException("a bulk call's consumer was used after the call that it was given to");
        }
    }
}
