package dev.phasic.formats.sequence;

import static dev.phasic.formats.sequence.IndexLayout.BLOCK;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BinaryFormats;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** The bytes of an index file. Each block's checksum is verified before any byte of the block is returned. */
final class CheckedBlocks {
    final IndexLayout layout;

    private final String name;
    private final ByteBuffer file;

    /**
     * Which blocks have been verified. Access is not synchronised, since a race only makes a block be checked twice.
     */
    private final boolean[] checked;

    /**
     * Wraps a file that is known to start with the magic number, and refuses it if its version, size or header is
     * wrong.
     */
    CheckedBlocks(String name, ByteBuffer bytes) throws FileException {
        this.name = name;
        file = bytes.order(IndexLayout.ORDER);
        int size = file.limit();
        int version = size < IndexLayout.SIZES_AT ? IndexLayout.VERSION : file.getInt(IndexLayout.VERSION_AT);
        if (version > IndexLayout.VERSION) {
            throw new FileException(name, BinaryFormats.laterVersionMessage(version, IndexLayout.VERSION));
        } else if (size < IndexLayout.SUFFIXES_AT) {
            throw fault("is cut short");
        }
        int at = IndexLayout.SIZES_AT;
        layout = new IndexLayout(file.getInt(at), file.getInt(at + Integer.BYTES), file.getInt(at + 2 * Integer.BYTES));
        boolean isWhole = file.slice(size - IndexLayout.MAGIC.length(), IndexLayout.MAGIC.length())
                .equals(ByteBuffer.wrap(IndexLayout.magic()));
        if (!isWhole && size < layout.fileBytes()) {
            throw fault("is cut short, at " + size + " of its " + layout.fileBytes() + " bytes");
        } else if (!isWhole
                || size != layout.fileBytes()
                || (layout.length() | layout.records() | layout.nameBytes()) < 0) {
            throw fault("is damaged");
        }
        checked = new boolean[layout.blocks()];
        check(0);
    }

    byte byteAt(int at) {
        require(at / BLOCK);
        return file.get(at);
    }

    /** Returns an element of the int array at {@code start}. Ints are aligned, so one never spans two blocks. */
    int intAt(int start, int index) {
        int at = start + Integer.BYTES * index;
        require(at / BLOCK);
        return file.getInt(at);
    }

    private void require(int block) {
        if (!checked[block]) {
            try {
                check(block);
            } catch (FileException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }

    private void check(int block) throws FileException {
        int from = block * BLOCK;
        int end = (int) layout.checksumsAt();
        var checksum = new CRC32C();
        checksum.update(file.slice(from, Math.min(BLOCK, end - from)));
        if ((int) checksum.getValue() != file.getInt(end + Integer.BYTES * block)) {
            throw fault("is damaged in the block at byte " + from);
        }
        checked[block] = true;
    }

    private FileException fault(String what) {
        return new FileException(name, "the index " + what + ": build it again");
    }
}
