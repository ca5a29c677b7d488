package dev.phasic.formats.vector;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Writes the content of an index in blocks, each with its length before it and a checksum after it. */
final class BlockWriter {
    /** Every block but the last has this many bytes of content. */
    static final int BLOCK = 1 << 16;

    private final OutputStream stream;
    private final CRC32C checksum = new CRC32C();
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK + 2 * Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .position(Integer.BYTES);

    BlockWriter(OutputStream stream) {
        this.stream = stream;
    }

    /** Appends an int. All content is written as ints, so no value spans two blocks. */
    void putInt(int value) throws IOException {
        if (block.position() == Integer.BYTES + BLOCK) {
            endBlock();
        }
        block.putInt(value);
    }

    /** Writes out the block. Its checksum covers all the content so far, so it also detects reordered blocks. */
    void endBlock() throws IOException {
        int length = block.position() - Integer.BYTES;
        checksum.update(block.array(), Integer.BYTES, length);
        block.putInt(0, length).putInt((int) checksum.getValue());
        stream.write(block.array(), 0, block.position());
        block.position(Integer.BYTES);
    }
}
