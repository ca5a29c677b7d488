package dev.phasic.strings.internal.sorting;

import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.internal.Blocks;
import dev.phasic.parallel.internal.CountingSort;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.RadixSort;
import dev.phasic.parallel.internal.Scratch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Sorts suffixes by prefix doubling, after Manber and Myers. A <em>group</em> is a run of suffixes that are tied so
 * far, and a suffix's rank is where its group starts. Each round sorts every group by the rank of the suffix a fixed
 * distance further on, which doubles that distance. Suffixes that stand alone drop out, so ordinary text needs few full
 * rounds, and none needs more than log n.
 */
public final class PrefixDoubling {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** The first two bytes choose a bucket, and seven more make the first key. */
    private static final int BUCKET_BYTES = 2;

    private static final int KEY_BYTES = 7;
    private static final int GRAIN = 1 << 14;
    private static final int LARGE_GROUP = 1 << 21;

    private static final byte TIED = 0;
    private static final byte OLD_HEAD = 1;
    private static final byte NEW_HEAD = 2;

    private final byte[] text;
    private final int[] suffixes;
    private final int[] ranks;

    /** For each place in the suffix array, whether a group starts there. One more marks the end. */
    private final byte[] heads;

    /** The places whose groups are not yet single, ascending; and their suffixes and keys in this round. */
    private int[] places;

    private final int[] items;
    private final long[] keys;

    private PrefixDoubling(byte[] text) {
        this.text = text;
        int length = text.length;
        CountingSort buckets = CountingSort.of(length, 256 * 257, (from, to, words) -> {
            for (int i = from; i < to; i++) {
                long bucket = (text[i] & 0xff) * 257L + (i + 1 < length ? (text[i + 1] & 0xff) + 1 : 0);
                words[i - from] = bucket << Integer.SIZE | i;
            }
        });
        suffixes = buckets.items();
        heads = new byte[length + 1];
        Arrays.stream(buckets.starts()).forEach(start -> heads[start] = NEW_HEAD);
        ranks = new int[length];
        items = new int[length];
        keys = new long[length];
        places = new int[length];
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            for (int place = from; place < to; place++) {
                places[place] = place;
            }
        });
    }

    public static int[] sort(byte[] text) {
        var doubling = new PrefixDoubling(text);
        doubling.round(doubling::readBytes);
        for (long sorted = BUCKET_BYTES + KEY_BYTES; doubling.places.length > 0; sorted *= 2) {
            int distance = (int) sorted;
            doubling.round((from, to) -> doubling.readRanks(from, to, distance));
        }
        return doubling.suffixes;
    }

    private void round(Parallel.RangeConsumer keyReader) {
        Blocks blocks = Blocks.of(places.length, GRAIN);
        blocks.forEach((block, from, to) -> {
            for (int i = from; i < to; i++) {
                items[i] = suffixes[places[i]];
            }
            keyReader.accept(from, to);
        });
        sortGroups(blocks);
        rank(blocks);
        int[] active = places;
        places = Pack.ints(active, i -> heads[active[i]] == TIED || heads[active[i] + 1] == TIED);
    }

    /** A key is seven bytes above their number, so a suffix that ends comes before one that goes on with zeros. */
    private void readBytes(int from, int to) {
        for (int i = from; i < to; i++) {
            int start = items[i] + BUCKET_BYTES;
            keys[i] = (start + Long.BYTES <= text.length
                            ? ((long) EIGHT_BYTES.get(text, start) & ~0xffL) | KEY_BYTES
                            : lastBytes(start))
                    ^ Long.MIN_VALUE;
        }
    }

    private long lastBytes(int start) {
        long key = Math.max(0, text.length - start);
        for (int at = start; at < text.length; at++) {
            key |= (text[at] & 0xffL) << (Byte.SIZE * (KEY_BYTES - (at - start)));
        }
        return key;
    }

    private void readRanks(int from, int to, int distance) {
        for (int i = from; i < to; i++) {
            keys[i] = items[i] < text.length - distance ? ranks[items[i] + distance] + 1L : 0;
        }
    }

    /** Each block sorts the groups that start in it. */
    private void sortGroups(Blocks blocks) {
        var sorters = new Scratch<>(RadixSort::new);
        int large = Grain.of(LARGE_GROUP / 64) * 64;
        long[] largeGroups = new long[blocks.count()];
        blocks.forEach((block, from, to) -> sorters.lend(sorter -> {
            for (int start = nextHead(from, to), end; start < to; start = end) {
                end = nextHead(start + 1, places.length);
                if (end > to && end - start > large) {
                    largeGroups[block] = (long) start << Integer.SIZE | end;
                } else {
                    sorter.sort(keys, items, start, end);
                }
            }
        }));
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
                items[start + i] = suffixes[places[start] + order[i]];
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
            suffixes[place] = items[i];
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
