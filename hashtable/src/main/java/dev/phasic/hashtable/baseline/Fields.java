package dev.phasic.hashtable.baseline;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Handles for the fields of nodes, which an atomic wrapper would make twice as large. */
final class Fields {
    private Fields() {}

    /** Returns the handle of a field of the class that made the lookup. */
    static VarHandle handle(MethodHandles.Lookup lookup, String name, Class<?> type) {
        try {
            return lookup.findVarHandle(lookup.lookupClass(), name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no field " + name, e);
        }
    }
}
