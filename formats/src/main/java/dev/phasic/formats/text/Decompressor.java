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

/** The content of a compressed stream of any number of members. It says plainly what is wrong with damaged data. */
final class Decompressor extends InputStream {
    /** What {@code zstd --long=31} needs. */
    private static final int MAX_WINDOW_BITS = 31;

    /** Xz allows zeros between its members, in groups of this many. */
    private static final int XZ_PADDING = 4;

    private final Compression compression;
    private final BufferedInputStream source;
    private @Nullable InputStream member;
    private boolean memberHasData;

    /** Whether the last member was a bgzip block with data. Only another block may follow, and the last is empty. */
    private boolean isBlockDue;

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
        if (count < 0 && isBlockDue) {
            throw new IOException("the bgzip data is truncated: its end block is missing");
        }
        return count;
    }

    /** Stops at the end of the stream, or where a bgzip block is due and another kind of member comes. */
    private int readMembers(byte[] buffer, int offset, int length) throws IOException {
        while (member != null || hasMember()) {
            member = member == null ? open() : member;
            if (isBlockDue && !isBgzipBlock(member)) {
                break;
            }
            int count = member.read(buffer, offset, length);
            if (count >= 0) {
                memberHasData |= count > 0;
                return count;
            }
            isBlockDue = memberHasData && isBgzipBlock(member);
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
     * Zeros after the last member are the padding of a tape or a block device. Before one, they may be a lost member.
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

    /** The zstd decoder takes a run of members, and the others stop after one. */
    private InputStream open() throws IOException {
        InputStream kept = CloseShieldInputStream.wrap(source);
        return switch (compression) {
            case GZIP -> new GzipCompressorInputStream(kept);
            case BZIP2 -> new BZip2CompressorInputStream(kept);
            case XZ -> new SingleXZInputStream(kept);
            case LZMA -> new LZMAInputStream(kept);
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
