package dev.phasic.graphs.internal.communities;

/**
 * The total weight from one vertex to each cluster, in the order in which they are first met. It is a hash table sized
 * by the vertex's degree, so it stays in cache however many clusters there are.
 */
final class Ties {
    private static final int MIXER = 0x9e3779b9;

    /** With this many slots, the few clusters of a usual vertex seldom collide. */
    private static final int LEAST_BITS = 9;

    /** In each slot, one more than a cluster's place in the lists, or 0. */
    private int[] slots = new int[1 << LEAST_BITS];

    private int[] clusters = new int[64];
    private int[] usedSlots = new int[64];
    private double[] weights = new double[64];
    private int size;
    private int bits = LEAST_BITS;

    /** Forgets all weights, and makes room for so many clusters. */
    void clear(int room) {
        for (int place = 0; place < size; place++) {
            slots[usedSlots[place]] = 0;
        }
        size = 0;
        bits = Math.max(LEAST_BITS, Math.min(30, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(room)));
        if (1 << bits > slots.length) {
            slots = new int[1 << bits];
        }
        if (room > clusters.length) {
            clusters = new int[slots.length / 2];
            usedSlots = new int[clusters.length];
            weights = new double[clusters.length];
        }
    }

    void add(int cluster, double weight) {
        int slot = slotOf(cluster);
        if (slots[slot] == 0) {
            clusters[size] = cluster;
            usedSlots[size] = slot;
            weights[size] = weight;
            slots[slot] = ++size;
        } else {
            weights[slots[slot] - 1] += weight;
        }
    }

    double weightOf(int cluster) {
        int found = slots[slotOf(cluster)];
        return found == 0 ? 0 : weights[found - 1];
    }

    private int slotOf(int cluster) {
        int slot = (cluster * MIXER) >>> -bits;
        while (slots[slot] != 0 && clusters[slots[slot] - 1] != cluster) {
            slot = (slot + 1) & ((1 << bits) - 1);
        }
        return slot;
    }

    int size() {
        return size;
    }

    int cluster(int place) {
        return clusters[place];
    }

    double weight(int place) {
        return weights[place];
    }
}
