package dev.phasic.graphs.internal.components;

import dev.phasic.graphs.internal.Edges;
import dev.phasic.graphs.internal.GiantComponent;
import dev.phasic.parallel.Parallel;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Components by Rem's union-find with compare-and-set, which ConnectIt found the fastest (Dhulipala, Hong and Shun,
 * 2020).
 *
 * <p>A parent is never larger than its child, so a root is the smallest vertex of its tree, whatever the order of the
 * unions. A root is linked under another vertex only by compare-and-set. Every other write points a non-root vertex at
 * one of its ancestors. An ancestor stays an ancestor forever, so a stale read or a lost write only leaves a longer
 * path.
 */
public final class ConcurrentUnionFind {
    private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
    private static final int GRAIN = 1 << 13;

    private final Edges edges;
    private final int[] parents;
    private final GiantComponent giant;

    private ConcurrentUnionFind(Edges edges) {
        this.edges = edges;
        parents = new int[edges.vertexCount()];
        giant = new GiantComponent(edges, this::flatten);
    }

    /** Returns for each vertex the smallest vertex of its component. */
    public static int[] labels(Edges edges) {
        return new ConcurrentUnionFind(edges).run();
    }

    private int[] run() {
        Parallel.forEachRange(0, parents.length, GRAIN, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                parents[vertex] = vertex;
            }
        });
        for (int start = 0; start < edges.count(); start = giant.nextSampleEdge()) {
            giant.sampleIfDue(start);
            Parallel.forEachRange(start, giant.nextSampleEdge(), GRAIN, this::uniteAll);
        }
        Parallel.forEachRange(0, parents.length, GRAIN, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                flatten(vertex);
            }
        });
        return parents;
    }

    private void uniteAll(int first, int end) {
        int[] from = edges.from();
        int[] to = edges.to();
        for (int edge = first; edge < end; edge++) {
            if (giant.contains(edge) == 0) {
                unite(from[edge], to[edge]);
            }
        }
    }

    /**
     * Unites two trees. It repeatedly climbs from the vertex that has the larger parent, until the two parents are
     * equal, or that vertex is a root and is linked under the other parent.
     */
    private void unite(int first, int second) {
        for (int a = first, b = second; ; ) {
            int aboveA = parents[a];
            int aboveB = parents[b];
            if (aboveA == aboveB) {
                return;
            }
            int high = Math.max(aboveA, aboveB);
            int low = Math.min(aboveA, aboveB);
            int climber = aboveA > aboveB ? a : b;
            b ^= a ^ climber;
            a = high;
            if (climber != high) {
                parents[climber] = parents[high];
            } else if (INTS.compareAndSet(parents, climber, climber, low)) {
                return;
            }
        }
    }

    /**
     * Points a vertex directly at its root, and returns the root. No union may run during this call. Other vertices on
     * the path are updated only by compare-and-set, because a plain write could overwrite the root that another thread
     * has just stored for them.
     */
    private int flatten(int vertex) {
        int node = parents[parents[vertex]];
        for (int parent = parents[node]; parent != node; parent = parents[node]) {
            int grandparent = parents[parent];
            if (grandparent != parent) {
                boolean unused = INTS.compareAndSet(parents, node, parent, grandparent);
            }
            node = grandparent;
        }
        parents[vertex] = node;
        return node;
    }
}
