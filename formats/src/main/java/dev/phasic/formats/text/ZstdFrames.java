package dev.phasic.formats.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Passes consecutive zstd frames through unchanged, and reports the end of the stream when zeros follow a frame. The
 * decoder reads ahead, and would otherwise mistake such padding for a damaged frame. RFC 8878 gives the layout.
 */
final class ZstdFrames extends InputStream {
    private static final int MAGIC = 0xfd2fb528;

    /** The magic number of a skippable frame is this number plus 0 to 15. */
    private static final int SKIPPABLE_MAGIC = 0x184d2a50;

    private static final int BLOCK_HEADER_BYTES = 3;
    private static final int REPEATED_BYTE_BLOCK = 1;

    private final BufferedInputStream source;

    /** The bytes that are left of the current frame header, block or skippable frame. */
    private long left;

    private boolean inFrame;
    private boolean hasChecksum;

    ZstdFrames(BufferedInputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (left == 0) {
            left = inFrame ? enterBlock() : enterFrame();
        }
        if (left == 0) {
            return -1;
        }
        int count = source.read(buffer, offset, (int) Math.min(length, left));
        if (count < 0) {
            throw new EOFException();
        }
        left -= count;
        return count;
    }

    /** Returns the length of the next frame's header, or of a whole skippable frame, or 0 if no frame follows. */
    private long enterFrame() throws IOException {
        byte[] next = Bytes.peek(source, 1);
        if (next.length == 0 || next[0] == 0) {
            return 0;
        }
        int magic = (int) numberAt(0, Integer.BYTES);
        if ((magic & ~0xf) == SKIPPABLE_MAGIC) {
            return 2 * Integer.BYTES + numberAt(Integer.BYTES, Integer.BYTES);
        } else if (magic != MAGIC) {
            throw new IOException("a frame has no magic number");
        }
        int flags = (int) numberAt(Integer.BYTES, 1);
        boolean isOneSegment = (flags & 0x20) != 0;
        int windowBytes = isOneSegment ? 0 : 1;
        int dictionaryBytes = (1 << (flags & 3)) / 2;
        int sizeBytes = flags >> 6 == 0 && !isOneSegment ? 0 : 1 << (flags >> 6);
        hasChecksum = (flags & 4) != 0;
        inFrame = true;
        return Integer.BYTES + 1L + windowBytes + dictionaryBytes + sizeBytes;
    }

    /** Returns the length of the next block, with the frame's checksum if it is the last. */
    private long enterBlock() throws IOException {
        long header = numberAt(0, BLOCK_HEADER_BYTES);
        boolean isLast = (header & 1) != 0;
        long content = ((header >> 1) & 3) == REPEATED_BYTE_BLOCK ? 1 : header >> 3;
        inFrame = !isLast;
        return BLOCK_HEADER_BYTES + content + (isLast && hasChecksum ? Integer.BYTES : 0);
    }

    /**
     * Returns the little-endian number that starts {@code at} bytes ahead in the stream, without consuming anything.
     */
    private long numberAt(int at, int length) throws IOException {
        byte[] bytes = Bytes.peek(source, at + length);
        if (bytes.length < at + length) {
            throw new EOFException();
        }
        long number = 0;
        for (int i = bytes.length - 1; i >= at; i--) {
            number = (number << Byte.SIZE) | (bytes[i] & 0xff);
        }
        return number;
    }
}
