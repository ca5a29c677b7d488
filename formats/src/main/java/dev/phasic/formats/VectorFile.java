package dev.phasic.formats;

import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.vector.NamedRows;
import dev.phasic.formats.vector.VectorReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Vectors read from a file: NumPy's {@code .npy}, {@code .fvecs}, or rows of text as spreadsheets, data frames,
 * word2vec and GloVe write them. The format and any compression are detected from the content. Reading takes linear
 * work, and its result is a function of the file.
 *
 * <pre>{@code
 * VectorFile words = VectorFile.read(Path.of("glove.txt.gz"));
 * VectorIndex index = VectorIndex.of(words.rows(), Metric.COSINE);
 * }</pre>
 *
 * <p>Numbers are rounded to floats. A {@link FileException} names a row or line that has NaN, an infinity, a number too
 * large for a float, or a different length from the first row.
 */
public final class VectorFile {
    private final NamedRows vectors;
    private final List<String> notes;

    private VectorFile(NamedRows vectors, List<String> notes) {
        this.vectors = vectors;
        this.notes = List.copyOf(notes);
    }

    /** Reads a file in any of the formats. */
    public static VectorFile read(Path file) throws IOException {
        return readWith(file, RowOptions.guess());
    }

    /**
     * Reads a file, with these options for rows of text. A binary file is refused if the options set a header, a
     * separator or columns, since it has none of those.
     */
    public static VectorFile readWith(Path file, RowOptions options) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            return read(input, options);
        }
    }

    /** Reads a stream to its end, and closes it. The name is for messages. */
    public static VectorFile readWith(String name, InputStream stream, RowOptions options) throws IOException {
        try (stream;
                TextInput input = TextInput.of(name, stream)) {
            return read(input, options);
        }
    }

    private static VectorFile read(TextInput input, RowOptions options) throws FileException {
        List<String> notes = new ArrayList<>();
        RowOptions noting = options.withNotes(options.notes().andThen(notes::add));
        return new VectorFile(VectorReader.read(input, noting), notes);
    }

    /** Returns the vectors, in the file's order. The arrays are not copied. */
    public float[][] rows() {
        return vectors.rows();
    }

    /** Returns the name of each row, or an empty list if the file has no names. */
    public List<String> names() {
        return vectors.names();
    }

    /** Returns a row's name in the file, or its index from 0 if the file has no names. */
    public String name(int row) {
        Objects.checkIndex(row, rows().length);
        return names().isEmpty() ? Integer.toString(row) : names().get(row);
    }

    /** Returns a message for each guess that was made in reading the file, such as which columns were left out. */
    public List<String> notes() {
        return notes;
    }
}
