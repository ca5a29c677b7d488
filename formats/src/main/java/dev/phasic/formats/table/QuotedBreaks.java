package dev.phasic.formats.table;

import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Separator;
import dev.phasic.parallel.Pack;
import java.util.Arrays;

/**
 * A batch of lines in which the lines that one quoted field spans have been joined into one.
 *
 * @param closed the complete rows, which are those before the line {@code open}
 * @param open the line whose quoted field is still open at the end of the batch, or -1
 */
record QuotedBreaks(Lines closed, int open) {
    static QuotedBreaks join(Lines lines, Separator separator, RowFilter filter) {
        // A row that spans several lines has an odd number of quotes in its first line and in its last, and an even
        // number in each line between them.
        int[] odd =
                lines.contains('"') ? Pack.indices(lines.count(), line -> lines.count('"', line) % 2 == 1) : new int[0];
        if (odd.length == 0) {
            return new QuotedBreaks(lines, -1);
        }
        int[] firsts = new int[lines.count()];
        int[] lasts = new int[lines.count()];
        int count = 0;
        int open = -1;
        for (int line = 0, next = 0; line < lines.count(); line++) {
            firsts[count] = line;
            boolean isOdd = next < odd.length && odd[next] == line;
            next += isOdd ? 1 : 0;
            if (isOdd && filter.mayBeRow(lines, line) && Fields.ifClosed(lines, line, separator) == null) {
                if (next == odd.length) {
                    open = line;
                    break;
                }
                line = odd[next++];
            }
            lasts[count++] = line;
        }
        return new QuotedBreaks(lines.join(Arrays.copyOf(firsts, count), Arrays.copyOf(lasts, count)), open);
    }
}
