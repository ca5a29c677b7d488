package dev.phasic.formats.text;

import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;

/** Reads one 64-bit integer a line, as in the PBBS {@code sequenceInt} format, whose header is optional here. */
public final class NumberLines {
    private static final String HEADER = "sequenceInt";

    private boolean started;

    /** Returns the numbers in a file's next batch of lines. Blank lines are skipped. */
    public long[] parse(Lines lines) {
        byte[] bytes = lines.bytes();
        int[] used = Pack.indices(
                lines.count(), line -> Bytes.skipBlanks(bytes, lines.start(line), lines.end(line)) < lines.end(line));
        int skipped = !started && used.length > 0 && isHeader(lines, used[0]) ? 1 : 0;
        started |= used.length > 0;
        return Tabulate.longs(used.length - skipped, i -> parse(lines, used[skipped + i]));
    }

    private static boolean isHeader(Lines lines, int line) {
        return lines.text(line).strip().equals(HEADER);
    }

    private static long parse(Lines lines, int line) {
        int from = Bytes.skipBlanks(lines.bytes(), lines.start(line), lines.end(line));
        int to = Bytes.trimEnd(lines.bytes(), from, lines.end(line));
        try {
            return Bytes.parseLong(lines.bytes(), from, to);
        } catch (NumberFormatException e) {
            throw lines.error(line, Bytes.quote(lines.bytes(), from, to) + " is not a 64-bit integer");
        }
    }
}
