package dev.phasic.formats;

import dev.phasic.formats.mesh.DomainReader;
import dev.phasic.formats.mesh.MeshInput;
import dev.phasic.formats.mesh.MeshWriter;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads points and meshes, and writes meshes, in parallel and with linear work. The result of reading depends only on
 * the file, and the bytes written depend only on the mesh.
 */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * Reads points, and any segments, holes, regions and data, in any {@link PointFormat}. If the file holds a mesh,
     * its points are returned. If a height, attribute or marker is not a number, the points' data and the markers are
     * left out.
     *
     * @throws FileException naming the first bad line
     */
    public static Domain read(Path file) throws IOException {
        return read(file, PointFormat.DETECT, Header.GUESS);
    }

    /**
     * Reads points, overruling what would be detected.
     *
     * @throws FileException naming the first bad line
     */
    public static Domain read(Path file, PointFormat format, Header header) throws IOException {
        return read(file, format, RowOptions.guess().withHeader(header));
    }

    /**
     * Reads points in any format, as the {@code phasic} command does. The options apply if the file has a point on each
     * row, and their listener receives a note for each guess. If they give columns or a separator, the file is read as
     * such rows, with no detection of its format.
     *
     * @throws FileException naming the first bad line, or listing the columns if the choice among them is ambiguous
     */
    public static Domain readWith(Path file, RowOptions options) throws IOException {
        return read(file, PointFormat.DETECT, options);
    }

    /**
     * Reads a file that has one point on each row.
     *
     * @throws FileException naming the first bad line
     */
    public static Domain readRows(Path file, RowOptions options) throws IOException {
        return read(file, PointFormat.POINTS, options);
    }

    private static Domain read(Path file, PointFormat format, RowOptions options) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            return DomainReader.read(input, format, options, false).domain();
        }
    }

    /**
     * Reads a mesh as it was saved: {@code pbbs_triangles}, or an {@code .ele} with the {@code .node} and any {@code
     * .poly} beside it. The path may also name the {@code .node} file.
     *
     * @throws FileException naming the first bad line, or if the file has no triangles
     */
    public static Mesh readMesh(Path file) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            MeshInput read = DomainReader.read(input, PointFormat.DETECT, RowOptions.guess(), true);
            if (read.badData() != null) {
                throw read.badData();
            } else if (!read.hasTriangles()) {
                throw input.error("the file has no triangles");
            }
            return read.mesh(input.name());
        }
    }

    /**
     * Writes a mesh, with as much of its data as the format can hold. The extension chooses the format: {@code .svg},
     * {@code .obj}, {@code .vtk}, {@code .vtu}, or else {@code pbbs_triangles}. Any of {@code .node}, {@code .ele} and
     * {@code .poly} selects Triangle's format, which writes a {@code .node} and an {@code .ele} file, and also a {@code
     * .poly} file if there are segments. A failure leaves the old files unchanged.
     *
     * @throws FileException if the extension is that of another well-known format, or the file cannot be written
     */
    public static void write(Mesh mesh, Path file) throws IOException {
        MeshWriter.write(mesh, file);
    }
}
