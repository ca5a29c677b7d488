package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.FileException;
import dev.phasic.formats.PointFormat;
import dev.phasic.formats.mesh.DomainReader;
import dev.phasic.formats.mesh.MeshFormat;
import dev.phasic.formats.mesh.MeshInput;
import dev.phasic.formats.mesh.MeshWriter;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A command that reads points and writes a mesh. */
abstract class MeshJob extends Job {
    static final String FORMATS =
            "With -o, the extensions .svg, .obj, .vtk, .vtu, .node, .ele and .poly choose those formats.";

    private final Option<String> file =
            syntax.operand("FILE", "Points, a .poly with segments and holes, or a mesh (default: standard input).");
    private final Option<Boolean> convexHull =
            syntax.flag("--convex-hull", "Keep the whole convex hull, whatever the segments enclose.");
    private final Option<Boolean> dropUnused =
            syntax.flag("--drop-unused", "Leave out the points that are in no triangle, and renumber the rest.");
    private final Option<PointFormat> format =
            syntax.option("--format", "FORMAT", PointFormat.class, "points, pbbs, node or poly (default: detect it).");
    private final RowFlags rows = new RowFlags(this, "--", "the rows");
    private boolean writesPoly;
    private boolean polyIsInput;

    MeshJob(String description, String example) {
        super(description, example);
        syntax.startGroup();
    }

    final String file() {
        return file.or(STANDARD_STREAM);
    }

    /** Reads the input and triangulates it, or returns its own triangles if it has any and they are wanted. */
    final Mesh readMesh(boolean wantsTriangles) throws IOException {
        Path target = output();
        MeshFormat targetFormat = target == null ? MeshFormat.PBBS : MeshFormat.of(target);
        MeshInput input;
        try (TextInput text = read(file())) {
            input = DomainReader.read(
                    text, format.or(PointFormat.DETECT), rows.options(), wantsTriangles && !convexHull.isOn());
        }
        if (targetFormat.holdsData() && input.badData() != null) {
            throw input.badData();
        }
        Domain domain = input.domain();
        boolean isMesh = wantsTriangles && !convexHull.isOn() && input.hasTriangles();
        if (target != null) {
            List<Path> files = targetFormat.files(target, true);
            polyIsInput = files.size() > 1 && input.companions().isEmpty() && isSame(given(), files.get(2));
            writesPoly = (isMesh || domain.hasSegments()) && !polyIsInput;
            refuseToReplaceInput(target, targetFormat.files(target, writesPoly), input);
        }
        if (isMesh && namesNodes() && !input.companions().isEmpty()) {
            console.note("took the triangles in " + input.companions().get(0)
                    + " too; give --format node for the points alone");
        }
        stopwatch.start(Stopwatch.Stage.COMPUTE);
        Mesh mesh = isMesh
                ? input.mesh(nameOf(file()))
                : Delaunay.triangulate(convexHull.isOn() ? domain.withConvexHull() : domain);
        if (mesh.triangleCount() == 0) {
            console.note(
                    domain.hasSegments()
                            ? "no triangles: the segments enclose nothing but holes; try --convex-hull"
                            : "no triangles: the points all lie on one line");
        }
        return mesh;
    }

    /** Only a file that is the whole input may be replaced, and only by name. A {@code .node} stands for its mesh. */
    private void refuseToReplaceInput(Path target, List<Path> written, MeshInput input) throws IOException {
        if (isSame(given(), target) && (input.companions().isEmpty() || namesNodes())) {
            return;
        }
        for (Path path : written) {
            if (isSame(given(), path) || input.companions().stream().anyMatch(companion -> isSame(companion, path))) {
                throw new FileException(
                        path.toString(), "the output would replace this part of the input: give -o another name");
            }
        }
    }

    private Path given() {
        return Path.of(file().equals(STANDARD_STREAM) ? "/dev/stdin" : file());
    }

    private boolean namesNodes() {
        return file().matches("(?is).*\\.node");
    }

    private static boolean isSame(Path read, Path written) {
        try {
            return Files.isRegularFile(written) && Files.isSameFile(read, written);
        } catch (IOException gone) {
            return false;
        }
    }

    final void write(Mesh whole) throws FileException {
        stopwatch.start(Stopwatch.Stage.WRITE);
        int[] unused = whole.unusedPoints();
        Mesh mesh = dropUnused.isOn() ? whole.withoutUnusedPoints() : whole;
        write(out -> MeshWriter.pbbs(mesh, out), path -> save(mesh, path));
        if (unused.length > 0 && !dropUnused.isOn() && mesh.triangleCount() > 0) {
            console.note((unused.length == 1 ? "1 point is" : unused.length + " points are")
                    + " in no triangle, being a repeat or outside the domain; --drop-unused leaves such points out");
        }
    }

    /**
     * An old {@code .poly} may be the user's own work, so it is not removed, but it would be read with the new mesh.
     */
    private void save(Mesh mesh, Path path) throws FileException {
        MeshWriter.write(mesh, path, writesPoly);
        MeshFormat written = MeshFormat.of(path);
        for (Path file : written.files(path, true)) {
            if (Files.exists(file) && !written.files(path, writesPoly).contains(file)) {
                console.note(
                        file
                                + (polyIsInput
                                        ? " is the input, so the mesh's segments were not written: give -o another name for them"
                                        : " is older than this mesh, which has no segments: remove it unless it fits the new points"));
            }
        }
    }
}
