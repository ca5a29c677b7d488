package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.Separator;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Domain;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads the sections of one file of Shewchuk's Triangle. Each is a header that starts with a count, and that many
 * numbered rows. As in Triangle, commas may separate the fields, and {@code #} starts a comment anywhere.
 */
final class TriangleSections {
    /**
     * A header may declare at most this many more attributes than its first row has fields. Rows may omit attributes,
     * but without a limit a corrupt header could make the reader allocate a huge number of columns.
     */
    private static final int MAX_LEFT_OUT = 8;

    private final RowReader reader;
    private final OptionalData data;

    /**
     * A section of points.
     *
     * @param bare the points alone
     * @param withData the points with their attributes and markers
     * @param firstNumber the number that the file gives its first point: 0 or 1
     */
    record Nodes(Domain bare, Domain withData, int firstNumber) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Segments(int[] ends, int[] markers) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Elements(int[] corners, double[] attributes) {}

    TriangleSections(TextInput input, OptionalData data) throws FileException {
        this.data = data;
        // The header holds only whole numbers, so a comma in it must be a separator and not a decimal comma.
        boolean isCommaSeparated = input.headLines().stream()
                .map(line -> line.replaceFirst("(?s)#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .limit(1)
                .anyMatch(line -> line.contains(","));
        reader = new RowReader(
                input,
                lines -> Parallel.forEach(
                        0, lines.count(), line -> blankCommentsAndCommas(lines, line, isCommaSeparated)));
    }

    private static void blankCommentsAndCommas(Lines lines, int line, boolean isCommaSeparated) {
        byte[] bytes = lines.bytes();
        for (int at = lines.start(line); at < lines.end(line); at++) {
            if (bytes[at] == '#') {
                Arrays.fill(bytes, at, lines.end(line), (byte) ' ');
            } else if (bytes[at] == ',' && (isCommaSeparated || Bytes.isBlank(bytes[at + 1]))) {
                bytes[at] = ' ';
            }
        }
    }

    boolean hasMore() throws FileException {
        return reader.peek() != null;
    }

    void requireEnd(int count, String noun) throws FileException {
        reader.requireEnd(count, noun);
    }

    Nodes nodes() throws FileException {
        Fields header = reader.takeOne("header");
        int count = header.count(0, "number of points");
        if (header.isNumber(1)) {
            header.integer(1, "dimension", 2, 2);
        }
        boolean hasMarkers = header.isNumber(3) && header.number(3, "number of markers") != 0;
        int width = count == 0 ? 0 : attributeCount(header);
        int firstNumber = count == 0 ? 0 : firstNumber("point");
        var xy = new Batches<>(double[]::new);
        var markers = new Batches<>(int[]::new);
        List<Batches<double[]>> columns =
                Stream.generate(() -> new Batches<>(double[]::new)).limit(width).toList();
        reader.takeDeclared(count, "points", (rows, before) -> {
            double[] batch = xy.next(2 * rows.count());
            int[] batchMarkers = markers.next(hasMarkers ? rows.count() : 0);
            double[][] values =
                    columns.stream().map(column -> column.next(rows.count())).toArray(double[][]::new);
            RowReader.forEach(rows, Separator.SPACES, (row, point) -> {
                if (row.count(0, "point's number") != firstNumber + before + point) {
                    throw row.error("point " + row.text(0) + " stands where point " + (firstNumber + before + point)
                            + " should");
                }
                batch[2 * point] = row.number(1, "x");
                batch[2 * point + 1] = row.number(2, "y");
                for (int column = 0; column < width; column++) {
                    values[column][point] = data.number(row, 3 + column, "attribute");
                }
                if (hasMarkers) {
                    batchMarkers[point] = data.marker(row, 3 + width);
                }
            });
        });
        Domain bare = Domain.of(xy.join());
        Domain domain = bare.withAttributes(columns.stream().map(Batches::join).toList());
        return new Nodes(bare, hasMarkers ? domain.withPointMarkers(markers.join()) : domain, firstNumber);
    }

    private int attributeCount(Fields header) throws FileException {
        Lines rows = header.isNumber(2) ? reader.peek() : null;
        if (rows == null) {
            return 0;
        }
        int most = new Fields(rows, 0, Separator.SPACES).count() + MAX_LEFT_OUT;
        return (int) data.read(header, () -> header.integer(2, "number of attributes", 0, most));
    }

    private int firstNumber(String noun) throws FileException {
        Lines rows = reader.peek();
        return rows == null
                ? 0
                : (int) new Fields(rows, 0, Separator.SPACES).integer(0, "first " + noun + "'s number", 0, 1);
    }

    Segments segments(Nodes nodes) throws FileException {
        Fields header = reader.takeOne("segments");
        boolean hasMarkers = header.isNumber(1) && header.number(1, "number of markers") != 0;
        var ends = new Batches<>(int[]::new);
        var markers = new Batches<>(int[]::new);
        reader.takeDeclared(header.count(0, "number of segments"), "segments", (rows, before) -> {
            int[] batch = ends.next(2 * rows.count());
            int[] batchMarkers = markers.next(hasMarkers ? rows.count() : 0);
            RowReader.forEach(rows, Separator.SPACES, (row, segment) -> {
                batch[2 * segment] = point(row, 1, nodes);
                batch[2 * segment + 1] = point(row, 2, nodes);
                if (hasMarkers) {
                    batchMarkers[segment] = data.marker(row, 3);
                }
            });
        });
        return new Segments(ends.join(), markers.join());
    }

    private static int point(Fields row, int field, Nodes nodes) {
        return (int) row.integer(field, "point", nodes.firstNumber, nodes.firstNumber + nodes.bare.pointCount() - 1L)
                - nodes.firstNumber;
    }

    /** Reads the section of holes, which is optional at the end of the file. */
    double[] holes() throws FileException {
        var xy = new DoubleArrayList();
        forEachRow("holes", row -> {
            xy.add(row.number(1, "x"));
            xy.add(row.number(2, "y"));
        });
        return xy.toDoubleArray();
    }

    /**
     * Reads the section of regions, which is optional. A single value after a region's point is both its attribute and
     * its largest area. An area that is not positive means that there is no bound.
     */
    List<Domain.Region> regions() throws FileException {
        List<Domain.Region> regions = new ArrayList<>();
        forEachRow("regions", row -> {
            int areaField = row.isNumber(4) ? 4 : 3;
            double area = row.isNumber(areaField) ? row.number(areaField, "area") : 0;
            regions.add(new Domain.Region(
                    row.number(1, "x"),
                    row.number(2, "y"),
                    data.number(row, 3, "attribute"),
                    area > 0 ? area : Double.POSITIVE_INFINITY));
        });
        reader.requireEnd(regions.size(), "regions");
        return regions;
    }

    private void forEachRow(String noun, Consumer<Fields> action) throws FileException {
        int count = hasMore() ? reader.takeOne(noun).count(0, "number of " + noun) : 0;
        reader.takeDeclared(count, noun, (rows, before) -> {
            for (int row = 0; row < rows.count(); row++) {
                action.accept(new Fields(rows, row, Separator.SPACES));
            }
        });
    }

    Elements elements(Nodes nodes) throws FileException {
        Fields header = reader.takeOne("header");
        int count = header.count(0, "number of triangles");
        if (header.isNumber(1) && header.count(1, "number of corners") != 3) {
            throw header.error("only triangles of 3 nodes are read, but these have " + header.text(1));
        }
        int width = header.isNumber(2) ? header.count(2, "number of attributes") : 0;
        if (width > 1) {
            data.read(header, () -> {
                throw header.error("a triangle can carry one attribute, but these have " + width);
            });
        }
        var corners = new Batches<>(int[]::new);
        var attributes = new Batches<>(double[]::new);
        reader.takeDeclared(count, "triangles", (rows, before) -> {
            int[] batch = corners.next(3 * rows.count());
            double[] batchAttributes = attributes.next(width > 0 ? rows.count() : 0);
            RowReader.forEach(rows, Separator.SPACES, (row, triangle) -> {
                for (int corner = 0; corner < 3; corner++) {
                    batch[3 * triangle + corner] = point(row, 1 + corner, nodes);
                }
                if (width > 0) {
                    batchAttributes[triangle] = data.number(row, 4, "attribute");
                }
            });
        });
        reader.requireEnd(count, "triangles");
        return new Elements(corners.join(), attributes.join());
    }
}
