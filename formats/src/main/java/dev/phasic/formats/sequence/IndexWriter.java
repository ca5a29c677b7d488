package dev.phasic.formats.sequence;

import static dev.phasic.formats.sequence.IndexLayout.BLOCK;
import static dev.phasic.formats.sequence.IndexLayout.RUN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.text.TextOutput;
import dev.phasic.parallel.Tabulate;
import dev.phasic.strings.Repeat;
import dev.phasic.strings.SuffixArray;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/** Writes an index file in one pass. */
public final class IndexWriter implements SafeFile.Content {
    private final byte[] text;
    private final int[] suffixes;
    private final Repeat repeat;
    private final RecordNames records;

    IndexWriter(byte[] text, int[] suffixes, Repeat repeat, RecordNames records) {
        this.text = text;
        this.suffixes = suffixes;
        this.repeat = repeat;
        this.records = records;
    }

    public static IndexWriter of(SuffixArray array) {
        Repeat repeat = array.longestRepeat();
        return new IndexWriter(array.text(), array.offsets(), repeat, RecordNames.NONE);
    }

    /**
     * Returns whether a file's content equals the indexed text, so that saving the index there would destroy its
     * source. An empty file does not count, since nothing would be lost.
     */
    public boolean isTextIn(Path file) throws IOException {
        return text.length > 0
                && Files.isRegularFile(file)
                && Files.isReadable(file)
                && Files.size(file) == text.length
                && Arrays.equals(Files.readAllBytes(file), text);
    }

    @Override
    public void writeTo(TextOutput output) throws IOException {
        List<byte[]> names =
                Tabulate.list(records.count(), record -> records.name(record).getBytes(UTF_8));
        long nameBytes = names.stream().mapToLong(name -> name.length).sum();
        var layout = new IndexLayout(text.length, names.size(), (int) Math.min(nameBytes, Integer.MAX_VALUE));
        if (layout.fileBytes() > TextInput.MAX_BYTES) {
            throw new IOException("the names of the records would make the index larger than 2 GiB: split the text");
        }
        int[] nameEnds = names.stream().mapToInt(name -> name.length).toArray();
        Arrays.parallelPrefix(nameEnds, Integer::sum);

        var out = new Checksummed(output.stream(), layout.blocks());
        out.bytes(IndexLayout.magic());
        out.ints(IndexLayout.VERSION, layout.length(), layout.records(), layout.nameBytes());
        out.ints(repeat.length(), repeat.first(), repeat.second());
        out.ints(suffixes);
        out.ints(Tabulate.ints(layout.runs(), 16, this::leastOfRun));
        out.ints(Tabulate.ints(names.size(), records::start));
        out.ints(nameEnds);
        for (byte[] name : names) {
            out.bytes(name);
        }
        out.bytes(text);
        out.finish();
    }

    private int leastOfRun(int run) {
        int least = Integer.MAX_VALUE;
        for (int place = run * RUN, end = Math.min(suffixes.length, place + RUN); place < end; place++) {
            least = Math.min(least, suffixes[place]);
        }
        return least;
    }

    /**
     * Writes the content in blocks, and then the blocks' checksums and the magic number. Ints must be written while the
     * length so far is a multiple of four, so they all come before the names and the text.
     */
    private static final class Checksummed {
        private final OutputStream stream;
        private final ByteBuffer pending = ByteBuffer.allocate(64 * BLOCK).order(IndexLayout.ORDER);
        private final ByteBuffer trailer;

        Checksummed(OutputStream stream, int blocks) {
            this.stream = stream;
            trailer = ByteBuffer.allocate(Integer.BYTES * blocks + IndexLayout.MAGIC.length())
                    .order(IndexLayout.ORDER);
        }

        void ints(int... values) throws IOException {
            for (int from = 0, count; from < values.length; from += count) {
                count = Math.min(values.length - from, room() / Integer.BYTES);
                pending.asIntBuffer().put(values, from, count);
                pending.position(pending.position() + Integer.BYTES * count);
            }
        }

        void bytes(byte[] values) throws IOException {
            for (int from = 0, count; from < values.length; from += count) {
                count = Math.min(values.length - from, room());
                pending.put(values, from, count);
            }
        }

        private int room() throws IOException {
            if (!pending.hasRemaining()) {
                flush();
            }
            return pending.remaining();
        }

        private void flush() throws IOException {
            for (int from = 0; from < pending.position(); from += BLOCK) {
                var checksum = new CRC32C();
                checksum.update(pending.array(), from, Math.min(BLOCK, pending.position() - from));
                trailer.putInt((int) checksum.getValue());
            }
            stream.write(pending.array(), 0, pending.position());
            pending.clear();
        }

        void finish() throws IOException {
            flush();
            stream.write(trailer.put(IndexLayout.magic()).array());
        }
    }
}
