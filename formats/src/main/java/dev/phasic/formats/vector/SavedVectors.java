package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.TextInput;
import dev.phasic.vectors.Metric;
import dev.phasic.vectors.VectorIndex;
import dev.phasic.vectors.VectorOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An index of vectors with the names of its rows, and its file as docs/vector-index-format.md describes it. Every later
 * release must read version 1, so a new layout needs a new version.
 *
 * @param names a name for each row, or none
 */
public record SavedVectors(VectorIndex index, List<String> names) {
    private static final int VERSION = 1;
    private static final int MAX_LAYERS = 64;
    private static final int MAX_NAME_BYTES = 1 << 30;
    private static final int[] NO_LINKS = {};

    /** A metric is saved as its place in this list. */
    private static final List<Metric> METRICS = List.of(Metric.EUCLIDEAN, Metric.COSINE, Metric.DOT);

    /** Returns whether an input starts as an index of vectors does. */
    public static boolean isIndex(TextInput input) throws FileException {
        return input.head().startsWith(BinaryFormats.VECTOR_INDEX);
    }

    /** Returns whether a name can be printed as one field of tab-separated output. */
    public static boolean isPrintable(String name) {
        return !name.isEmpty() && name.indexOf('\t') < 0 && name.indexOf('\n') < 0 && name.indexOf('\r') < 0;
    }

    public void writeTo(OutputStream stream) throws IOException {
        stream.write(BinaryFormats.VECTOR_INDEX.getBytes(StandardCharsets.ISO_8859_1));
        stream.write(bytes(Integer.BYTES).putInt(VERSION).array());
        var out = new BlockWriter(stream);
        VectorOptions options = index.options();
        out.putInt(METRICS.indexOf(index.metric()));
        out.putInt(options.degree());
        out.putInt(options.buildBeam());
        out.putInt(options.searchBeam());
        out.putInt((int) options.seed());
        out.putInt((int) (options.seed() >>> Integer.SIZE));
        out.putInt(index.size());
        out.putInt(index.dimension());
        out.putInt(names.size());
        out.putInt(index.layers());
        for (String name : names) {
            writeName(out, name);
        }
        for (int row = 0; row < index.size(); row++) {
            for (float value : index.row(row)) {
                out.putInt(Float.floatToRawIntBits(value));
            }
        }
        for (int layer = 0; layer < index.layers(); layer++) {
            writeLayer(out, layer);
        }
        out.endBlock();
    }

    private static ByteBuffer bytes(int count) {
        return ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int intsFor(int bytes) {
        return (bytes + Integer.BYTES - 1) / Integer.BYTES;
    }

    private static void writeName(BlockWriter out, String name) throws IOException {
        byte[] text = name.getBytes(StandardCharsets.UTF_8);
        out.putInt(text.length);
        ByteBuffer padded = bytes(Integer.BYTES * intsFor(text.length)).put(0, text);
        while (padded.hasRemaining()) {
            out.putInt(padded.getInt());
        }
    }

    /** Most rows have no links in the upper layers, so only those that have some are listed. */
    private void writeLayer(BlockWriter out, int layer) throws IOException {
        int[] linked = IntStream.range(0, index.size())
                .filter(row -> index.links(layer, row).length > 0)
                .toArray();
        out.putInt(linked.length);
        for (int row : linked) {
            int[] links = index.links(layer, row);
            out.putInt(row);
            out.putInt(links.length);
            for (int link : links) {
                out.putInt(link);
            }
        }
    }

    /** Reads a whole index, and checks all of it. */
    public static SavedVectors read(TextInput text) throws FileException {
        if (text.head().startsWith(BinaryFormats.TEXT_INDEX)) {
            throw text.error("this is an index of a text, not of vectors");
        } else if (!isIndex(text)) {
            throw text.error("this is not an index of vectors, or it is damaged at its start");
        }
        var input = new BinaryInput(text);
        int versionAt = BinaryFormats.VECTOR_INDEX.length();
        int version =
                input.take(versionAt + Integer.BYTES, BlockReader.CUT_SHORT).getInt(versionAt);
        var in = new BlockReader(input);
        if (version > VERSION) {
            throw input.error(BinaryFormats.laterVersionMessage(version, VERSION));
        } else if (version < VERSION) {
            throw in.damaged();
        }
        try {
            return readContent(in);
        } catch (IllegalArgumentException e) {
            throw input.error("the index is damaged, as " + e.getMessage() + ": build it again");
        }
    }

    private static SavedVectors readContent(BlockReader in) throws FileException {
        Metric metric = METRICS.get(in.getUpTo(METRICS.size() - 1));
        VectorOptions options = VectorOptions.defaults()
                .withDegree(in.getInt())
                .withBuildBeam(in.getInt())
                .withSearchBeam(in.getInt())
                .withSeed(Integer.toUnsignedLong(in.getInt()) | ((long) in.getInt() << Integer.SIZE));
        int size = in.getUpTo(NamedRows.MAX_ROWS);
        int dimension = in.getUpTo(NamedRows.MAX_DIMENSION);
        int nameCount = in.getInt();
        int[][][] layers = new int[in.getUpTo(MAX_LAYERS)][][];
        if ((nameCount != 0 && nameCount != size) || (dimension == 0 && size > 0)) {
            throw in.damaged();
        }
        List<String> names = new ArrayList<>();
        while (names.size() < nameCount) {
            names.add(readName(in));
        }
        List<float[]> rows = new ArrayList<>();
        while (rows.size() < size) {
            rows.add(readRow(in, dimension));
        }
        for (int layer = 0; layer < layers.length; layer++) {
            layers[layer] = readLayer(in, size);
        }
        in.requireEnd();
        return new SavedVectors(
                VectorIndex.restore(rows.toArray(float[][]::new), metric, options, layers), List.copyOf(names));
    }

    private static String readName(BlockReader in) throws FileException {
        int length = in.getUpTo(MAX_NAME_BYTES);
        int[] ints = in.getInts(intsFor(length));
        ByteBuffer padded = bytes(Integer.BYTES * ints.length);
        padded.asIntBuffer().put(ints);
        return StandardCharsets.UTF_8.decode(padded.limit(length)).toString();
    }

    private static float[] readRow(BlockReader in, int dimension) throws FileException {
        float[] row = new float[dimension];
        for (int i = 0; i < dimension; i++) {
            row[i] = Float.intBitsToFloat(in.getInt());
        }
        return row;
    }

    private static int[][] readLayer(BlockReader in, int size) throws FileException {
        int[][] links = new int[size][];
        Arrays.fill(links, NO_LINKS);
        for (int left = in.getUpTo(size); left > 0; left--) {
            int row = in.getUpTo(size - 1);
            links[row] = in.getInts(in.getUpTo(Integer.MAX_VALUE));
        }
        return links;
    }
}
