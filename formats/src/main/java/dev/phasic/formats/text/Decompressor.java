package dev.phasic.formats.text;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.SingleXZInputStream;

/**
 * Decompresses a stream of any number of concatenated members (independently compressed parts). The decoders' various
 * exceptions become plain messages, such as "the gzip data is cut short".
 */
final class Decompressor extends InputStream {
    /** The base-2 logarithm of the largest zstd window accepted, enough for files from {@code zstd --long=31}. */
    private static final int MAX_WINDOW_BITS = 31;

    /** Xz allows zeros between its members, in groups of this many. */
    private static final int XZ_PADDING = 4;

    private final Compression compression;
    private final BufferedInputStream source;
    private @Nullable InputStream member;
    private boolean memberHasData;

    /**
     * Whether the previous member was a non-empty bgzip block. A bgzip file ends with an empty block, so if another
     * block does not follow, the file was truncated.
     */
    private boolean expectsBgzipBlock;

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
        int count;
        try {
            count = readMembers(buffer, offset, length);
        } catch (IOException | RuntimeException e) {
            boolean isCut = e instanceof EOFException || ("" + e.getMessage()).matches("(?i).*(truncated|end of).*");
            throw new IOException("the " + compression + " data is " + (isCut ? "cut short" : "damaged"), e);
        } catch (LinkageError e) {
            throw new IOException("the " + compression + " decoder cannot be loaded here: " + e.getMessage(), e);
        }
        if (count < 0 && expectsBgzipBlock) {
            throw new IOException("the bgzip data is truncated: its end block is missing");
        }
        return count;
    }

    /**
     * Reads from the current member, moving to the next when it ends. Returns -1 at the end of the stream, and also
     * when a bgzip block is expected but another kind of member follows.
     */
    private int readMembers(byte[] buffer, int offset, int length) throws IOException {
        while (member != null || hasMember()) {
            member = member == null ? open() : member;
            if (expectsBgzipBlock && !isBgzipBlock(member)) {
                break;
            }
            int count = member.read(buffer, offset, length);
            if (count >= 0) {
                memberHasData |= count > 0;
                return count;
            }
            expectsBgzipBlock = memberHasData && isBgzipBlock(member);
            memberHasData = false;
            member.close();
            member = null;
        }
        return -1;
    }

    private static boolean isBgzipBlock(InputStream member) {
        ExtraField extra = member instanceof GzipCompressorInputStream gzip
                ? gzip.getMetaData().getExtraField()
                : null;
        return extra != null && extra.findFirstSubField("BC") != null;
    }

    /**
     * Skips any zeros, and returns whether another member follows. Zeros after the last member are padding from a tape
     * or a block device. Zeros before a member may be what is left of a lost one, so they are an error unless they are
     * xz's own padding.
     */
    private boolean hasMember() throws IOException {
        // An lzma member may itself start with a zero.
        if (compression == Compression.LZMA && Compression.of(source) == compression) {
            return true;
        }
        long zeros = 0;
        source.mark(1);
        int next = source.read();
        for (; next == 0; next = source.read()) {
            zeros++;
            source.mark(1);
        }
        source.reset();
        if (next > 0 && zeros > 0 && (compression != Compression.XZ || zeros % XZ_PADDING != 0)) {
            throw new IOException("there is data after the last member");
        }
        return next > 0;
    }

    /** Opens a decoder for the next member. The zstd decoder reads several consecutive members, the others only one. */
    private InputStream open() throws IOException {
        InputStream keptOpen = CloseShieldInputStream.wrap(source);
        return switch (compression) {
            case GZIP -> new GzipCompressorInputStream(keptOpen);
            case BZIP2 -> new BZip2CompressorInputStream(keptOpen);
            case XZ -> new SingleXZInputStream(keptOpen);
            case LZMA -> new LZMAInputStream(keptOpen);
            case ZSTD -> new ZstdInputStreamNoFinalizer(new ZstdFrames(source)).setLongMax(MAX_WINDOW_BITS);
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
