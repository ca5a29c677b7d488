package dev.phasic.testkit;

import dev.phasic.parallel.internal.Failures;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A supplier that may throw a checked exception. A lambda that is given to the kit is converted to this type
 * automatically.
 *
 * @param <T> the type of result
 */
@FunctionalInterface
@SuppressWarnings("FunctionalInterfaceMethodChanged")
public interface Computation<T extends @Nullable Object> extends Supplier<T> {
    /** Computes the result. */
    T compute() throws Exception;

    /** Computes the result, and passes on any exception as it is. */
    @Override
    default T get() {
        try {
            return compute();
        } catch (Exception e) {
            throw Failures.rethrow(e);
        }
    }
}
