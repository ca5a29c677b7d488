package dev.phasic.hashtable.internal.phases;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Gives atomic access to a field, without the further load that an atomic object would cost each operation. */
public final class Handles {
    private Handles() {}

    /** Returns the handle of a field of the class that made the lookup. */
    public static VarHandle field(MethodHandles.Lookup lookup, String name, Class<?> type) {
        try {
            return lookup.findVarHandle(lookup.lookupClass(), name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
