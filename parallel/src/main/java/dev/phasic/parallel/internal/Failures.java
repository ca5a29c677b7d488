package dev.phasic.parallel.internal;

import org.jspecify.annotations.Nullable;

/** Carries an exception from one thread to another. */
public final class Failures {
    private Failures() {}

    /** Throws the very exception given, checked or not, unless it is null. */
    public static void rethrowIfAny(@Nullable Throwable failure) {
        if (failure != null) {
            throw rethrow(failure);
        }
    }

    /** Throws the very exception given. It has a result only so that the caller can write {@code throw}. */
    public static RuntimeException rethrow(Throwable failure) {
        return Failures.<RuntimeException>throwAs(failure);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <E extends Throwable> E throwAs(Throwable failure) throws E {
        throw (E) failure;
    }
}
