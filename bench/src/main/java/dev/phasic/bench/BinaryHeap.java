package dev.phasic.bench;

import java.util.Arrays;

/**
 * The primitive heap of the sequential Dijkstra. It stores each key with its vertex, so sifting does not read the array
 * of distances.
 */
final class BinaryHeap {
    private double[] keys = new double[16];
    private int[] vertices = new int[keys.length];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    double leastKey() {
        return keys[0];
    }

    void add(double key, int vertex) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            vertices = Arrays.copyOf(vertices, 2 * size);
        }
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) / 2) {
            set(at, keys[parent], vertices[parent]);
        }
        set(at, key, vertex);
    }

    int removeLeast() {
        int least = vertices[0];
        double key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            set(at, keys[child], vertices[child]);
        }
        set(at, key, vertices[size]);
        return least;
    }

    private void set(int at, double key, int vertex) {
        keys[at] = key;
        vertices[at] = vertex;
    }
}
