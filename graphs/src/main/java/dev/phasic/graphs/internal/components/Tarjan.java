package dev.phasic.graphs.internal.components;

import dev.phasic.graphs.internal.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Tarjan's strong components on one thread, with a stack of its own in place of recursion. */
public final class Tarjan {
    /** The label of a vertex that has no component yet. */
    public static final int OPEN = -1;

    private final Adjacency graph;
    private final int[] labels;

    /**
     * For each open vertex, one more than the lowest place in {@link #open} that it is known to reach, or 0 if unseen.
     */
    private final int[] lows;

    /** The vertices that were seen and have no component yet, in the order in which they were seen. */
    private final IntArrayList open = new IntArrayList();

    /** The search's path: each vertex's place in {@link #open}, and its next arc. */
    private final IntArrayList places = new IntArrayList();

    private final IntArrayList arcs = new IntArrayList();

    /** Takes the labels so far. Each vertex that has one must have it with its whole component. */
    public Tarjan(Adjacency graph, int[] labels) {
        this.graph = graph;
        this.labels = labels;
        lows = new int[labels.length];
    }

    /** Labels every open vertex that a root reaches with the smallest vertex of its component. */
    public void labelFrom(int root) {
        if (labels[root] == OPEN) {
            enter(root);
        }
        while (!places.isEmpty()) {
            int vertex = open.getInt(places.topInt());
            int arc = arcs.popInt();
            int end = graph.starts()[vertex + 1];
            while (arc < end && !isUnseen(graph.neighbours()[arc], vertex)) {
                arc++;
            }
            if (arc < end) {
                // The arc is looked at again on the way back, to take the low of its target.
                arcs.push(arc);
                enter(graph.neighbours()[arc]);
            } else {
                leave(vertex, places.popInt());
            }
        }
    }

    /** Tells whether a target must be entered. If it is open and was seen already, the vertex takes its low. */
    private boolean isUnseen(int target, int vertex) {
        if (labels[target] != OPEN) {
            return false;
        } else if (lows[target] == 0) {
            return true;
        }
        lows[vertex] = Math.min(lows[vertex], lows[target]);
        return false;
    }

    private void enter(int vertex) {
        places.push(open.size());
        arcs.push(graph.starts()[vertex]);
        open.push(vertex);
        lows[vertex] = open.size();
    }

    /** A vertex that reaches nothing before itself closes a component: itself and all that were seen after it. */
    private void leave(int vertex, int place) {
        if (lows[vertex] == place + 1) {
            int smallest = vertex;
            for (int i = place; i < open.size(); i++) {
                smallest = Math.min(smallest, open.getInt(i));
            }
            while (open.size() > place) {
                labels[open.popInt()] = smallest;
            }
        }
    }
}
