package dev.phasic.graphs.internal.communities;

/**
 * The total edge weight from one vertex to each neighbouring cluster, listed in the order in which the clusters were
 * first added. It is a hash table sized by the vertex's degree, so it stays in cache however many clusters there are.
 */
final class ClusterWeights {
    private static final int MIXER = 0x9e3779b9;

    /** The table has at least 2 to this power slots, so that the few clusters of a typical vertex seldom collide. */
    private static final int MIN_BITS = 9;

    /**
     * The hash table. A slot holds 1 plus an index into {@link #clusters} and {@link #weights}, or 0 if it is empty.
     */
    private int[] slots = new int[1 << MIN_BITS];

    private int[] clusters = new int[64];
    private int[] usedSlots = new int[64];
    private double[] weights = new double[64];
    private int size;
    private int bits = MIN_BITS;

    /** Forgets all weights, and makes room for {@code capacity} clusters. */
    void clear(int capacity) {
        for (int index = 0; index < size; index++) {
            slots[usedSlots[index]] = 0;
        }
        size = 0;
        bits = Math.max(MIN_BITS, Math.min(30, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(capacity)));
        if (1 << bits > slots.length) {
            slots = new int[1 << bits];
        }
        if (capacity > clusters.length) {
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

    int cluster(int index) {
        return clusters[index];
    }

    double weight(int index) {
        return weights[index];
    }
}
