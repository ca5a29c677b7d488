package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.DeferredFault;
import dev.phasic.formats.text.Fields;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the attributes and markers that accompany a file's coordinates. A bad value is recorded and not thrown, so that
 * it causes a failure only if the output format would contain that data.
 */
final class OptionalData {
    private final DeferredFault fault = new DeferredFault();

    /**
     * Returns the value that is read from a row, or 0 if it or an earlier value was bad. Several threads may call this
     * at once.
     */
    double read(Fields row, DoubleSupplier value) {
        return fault.attempt(row, value);
    }

    /** Returns a field's number. As in Triangle, a field that the row omits counts as 0. */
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
