package dev.phasic.graphs.internal.paths;

import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * A priority queue of vertices that removes the nearest ones in bulk, after Navarro and Paredes, "On Sorting, Heaps,
 * and Minimum Spanning Trees" (2010). It is a stack of unsorted buckets, with the nearest vertices in the top bucket.
 * That bucket is split at an estimate of its median only when it holds more vertices than were asked for. So, unlike
 * delta-stepping, it needs no bucket width, and works for weights of any scale.
 *
 * <p>A key is the raw bits of a non-negative distance, which sort in the same order as the distance. There is no
 * decrease-key: a vertex whose distance falls is added again.
 */
final class QuickHeap {
    private static final int GRAIN = 1 << 12;
    private static final int SAMPLES = 7;

    private final int sequentialCount = Parallel.grain(GRAIN);
    private final long[] sample = new long[SAMPLES];
    private Bucket[] buckets = {new Bucket()};

    /** The greatest key that each bucket accepts. The limits decrease towards the top of the stack. */
    private long[] limits = {Long.MAX_VALUE};

    private int top;

    /** Some vertices and their keys, in no order. */
    static final class Bucket {
        int[] vertices = {};
        long[] keys = {};
        int size;

        private void reserve(int more) {
            if (more > keys.length - size) {
                keys = LongArrays.grow(keys, Math.max(4, Math.addExact(size, more)), size);
                vertices = Arrays.copyOf(vertices, keys.length);
            }
        }

        private void add(int vertex, long key) {
            reserve(1);
            vertices[size] = vertex;
            keys[size++] = key;
        }

        private synchronized void addAll(Bucket other) {
            reserve(other.size);
            System.arraycopy(other.vertices, 0, vertices, size, other.size);
            System.arraycopy(other.keys, 0, keys, size, other.size);
            size += other.size;
        }
    }

    /** Adds the first {@code count} vertices, each with the key at its index. */
    void addAll(int[] vertices, long[] keys, int count) {
        if (count <= sequentialCount) {
            distribute(vertices, keys, 0, count, buckets);
            return;
        }
        Parallel.forEachRange(0, count, GRAIN, (from, to) -> {
            Bucket[] own = new Bucket[top + 1];
            Arrays.setAll(own, bucket -> new Bucket());
            distribute(vertices, keys, from, to, own);
            for (int bucket = 0; bucket <= top; bucket++) {
                buckets[bucket].addAll(own[bucket]);
            }
        });
    }

    private void distribute(int[] vertices, long[] keys, int from, int to, Bucket[] into) {
        for (int i = from; i < to; i++) {
            long key = keys[i];
            into[bucketOf(key)].add(vertices[i], key);
        }
    }

    private int bucketOf(long key) {
        int bucket = 0;
        for (int step = Integer.highestOneBit(top); step > 0; step >>= 1) {
            int probe = Math.min(top, bucket + step);
            bucket += (probe - bucket) & ~(int) ((limits[probe] - key) >> 63);
        }
        return bucket;
    }

    /**
     * Removes and returns up to {@code count} of the nearest vertices, or more if they all have the same key. The
     * result is empty only if the queue is empty.
     */
    Bucket takeNearest(int count) {
        // A bucket of equal keys cannot be split, and must be returned whole. To detect one, a bucket whose median
        // equals its limit is split just below the limit. All keys that stay in it then equal this value.
        long uniformKey = -1;
        while (true) {
            Bucket nearest = buckets[top];
            if (nearest.size == 0 && top > 0) {
                top--;
                continue;
            }
            buckets[top] = new Bucket();
            if (nearest.size <= count || limits[top] == uniformKey) {
                top = Math.max(0, top - 1);
                return nearest;
            }
            long pivot = sampledMedian(nearest);
            if (pivot == limits[top]) {
                uniformKey = pivot--;
            }
            push(pivot);
            addAll(nearest.vertices, nearest.keys, nearest.size);
        }
    }

    private long sampledMedian(Bucket bucket) {
        for (int i = 0; i < SAMPLES; i++) {
            sample[i] = bucket.keys[(int) ((2L * i + 1) * bucket.size / (2 * SAMPLES))];
        }
        Arrays.sort(sample);
        return sample[SAMPLES / 2];
    }

    private void push(long limit) {
        if (++top == buckets.length) {
            buckets = Arrays.copyOf(buckets, 2 * top);
            limits = Arrays.copyOf(limits, 2 * top);
        }
        buckets[top] = new Bucket();
        limits[top] = limit;
    }
}
