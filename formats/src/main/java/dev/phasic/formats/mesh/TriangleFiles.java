package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.Separator;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Domain;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads the {@code .node} and {@code .poly} formats of Shewchuk's Triangle. Each section is a count and that many
 * numbered rows: points, then segments, holes and regions. Attributes, markers and regions are passed over.
 */
final class TriangleFiles {
    private TriangleFiles() {}

    /** Points, and the number of the first: 0 or 1. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Nodes(double[] xy, int firstNumber) {}

    static Domain read(RowReader reader, TextInput input, boolean isPoly) throws FileException {
        Nodes nodes = readNodes(reader);
        if (input.extension().equals("node") && !isPoly) {
            reader.requireEnd(nodes.xy.length / 2, "points");
        }
        if (reader.peek() == null && !isPoly) {
            return Domain.of(nodes.xy);
        }
        if (nodes.xy.length == 0 && input.extension().equals("poly")) {
            nodes = readBeside(input.name().replaceFirst("(?i)\\.poly(\\.\\w+)?$", ".node$1"));
        }
        Domain domain = Domain.of(nodes.xy).withSegments(readSegments(reader, nodes));
        if (reader.peek() != null) {
            domain = domain.withHoles(
                    readPoints(reader, reader.takeOne("holes").count(0, "number of holes"), "holes", -1));
        }
        if (reader.peek() != null) {
            int regions = reader.takeOne("regions").count(0, "number of regions");
            readPoints(reader, regions, "regions", -1);
            reader.requireEnd(regions, "regions");
        }
        return domain;
    }

    /** A {@code .poly} that declares no points takes them from the {@code .node} of the same name. */
    private static Nodes readBeside(String file) throws FileException {
        try (TextInput input = TextInput.open(Path.of(file))) {
            var reader = new RowReader(input);
            reader.skipComments("#", false);
            return readNodes(reader);
        } catch (FileException e) {
            throw e;
        } catch (IOException e) {
            throw new FileException(file, e);
        }
    }

    private static Nodes readNodes(RowReader reader) throws FileException {
        Fields header = reader.takeOne("header");
        int count = header.count(0, "number of points");
        if (header.isNumber(1)) {
            header.integer(1, "dimension", 2, 2);
        }
        Lines rows = reader.peek();
        int firstNumber = count == 0 || rows == null
                ? 0
                : (int) new Fields(rows, 0, Separator.SPACES).integer(0, "first point's number", 0, 1);
        return new Nodes(readPoints(reader, count, "points", firstNumber), firstNumber);
    }

    /** Reads rows of {@code number x y}. Unless {@code firstNumber} is negative, they must count up from it. */
    private static double[] readPoints(RowReader reader, int count, String noun, int firstNumber) throws FileException {
        var xy = new Batches<>(double[]::new);
        reader.takeDeclared(count, noun, (rows, before) -> {
            double[] batch = xy.next(2 * rows.count());
            RowReader.forEach(rows, Separator.SPACES, (row, point) -> {
                if (firstNumber >= 0 && row.count(0, "point's number") != firstNumber + before + point) {
                    throw row.error("point " + row.text(0) + " stands where point " + (firstNumber + before + point)
                            + " should");
                }
                batch[2 * point] = row.number(1, "x");
                batch[2 * point + 1] = row.number(2, "y");
            });
        });
        return xy.join();
    }

    private static int[] readSegments(RowReader reader, Nodes nodes) throws FileException {
        var ends = new Batches<>(int[]::new);
        int last = nodes.firstNumber + nodes.xy.length / 2 - 1;
        reader.takeDeclared(reader.takeOne("segments").count(0, "number of segments"), "segments", (rows, before) -> {
            int[] batch = ends.next(2 * rows.count());
            RowReader.forEach(rows, Separator.SPACES, (row, segment) -> {
                for (int end = 0; end < 2; end++) {
                    batch[2 * segment + end] =
                            (int) row.integer(1 + end, "point", nodes.firstNumber, last) - nodes.firstNumber;
                }
            });
        });
        return ends.join();
    }
}
