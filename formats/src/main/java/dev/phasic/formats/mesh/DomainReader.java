package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.PointFormat;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.TextFormats;
import dev.phasic.formats.text.TextInput;
import java.util.List;

/** Recognises the format of a file of points or of a mesh, and passes the file to the reader for that format. */
public final class DomainReader {
    private DomainReader() {}

    /**
     * Reads a file.
     *
     * @param wantsTriangles whether to return the triangles of a mesh in Triangle's format; for a {@code .node} file,
     *     they are read from the {@code .ele} of the same name, if there is one
     */
    public static MeshInput read(TextInput input, PointFormat format, RowOptions rows, boolean wantsTriangles)
            throws FileException {
        BinaryFormats.refuseAll(input);
        try {
            boolean guesses = format == PointFormat.DETECT
                    && rows.columns().isEmpty()
                    && rows.separator().isEmpty();
            if (guesses && input.extension().equals("ele")) {
                return new TriangleFiles(input).readElements(wantsTriangles);
            }
            return switch (guesses ? detect(input) : format) {
                case PBBS -> PbbsMeshes.read(input);
                case NODE ->
                    new TriangleFiles(input).readNodes(input.extension().equals("poly"), guesses && wantsTriangles);
                case POLY -> new TriangleFiles(input).readNodes(true, false);
                case POINTS, DETECT -> PointRows.read(input, rows);
            };
        } catch (BadInput e) {
            throw e.reason();
        }
    }

    private static PointFormat detect(TextInput input) throws FileException {
        List<String> head = input.headLines();
        String first = head.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        TriangleKind kind = TriangleKind.of(head, input.hasEnded());
        if (first.startsWith("pbbs_")) {
            return PointFormat.PBBS;
        } else if (kind == TriangleKind.NODES || input.extension().matches("node|poly")) {
            return PointFormat.NODE;
        } else if (kind == TriangleKind.ELEMENTS) {
            throw input.error("these are the triangles of a mesh: name the file .ele, with its .node beside it");
        } else if (kind == TriangleKind.SEGMENTS) {
            return PointFormat.POLY;
        } else if (input.extension().matches("edge|neigh|area")) {
            throw input.error(
                    "Triangle's ." + input.extension() + " file has no points: give the .node, .poly or .ele");
        }
        TextFormats.refuseAll(input, "points", "--format points");
        return PointFormat.POINTS;
    }
}
