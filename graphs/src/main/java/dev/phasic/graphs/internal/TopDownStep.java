package dev.phasic.graphs.internal;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.RadixPartition;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;

/**
 * One level of a search, found by following the edges of the last. Each edge is an offer of a parent to a child, and
 * the offers are partitioned by child. So a range of children belongs to one thread, which needs no atomic instruction
 * and shares no cache line.
 */
final class TopDownStep {
    private static final int VERTICES_PER_BUCKET = 1 << 16;
    private static final int BATCH = 64;

    private final Search search;
    private final int head;

    /** Where the neighbours of each vertex of the level start, in the graph and among the offers. */
    private final int[] lists;

    private final int[] offsets;

    /** An offer is a word with the child this far up, in its top bits, and the parent at the bottom. */
    private final int shift;

    private TopDownStep(Search search, int head, int end, int bucketBits) {
        this.search = search;
        this.head = head;
        lists = new int[end - head];
        offsets = new int[end - head + 1];
        Parallel.forEachRange(0, lists.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                lists[i] = search.out.starts()[search.queue[head + i]];
                offsets[i] = search.out.degree(search.queue[head + i]);
            }
        });
        Scan.exclusive(offsets);
        // A bucket has whole words of the visited bits.
        shift = Math.min(Long.numberOfLeadingZeros(search.parents.length - 1), Long.SIZE - 6 - bucketBits);
    }

    static long take(Search search, int head, int end, long edges, int depth) {
        int bits = RadixPartition.bitsFor((int) Math.min(search.parents.length, 4 * edges), VERTICES_PER_BUCKET);
        var step = new TopDownStep(search, head, end, bits);
        RadixPartition offers = RadixPartition.of((int) edges, bits, step::offers);
        var nextEdges = new LongAdder();
        offers.forEachBucket(bucket -> {
            int[] children = new int[offers.size(bucket)];
            int[] count = {0};
            offers.forEachRun(
                    bucket, (words, from, to, base) -> count[0] = step.accept(words, from, to, children, count[0]));
            nextEdges.add(step.settle(children, count[0], depth));
        });
        return nextEdges.sum();
    }

    private void offers(int from, int to, long[] words) {
        int[] neighbours = search.out.neighbours();
        int found = Arrays.binarySearch(offsets, from);
        for (int at = found < 0 ? ~found - 1 : found, next = from, fetched = at; next < to; at++) {
            if (at == fetched) {
                fetched = prefetchLists(at);
            }
            int parent = search.queue[head + at];
            int list = lists[at] - offsets[at];
            for (int end = Math.min(to, offsets[at + 1]); next < end; next++) {
                words[next - from] = (long) neighbours[list + next] << shift | parent;
            }
        }
    }

    /** Returns the end of the batch that it fetched. */
    private int prefetchLists(int from) {
        int[] neighbours = search.out.neighbours();
        int to = Math.min(lists.length, from + BATCH);
        int sum = 0;
        for (int at = from; at < to; at++) {
            sum += neighbours[Math.min(lists[at], neighbours.length - 1)]
                    + neighbours[Math.max(lists[at] + offsets[at + 1] - offsets[at] - 1, 0)];
        }
        Prefetch.keep(sum);
        return to;
    }

    /** Gives each unvisited child its smallest offer, and lists those that had none. It has no branch to guess. */
    private int accept(long[] offers, int from, int to, int[] children, int listed) {
        int[] parents = search.parents;
        int open = from;
        for (int i = from; i < to; i++) {
            offers[open] = offers[i];
            open += 1 - Bits.get(search.visited, (int) (offers[i] >>> shift));
        }
        int count = listed;
        for (int i = from; i < open; i++) {
            int child = (int) (offers[i] >>> shift);
            int seen = parents[child];
            parents[child] = Math.min(seen & Integer.MAX_VALUE, (int) offers[i]);
            children[count] = child;
            count += seen >>> 31;
        }
        return count;
    }

    private long settle(int[] children, int count, int depth) {
        long edges = 0;
        for (int i = 0; i < count; i++) {
            Bits.set(search.visited, children[i]);
            search.depths[children[i]] = depth;
            edges += search.out.degree(children[i]);
        }
        search.enqueue(children, count);
        return edges;
    }
}
