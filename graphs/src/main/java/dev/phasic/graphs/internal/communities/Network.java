package dev.phasic.graphs.internal.communities;

import dev.phasic.graphs.Components;
import dev.phasic.graphs.Contraction;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.hashtable.LongNumbering;
import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;

/**
 * An undirected graph with the weighted degrees that modularity needs. After aggregation a vertex stands for a group of
 * original vertices, and its degree is the sum of their degrees, including the edges inside the group.
 *
 * @param edges every edge except loops, listed once
 * @param lists each edge under both its ends
 * @param total the sum of the degrees
 */
@SuppressWarnings("ArrayRecordComponent")
public record Network(EdgeList edges, Adjacency lists, double[] degrees, double total) {
    /**
     * Weights are rescaled if the largest has a binary exponent outside plus or minus this value, so that their sums
     * and products neither overflow nor underflow.
     */
    private static final int SAFE_EXPONENT = 200;

    private static final int ARCS_PER_TASK = 1 << 11;

    public static Network of(Adjacency given, boolean isDirected) {
        Adjacency lists = inSafeRange(isDirected ? Adjacency.bothWays(edgesOf(given, true)) : given);
        double[] degrees = Tabulate.doubles(lists.vertexCount(), vertex -> {
            double degree = 0;
            for (int arc = lists.starts()[vertex]; arc < lists.starts()[vertex + 1]; arc++) {
                degree += lists.weight(arc);
            }
            return degree;
        });
        return new Network(listOf(edgesOf(lists, false)), lists, degrees, ExactSum.of(degrees));
    }

    /** Rescales very large or very small weights. Multiplying all weights by one factor does not change modularity. */
    private static Adjacency inSafeRange(Adjacency lists) {
        double[] weights = lists.weights();
        if (weights == null) {
            return lists;
        }
        int exponent = Math.getExponent(Reduce.doubles(weights.length, arc -> weights[arc], 0, Math::max));
        return Math.abs(exponent) <= SAFE_EXPONENT
                ? lists
                : new Adjacency(
                        lists.starts(),
                        lists.neighbours(),
                        Tabulate.doubles(weights.length, arc -> scaled(weights[arc], -exponent)));
    }

    /**
     * Multiplies a weight by a power of two. A positive weight never underflows to 0, which would disconnect its ends.
     */
    private static double scaled(double weight, int exponent) {
        return weight == 0 ? 0 : Math.max(Double.MIN_VALUE, Math.scalb(weight, exponent));
    }

    /**
     * Converts sorted adjacency lists to edges. It takes every arc if {@code takesAll} is set, and otherwise only the
     * arcs that lead to a smaller vertex, which gives each undirected edge once and drops loops.
     */
    private static Edges edgesOf(Adjacency lists, boolean takesAll) {
        int[] starts = Tabulate.ints(lists.vertexCount() + 1, vertex -> {
            int count = 0;
            while (vertex < lists.vertexCount()
                    && count < lists.degree(vertex)
                    && (takesAll || lists.neighbours()[lists.starts()[vertex] + count] < vertex)) {
                count++;
            }
            return count;
        });
        int[] from = new int[Scan.exclusive(starts)];
        int[] to = new int[from.length];
        double[] weights = lists.weights() == null ? null : new double[from.length];
        Parallel.forEach(0, lists.vertexCount(), vertex -> {
            for (int edge = starts[vertex], arc = lists.starts()[vertex]; edge < starts[vertex + 1]; edge++, arc++) {
                from[edge] = vertex;
                to[edge] = lists.neighbours()[arc];
                if (weights != null) {
                    weights[edge] = lists.weight(arc);
                }
            }
        });
        return new Edges(lists.vertexCount(), from, to, weights);
    }

    int size() {
        return degrees.length;
    }

    /**
     * Returns the number of vertices per parallel task, chosen so that a task has about {@link #ARCS_PER_TASK} arcs.
     */
    int grain() {
        return (int) Math.max(1, (long) ARCS_PER_TASK * size() / (lists.neighbours().length + 4L * size() + 1));
    }

    /** Returns the network with a vertex for each group. The groups are numbered from 0. */
    Network aggregate(int[] groups, int count) {
        EdgeList merged = Contraction.of(edges, groups, Double::sum);
        int length = merged.edgeCount();
        var coarse = new Edges(
                count,
                Tabulate.ints(length, merged::from),
                Tabulate.ints(length, merged::to),
                Tabulate.doubles(length, merged::weight));
        return new Network(listOf(coarse), Adjacency.bothWaysUnsorted(coarse), degreesOf(groups, count), total);
    }

    /**
     * Splits each community into its connected parts, which never lowers the modularity. An edge of weight 0 connects
     * nothing. A part's label is its smallest vertex.
     */
    int[] connectedParts(int[] communities) {
        int[] inside = Pack.indices(
                edges.edgeCount(),
                edge -> edges.weight(edge) > 0 && communities[edges.from(edge)] == communities[edges.to(edge)]);
        return Components.labels(EdgeList.of(
                size(),
                Tabulate.ints(inside.length, i -> edges.from(inside[i])),
                Tabulate.ints(inside.length, i -> edges.to(inside[i]))));
    }

    private static EdgeList listOf(Edges edges) {
        double[] weights = edges.weights();
        return weights == null
                ? EdgeList.of(edges.vertexCount(), edges.from(), edges.to())
                : EdgeList.of(edges.vertexCount(), edges.from(), edges.to(), weights);
    }

    private double[] degreesOf(int[] groups, int count) {
        return Reduce.byBucket(size(), count, vertex -> groups[vertex], vertex -> degrees[vertex]);
    }

    /**
     * Returns the modularity of a labelling. The network must not be aggregated, because aggregation drops the edges
     * inside groups.
     */
    public double modularity(int[] labels, double resolution) {
        if (total == 0) {
            return 0;
        }
        double inside = ExactSum.of(size(), grain(), vertex -> {
            double weight = 0;
            for (int arc = lists.starts()[vertex]; arc < lists.starts()[vertex + 1]; arc++) {
                weight += labels[lists.neighbours()[arc]] == labels[vertex] ? lists.weight(arc) : 0;
            }
            return weight;
        });
        var numbering = new LongNumbering();
        int[] numbers = numbering.numberAll(Tabulate.longs(size(), vertex -> labels[vertex]));
        double[] sums = degreesOf(numbers, numbering.size());
        return inside / total - resolution * ExactSum.of(sums.length, i -> (sums[i] / total) * (sums[i] / total));
    }
}
