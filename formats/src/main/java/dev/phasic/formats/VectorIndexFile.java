package dev.phasic.formats;

import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.vector.SavedVectors;
import dev.phasic.parallel.Find;
import dev.phasic.vectors.VectorIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A saved {@link VectorIndex}, with the names of its rows. It is the file that {@code phasic neighbours --save} writes.
 * Its bytes depend on the index and the names alone, and every later release reads them.
 *
 * <pre>{@code
 * VectorIndexFile.save(index, words.names(), Path.of("words.index"));
 * VectorIndexFile saved = VectorIndexFile.read(Path.of("words.index"));
 * String nearest = saved.name(saved.index().search(query, 1).indices()[0]);
 * }</pre>
 */
public final class VectorIndexFile {
    private final SavedVectors saved;

    private VectorIndexFile(SavedVectors saved) {
        this.saved = saved;
    }

    /**
     * Saves an index through a temporary file, so that a failure leaves the old file unchanged.
     *
     * @param names a name for each row, or an empty list
     * @throws IllegalArgumentException if there are some names but not one for each row, or a name is empty or has a
     * tab or a line break in it
     * @throws FileException if the file cannot be written, or if it already holds as many vectors as the index has,
     *     since it may be the data from which the index was built
     */
    public static void save(VectorIndex index, List<String> names, Path file) throws IOException {
        if (!names.isEmpty() && names.size() != index.size()) {
            throw new IllegalArgumentException("there are " + names.size() + " names for " + index.size() + " rows");
        }
        List<String> own = List.copyOf(names);
        int bad = Find.first(own.size(), row -> !SavedVectors.isPrintable(own.get(row)));
        if (bad >= 0) {
            throw new IllegalArgumentException("the name of row " + bad + " is empty or has a tab or a line break");
        } else if (mayHoldRowsOf(index, file)) {
            throw new FileException(file.toString(), "the index would replace its data");
        }
        SafeFile.write(file, output -> new SavedVectors(index, own).writeTo(output.stream()));
    }

    private static boolean mayHoldRowsOf(VectorIndex index, Path file) {
        try {
            return index.size() > 0
                    && Files.isRegularFile(file)
                    && VectorFile.read(file).rows().length == index.size();
        } catch (IOException noVectors) {
            return false;
        }
    }

    /**
     * Loads an index, which may be compressed, and checks all of it.
     *
     * @throws FileException if it is cut short, is damaged, is of a later version, or is not an index of vectors
     */
    public static VectorIndexFile read(Path file) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            return new VectorIndexFile(SavedVectors.read(input));
        }
    }

    /** Returns the index, which gives the same answers as the one that was saved. */
    public VectorIndex index() {
        return saved.index();
    }

    /** Returns the name of each row, or an empty list if the index was saved without names. */
    public List<String> names() {
        return saved.names();
    }

    /** Returns a row's name, or its index from 0 if there are no names. */
    public String name(int row) {
        Objects.checkIndex(row, index().size());
        return names().isEmpty() ? Integer.toString(row) : names().get(row);
    }
}
