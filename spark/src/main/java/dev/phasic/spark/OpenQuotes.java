package dev.phasic.spark;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;

/**
 * Finds a quote that opens a CSV field and is not closed. Spark's reader would treat all later rows as part of that
 * field.
 */
final class OpenQuotes {
    private OpenQuotes() {}

    /**
     * Returns the line number of the first unclosed quote, or 0 if there is none. A quoted field that spans lines
     * counts as closed only if its closing quote is followed by a separator or the end of the line. Any other quote
     * more likely opens a later field.
     */
    static int firstLine(Reader text, String separator) throws IOException {
        var lines = new LineNumberReader(text);
        int opened = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
                if (opened == 0) {
                    boolean startsField = at == 0 || line.startsWith(separator, at - separator.length());
                    opened = startsField ? lines.getLineNumber() : 0;
                } else if (line.startsWith("\"", at + 1)) {
                    at++;
                } else if (opened == lines.getLineNumber() || endsField(line, at + 1, separator)) {
                    opened = 0;
                } else {
                    return opened;
                }
            }
        }
        return opened;
    }

    private static boolean endsField(String line, int from, String separator) {
        String rest = line.substring(from);
        return rest.isBlank()
                || rest.startsWith(separator)
                || rest.stripLeading().startsWith(separator);
    }
}
