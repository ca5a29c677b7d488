package dev.phasic.formats.text;

import dev.phasic.algorithms.internal.Slices;
import dev.phasic.formats.FileException;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Sizes;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A batch of lines, without their ends, as ranges of one array. They are found in parallel. */
public final class Lines {
    private static final int GRAIN = 1 << 16;
    private static final long LOW_BITS = ByteWords.EACH_BYTE * 0x7f;

    private final String file;
    private final long firstNumber;
    private final byte[] bytes;
    private final int[] starts;
    private final int[] ends;

    /** If these lines were selected from a batch, the index of each in that batch. It is null for a whole batch. */
    private final int @Nullable [] indicesInBatch;

    /**
     * Splits the first {@code length} bytes, which end in LF.
     *
     * @param trims whether to drop a CR at the end of each line, and a byte-order mark at its start, which is left
     *     there when files are concatenated
     */
    Lines(String file, long firstNumber, byte[] bytes, int length, boolean trims) {
        this.file = file;
        this.firstNumber = firstNumber;
        this.bytes = bytes;
        Blocks blocks = Blocks.of(length, GRAIN);
        int[] offsets = blocks.offsets((from, to) -> count('\n', bytes, from, to));
        starts = new int[offsets[blocks.count()]];
        ends = new int[starts.length];
        indicesInBatch = null;
        blocks.forEach((block, from, to) -> findLines(from, to, offsets[block]));
        if (trims) {
            blocks.forEach((block, from, to) -> trim(offsets[block], offsets[block + 1]));
        }
    }

    private void findLines(int from, int to, int first) {
        int line = first;
        for (int at = from; at < to; at += Math.min(Long.SIZE, to - at)) {
            for (long found = occurrences('\n', bytes, at, to); found != 0; found &= found - 1) {
                ends[line++] = at + Long.numberOfTrailingZeros(found);
            }
        }
        for (int next = first + 1; next <= Math.min(line, starts.length - 1); next++) {
            starts[next] = ends[next - 1] + 1;
        }
    }

    private void trim(int first, int last) {
        for (int line = first; line < last; line++) {
            if (ends[line] > 0 && bytes[ends[line] - 1] == '\r') {
                ends[line]--;
            }
            int at = starts[line];
            if (bytes[at] == (byte) 0xef && bytes[at + 1] == (byte) 0xbb && bytes[at + 2] == (byte) 0xbf) {
                starts[line] += 3;
            }
        }
    }

    private Lines(Lines all, int[] firsts, int[] lasts) {
        file = all.file;
        firstNumber = all.firstNumber;
        bytes = all.bytes;
        starts = Tabulate.ints(firsts.length, i -> all.start(firsts[i]));
        ends = Tabulate.ints(firsts.length, i -> all.end(lasts[i]));
        indicesInBatch = Tabulate.ints(firsts.length, i -> all.indexInBatch(firsts[i]));
    }

    /**
     * Merges each run of lines from {@code firsts[i]} to {@code lasts[i]} into one line, which takes the line number of
     * the run's first.
     */
    public Lines join(int[] firsts, int[] lasts) {
        return new Lines(this, firsts, lasts);
    }

    /** Returns the lines in a range, which keep their numbers. */
    public Lines range(int from, int to) {
        int[] lines = Tabulate.ints(to - from, i -> from + i);
        return join(lines, lines);
    }

    /** Returns the lines that pass a test, which keep their numbers. */
    public Lines filter(IntPredicate test) {
        if (Find.first(count(), test.negate()) < 0) {
            return this;
        }
        int[] kept = Pack.indices(count(), test);
        return join(kept, kept);
    }

    /** Returns whether a character occurs between the start of the first line and the end of the last. */
    public boolean contains(char wanted) {
        int from = count() == 0 ? 0 : start(0);
        int to = count() == 0 ? 0 : end(count() - 1);
        int pieces = Sizes.ceilDiv(to - from, Long.SIZE);
        return Find.first(pieces, piece -> occurrences(wanted, bytes, from + piece * Long.SIZE, to) != 0) >= 0;
    }

    /** Returns how often a character occurs in a line. */
    public int count(char wanted, int line) {
        return count(wanted, bytes, starts[line], ends[line]);
    }

    private int indexInBatch(int line) {
        return indicesInBatch == null ? line : indicesInBatch[line];
    }

    private static int count(char wanted, byte[] bytes, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at += Math.min(Long.SIZE, to - at)) {
            count += Long.bitCount(occurrences(wanted, bytes, at, to));
        }
        return count;
    }

    /**
     * Returns a mask with a bit set for each match in the next 64 bytes. Lines vary so much in length that a branch on
     * each byte would often be mispredicted.
     */
    private static long occurrences(char wanted, byte[] bytes, int from, int to) {
        long found = 0;
        if (bytes.length - from < Long.SIZE) {
            for (int at = from; at < to; at++) {
                found |= (bytes[at] == wanted ? 1L : 0L) << (at - from);
            }
            return found;
        }
        for (int offset = 0; offset < Long.SIZE; offset += Long.BYTES) {
            long word = ByteWords.at(bytes, from + offset) ^ (ByteWords.EACH_BYTE * wanted);
            long zeros = ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
            // The multiplication collects the top bit of each of the eight bytes into the product's top byte.
            found |= (zeros * 0x0002_0408_1020_4081L) >>> 56 << offset;
        }
        return to - from < Long.SIZE ? found & ~(-1L << (to - from)) : found;
    }

    public int count() {
        return starts.length;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start(int line) {
        return starts[line];
    }

    public int end(int line) {
        return ends[line];
    }

    public String text(int line) {
        return Bytes.text(bytes, starts[line], ends[line]);
    }

    public Slices slices() {
        return new Slices(bytes, starts, ends);
    }

    /** Returns a line's number in the file, from 1. */
    public long number(int line) {
        return firstNumber + indexInBatch(line);
    }

    /** Returns the index of the line that has this number in the file. */
    public int indexOf(long number) {
        int line = 0;
        while (number(line) != number) {
            line++;
        }
        return line;
    }

    /**
     * Returns an exception that names a line. It is unchecked so that the body of a parallel loop can throw it. If
     * several lines are bad, the loop rethrows the exception of the first.
     */
    public BadInput error(int line, String cause) {
        return new BadInput(new FileException(file, number(line), cause));
    }
}
