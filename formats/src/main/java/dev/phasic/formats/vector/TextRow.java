package dev.phasic.formats.vector;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A vector that was read from a line of text.
 *
 * @param name its name, or null in a file that has none
 */
@SuppressWarnings("ArrayRecordComponent")
record TextRow(long line, @Nullable String name, float[] values) {
    static NamedRows gather(String file, List<TextRow> rows, List<String> columns) {
        return new NamedRows(
                file,
                rows.stream().map(TextRow::values).toArray(float[][]::new),
                rows.stream().map(TextRow::name).filter(Objects::nonNull).toList(),
                columns,
                rows.stream().mapToLong(TextRow::line).toArray());
    }
}
