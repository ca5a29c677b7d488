package dev.phasic.graphs.internal.paths;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.Prefetch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A priority queue of vertices that gives up the nearest in bulk, after Navarro and Paredes, "On Sorting, Heaps, and
 * Minimum Spanning Trees" (2010). It is a stack of unsorted buckets, the nearest on top, which is split at its median
 * only when it is too large to take. So it needs no bucket width, and suits weights of any scale.
 *
 * <p>The keys are the search's distances. A vertex that comes nearer is added again, and its old entry is dropped once
 * it is closed.
 */
final class QuickHeap {
    private static final int GRAIN = 1 << 12;
    private static final int BATCH = 1 << 8;
    private static final int SAMPLES = 7;

    private final double[] distances;
    private final int few = Grain.of(GRAIN);
    private final double[] sample = new double[SAMPLES];
    private IntArrayList[] buckets = {new IntArrayList()};

    /** The greatest distance that each bucket takes. They fall towards the top. */
    private double[] limits = {Double.POSITIVE_INFINITY};

    private int top;

    QuickHeap(double[] distances) {
        this.distances = distances;
    }

    static boolean isOpen(double distance) {
        return Double.doubleToRawLongBits(distance) >= 0;
    }

    /** Adds those of the first {@code count} vertices that are open. */
    void addAll(int[] vertices, int count) {
        if (count <= few) {
            distribute(vertices, 0, count, buckets);
            return;
        }
        Parallel.forEachRange(0, count, GRAIN, (from, to) -> {
            IntArrayList[] own = new IntArrayList[top + 1];
            Arrays.setAll(own, bucket -> new IntArrayList());
            distribute(vertices, from, to, own);
            for (int bucket = 0; bucket <= top; bucket++) {
                synchronized (buckets[bucket]) {
                    buckets[bucket].addElements(buckets[bucket].size(), own[bucket].elements(), 0, own[bucket].size());
                }
            }
        });
    }

    private void distribute(int[] vertices, int from, int to, IntArrayList[] into) {
        for (int i = from; i < to; i++) {
            if ((i - from) % BATCH == 0) {
                Prefetch.doubles(distances, vertices, i, Math.min(to, i + BATCH));
            }
            double distance = distances[vertices[i]];
            if (isOpen(distance)) {
                into[bucketOf(distance)].add(vertices[i]);
            }
        }
    }

    private int bucketOf(double distance) {
        int bucket = 0;
        for (int step = Integer.highestOneBit(top); step > 0; step >>= 1) {
            int probe = Math.min(top, bucket + step);
            long isBeyond = (Double.doubleToRawLongBits(limits[probe]) - Double.doubleToRawLongBits(distance)) >> 63;
            bucket += (probe - bucket) & ~(int) isBeyond;
        }
        return bucket;
    }

    /** Removes and returns the nearest vertices: up to {@code count}, or more if they are equally near, or none. */
    IntArrayList takeNearest(int count) {
        // Once a bucket is split just below its limit and nothing is nearer, it holds one distance.
        double single = Double.NaN;
        while (true) {
            IntArrayList nearest = buckets[top];
            if (nearest.isEmpty() && top > 0) {
                top--;
                continue;
            }
            buckets[top] = new IntArrayList();
            if (nearest.size() <= count || limits[top] == single) {
                top = Math.max(0, top - 1);
                return nearest;
            }
            double pivot = median(nearest);
            if (pivot == limits[top]) {
                single = pivot;
                pivot = Math.nextDown(pivot);
            }
            push(pivot);
            addAll(nearest.elements(), nearest.size());
        }
    }

    /** Returns the middle distance of a sample of open vertices, or one below all distances if it has none. */
    private double median(IntArrayList vertices) {
        int open = 0;
        for (int i = 0; i < SAMPLES; i++) {
            sample[open] = distances[vertices.getInt((int) ((2L * i + 1) * vertices.size() / (2 * SAMPLES)))];
            open += isOpen(sample[open]) ? 1 : 0;
        }
        Arrays.sort(sample, 0, open);
        return open == 0 ? -1 : sample[open / 2];
    }

    /** Starts a nearer bucket, unless its limit is below all distances. */
    private void push(double limit) {
        if (limit < 0) {
            return;
        } else if (++top == buckets.length) {
            buckets = Arrays.copyOf(buckets, 2 * top);
            limits = Arrays.copyOf(limits, 2 * top);
        }
        buckets[top] = new IntArrayList();
        limits[top] = limit;
    }
}
