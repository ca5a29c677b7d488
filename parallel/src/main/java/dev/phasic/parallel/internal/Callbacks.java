package dev.phasic.parallel.internal;

import dev.phasic.parallel.Parallel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs library calls that go back into the user's code, such as a key's {@code equals} or a combiner.
 *
 * <p>While a thread runs a class's static initialiser, any other thread that touches the class waits for it. A loop
 * that the initialiser forks would then wait for its own helpers for ever, so such a call stays on its thread. Finding
 * out takes a walk of the stack, which is too slow for every loop, and for a small call that can just as well stay.
 */
public final class Callbacks {
    private static final int FEW_ITEMS = 1 << 12;
    private static final ThreadLocal<@Nullable Boolean> ON_THREAD = new ThreadLocal<>();

    private Callbacks() {}

    /** Runs a call on this many items, with its loops in parallel if that is both safe and worth it. */
    public static <T> T get(long items, Supplier<T> call) {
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
        ON_THREAD.set(true);
        try {
            return call.get();
        } finally {
            ON_THREAD.set(null);
        }
    }

    /** Runs an action as {@link #get} runs a call. */
    public static void run(long items, Runnable action) {
        get(items, asCall(action));
    }

    private static Supplier<Boolean> asCall(Runnable action) {
        return () -> {
            action.run();
            return Boolean.TRUE;
        };
    }

    static boolean mustStayOnThread() {
        return ON_THREAD.get() != null;
    }

    static boolean inStaticInitialiser() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }
}
