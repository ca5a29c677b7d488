package dev.phasic.formats.vector;

import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The space-separated words of a line. Quotes and comment characters have no special meaning. */
final class Words {
    private final byte[] bytes;
    private int[] bounds = new int[16];
    private int count;

    Words(Lines lines, int line) {
        bytes = lines.bytes();
        int end = Bytes.trimEnd(bytes, lines.start(line), lines.end(line));
        for (int at = lines.start(line); at < end; at++) {
            int start = at;
            while (at < end && bytes[at] != ' ') {
                at++;
            }
            if (at > start) {
                add(start, at);
            }
        }
    }

    private void add(int start, int end) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count + 1] = end;
        count++;
    }

    int count() {
        return count;
    }

    String text(int word) {
        return Bytes.text(bytes, bounds[2 * word], bounds[2 * word + 1]);
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    /** Returns the text from the first word to the end of this one. */
    String textThrough(int word) {
        return Bytes.text(bytes, bounds[0], bounds[2 * word + 1]);
    }

    String quote(int word) {
        return Bytes.quote(bytes, bounds[2 * word], bounds[2 * word + 1]);
    }

    /** Returns a word's value, or NaN if it is not a number. */
    double number(int word) {
        try {
            return Numbers.parse(bytes, bounds[2 * word], bounds[2 * word + 1], false);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Returns whether the line is one word followed by one or more numbers. */
    boolean isNameAndNumbers() {
        return count > 1 && IntStream.range(1, count).noneMatch(word -> Double.isNaN(number(word)));
    }
}
