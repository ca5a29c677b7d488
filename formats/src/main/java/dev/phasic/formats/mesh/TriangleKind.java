package dev.phasic.formats.mesh;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The kinds of file of Shewchuk's Triangle, as recognised from their first lines. Such a file has a header of counts,
 * followed by rows that are numbered from 0 or 1. A header may omit its last numbers. It is then weaker evidence, so
 * more rows are checked against it.
 */
enum TriangleKind {
    /** A {@code .node}, or a {@code .poly} with its own points. */
    NODES,
    ELEMENTS,

    /** A {@code .poly} whose points are in another file. */
    SEGMENTS,
    NONE;

    /** The number of rows to examine: enough to distinguish row numbers from coordinates that happen to rise by one. */
    private static final int MAX_ROWS = 200;

    /** Recognises a file from its first lines. {@code isWhole} says whether they are the entire file. */
    static TriangleKind of(List<String> head, boolean isWhole) {
        List<String> lines = head.stream()
                .map(line -> line.replaceFirst("(?s)#.*", "")
                        .strip()
                        .replaceAll("[\\s,]+", " ")
                        .strip())
                .filter(line -> !line.isEmpty())
                .limit(MAX_ROWS + 1)
                .toList();
        if (lines.size() < 2 || !lines.get(0).matches("\\d{1,10}( \\d{1,9}){0,3}")) {
            return NONE;
        }
        String header = lines.get(0);
        List<String> rows = lines.subList(1, lines.size());
        List<String> firstRows = rows.subList(0, Math.min(2, rows.size()));
        if (header.matches("\\d+ 2 \\d+ [01]") && rows.size() > 1 && areNumbered(firstRows)) {
            return NODES;
        } else if (header.matches("\\d+ [36] \\d+") && allMatch(firstRows, "[012]( \\d+){3}.*")) {
            return ELEMENTS;
        } else if (header.matches("0( 2( \\d+( [01])?)?)?")
                && String.join("\n", firstRows).matches("\\d+( [01])?\n[01] \\d+ \\d+( .*)?")) {
            return SEGMENTS;
        }
        return ofShortHeader(header, rows, isWhole && rows.size() < MAX_ROWS);
    }

    private static TriangleKind ofShortHeader(String header, List<String> rows, boolean isWhole) {
        String[] counts = header.split(" ", -1);
        long declared = Long.parseLong(counts[0]);
        List<String> section = rows.subList(0, (int) Math.min(declared, rows.size()));
        if (section.isEmpty() || !areNumbered(section)) {
            return NONE;
        } else if (header.matches("\\d+( [36])?") && allMatch(section, "\\d+( \\d+){3}( .*)?")) {
            return ELEMENTS;
        }
        int width = 3 + (counts.length > 2 ? Integer.parseInt(counts[2]) : 0);
        // A header of three numbers could be a row of x, y and z, unless the number of rows agrees with the count that
        // it declares.
        boolean couldBeRow =
                counts.length > 2 && (declared < 3 || (isWhole && section.size() < declared && width == 3));
        boolean fits = section.stream().allMatch(row -> row.split(" ", -1).length >= width);
        return header.matches("\\d+( 2( \\d+)?)?") && fits && !couldBeRow ? NODES : NONE;
    }

    private static boolean areNumbered(List<String> rows) {
        int first = rows.get(0).startsWith("0 ") ? 0 : 1;
        return IntStream.range(0, rows.size()).allMatch(row -> rows.get(row).startsWith((first + row) + " "));
    }

    private static boolean allMatch(List<String> rows, String pattern) {
        return rows.stream().allMatch(row -> row.matches(pattern));
    }
}
