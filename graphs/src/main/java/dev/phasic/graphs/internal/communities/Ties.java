package dev.phasic.graphs.internal.communities;

import java.util.Arrays;

/**
 * The total weight from one vertex to each cluster, in the order in which they are first met. It is a hash table as small as
 * the vertex's degree allows, so it stays in cache however many clusters there are.
 */
final class Ties {
    private static final int MIXER = 0x9e3779b9;

    /** In each slot, one more than a cluster's place in the lists, or 0. */
    private int[] slots = new int[64];

    private int[] clusters = new int[16];
    private double[] weights = new double[16];
    private int size;
    private int bits = 1;

    /** Forgets all weights, and makes room for so many clusters. */
    void clear(int room) {
        if (size > 0) {
            Arrays.fill(slots, 0, 1 << bits, 0);
        }
        size = 0;
        bits = Math.min(30, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(room));
        if (1 << bits > slots.length) {
            slots = new int[1 << bits];
        }
        if (room > clusters.length) {
            clusters = new int[slots.length / 2];
            weights = new double[clusters.length];
        }
    }

    void add(int cluster, double weight) {
        int slot = slotOf(cluster);
        if (slots[slot] == 0) {
            clusters[size] = cluster;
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
