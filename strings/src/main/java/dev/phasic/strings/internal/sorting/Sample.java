package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;

/** The suffixes that are sorted directly, numbered in text order, each with a name of fixed size. */
final class Sample {
    /*
     * A suffix has type S if it is smaller than the next, and L otherwise. It is LMS if it is an S after an L. The
     * sample holds each LMS suffix, and every eighth suffix from there to the next one. A member's name is its first
     * nine bytes, and then the gap to the next member, a longer gap first.
     *
     * The members sort as their strings of names do. If two have equal bytes and gaps, their next members decide. If
     * only the gaps differ, the shorter ends at an LMS suffix where the other has an L with the same byte, and an L is
     * the smaller. The last member is padded with zeros, and comes before all others with its bytes.
     */

    static final int LETTERS = 256;

    private static final int MAX_GAP = 8;
    private static final int BUCKETS = 1 << Short.SIZE;
    private static final int GRAIN = 1 << 16;

    /** It marks the offset of a member that is not LMS. */
    private static final int FILLER = Integer.MIN_VALUE;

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

    /** Counts a block's suffixes, and returns the LMS suffixes that directly follow one of them. */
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
                offsets[member++] = offset | FILLER;
            }
        }
    }

    int size() {
        return offsets.length;
    }

    /**
     * Lists the members by the first two bytes of their names, each beside the rest of its name as a number. It returns
     * where each bucket starts, and then the end.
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
        return (int) (EightBytes.padded(text, offsets[member] & ~FILLER) >>> (Long.SIZE - Short.SIZE));
    }

    private long restOfName(int member) {
        int offset = offsets[member] & ~FILLER;
        int gapOrder = member + 1 < size() ? MAX_GAP + 1 - ((offsets[member + 1] & ~FILLER) - offset) : 0;
        return (EightBytes.padded(text, offset + 1) << Byte.SIZE | gapOrder) ^ Long.MIN_VALUE;
    }

    /** Returns the offsets of the LMS suffixes among some members, whose array it overwrites. */
    int[] lmsOffsets(int[] members) {
        Parallel.forEachRange(0, members.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                members[i] = offsets[members[i]];
            }
        });
        return Pack.ints(members, i -> (members[i] & FILLER) == 0);
    }
}
