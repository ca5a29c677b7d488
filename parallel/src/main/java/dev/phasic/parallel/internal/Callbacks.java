package dev.phasic.parallel.internal;

import dev.phasic.parallel.Parallel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Prevents a deadlock in library calls that run the user's code, such as a key's {@code equals} or a combiner.
 *
 * <p>While a thread runs a class's static initialiser, any other thread that uses the class blocks. If the initialiser
 * starts a parallel loop whose body uses that class, the helper threads wait for the initialiser while it waits for
 * them. So inside a static initialiser, all the loops of such a call run on the calling thread.
 *
 * <p>Detecting an initialiser takes a walk of the stack, which is too slow to do for every loop. It is done once for a
 * large call. A small call skips the walk and always runs on the calling thread.
 */
public final class Callbacks {
    private static final int FEW_ITEMS = 1 << 12;
    private static final ThreadLocal<@Nullable Boolean> STAYS_ON_THREAD = new ThreadLocal<>();

    private Callbacks() {}

    /**
     * Returns the result of a call that processes this many items. The call's loops run in parallel, unless the items
     * are few or this thread is inside a static initialiser.
     */
    public static <T> T callInParallelIfSafe(long items, Supplier<T> call) {
        if (mustStayOnThread() || !(items <= Parallel.grain(FEW_ITEMS) || inStaticInitialiser())) {
            return call.get();
        }
        return onThisThread(call);
    }

    /** Runs a loop as {@link Parallel#forEachRange} does, but on this thread alone in a static initialiser. */
    public static void forEachRange(int count, int grain, Parallel.RangeConsumer body) {
        if (count <= Parallel.grain(Sizes.checkedGrain(grain)) || mustStayOnThread() || !inStaticInitialiser()) {
            Parallel.forEachRange(0, count, grain, body);
        } else {
            onThisThread(asCall(() -> Parallel.forEachRange(0, count, grain, body)));
        }
    }

    private static <T> T onThisThread(Supplier<T> call) {
        STAYS_ON_THREAD.set(true);
        try {
            return call.get();
        } finally {
            STAYS_ON_THREAD.set(null);
        }
    }

    /** Runs an action as {@link #callInParallelIfSafe} runs a call. */
    public static void runInParallelIfSafe(long items, Runnable action) {
        callInParallelIfSafe(items, asCall(action));
    }

    private static Supplier<Boolean> asCall(Runnable action) {
        return () -> {
            action.run();
            return Boolean.TRUE;
        };
    }

    static boolean mustStayOnThread() {
        return STAYS_ON_THREAD.get() != null;
    }

    static boolean inStaticInitialiser() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }
}
