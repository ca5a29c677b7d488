package dev.phasic.formats.vector;

import dev.phasic.formats.FileException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Reads what a {@link BlockWriter} wrote. Each block's checksum is verified before any of its content is returned. */
final class BlockReader {
    static final String CUT_SHORT = "the index is cut short: build it again";
    private static final String DAMAGED = "the index is damaged: build it again";

    private final BinaryInput input;
    private final CRC32C checksum = new CRC32C();
    private ByteBuffer block = ByteBuffer.allocate(0);

    BlockReader(BinaryInput input) {
        this.input = input;
    }

    int getInt() throws FileException {
        if (!block.hasRemaining()) {
            readBlock();
        }
        return block.getInt();
    }

    /** Reads an int that must be from 0 to a limit. */
    int getUpTo(int limit) throws FileException {
        int value = getInt();
        if (value < 0 || value > limit) {
            throw damaged();
        }
        return value;
    }

    /** Reads {@code count} ints. The array grows as they are read, so a damaged count cannot exhaust the heap. */
    int[] getInts(int count) throws FileException {
        int[] values = new int[Math.min(count, BlockWriter.BLOCK)];
        for (int i = 0; i < count; i++) {
            if (i == values.length) {
                values = Arrays.copyOf(values, (int) Math.min(count, 2L * i));
            }
            values[i] = getInt();
        }
        return values;
    }

    private void readBlock() throws FileException {
        int length = input.take(Integer.BYTES, CUT_SHORT).getInt();
        if (length <= 0 || length > BlockWriter.BLOCK || length % Integer.BYTES != 0) {
            throw damaged();
        }
        block = input.take(length, CUT_SHORT);
        checksum.update(block.duplicate());
        if (input.take(Integer.BYTES, CUT_SHORT).getInt() != (int) checksum.getValue()) {
            throw damaged();
        }
    }

    void requireEnd() throws FileException {
        if (block.hasRemaining()) {
            throw damaged();
        }
        input.requireEnd("the file goes on after the index: build it again");
    }

    FileException damaged() {
        return input.error(DAMAGED);
    }
}
