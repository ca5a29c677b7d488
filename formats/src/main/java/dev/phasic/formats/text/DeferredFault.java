package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps the first fault in data that may never be used, so that it fails only the work that needs the data. */
public final class DeferredFault {
    private @Nullable FileException first;
    private volatile long firstLine = Long.MAX_VALUE;

    /** Returns the value that is read from a row, or 0 once one was bad. Threads may call it at once. */
    public double attempt(Fields row, DoubleSupplier value) {
        try {
            return row.lineNumber() > firstLine ? 0 : value.getAsDouble();
        } catch (BadInput e) {
            keep(row.lineNumber(), e.reason());
            return 0;
        }
    }

    private synchronized void keep(long line, FileException reason) {
        if (line < firstLine) {
            firstLine = line;
            first = reason;
        }
    }

    /** Returns the fault of the first bad row, if there was one. */
    public synchronized @Nullable FileException first() {
        return first;
    }
}
