package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.PointFormat;
import dev.phasic.formats.mesh.DomainReader;
import dev.phasic.formats.mesh.MeshWriter;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import java.io.IOException;

/** A command that reads points and writes a mesh. */
abstract class MeshJob extends Job {
    static final String FORMATS = "With -o, the extensions .svg, .obj, .vtk and .node choose those formats.";

    private final Option<String> file =
            syntax.operand("FILE", "Points, or a .poly with segments and holes (default: standard input).");
    private final Option<Boolean> convexHull =
            syntax.flag("--convex-hull", "Keep the whole convex hull, whatever the segments enclose.");
    private final Option<PointFormat> format =
            syntax.option("--format", "FORMAT", PointFormat.class, "points, pbbs, node or poly (default: detect it).");
    private final RowFlags rows = new RowFlags(this, "--", "the rows");

    MeshJob(String description, String example) {
        super(description, example);
        syntax.startGroup();
    }

    final String file() {
        return file.or(STANDARD_STREAM);
    }

    final Mesh triangulate() throws IOException {
        Domain domain;
        try (TextInput input = read(file())) {
            domain = DomainReader.read(input, format.or(PointFormat.DETECT), rows.options());
        }
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        Mesh mesh = Delaunay.triangulate(convexHull.isOn() ? domain.withConvexHull() : domain);
        if (mesh.triangleCount() == 0) {
            console.note(
                    domain.hasSegments()
                            ? "no triangles: the segments enclose nothing but holes; try --convex-hull"
                            : "no triangles: the points all lie on one line");
        }
        return mesh;
    }

    final void write(Mesh mesh) throws FileException {
        write(new MeshWriter(mesh)::pbbs, path -> MeshWriter.write(mesh, path));
    }
}
