package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextOutput;
import dev.phasic.geometry.Mesh;
import dev.phasic.parallel.Sort;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Writes a mesh in the format that a file's name chooses. */
public final class MeshWriter {
    private MeshWriter() {}

    public static void write(Mesh mesh, Path file) throws FileException {
        write(mesh, file, MeshFormat.of(file) == MeshFormat.TRIANGLE && mesh.segments().length > 0);
    }

    /**
     * Writes a mesh. For Triangle's format, {@code withPoly} says whether to write a {@code .poly} in addition to the
     * {@code .node} and the {@code .ele}.
     */
    static void write(Mesh mesh, Path file, boolean withPoly) throws FileException {
        var rows = new MeshRows(mesh);
        MeshFormat format = MeshFormat.of(file);
        List<SafeFile.Content> contents = switch (format) {
            case PBBS -> List.of(out -> pbbs(mesh, out));
            case SVG -> List.of(new SvgPicture(mesh)::write);
            case OBJ -> List.of(out -> obj(rows, out));
            case VTK -> List.of(new VtkWriter(rows)::legacy);
            case VTU -> List.of(new VtkWriter(rows)::xml);
            case TRIANGLE -> new TriangleWriter(rows).contents();
        };
        writeAll(format.files(file, withPoly), contents, 0);
    }

    /**
     * Writes the files from index {@code next} on. The writes are nested, so that the contents of all files are written
     * before any of them replaces an old file.
     */
    private static void writeAll(List<Path> files, List<SafeFile.Content> contents, int next) throws FileException {
        if (next < files.size()) {
            SafeFile.write(files.get(next), out -> {
                contents.get(next).writeTo(out);
                writeAll(files, contents, next + 1);
            });
        }
    }

    public static void pbbs(Mesh mesh, TextOutput out) throws IOException {
        var rows = new MeshRows(mesh);
        out.line("pbbs_triangles\n" + mesh.pointCount() + "\n" + mesh.triangleCount());
        rows.points(out, MeshRows.NOTHING, MeshRows.NOTHING);
        rows.triangles(out, MeshRows.NOTHING, MeshRows.NOTHING);
    }

    /**
     * Writes Wavefront OBJ. A point's z is its height, or else its first attribute, or else 0. Each region becomes a
     * group of faces, and each segment marker a group of lines.
     */
    private static void obj(MeshRows rows, TextOutput out) throws IOException {
        Mesh mesh = rows.mesh;
        double[] heights = rows.columns().stream().findFirst().orElse(new double[0]);
        rows.points(out, (row, point) -> row.add("v "), MeshRows.value(heights));
        int[] corners = mesh.triangles();
        groups(
                out,
                "region",
                mesh.triangleAttributes(),
                mesh.triangleCount(),
                (row, triangle) -> MeshRows.corners(row.add("f "), corners, triangle, 1));
        int[] ends = mesh.segments();
        double[] markers = IntStream.of(mesh.segmentMarkers()).asDoubleStream().toArray();
        groups(out, "marker", markers, markers.length, (row, edge) -> MeshRows.ends(row.add("l "), ends, edge, 1));
    }

    /** Writes the elements grouped by their values, or in their original order if there are no values. */
    private static void groups(TextOutput out, String name, double[] values, int count, ObjIntConsumer<Row> element)
            throws IOException {
        int[] order = Sort.indices(values);
        out.rows(count, (row, place) -> {
            if (order.length > 0 && (place == 0 || values[order[place]] != values[order[place - 1]])) {
                row.add("g " + name + "_").addDouble(values[order[place]]).add('\n');
            }
            element.accept(row, order.length > 0 ? order[place] : place);
        });
    }
}
