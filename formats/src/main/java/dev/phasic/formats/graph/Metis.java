package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.Separator;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Scan;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/**
 * Reads the METIS format: a header of {@code vertices edges [format [constraints]]}, then a line for each vertex. The
 * format's three digits say whether a line starts with a size, whether vertex weights follow, and whether each
 * neighbour has an edge weight. The file lists each edge at both of its endpoints, and the reader keeps the entry at
 * the smaller one.
 */
final class Metis {
    private static final IndexedRandom HASH = IndexedRandom.of(0);

    private final EdgeBatches edges;
    private final int fieldsBeforeNeighbours;
    private final int stride;
    private final LongAdder entries = new LongAdder();

    /**
     * A checksum that ends at zero if every edge is listed at both endpoints with the same weight. An edge's hash is
     * added at its smaller endpoint and subtracted at the larger.
     */
    private final LongAdder imbalance = new LongAdder();

    private Metis(Fields header, int vertices) {
        String format = header.has(2) ? header.text(2) : "0";
        if (!format.matches("[01]{1,3}")) {
            throw header.error("the format " + header.quote(2) + " is not up to three digits of 0 or 1");
        }
        int flags = Integer.parseInt(format, 2);
        int constraints = header.has(3) ? (int) header.integer(3, "number of vertex weights", 0, Short.MAX_VALUE) : 1;
        fieldsBeforeNeighbours = (flags >> 2) + ((flags & 2) == 0 ? 0 : Math.max(1, constraints));
        stride = 1 + (flags & 1);
        edges = new EdgeBatches(vertices, stride == 2);
    }

    /**
     * Returns whether a file's first lines can only be METIS: they are whole numbers in lines of unequal length, which
     * fit the header. If they are the whole file, the total number of entries must match the header too.
     */
    static boolean isRecognisedFrom(List<String> head, boolean isWhole) {
        List<String> lines = head.stream()
                .filter(line -> !line.startsWith("%"))
                .dropWhile(String::isEmpty)
                .toList();
        if (lines.size() < 3
                || !lines.get(0).matches("\\d{1,9}\\s+\\d{1,9}(\\s+[01]{1,3}(\\s+\\d{1,4})?)?")
                || !lines.stream().allMatch(line -> line.matches("[\\d\\s]*+"))) {
            return false;
        }
        int[] header = Arrays.stream(Arrays.copyOf(lines.get(0).split("\\s+", -1), 4))
                .mapToInt(field -> field == null ? 0 : Integer.parseInt(field))
                .toArray();
        int[] widths = lines.stream()
                .skip(1)
                .mapToInt(line -> line.isEmpty() ? 0 : line.split("\\s+", -1).length)
                .toArray();
        if (!isWhole) {
            return widths.length <= header[0]
                    && Arrays.stream(widths)
                                    .filter(width -> width > 0)
                                    .distinct()
                                    .count()
                            > 2;
        }
        long fieldsBeforeNeighbours = header[2] / 100 + (header[2] / 10 % 10) * (long) Math.max(1, header[3]);
        long fields = fieldsBeforeNeighbours * header[0] + 2L * header[1] * (1 + header[2] % 10);
        int firstWidth = lines.get(0).split("\\s+", -1).length;
        return Arrays.stream(widths).anyMatch(width -> width > 0 && width != firstWidth)
                && Arrays.stream(widths).skip(header[0]).allMatch(width -> width == 0)
                && widths.length >= header[0] - 1
                && Arrays.stream(widths).sum() == fields;
    }

    static NamedEdges read(RowReader reader) throws FileException {
        reader.skipComments("%", true);
        Fields header = reader.takeOne("header");
        while (header.count() == 0) {
            header = reader.takeOne("header");
        }
        int vertices = EdgeBatches.declaredVertices(header, 0);
        int declared = header.count(1, "number of edges");
        var metis = new Metis(header, vertices);
        // If the last vertex has no neighbours, its line is empty, and without a final line end it looks absent. So
        // that line is optional.
        int requiredLines = Math.max(0, vertices - 1);
        reader.takeDeclared(requiredLines, "lines before the last vertex's", metis::add);
        Lines last = reader.take(vertices - requiredLines);
        if (last != null) {
            metis.add(last, requiredLines);
        }
        reader.skipComments("%", false);
        reader.requireEnd(vertices, "vertices");
        if (metis.entries.sum() != 2L * declared) {
            throw reader.error("the header declares " + declared + " edges, each listed at both ends: expected "
                    + 2L * declared + " entries, but found " + metis.entries.sum());
        }
        if (metis.imbalance.sum() != 0) {
            throw reader.error("an edge is listed at only one of its ends, or with two different weights");
        }
        return metis.edges.finish(true);
    }

    private void add(Lines rows, int firstVertex) {
        int[] offsets = new int[rows.count() + 1];
        RowReader.forEach(rows, Separator.SPACES, (row, index) -> offsets[index] = check(row, firstVertex + index));
        EdgeBatches.Batch batch = edges.next(Scan.exclusive(offsets));
        RowReader.forEach(rows, Separator.SPACES, (row, index) -> {
            for (int field = fieldsBeforeNeighbours, edge = offsets[index]; field < row.count(); field += stride) {
                int neighbour = edges.vertex(row, field);
                if (neighbour > firstVertex + index) {
                    batch.from()[edge] = firstVertex + index;
                    batch.to()[edge] = neighbour;
                    if (stride == 2) {
                        batch.weights()[edge] = row.number(field + 1, "weight");
                    }
                    edge++;
                }
            }
        });
    }

    /** Checks a vertex's line, and returns the number of its edges to larger vertices. */
    private int check(Fields row, int vertex) {
        for (int field = 0; field < fieldsBeforeNeighbours; field++) {
            row.number(field, "vertex size or weight");
        }
        int larger = 0;
        long sum = 0;
        for (int field = fieldsBeforeNeighbours; field < row.count(); field += stride) {
            int neighbour = edges.vertex(row, field);
            if (neighbour == vertex) {
                throw row.error("vertex " + (vertex + 1) + " lists itself, which METIS does not allow");
            }
            double weight = stride == 2 ? row.number(field + 1, "weight") : 1;
            long pair = (long) Math.min(vertex, neighbour) << Integer.SIZE | Math.max(vertex, neighbour);
            long hash = HASH.longAt(HASH.longAt(pair) + Double.doubleToLongBits(weight));
            sum += neighbour > vertex ? hash : -hash;
            larger += neighbour > vertex ? 1 : 0;
        }
        entries.add((row.count() - fieldsBeforeNeighbours) / stride);
        imbalance.add(sum);
        return larger;
    }
}
