package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.text.Compression;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The formats in which a mesh can be written, and the files that each consists of. */
public enum MeshFormat {
    PBBS,
    SVG,
    OBJ,
    VTK,
    VTU,

    /** A {@code .node} and an {@code .ele}, and a {@code .poly} if there are segments. */
    TRIANGLE;

    /**
     * The extensions of well-known formats that cannot be written. They are refused, so that the user does not get PBBS
     * text under a misleading name.
     */
    private static final Set<String> UNSUPPORTED_EXTENSIONS =
            ColumnName.setOf("msh mesh meshb stl ply off vtp pvtu xdmf xmf h5 xml inp bdf nas"
                    + " exo su2 med unv 2dm dxf gltf glb dae 3mf"
                    + " shp gpkg geojson json wkt kml png jpg jpeg pdf eps html edge neigh");

    /** Returns the format that a file's extension chooses, and refuses the extension of any other known format. */
    public static MeshFormat of(Path file) throws FileException {
        String plain = Compression.withoutExtension(file.toString());
        String extension = extension(plain);
        MeshFormat format = switch (extension) {
            case "svg", "obj", "vtk", "vtu" -> valueOf(extension.toUpperCase(Locale.ROOT));
            case "node", "ele", "poly" -> TRIANGLE;
            default -> PBBS;
        };
        if (UNSUPPORTED_EXTENSIONS.contains(extension) || (format != PBBS && !plain.equals(file.toString()))) {
            throw new FileException(
                    file.toString(),
                    "a mesh is not written as ." + extension(file.toString())
                            + ": choose .vtk, .vtu, .obj, .svg, .node or .txt");
        }
        return format;
    }

    private static String extension(String file) {
        return file.lastIndexOf('.') < 0
                ? ""
                : file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the path with another extension, which is in upper case if the original extension is. */
    static Path sibling(Path file, String extension) {
        String name = file.toString();
        String own = name.substring(name.lastIndexOf('.') + 1);
        String other = own.equals(own.toUpperCase(Locale.ROOT)) ? extension.toUpperCase(Locale.ROOT) : extension;
        return own.equalsIgnoreCase(extension)
                ? file
                : file.getFileSystem().getPath(name.substring(0, name.length() - own.length()) + other);
    }

    /** Tells whether the format holds the heights or attributes of points. */
    public boolean holdsData() {
        return this != PBBS && this != SVG;
    }

    /** Returns all the files that are written when a mesh is saved to {@code file} in this format. */
    List<Path> files(Path file, boolean hasSegments) {
        if (this != TRIANGLE) {
            return List.of(file);
        }
        boolean hasPoly = hasSegments || extension(file.toString()).equals("poly");
        return Stream.of("node", "ele", "poly")
                .limit(hasPoly ? 3 : 2)
                .map(extension -> sibling(file, extension))
                .toList();
    }
}
