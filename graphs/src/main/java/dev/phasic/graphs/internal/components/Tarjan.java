package dev.phasic.graphs.internal.components;

import dev.phasic.graphs.internal.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Tarjan's strong components on one thread, with an explicit stack instead of recursion. */
public final class Tarjan {
    /** The label of a vertex that has no component yet. */
    public static final int UNLABELLED = -1;

    private final Adjacency graph;
    private final int[] labels;

    /**
     * Tarjan's low-link of each unlabelled vertex: 1 plus the lowest position in {@link #stack} that it is known to
     * reach, or 0 if it has not been visited.
     */
    private final int[] lowLinks;

    /** The vertices that were seen and have no component yet, in the order in which they were seen. */
    private final IntArrayList stack = new IntArrayList();

    /**
     * The depth-first path, as positions in {@link #stack}. {@link #pathArcs} holds each of these vertices' next arc.
     */
    private final IntArrayList pathPositions = new IntArrayList();

    private final IntArrayList pathArcs = new IntArrayList();

    /**
     * Continues from the given labels, and fills in that array. Each component must be fully labelled or not at all.
     */
    public Tarjan(Adjacency graph, int[] labels) {
        this.graph = graph;
        this.labels = labels;
        lowLinks = new int[labels.length];
    }

    /** Labels every unlabelled vertex that {@code root} reaches with the smallest vertex of its component. */
    public void labelFrom(int root) {
        if (labels[root] == UNLABELLED) {
            enter(root);
        }
        while (!pathPositions.isEmpty()) {
            int vertex = stack.getInt(pathPositions.topInt());
            int arc = pathArcs.popInt();
            int end = graph.starts()[vertex + 1];
            while (arc < end && !examineArc(graph.neighbours()[arc], vertex)) {
                arc++;
            }
            if (arc < end) {
                // Save this arc, not the next: after the target is finished, the arc is examined again to take its
                // low-link.
                pathArcs.push(arc);
                enter(graph.neighbours()[arc]);
            } else {
                leave(vertex, pathPositions.popInt());
            }
        }
    }

    /**
     * Examines an arc, and returns whether its target is unvisited. If the target is on the stack instead, lowers the
     * vertex's low-link to the target's.
     */
    private boolean examineArc(int target, int vertex) {
        if (labels[target] != UNLABELLED) {
            return false;
        } else if (lowLinks[target] == 0) {
            return true;
        }
        lowLinks[vertex] = Math.min(lowLinks[vertex], lowLinks[target]);
        return false;
    }

    private void enter(int vertex) {
        pathPositions.push(stack.size());
        pathArcs.push(graph.starts()[vertex]);
        stack.push(vertex);
        lowLinks[vertex] = stack.size();
    }

    /**
     * Finishes a vertex. If it reaches nothing below itself on the stack, it and all vertices above it form a
     * component, which is labelled and popped.
     */
    private void leave(int vertex, int position) {
        if (lowLinks[vertex] == position + 1) {
            int smallest = vertex;
            for (int i = position; i < stack.size(); i++) {
                smallest = Math.min(smallest, stack.getInt(i));
            }
            while (stack.size() > position) {
                labels[stack.popInt()] = smallest;
            }
        }
    }
}
