package dev.phasic.hashtable;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jetbrains.lincheck.Lincheck;

/** Runs small scenarios under Lincheck's model checker. */
public final class Interleavings {
    public static final int INVOCATIONS = Integer.getInteger("phasic.interleavings", 10);

    private Interleavings() {}

    /** Runs the scenario many times, each time switching between its threads at other points. */
    public static void explore(Runnable scenario) {
        Lincheck.runConcurrentTest(INVOCATIONS, scenario);
    }

    /** Looks ten times as far, for a scenario that is cheap to run. */
    public static void exploreDeeply(Runnable scenario) {
        Lincheck.runConcurrentTest(10 * INVOCATIONS, scenario);
    }

    /** Runs each action on a thread of its own, and fails if one does. */
    public static void race(Runnable... actions) {
        var failure = new AtomicReference<RuntimeException>();
        List<Thread> threads = new ArrayList<>();
        for (Runnable action : actions) {
            threads.add(new Numbered(threads.size(), () -> {
                try {
                    action.run();
                } catch (RuntimeException e) {
                    failure.set(e);
                }
            }));
        }
        threads.forEach(Thread::start);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        if (failure.get() != null) {
            throw failure.get();
        }
    }

    /** A thread's id picks its lane, and the model checker needs each run to take the same steps. */
    private static final class Numbered extends Thread {
        private final int number;

        Numbered(int number, Runnable action) {
            super(action);
            this.number = number;
        }

        @Override
        public long getId() {
            return number;
        }
    }

    /** A plain check. The model checker would step through every line of an assertion library. */
    public static void require(boolean condition, String what) {
        if (!condition) {
            throw new IllegalStateException(what);
        }
    }
}
