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
 * unions. Only a compare-and-set links a root. Every other write gives a vertex that is no root one of its ancestors,
 * which stays one, so a stale read or a lost write costs only time.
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
        for (int start = 0; start < edges.count(); start = giant.nextLook()) {
            giant.lookAt(start);
            Parallel.forEachRange(start, giant.nextLook(), GRAIN, this::uniteAll);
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

    /** Climbs from whichever side has the larger parent, until the two meet or that side is a root. */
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
     * Points a vertex at its root, and returns that. No union may run meanwhile. It shortens the path of others only by
     * compare-and-set, so that it cannot undo what their own calls wrote.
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
