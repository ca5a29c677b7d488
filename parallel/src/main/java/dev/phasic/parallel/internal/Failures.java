package dev.phasic.parallel.internal;

import org.jspecify.annotations.Nullable;

/** Carries an exception from one thread to another. */
public final class Failures {
    private Failures() {}

    /** Throws the given exception unwrapped, even if it is checked. Does nothing if it is null. */
    public static void rethrowIfAny(@Nullable Throwable failure) {
        if (failure != null) {
            throw rethrow(failure);
        }
    }

    /** Throws the given exception unwrapped. The return type only lets the caller write {@code throw rethrow(e)}. */
    public static RuntimeException rethrow(Throwable failure) {
        return Failures.<RuntimeException>throwAs(failure);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <E extends Throwable> E throwAs(Throwable failure) throws E {
        throw (E) failure;
    }
}
