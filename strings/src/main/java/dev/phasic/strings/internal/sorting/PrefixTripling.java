package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.internal.RadixSort;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Sorts the members of a sample, as Manber and Myers's prefix doubling would. A <em>group</em> is a run of members that
 * are tied so far, and a member's rank is where its group starts. Each round sorts every group by the ranks of the two
 * members one and two distances further on, which triples that distance. Members that stand alone drop out, so ordinary
 * text needs few full rounds, and none needs more than log n.
 */
final class PrefixTripling {
    private static final int GRAIN = 1 << 14;
    private static final int LARGE_GROUP = 1 << 21;

    /** The part of the time that comes before the first round, on ordinary text. */
    private static final double BUCKETS_SHARE = 0.25;

    private static final byte TIED = 0;
    private static final byte OLD_HEAD = 1;
    private static final byte NEW_HEAD = 2;

    private final int[] members;
    private final int[] ranks;

    /** For each place in the order, whether a group starts there. One more marks the end. */
    private final byte[] heads;

    /** The places whose groups are not yet single, ascending; and their members and keys in this round. */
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
        sorter.round((from, to) -> {}); // The keys hold the names.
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
     * No group is tied past the last member, whose name is unlike any other, so its rank may stand for what follows.
     */
    private long rankOf(int member) {
        return ranks[Math.min(member, ranks.length - 1)];
    }

    /** Each block sorts the groups that start in it. */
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
        // Gather the writes first, so that no mispredicted branch stands between their cache misses.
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
