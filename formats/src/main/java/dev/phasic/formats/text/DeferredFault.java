package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Records the first error in data that may never be used, such as a column of directions. The error is thrown later,
 * and only by an operation that needs that data.
 */
public final class DeferredFault {
    private @Nullable FileException first;
    private volatile long firstLine = Long.MAX_VALUE;

    /**
     * Returns the value that is read from a row. If reading fails, it records the error and returns 0. Rows after a
     * known bad row are not read, and also give 0. It is safe to call from several threads.
     */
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

    /** Returns the error of the first bad row, or null if there was none. */
    public synchronized @Nullable FileException first() {
        return first;
    }
}
