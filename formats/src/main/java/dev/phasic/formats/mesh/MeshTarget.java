package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.SameFile;
import dev.phasic.geometry.Mesh;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * The files that a mesh is saved to, checked against the files that it was read from.
 *
 * <p>In the format of Shewchuk's Triangle, one name stands for a {@code .node}, an {@code .ele} and perhaps a {@code
 * .poly}, so saving could overwrite an input file that the user did not name as the output. These rules prevent that:
 *
 * <ul>
 *   <li>The input may be replaced if the output names the same file, and that file is either the whole input or a
 *       {@code .node}, which stands for the whole mesh.
 *   <li>If the input is a self-contained {@code .poly} and the output is the {@code .node} or {@code .ele} of the same
 *       name, the mesh is saved without a {@code .poly}.
 *   <li>Any other output that would overwrite an input file is refused.
 * </ul>
 */
public final class MeshTarget {
    private final Path target;
    private final MeshFormat format;
    private final boolean polyIsInput;
    private final boolean writesPoly;

    /**
     * Chooses the files to write, without writing them yet.
     *
     * @param target the output file that the user named
     * @param given the input file that the user named
     * @param companions the other files that were read with {@code given}
     * @param hasSegments whether the mesh will have segments, which Triangle's format stores in a {@code .poly}
     * @throws FileException if the format cannot be written, or saving would overwrite an input file against the rules
     */
    public MeshTarget(Path target, Path given, List<Path> companions, boolean hasSegments) throws FileException {
        this.target = target;
        format = MeshFormat.of(target);
        List<Path> all = format.files(target, true);
        polyIsInput = all.size() > 1 && companions.isEmpty() && SameFile.is(given, all.get(2));
        writesPoly = hasSegments && !polyIsInput;
        if (SameFile.is(given, target) && (companions.isEmpty() || isNodeFile(given))) {
            return;
        }
        for (Path path : format.files(target, writesPoly)) {
            if (SameFile.is(given, path) || companions.stream().anyMatch(companion -> SameFile.is(companion, path))) {
                throw new FileException(
                        path.toString(), "the output would replace this part of the input: give -o another name");
            }
        }
    }

    /** Returns whether a file's extension is {@code .node}, in upper or lower case. */
    public static boolean isNodeFile(Path file) {
        return file.toString().matches("(?is).*\\.node");
    }

    /**
     * Writes the mesh. An existing {@code .poly} that is not rewritten is kept, because it may be the user's own work.
     * A later command would read it together with the new mesh, so a warning about it is passed to {@code notes}.
     */
    public void save(Mesh mesh, Consumer<String> notes) throws FileException {
        MeshWriter.write(mesh, target, writesPoly);
        String advice = polyIsInput
                ? " is the input, so the mesh's segments were not written: give -o another name for them"
                : " is older than this mesh, which has no segments: remove it unless it fits the new points";
        for (Path file : format.files(target, true)) {
            if (Files.exists(file) && !format.files(target, writesPoly).contains(file)) {
                notes.accept(file + advice);
            }
        }
    }
}
