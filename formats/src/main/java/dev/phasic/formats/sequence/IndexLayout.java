package dev.phasic.formats.sequence;

import dev.phasic.formats.text.BinaryFormats;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The offsets of the parts of an index file, as docs/index-format.md describes them. Users have saved files of version
 * 1, so this layout must not change: a new layout needs a new version.
 */
record IndexLayout(int length, int records, int nameBytes) {
    static final String MAGIC = BinaryFormats.TEXT_INDEX;
    static final int VERSION = 1;
    static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    static final int VERSION_AT = 8;
    static final int SIZES_AT = 12;
    static final int REPEAT_AT = 24;
    static final int SUFFIXES_AT = 36;

    /** A checksum covers this many bytes. */
    static final int BLOCK = 4096;

    /** The file stores the smallest offset in each run of this many suffixes, to find a first occurrence quickly. */
    static final int RUN = 1024;

    static byte[] magic() {
        return MAGIC.getBytes(StandardCharsets.ISO_8859_1);
    }

    /**
     * Returns whether a file starts with the magic number. A file that is cut short within the magic number counts too,
     * if it has at least two bytes.
     */
    static boolean startsIndex(String head) {
        return head.startsWith(MAGIC) || (head.length() > 1 && MAGIC.startsWith(head));
    }

    static boolean endsIndex(byte[] bytes) {
        return Arrays.equals(
                bytes, Math.max(0, bytes.length - MAGIC.length()), bytes.length, magic(), 0, MAGIC.length());
    }

    int runs() {
        return (int) ((length + RUN - 1L) / RUN);
    }

    long minimaAt() {
        return SUFFIXES_AT + (long) Integer.BYTES * length;
    }

    long startsAt() {
        return minimaAt() + (long) Integer.BYTES * runs();
    }

    long nameEndsAt() {
        return startsAt() + (long) Integer.BYTES * records;
    }

    long namesAt() {
        return nameEndsAt() + (long) Integer.BYTES * records;
    }

    long textAt() {
        return namesAt() + nameBytes;
    }

    long checksumsAt() {
        return textAt() + length;
    }

    int blocks() {
        return (int) ((checksumsAt() + BLOCK - 1) / BLOCK);
    }

    long fileBytes() {
        return checksumsAt() + (long) Integer.BYTES * blocks() + MAGIC.length();
    }
}
