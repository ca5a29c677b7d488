package dev.phasic.testkit;

import dev.phasic.parallel.internal.Failures;

/**
 * A runnable that may throw a checked exception. A lambda that is given to a {@link Schedule} is converted to this type
 * automatically.
 */
@FunctionalInterface
@SuppressWarnings("FunctionalInterfaceMethodChanged")
public interface Action extends Runnable {
    /** Does the work. */
    void perform() throws Exception;

    /** Does the work, and passes on any exception as it is. */
    @Override
    default void run() {
        try {
            perform();
        } catch (Exception e) {
            throw Failures.rethrow(e);
        }
    }
}
