package dev.phasic.cli;

import dev.phasic.formats.FileException;
import dev.phasic.formats.mesh.MeshFormat;
import dev.phasic.formats.mesh.MeshWriter;
import dev.phasic.geometry.Mesh;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that a mesh is saved to. None is a file that was read, unless that is the whole input and is named. */
final class MeshTarget {
    private final Path target;
    private final MeshFormat format;
    private final boolean polyIsInput;
    private final boolean writesPoly;

    /** Takes the file that was given and those that were read with it, and refuses to replace them. */
    MeshTarget(Path target, Path given, List<Path> companions, boolean hasSegments) throws FileException {
        this.target = target;
        format = MeshFormat.of(target);
        List<Path> all = format.files(target, true);
        polyIsInput = all.size() > 1 && companions.isEmpty() && SameFile.is(given, all.get(2));
        writesPoly = hasSegments && !polyIsInput;
        if (SameFile.is(given, target) && (companions.isEmpty() || isNodes(given))) {
            return;
        }
        for (Path path : format.files(target, writesPoly)) {
            if (SameFile.is(given, path) || companions.stream().anyMatch(companion -> SameFile.is(companion, path))) {
                throw new FileException(
                        path.toString(), "the output would replace this part of the input: give -o another name");
            }
        }
    }

    /** Tells whether a file is a {@code .node}, which stands for the whole mesh beside it. */
    static boolean isNodes(Path file) {
        return file.toString().matches("(?is).*\\.node");
    }

    /** An old {@code .poly} may be the user's own work, so it stays, but it could be read with the new mesh. */
    void save(Mesh mesh, Console console) throws FileException {
        MeshWriter.write(mesh, target, writesPoly);
        String advice = polyIsInput
                ? " is the input, so the mesh's segments were not written: give -o another name for them"
                : " is older than this mesh, which has no segments: remove it unless it fits the new points";
        for (Path file : format.files(target, true)) {
            if (Files.exists(file) && !format.files(target, writesPoly).contains(file)) {
                console.note(file + advice);
            }
        }
    }
}
