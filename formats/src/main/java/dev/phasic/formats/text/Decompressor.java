package dev.phasic.formats.text;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** The content of a compressed stream of any number of members. It says plainly what is wrong with damaged data. */
final class Decompressor extends InputStream {
    /** What {@code zstd --long=31} needs. */
    private static final int MAX_WINDOW_BITS = 31;

    private final Compression compression;
    private final BufferedInputStream source;
    private @Nullable InputStream member;

    private Decompressor(Compression compression, BufferedInputStream source) {
        this.compression = compression;
        this.source = source;
    }

    static InputStream of(Compression compression, BufferedInputStream source) {
        return new Decompressor(compression, source);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            while (member != null || hasMember()) {
                member = member == null ? open() : member;
                int count = member.read(buffer, offset, length);
                if (count >= 0) {
                    return count;
                }
                member.close();
                member = null;
            }
            return -1;
        } catch (IOException | RuntimeException e) {
            boolean isCut = e instanceof EOFException || ("" + e.getMessage()).matches("(?i).*(truncated|end of).*");
            throw new IOException("the " + compression + " data is " + (isCut ? "cut short" : "damaged"), e);
        } catch (LinkageError e) {
            throw new IOException("the " + compression + " decoder cannot be loaded here: " + e.getMessage(), e);
        }
    }

    /** Zeros after the last member are the padding of a tape or a block device. */
    private boolean hasMember() throws IOException {
        byte[] next = Bytes.peek(source, 1);
        if (next.length > 0 && next[0] != 0) {
            return true;
        }
        for (int value = source.read(); value >= 0; value = source.read()) {
            if (value != 0) {
                throw new IOException("there is data after the last member");
            }
        }
        return false;
    }

    /** The first two decoders stop after one member, and the others go on to the end. */
    private InputStream open() throws IOException {
        InputStream kept = CloseShieldInputStream.wrap(source);
        return switch (compression) {
            case GZIP -> new GzipCompressorInputStream(kept);
            case BZIP2 -> new BZip2CompressorInputStream(kept);
            case XZ ->
                XZCompressorInputStream.builder()
                        .setInputStream(kept)
                        .setDecompressConcatenated(true)
                        .get();
            case ZSTD -> new ZstdInputStreamNoFinalizer(kept).setLongMax(MAX_WINDOW_BITS);
        };
    }

    @Override
    public void close() throws IOException {
        try (source) {
            if (member != null) {
                member.close();
            }
        }
    }
}
