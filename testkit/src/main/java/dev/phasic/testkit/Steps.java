package dev.phasic.testkit;

import org.jspecify.annotations.Nullable;

/** Where a program records its state for {@link Determinism#assertSameSteps}. */
public interface Steps {
    /**
     * Takes a snapshot of the state, which no thread may change meanwhile. The names and the order of the steps are
     * compared too, so record between parallel loops and not inside one.
     */
    void record(String name, @Nullable Object state);

    /** A program that records its steps. It runs many times, so it must make its own mutable state. */
    @FunctionalInterface
    interface Program {
        /** Runs from the start. */
        void run(Steps steps) throws Exception;
    }
}
