package dev.phasic.graphs;

import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * An immutable set of a graph's vertices, and the parallel step that follows their arcs: the edge map of Shun and
 * Blelloch's Ligra. {@link Bfs} runs on the same code. An <em>arc</em> is an edge in one direction, so an undirected
 * edge is two arcs, even a loop.
 *
 * <pre>{@code
 * boolean[] visited = new boolean[graph.vertexCount()];
 * int[] parents = Tabulate.ints(visited.length, v -> v == source ? source : Integer.MAX_VALUE);
 * for (Frontier level = Frontier.of(graph, source); !level.isEmpty(); ) {
 *     for (int vertex : level.vertices()) {
 *         visited[vertex] = true;
 *     }
 *     level = level.expand((from, to, weight) -> PriorityWrites.writeMin(parents, to, from), to -> visited[to]);
 * }
 * }</pre>
 *
 * <p>A step equals the sequential loop over the arcs on two conditions: the calls of the arc function commute, and the
 * set of targets for which some call returns {@code true} does not depend on the order of the calls. Both hold for a
 * priority write of a value that the step does not change. A frontier takes 4 bytes for each vertex that it holds, may
 * be expanded many times, and is safe to share between threads.
 */
public final class Frontier {
    private final Graph graph;

    /** Ascending and distinct. */
    private final int[] vertices;

    /** The action that a step performs on each arc. Calls run concurrently, even calls with the same target. */
    @FunctionalInterface
    public interface ArcFunction {
        /** Follows an arc, and returns whether {@code to} joins the next frontier. An unweighted arc weighs 1. */
        boolean follow(int from, int to, double weight);
    }

    private Frontier(Graph graph, int[] vertices) {
        this.graph = graph;
        this.vertices = vertices;
    }

    /**
     * Returns the set of these vertices, which may come in any order and repeat. The array is copied.
     *
     * @throws IllegalArgumentException if one is not a vertex
     */
    public static Frontier of(Graph graph, int... vertices) {
        int vertexCount = graph.vertexCount();
        int[] distinct = Expansion.sortedDistinct(vertices);
        if (distinct.length > 0) {
            Graph.checkedVertex(distinct[0], vertexCount);
            Graph.checkedVertex(distinct[distinct.length - 1], vertexCount);
        }
        return new Frontier(graph, distinct);
    }

    /**
     * Calls the function once for each arc that leaves this frontier, and returns the targets for which a call gave
     * {@code true}. The cost depends on the number of the frontier's vertices and arcs, and not on the size of the
     * graph. The arcs are divided evenly among the threads, even if they all leave one vertex. Everything that the
     * calls did is visible when this returns.
     *
     * <p>If calls throw, the step waits for its running work and rethrows the exception of the first such arc, by
     * vertex and then by {@linkplain Graph#neighbour rank}.
     */
    public Frontier expand(ArcFunction arcs) {
        return new Frontier(graph, new Expansion(graph, Objects.requireNonNull(arcs, "arcs"), null).from(vertices));
    }

    /**
     * Expands as {@link #expand(ArcFunction)} does, but skips the arcs to targets that are finished. If the frontier
     * has a large part of the graph's arcs, every vertex is tested and the unfinished ones search their incoming arcs
     * for vertices of the frontier, which is often much faster.
     *
     * <p>A target that is finished from the start of the step gets no call, and one that stays unfinished gets every
     * call. If a call finishes a target, its other arcs may or may not be skipped, so no result may depend on which of
     * them came first. To keep the smallest parent, mark the vertices as finished between steps.
     *
     * <p>The {@code finished} test may run for any vertex, many times and on many threads at once. If it or the
     * function throws, the step waits for its running work and rethrows one of the exceptions.
     */
    public Frontier expand(ArcFunction arcs, IntPredicate finished) {
        Objects.requireNonNull(arcs, "arcs");
        Objects.requireNonNull(finished, "finished");
        return new Frontier(graph, new Expansion(graph, arcs, finished).from(vertices));
    }

    /** Tells whether there are no vertices. */
    public boolean isEmpty() {
        return vertices.length == 0;
    }

    /** Returns the number of vertices. */
    public int size() {
        return vertices.length;
    }

    /** Returns a copy of the vertices, ascending and distinct. */
    public int[] vertices() {
        return vertices.clone();
    }

    @Override
    public String toString() {
        return "a frontier of " + size() + " among " + graph.vertexCount() + " vertices";
    }
}
