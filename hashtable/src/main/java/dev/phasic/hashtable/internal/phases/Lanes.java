package dev.phasic.hashtable.internal.phases;

import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.parallel.internal.Pools;
import java.lang.invoke.ConstantBootstraps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lane for each thread that is inside a table. Lanes are added as threads meet, so a table that one thread uses has
 * one. Entering waits only when hundreds of threads have stalled inside, as virtual ones do while a table grows.
 *
 * <p>A thread enters a lane and then reads a volatile flag. Whoever wants the others out writes that flag and then
 * reads the lanes. So of two that race, at least one sees the other.
 */
public final class Lanes<L extends Lane> {
    /** Up to this many places, threads that meet at one double them, until their ids set them apart. */
    private static final int SPREAD = Math.max(64, 4 * Pools.CORES);

    private static final int MAX_LANES = 4 * SPREAD;

    /** An atomic object in place of the field would cost each operation a further load. */
    private static final VarHandle LANES = ConstantBootstraps.fieldVarHandle(
            MethodHandles.lookup(), "lanes", VarHandle.class, Lanes.class, Lane[].class);

    /** A power of two of places, chosen by thread id. It is copied on each write. */
    private volatile @Nullable Lane[] lanes;

    private final Supplier<L> factory;

    public Lanes(Supplier<L> factory) {
        this.factory = factory;
        lanes = new Lane[] {factory.get()};
    }

    /** Takes a lane, and leaves a mark other than {@link Lane#FREE} on it. */
    @SuppressWarnings("unchecked") // Every lane comes from the factory.
    public L enter(int mark) {
        @Nullable Lane[] seen = lanes;
        Lane own = seen[threadId() & (seen.length - 1)];
        return (L) (own != null && own.tryEnter(mark) ? own : enterAnother(mark));
    }

    private Lane enterAnother(int mark) {
        @Nullable Lane[] met = lanes;
        if (met.length < SPREAD && met[threadId() & (met.length - 1)] != null) {
            LANES.compareAndSet(this, met, Arrays.copyOf(met, 2 * met.length));
        }
        var backoff = new Backoff();
        while (true) {
            @Nullable Lane[] seen = lanes;
            int step = 0;
            for (Lane lane;
                    step < seen.length && (lane = seen[(threadId() + step) & (seen.length - 1)]) != null;
                    step++) {
                if (lane.tryEnter(mark)) {
                    return lane;
                }
            }
            if (step >= MAX_LANES) {
                backoff.pause();
                continue;
            }
            @Nullable Lane[] more = Arrays.copyOf(seen, step < seen.length ? seen.length : 2 * seen.length);
            if (step < seen.length) {
                more[(threadId() + step) & (seen.length - 1)] = factory.get();
            }
            LANES.compareAndSet(this, seen, more);
        }
    }

    /** Gives the action each lane so far. */
    @SuppressWarnings("unchecked") // Every lane comes from the factory.
    public void forEach(Consumer<L> action) {
        for (Lane lane : lanes) {
            if (lane != null) {
                action.accept((L) lane);
            }
        }
    }

    private static int threadId() {
        return (int) Thread.currentThread().getId();
    }
}
