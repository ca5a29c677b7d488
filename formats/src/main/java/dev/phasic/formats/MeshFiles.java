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
 * Reads points and meshes, and writes meshes, in parallel and in linear work. What is read is a function of the file,
 * and what is written of the mesh.
 */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * Reads points, and any segments, holes, regions and data, in any {@link PointFormat}. Of a mesh it takes the
     * points. If a height, attribute or marker is not a number, the points' data and the markers are left out.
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
     * Reads points as the command does: in any format, with these options for rows, whose listener hears of each guess.
     * Columns or a separator among them say that the file is rows.
     *
     * @throws FileException naming the first bad line, or the columns if the file has two readings
     */
    public static Domain readWith(Path file, RowOptions options) throws IOException {
        return read(file, PointFormat.DETECT, options);
    }

    /**
     * Reads a file with a point a row.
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
     * .poly} beside it. The file may be that {@code .node} too.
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
     * Writes a mesh, with the data that it can hold, in the format that the extension chooses: {@code .svg}, {@code
     * .obj}, {@code .vtk}, {@code .vtu}, or else {@code pbbs_triangles}. Each of {@code .node}, {@code .ele} and {@code
     * .poly} writes the first two, and the third if there are segments. A failure leaves the old files whole.
     *
     * @throws FileException if the extension is that of another well-known format, or the file cannot be written
     */
    public static void write(Mesh mesh, Path file) throws IOException {
        MeshWriter.write(mesh, file);
    }
}
