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
 * A pool that gives a {@link Lane} to each thread that is running an operation on a table. Lanes are added when threads
 * contend for one, so a table that a single thread uses has a single lane. Taking a lane waits only when hundreds of
 * threads are stalled while holding one, as virtual threads can be while a table grows.
 *
 * <p>Lanes serve to exclude threads as follows. A thread takes a lane and then reads a volatile flag. A thread that
 * wants the others out writes that flag and then reads the lanes. If the two race, at least one sees the other.
 */
public final class Lanes<L extends Lane> {
    /**
     * While the array of lanes is shorter than this, it doubles whenever a thread finds its own lane taken, so that
     * different thread ids soon map to different lanes.
     */
    private static final int MAX_SPREAD = Math.max(64, 4 * Pools.CORES);

    private static final int MAX_LANES = 4 * MAX_SPREAD;

    /** Updates {@link #lanes}. An {@code AtomicReference} would cost each operation one more load. */
    private static final VarHandle LANES = ConstantBootstraps.fieldVarHandle(
            MethodHandles.lookup(), "lanes", VarHandle.class, Lanes.class, Lane[].class);

    /** The lanes, indexed by thread id modulo the length, which is a power of two. The array is copied on write. */
    private volatile @Nullable Lane[] lanes;

    private final Supplier<L> factory;

    public Lanes(Supplier<L> factory) {
        this.factory = factory;
        lanes = new Lane[] {factory.get()};
    }

    /** Takes a free lane and sets its mark, which must not be {@link Lane#FREE}. */
    @SuppressWarnings("unchecked") // Every lane comes from the factory.
    public L enter(int mark) {
        @Nullable Lane[] seen = lanes;
        Lane own = seen[threadId() & (seen.length - 1)];
        return (L) (own != null && own.tryEnter(mark) ? own : enterAnother(mark));
    }

    private Lane enterAnother(int mark) {
        @Nullable Lane[] contended = lanes;
        if (contended.length < MAX_SPREAD && contended[threadId() & (contended.length - 1)] != null) {
            LANES.compareAndSet(this, contended, Arrays.copyOf(contended, 2 * contended.length));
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

    /** Runs the action on each lane that has been created so far. */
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
