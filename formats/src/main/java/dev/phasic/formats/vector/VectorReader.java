package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.Header;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.TextFormats;
import dev.phasic.formats.text.TextInput;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Detects the format of a file of vectors from its content, and reads the file. */
public final class VectorReader {
    /** The layout of text is judged from this many lines. */
    private static final int FIRST_LINES = 64;

    private static final Pattern NPZ = Pattern.compile("(?s)PK\3\4.{26}[^\0]{1,255}\\.npy");
    private static final Pattern WORD2VEC = Pattern.compile("\\d+ \\d+\n");

    private VectorReader() {}

    public static NamedRows read(TextInput input, RowOptions options) throws FileException {
        refuseOtherVectors(input);
        boolean isNpy = input.head().startsWith(BinaryFormats.NUMPY);
        if (isNpy || Fvecs.starts(input)) {
            if (isForTable(options) || options.header() != Header.GUESS) {
                throw input.error("this is " + (isNpy ? "a NumPy array" : "an .fvecs file")
                        + ", so it has no separator, header or columns to choose");
            }
            return NamedRows.unnamed(input.name(), isNpy ? Npy.read(input) : Fvecs.read(input));
        }
        BinaryFormats.refuseAll(input);
        try {
            return readText(input, options);
        } catch (BadInput e) {
            throw e.reason();
        }
    }

    private static void refuseOtherVectors(TextInput input) throws FileException {
        String head = input.head();
        if (SavedVectors.isIndex(input)) {
            throw input.error("this is an index of vectors, not a file of rows");
        } else if (head.startsWith(BinaryFormats.TEXT_INDEX)) {
            throw input.error("this is an index of a text, not of vectors");
        } else if (NPZ.matcher(head).lookingAt()) {
            throw input.error("this is a NumPy .npz archive: unpack it, or save one array with numpy.save");
        } else if (!BinaryFormats.isBinary(head)) {
            return;
        }
        if (WORD2VEC.matcher(head).lookingAt()) {
            throw input.error("this is word2vec's binary format, which is not read: save it as text");
        } else if (Set.of("ivecs", "bvecs", "fbin").contains(input.extension())) {
            throw input.error("this is ." + input.extension() + ", which is not read: convert it to .fvecs or .npy");
        }
    }

    private static boolean isForTable(RowOptions options) {
        return options.separator().isPresent() || !options.columns().isEmpty();
    }

    private static NamedRows readText(TextInput input, RowOptions options) throws FileException {
        if (options.separator().isEmpty()) {
            TextFormats.refuseAll(input, "vectors", "--separator");
        }
        Lines first = input.peekLines(FIRST_LINES);
        boolean mayBeWords = options.columns().isEmpty() && options.separator().orElse(' ') == ' ';
        WordVectors words = first != null && mayBeWords ? WordVectors.recognise(first, options.header()) : null;
        NamedRows rows = words != null ? words.read(input) : VectorTable.read(input, options);
        noteRepeatedName(rows, options);
        return rows;
    }

    /**
     * Sends a note if two rows have the same name, because a graph command that reads the output would treat them as
     * one vertex.
     */
    private static void noteRepeatedName(NamedRows rows, RowOptions options) {
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < rows.names().size(); row++) {
            String name = rows.names().get(row);
            if (!seen.add(name)) {
                options.notes()
                        .accept(rows.file() + ":" + rows.lines()[row] + ": the name "
                                + ColumnName.of(name).quoted() + " is that of an earlier row too");
                return;
            }
        }
    }
}
