package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.util.List;

/** Recognises binary formats by their first bytes, and refuses them with a message that names the format. */
public final class BinaryFormats {
    /** The start of a NumPy array. */
    public static final String NUMPY = "\223NUMPY";

    /** The start of a saved index of a text. */
    public static final String TEXT_INDEX = "\211PhasicX";

    /** The start of a saved index of vectors. */
    public static final String VECTOR_INDEX = "\211PhasicV";

    /** The control character that starts a terminal's colour codes. It does not count as a sign of binary data. */
    private static final char ESCAPE = 0x1b;

    private record Magic(int at, String bytes, String name) {
        boolean starts(String head) {
            return head.startsWith(bytes, at);
        }
    }

    private static final String WORKBOOK = "a workbook or an office document: save it as CSV";

    /**
     * Formats whose content is packed or encoded. They are refused even by commands that accept arbitrary bytes, which
     * would otherwise process the container instead of the content.
     */
    private static final List<Magic> PACKED = List.of(
            new Magic(30, "[Content_Types].xml", WORKBOOK),
            new Magic(30, "docProps/", WORKBOOK),
            new Magic(30, "_rels/", WORKBOOK),
            new Magic(30, "xl/", WORKBOOK),
            new Magic(30, "mimetypeapplication/vnd.oasis", WORKBOOK),
            new Magic(0, "\320\317\021\340", WORKBOOK),
            new Magic(0, "PK\3\4", "a zip archive: unpack it, or pipe it through unzip -p"),
            new Magic(0, "PK\5\6", "an empty zip archive"),
            new Magic(257, "ustar\0", "a tar archive: unpack it, or pipe it through tar -xOf"),
            new Magic(257, "ustar  \0", "a tar archive: unpack it, or pipe it through tar -xOf"),
            new Magic(0, "7z\274\257\047\034", "a 7z archive: unpack it"),
            new Magic(0, "Rar!\032\007", "a rar archive: unpack it"),
            new Magic(0, "\4\"M\030", "compressed by lz4: decompress it"),
            new Magic(0, NUMPY, "a NumPy array, not text"),
            new Magic(0, VECTOR_INDEX, "an index of vectors, not text"),
            new Magic(0, "LZIP\1", "compressed by lzip: decompress it"),
            new Magic(0, "\037\235\220", "compressed by compress (.Z): decompress it"));

    private static final List<Magic> OTHERS = List.of(
            new Magic(0, TEXT_INDEX, "an index of a text"),
            new Magic(0, "PAR1\025", "a Parquet file"),
            new Magic(0, "ARROW1\0", "an Arrow file"),
            new Magic(0, "\211HDF", "an HDF5 file"),
            new Magic(0, "MATLAB 5.0 MAT", "a MATLAB file"),
            new Magic(0, "SQLite format 3", "an SQLite database"),
            new Magic(0, "\0\0\047\012", "a shapefile"),
            new Magic(0, "LASF\0", "a LAS point cloud"),
            new Magic(0, "%PDF-", "a PDF document"));

    private BinaryFormats() {}

    /** Refuses archives, binary files of vectors, and compressed data that was not decompressed. */
    public static void refusePacked(TextInput input) throws FileException {
        String head = input.head();
        for (Magic magic : PACKED) {
            if (magic.starts(head) && (magic.at != 30 || head.startsWith("PK\3\4"))) {
                throw input.error("this is " + magic.name);
            }
        }
        if (input.hasFalseCompressionExtension() && isBinary(head)) {
            throw input.error("the " + Compression.named(input.name()) + " data is damaged at its start");
        }
    }

    /** Refuses anything that is not text. */
    public static void refuseAll(TextInput input) throws FileException {
        refusePacked(input);
        String head = input.head();
        for (Magic magic : OTHERS) {
            if (magic.starts(head)) {
                throw input.error("this is " + magic.name + ", not text");
            }
        }
        if (isBinary(head)) {
            throw input.error("this is binary data, not text");
        }
    }

    /**
     * Returns whether a file that starts like this is binary. About a tenth of random bytes are control characters,
     * while text has at most a stray few, so the test is that there are at least two and they exceed 2%.
     */
    public static boolean isBinary(String head) {
        long controls = head.chars()
                .filter(value -> value < ' ' && value != ESCAPE && !Bytes.isBlank((byte) value))
                .count();
        return controls > 1 && 50 * controls > head.length();
    }

    /** Returns the message for a saved index, of a text or of vectors, whose format is newer than this release. */
    public static String laterVersionMessage(int version, int supported) {
        return "the index has format version " + version + ", and this release reads only version " + supported
                + ": upgrade, or build it again";
    }
}
