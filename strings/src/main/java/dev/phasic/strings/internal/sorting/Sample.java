package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;

/**
 * The suffixes that are sorted directly, from which {@link Induction} derives the order of the rest. They are called
 * members, and are numbered in text order. Each has a fixed-size sort key, called its name.
 */
final class Sample {
    /*
     * A suffix has type S if it is smaller than the suffix that starts one byte later, and type L otherwise. It is LMS
     * (leftmost S) if it has type S and the suffix before it has type L. The sample holds each LMS suffix, and every
     * eighth suffix from there to the next LMS suffix. A member's name is its first nine bytes, followed by the gap to
     * the next member, encoded so that a longer gap sorts first.
     *
     * Comparing two members is the same as comparing the sequences of names that start at them. If their bytes and gaps
     * are equal, their next members decide. If only the gaps differ, the shorter gap ends at an LMS suffix, where the
     * other member has an L suffix with the same first byte. The L suffix is the smaller, so the longer gap sorts
     * first. The last member's bytes are padded with zeros, and it sorts before all others with the same bytes.
     */

    static final int LETTERS = 256;

    private static final int MAX_GAP = 8;
    private static final int BUCKETS = 1 << Short.SIZE;
    private static final int GRAIN = 1 << 16;

    /** The bit that is set in the offset of a member that is not an LMS suffix. */
    private static final int NOT_LMS = Integer.MIN_VALUE;

    /** How many suffixes of each type start with each letter. */
    final int[] countsOfL = new int[LETTERS];

    final int[] countsOfS = new int[LETTERS];
    final int[] countsOfLms = new int[LETTERS];

    private final byte[] text;
    private final int[] offsets;

    Sample(byte[] text) {
        this.text = text;
        Blocks blocks = Blocks.of(text.length, GRAIN);
        int[] types = typesAtStarts(blocks);
        int[][] found = new int[blocks.count()][];
        blocks.forEach((block, from, to) -> found[block] = classify(from, to, types[block + 1]));
        int[] following = new int[found.length];
        for (int block = found.length - 1, next = text.length; block >= 0; block--) {
            following[block] = next;
            next = found[block].length > 0 ? found[block][0] : next;
        }
        int[] starts = new int[found.length];
        blocks.forEach((block, from, to) -> starts[block] = countMembers(found[block], following[block]));
        offsets = new int[Scan.exclusive(starts)];
        blocks.forEach((block, from, to) -> listMembers(found[block], following[block], starts[block]));
    }

    /** Returns 1 for each block that starts with an S, and 0 for the others and for the end. */
    private int[] typesAtStarts(Blocks blocks) {
        int[] types = new int[blocks.count() + 1];
        for (int block = blocks.count() - 1; block >= 0; block--) {
            int from = blocks.start(block);
            int to = Math.min(blocks.start(block + 1), text.length - 1);
            int order = Arrays.compareUnsigned(text, from, to, text, from + 1, to + 1);
            types[block] = order == 0 ? types[block + 1] : order >>> 31;
        }
        return types;
    }

    /**
     * Counts a block's suffixes by type and first letter. Returns the LMS suffixes from {@code from + 1} to {@code to}.
     */
    private int[] classify(int from, int to, int typeAtEnd) {
        int[] counts = new int[3 * LETTERS];
        int[] found = new int[(to - from) / 2 + 2];
        int free = found.length - 1;
        int nextLetter = to < text.length ? text[to] & 0xff : 0;
        for (int at = to - 1, nextType = typeAtEnd; at >= from; at--) {
            int letter = text[at] & 0xff;
            int type = (letter - nextLetter - nextType) >>> 31;
            counts[type * LETTERS + letter]++;
            found[free] = at + 1;
            free -= nextType & ~type;
            nextLetter = letter;
            nextType = type;
        }
        int[] lms = Arrays.copyOfRange(found, free + 1, found.length);
        for (int offset : lms) {
            counts[2 * LETTERS + (text[offset] & 0xff)]++;
        }
        add(counts);
        return lms;
    }

    private synchronized void add(int[] counts) {
        for (int letter = 0; letter < LETTERS; letter++) {
            countsOfL[letter] += counts[letter];
            countsOfS[letter] += counts[LETTERS + letter];
            countsOfLms[letter] += counts[2 * LETTERS + letter];
        }
    }

    private static int countMembers(int[] lms, int following) {
        int count = 0;
        for (int i = 0; i < lms.length; i++) {
            count += Sizes.ceilDiv((i + 1 < lms.length ? lms[i + 1] : following) - lms[i], MAX_GAP);
        }
        return count;
    }

    private void listMembers(int[] lms, int following, int start) {
        for (int i = 0, member = start; i < lms.length; i++) {
            offsets[member++] = lms[i];
            int next = i + 1 < lms.length ? lms[i + 1] : following;
            for (int offset = lms[i] + MAX_GAP; offset < next; offset += MAX_GAP) {
                offsets[member++] = offset | NOT_LMS;
            }
        }
    }

    int size() {
        return offsets.length;
    }

    /**
     * Sorts the members into buckets by the first two bytes of their names. It writes them to {@code members}, and the
     * rest of each name, as a number, to {@code names}. Returns the start of each bucket, followed by the total count.
     */
    int[] distribute(int[] members, long[] names) {
        Blocks blocks = Blocks.of(size(), Math.max(4 * BUCKETS, size() / (2 * Parallel.threads()) + 1));
        int[][] cursors = new int[blocks.count()][BUCKETS];
        blocks.forEach((block, from, to) -> {
            for (int member = from; member < to; member++) {
                cursors[block][bucket(member)]++;
            }
        });
        int[] starts = Tabulate.ints(BUCKETS + 1, bucket -> bucket < BUCKETS ? sumOf(cursors, bucket) : 0);
        Scan.exclusive(starts);
        blocks.forEach((block, from, to) -> {
            for (int member = from; member < to; member++) {
                int bucket = bucket(member);
                int place = starts[bucket] + cursors[block][bucket]++;
                members[place] = member;
                names[place] = restOfName(member);
            }
        });
        return starts;
    }

    /** Returns a bucket's size, and replaces each block's count by that of the blocks before it. */
    private static int sumOf(int[][] counts, int bucket) {
        int sum = 0;
        for (int[] row : counts) {
            sum += row[bucket];
            row[bucket] = sum - row[bucket];
        }
        return sum;
    }

    private int bucket(int member) {
        return (int) (EightBytes.padded(text, offsets[member] & ~NOT_LMS) >>> (Long.SIZE - Short.SIZE));
    }

    private long restOfName(int member) {
        int offset = offsets[member] & ~NOT_LMS;
        int gapOrder = member + 1 < size() ? MAX_GAP + 1 - ((offsets[member + 1] & ~NOT_LMS) - offset) : 0;
        return (EightBytes.padded(text, offset + 1) << Byte.SIZE | gapOrder) ^ Long.MIN_VALUE;
    }

    /** Returns the offsets of the LMS suffixes among some members, whose array it overwrites. */
    int[] lmsOffsets(int[] members) {
        Parallel.forEachRange(0, members.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                members[i] = offsets[members[i]];
            }
        });
        return Pack.ints(members, i -> (members[i] & NOT_LMS) == 0);
    }
}
