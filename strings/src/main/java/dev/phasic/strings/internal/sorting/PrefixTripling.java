package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.internal.RadixSort;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Sorts the suffixes of a {@link Sample} (its members) by a variant of Manber and Myers's prefix doubling. A
 * <em>group</em> is a run of members that are tied so far, and its <em>head</em> is its first place in the order. A
 * member's rank is the head of its group.
 *
 * <p>Suppose that the members are sorted by their first d names. A round sorts each group by the ranks of the members d
 * and 2d further on in the text, after which they are sorted by their first 3d names. A member that is alone in its
 * group takes no part in later rounds. So ordinary text needs few full rounds, and no text needs more than log n.
 */
final class PrefixTripling {
    private static final int GRAIN = 1 << 14;
    private static final int LARGE_GROUP = 1 << 21;

    /** For progress reports: the fraction of the time that is spent before the first round, on ordinary text. */
    private static final double BUCKETS_SHARE = 0.25;

    private static final byte TIED = 0;
    private static final byte OLD_HEAD = 1;
    private static final byte NEW_HEAD = 2;

    private final int[] members;
    private final int[] ranks;

    /** For each place in the order, whether a group starts there. An extra entry marks the end. */
    private final byte[] heads;

    /**
     * The places whose groups still have more than one member, ascending. {@link #items} and {@link #keys} hold the
     * member and the sort key of each in this round.
     */
    private int[] places;

    private final int[] items;
    private final long[] keys;

    private PrefixTripling(Sample sample) {
        int length = sample.size();
        members = new int[length];
        keys = new long[length];
        heads = new byte[length + 1];
        Arrays.stream(sample.distribute(members, keys)).forEach(start -> heads[start] = NEW_HEAD);
        ranks = new int[length];
        items = new int[length];
        places = new int[length];
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            for (int place = from; place < to; place++) {
                places[place] = place;
            }
        });
    }

    static int[] sort(Sample sample, DoubleConsumer progress) {
        var sorter = new PrefixTripling(sample);
        progress.accept(BUCKETS_SHARE);
        sorter.round((from, to) -> {}); // The first round sorts by the names, which are already in the keys.
        for (int sorted = 1; sorter.places.length > 0; sorted *= 3) {
            progress.accept(1 - (1 - BUCKETS_SHARE) * sorter.places.length / sample.size());
            int distance = sorted;
            sorter.round((from, to) -> sorter.readRanks(from, to, distance));
        }
        return sorter.members;
    }

    private void round(Parallel.RangeConsumer keyReader) {
        Blocks blocks = Blocks.of(places.length, GRAIN);
        blocks.forEach((block, from, to) -> {
            for (int i = from; i < to; i++) {
                items[i] = members[places[i]];
            }
            keyReader.accept(from, to);
        });
        sortGroups(blocks);
        rank(blocks);
        int[] active = places;
        places = Pack.ints(active, i -> heads[active[i]] == TIED || heads[active[i] + 1] == TIED);
    }

    private void readRanks(int from, int to, int distance) {
        for (int i = from; i < to; i++) {
            keys[i] = rankOf(items[i] + distance) << Integer.SIZE | rankOf(items[i] + 2 * distance);
        }
    }

    /**
     * Returns a member's rank, or the last member's rank for an index past the end. That is safe because the last
     * member's name is unique, so a comparison that reaches it is decided there.
     */
    private long rankOf(int member) {
        return ranks[Math.min(member, ranks.length - 1)];
    }

    /**
     * Sorts every group by its keys. A block sorts the groups that start in it, except that a very large group is left
     * for a parallel sort afterwards.
     */
    private void sortGroups(Blocks blocks) {
        int large = Parallel.grain(LARGE_GROUP / 64) * 64;
        long[] largeGroups = new long[blocks.count()];
        Parallel.forEachWith(blocks.count(), 1, RadixSort::new, (sorter, block) -> {
            int from = blocks.start(block);
            int to = blocks.start(block + 1);
            for (int start = nextHead(from, to), end; start < to; start = end) {
                end = nextHead(start + 1, places.length);
                if (end > to && end - start > large) {
                    largeGroups[block] = (long) start << Integer.SIZE | end;
                } else {
                    sorter.sort(keys, items, start, end);
                }
            }
        });
        Arrays.stream(largeGroups)
                .filter(group -> group != 0)
                .forEach(group -> sortLarge((int) (group >>> Integer.SIZE), (int) group));
    }

    private int nextHead(int from, int limit) {
        int i = from;
        while (i < limit && heads[places[i]] == TIED) {
            i++;
        }
        return i;
    }

    private void sortLarge(int start, int end) {
        long[] groupKeys = Arrays.copyOfRange(keys, start, end);
        int[] order = Sort.indices(groupKeys);
        Parallel.forEachRange(0, order.length, GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                keys[start + i] = groupKeys[order[i]];
                items[start + i] = members[places[start] + order[i]];
            }
        });
    }

    /**
     * Splits the groups where the keys change. The first part of a group keeps its rank, which saves a scattered write.
     */
    private void rank(Blocks blocks) {
        int[] lastHeads = new int[blocks.count() + 1];
        blocks.forEach((block, from, to) -> lastHeads[block + 1] = markHeads(from, to));
        for (int block = 1; block < lastHeads.length; block++) {
            lastHeads[block] = Math.max(lastHeads[block], lastHeads[block - 1]);
        }
        blocks.forEach((block, from, to) -> writeRanks(from, to, lastHeads[block]));
        blocks.forEach((block, from, to) -> {
            for (int i = from; i < to; i++) {
                heads[places[i]] = (byte) Math.min(heads[places[i]], OLD_HEAD);
            }
        });
    }

    private int markHeads(int from, int to) {
        int last = 0;
        for (int i = from; i < to; i++) {
            int place = places[i];
            if (heads[place] == TIED && keys[i] != keys[i - 1]) {
                heads[place] = NEW_HEAD;
            }
            last = heads[place] == TIED ? last : place;
            members[place] = items[i];
        }
        return last;
    }

    private void writeRanks(int from, int to, int headBefore) {
        // Collect the changed ranks first and write them in a second loop. That loop has no branch to mispredict, so
        // its cache misses overlap.
        int count = from;
        for (int i = from, head = headBefore; i < to; i++) {
            int isHead = -heads[places[i]] >> 31;
            head = (places[i] & isHead) | (head & ~isHead);
            keys[count] = (long) head << Integer.SIZE | items[i];
            count += heads[head] >> 1;
        }
        for (int i = from; i < count; i++) {
            ranks[(int) keys[i]] = (int) (keys[i] >>> Integer.SIZE);
        }
    }
}
