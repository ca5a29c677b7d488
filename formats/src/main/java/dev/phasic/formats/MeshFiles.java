package dev.phasic.formats;

import dev.phasic.formats.mesh.DomainReader;
import dev.phasic.formats.mesh.MeshWriter;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads points and writes meshes, in parallel and in linear work. What is read is a function of the file, and what is
 * written of the mesh.
 */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * Reads points, and any segments and holes, in any {@link PointFormat}.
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
     * Reads a file with a point a row.
     *
     * @throws FileException naming the first bad line
     */
    public static Domain readRows(Path file, RowOptions options) throws IOException {
        return read(file, PointFormat.POINTS, options);
    }

    private static Domain read(Path file, PointFormat format, RowOptions options) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            return DomainReader.read(input, format, options);
        }
    }

    /**
     * Writes a mesh in the format that the extension chooses: {@code .svg}, {@code .obj}, {@code .vtk}, {@code .node}
     * with {@code .ele} beside it, or else {@code pbbs_triangles}. A failure leaves an old file whole.
     */
    public static void write(Mesh mesh, Path file) throws IOException {
        MeshWriter.write(mesh, file);
    }
}
