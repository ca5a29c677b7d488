package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file of points or of a mesh holds.
 *
 * @param corners three points for each triangle; empty if no triangles were read
 * @param triangleAttributes one for each triangle, or none
 * @param companions the other files that were read with it
 * @param badData the first error in the heights, attributes or markers, or null; after such an error the domain has
 *     none of that data
 */
@SuppressWarnings("ArrayRecordComponent")
public record MeshInput(
        Domain domain,
        int[] corners,
        double[] triangleAttributes,
        List<Path> companions,
        @Nullable FileException badData) {
    MeshInput(Domain domain, @Nullable FileException badData) {
        this(domain, new int[0], new double[0], List.of(), badData);
    }

    public boolean hasTriangles() {
        return corners.length > 0;
    }

    /** Returns the mesh of the file's own triangles. The file's {@code name} is used in error messages. */
    public Mesh mesh(String name) throws FileException {
        try {
            return Mesh.of(domain, corners, triangleAttributes);
        } catch (IllegalArgumentException e) {
            String others = companions.stream().map(Path::toString).collect(Collectors.joining(" and "));
            throw new FileException(name, e.getMessage() + (others.isEmpty() ? "" : " (read with " + others + ")"));
        }
    }
}
