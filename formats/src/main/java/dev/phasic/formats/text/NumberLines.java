package dev.phasic.formats.text;

import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;

/** Reads 64-bit integers: one a line, or any number of them a line after the PBBS header {@code sequenceInt}. */
public final class NumberLines {
    private static final String HEADER = "sequenceInt";

    private boolean started;
    private boolean hasHeader;

    /** Returns the numbers in a file's next batch of lines. Blank lines are skipped. */
    public long[] parse(Lines lines) {
        int[] used = Pack.indices(lines.count(), line -> firstWord(lines, line) < lines.end(line));
        int skipped = !started && used.length > 0 && startsWithHeader(lines, used[0]) ? 1 : 0;
        started |= used.length > 0;
        hasHeader |= skipped > 0;
        // Most files have a number a line, and counting their words would only slow them down.
        if (hasHeader && (lines.contains(' ') || lines.contains('\t'))) {
            return parseWords(lines, skipped);
        }
        return Tabulate.longs(used.length - skipped, i -> {
            int line = used[skipped + i];
            int from = firstWord(lines, line);
            return parse(lines, line, from, Bytes.trimEnd(lines.bytes(), from, lines.end(line)));
        });
    }

    private static boolean startsWithHeader(Lines lines, int line) {
        int from = firstWord(lines, line);
        return Bytes.text(lines.bytes(), from, wordEnd(lines, line, from)).equals(HEADER);
    }

    /** Parses every word of the batch, except the first {@code skipped} words. */
    private static long[] parseWords(Lines lines, int skipped) {
        int[] offsets = Tabulate.ints(lines.count(), line -> countWords(lines, line));
        long[] numbers = new long[Scan.exclusive(offsets) - skipped];
        Parallel.forEach(0, lines.count(), line -> {
            for (int from = firstWord(lines, line), word = offsets[line]; from < lines.end(line); word++) {
                int to = wordEnd(lines, line, from);
                if (word >= skipped) {
                    numbers[word - skipped] = parse(lines, line, from, to);
                }
                from = Bytes.skipBlanks(lines.bytes(), to, lines.end(line));
            }
        });
        return numbers;
    }

    private static int countWords(Lines lines, int line) {
        int count = 0;
        for (int from = firstWord(lines, line); from < lines.end(line); count++) {
            from = Bytes.skipBlanks(lines.bytes(), wordEnd(lines, line, from), lines.end(line));
        }
        return count;
    }

    private static int firstWord(Lines lines, int line) {
        return Bytes.skipBlanks(lines.bytes(), lines.start(line), lines.end(line));
    }

    private static int wordEnd(Lines lines, int line, int from) {
        int to = from;
        while (to < lines.end(line) && !Bytes.isBlank(lines.bytes()[to])) {
            to++;
        }
        return to;
    }

    private static long parse(Lines lines, int line, int from, int to) {
        try {
            return Bytes.parseLong(lines.bytes(), from, to);
        } catch (NumberFormatException e) {
            throw lines.error(line, Bytes.quote(lines.bytes(), from, to) + " is not a 64-bit integer");
        }
    }
}
