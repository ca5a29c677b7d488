package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.DeferredFault;
import dev.phasic.formats.text.Fields;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the data beside a file's coordinates. A bad value fails only an output that would hold it. */
final class OptionalData {
    private final DeferredFault fault = new DeferredFault();

    /** Returns the value that is read from a row, or 0 once one was bad. Threads may call it at once. */
    double read(Fields row, DoubleSupplier value) {
        return fault.attempt(row, value);
    }

    /** Returns a field's number. As in Triangle, one that the row leaves out is 0. */
    double number(Fields row, int field, String what) {
        return row.has(field) ? read(row, () -> row.number(field, what)) : 0;
    }

    int marker(Fields row, int field) {
        return (int) read(row, () -> {
            double value = row.has(field) ? row.number(field, "marker") : 0;
            if (value != (int) value) {
                throw row.error("the marker " + row.quote(field) + " is not a whole number of 32 bits");
            }
            return value;
        });
    }

    /** Returns the fault of the first bad value, if there was one. */
    @Nullable
    FileException fault() {
        return fault.first();
    }
}
