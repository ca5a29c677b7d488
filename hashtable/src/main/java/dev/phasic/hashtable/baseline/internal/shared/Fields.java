package dev.phasic.hashtable.baseline.internal.shared;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Makes variable handles for atomic access to a node's fields. Atomic wrapper objects would double a node's size. */
public final class Fields {
    private Fields() {}

    /** Returns the handle of a field of the class that made the lookup. */
    public static VarHandle handle(MethodHandles.Lookup lookup, String name, Class<?> type) {
        try {
            return lookup.findVarHandle(lookup.lookupClass(), name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no field " + name, e);
        }
    }
}
