package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.PointFormat;
import dev.phasic.formats.mesh.DomainReader;
import dev.phasic.formats.mesh.MeshFormat;
import dev.phasic.formats.mesh.MeshInput;
import dev.phasic.formats.mesh.MeshTarget;
import dev.phasic.formats.mesh.MeshWriter;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command that reads points and writes a mesh. */
abstract class MeshJob extends Job {
    static final String FORMATS =
            "With -o, the extensions .svg, .obj, .vtk, .vtu, .node, .ele and .poly choose those formats.";

    static final String ON_ONE_LINE = "no triangles: the points all lie on one line";

    private final Option<String> file =
            syntax.operand("FILE", "Points, a .poly with segments and holes, or a mesh (default: standard input).");
    private final Option<Boolean> convexHull =
            syntax.flag("--convex-hull", "Keep the whole convex hull, whatever the segments enclose.");
    private final Option<Boolean> dropUnused =
            syntax.flag("--drop-unused", "Leave out the points that are in no triangle, and renumber the rest.");
    private final Option<PointFormat> format =
            syntax.option("--format", "FORMAT", PointFormat.class, "points, pbbs, node or poly (default: detect it).");
    private final RowFlags rows = new RowFlags(this, "--", "the rows");
    private @Nullable MeshTarget target;

    MeshJob(String description, String example) {
        super(description, example);
        syntax.startGroup();
    }

    final String file() {
        return file.or(STANDARD_STREAM);
    }

    /** Reads the input and triangulates it, or returns its own triangles if it has any and they are wanted. */
    final Mesh readMesh(boolean wantsTriangles) throws IOException {
        Path output = output();
        boolean needsData = output != null && MeshFormat.of(output).holdsData();
        boolean keepsTriangles = wantsTriangles && !convexHull.isOn();
        MeshInput input;
        try (TextInput text = read(file())) {
            input = DomainReader.read(text, format.or(PointFormat.DETECT), rows.options(), keepsTriangles);
        }
        if (needsData && input.badData() != null) {
            throw input.badData();
        }
        boolean isMesh = keepsTriangles && input.hasTriangles();
        Path given = pathOf(file());
        if (output != null) {
            target = new MeshTarget(
                    output, given, input.companions(), isMesh || input.domain().hasSegments());
        }
        if (MeshTarget.isNodeFile(given) && !input.companions().isEmpty()) {
            console.note(
                    "took the triangles in " + input.companions().get(0) + " too; --format node takes only points");
        }
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        return isMesh ? input.mesh(nameOf(file())) : triangulate(input.domain());
    }

    private Mesh triangulate(Domain domain) {
        Mesh mesh = Delaunay.triangulate(convexHull.isOn() ? domain.withConvexHull() : domain);
        if (mesh.triangleCount() == 0) {
            console.note(
                    domain.hasSegments()
                                    && Delaunay.triangulate(mesh.coordinates()).triangleCount() > 0
                            ? "no triangles: the segments enclose nothing but holes; try --convex-hull"
                            : ON_ONE_LINE);
        }
        return mesh;
    }

    final void write(Mesh whole) throws FileException {
        stopwatch.start(Stopwatch.Stage.WRITE);
        int[] unused = whole.unusedPoints();
        Mesh mesh = dropUnused.isOn() ? whole.withoutUnusedPoints() : whole;
        write(
                out -> MeshWriter.pbbs(mesh, out),
                path -> Objects.requireNonNull(target).save(mesh, console::note));
        if (unused.length > 0 && !dropUnused.isOn() && mesh.triangleCount() > 0) {
            console.note((unused.length == 1 ? "1 point is" : unused.length + " points are")
                    + " in no triangle, being a repeat or outside the domain; --drop-unused leaves such points out");
        }
    }
}
