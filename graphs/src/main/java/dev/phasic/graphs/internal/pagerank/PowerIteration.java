package dev.phasic.graphs.internal.pagerank;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Prefetch;

/**
 * PageRank by power iteration. Each vertex sums over its sorted list of incoming arcs, and totals are summed over fixed
 * blocks. The order of every floating-point addition is therefore the same on any number of threads.
 */
public final class PowerIteration {
    private static final int GRAIN = 1 << 10;
    private static final int BATCH = 1 << 5;
    private static final int CACHED_DISTANCE = 1 << 14;

    private final Adjacency in;
    private final double damping;
    private final Blocks blocks;
    private final double[] ranks;

    /** The total weight of the arcs that leave each vertex. */
    private final double[] outWeights;

    /** The rank that each vertex sends for one unit of weight. */
    private final double[] shares;

    private interface RangeSum {
        double over(int from, int to);
    }

    private PowerIteration(Adjacency out, Adjacency in, double damping) {
        this.in = in;
        this.damping = damping;
        int count = in.vertexCount();
        blocks = Blocks.exactly(count, GRAIN);
        ranks = Tabulate.doubles(count, vertex -> 1.0 / count);
        outWeights = Tabulate.doubles(count, vertex -> outWeight(out, vertex));
        shares = new double[count];
    }

    /** Returns ranks whose absolute errors add up to no more than the tolerance. */
    public static double[] ranks(Adjacency out, Adjacency in, double damping, double tolerance) {
        var iteration = new PowerIteration(out, in, damping);
        // Each iteration multiplies the error by at most the damping. So all later changes form a geometric series, and
        // the last change gives a bound on the remaining error.
        for (double error = 2; error > Math.max(tolerance, Double.MIN_NORMAL); ) {
            double danglingRank = iteration.sum(iteration::computeShares);
            double base = (1 - damping + damping * danglingRank) / in.vertexCount();
            double change = iteration.sum((from, to) -> iteration.pull(from, to, base));
            error = damping * Math.min(error, change / (1 - damping));
        }
        return iteration.ranks;
    }

    private static double outWeight(Adjacency out, int vertex) {
        if (out.weights() == null) {
            return out.degree(vertex);
        }
        double total = 0;
        for (int arc = out.starts()[vertex]; arc < out.starts()[vertex + 1]; arc++) {
            total += out.weight(arc);
        }
        if (total != 0 && !(total >= 1e-300 && total <= 1e290)) {
            throw new IllegalArgumentException(
                    "the weights that leave a vertex add up to " + total + ", outside 1e-300 to 1e290: rescale them");
        }
        return total;
    }

    private double sum(RangeSum part) {
        return Reduce.doubles(
                blocks.count(), 1, block -> part.over(blocks.start(block), blocks.start(block + 1)), 0, Double::sum);
    }

    /**
     * Computes {@link #shares} for a range of vertices, and returns the total rank of those with no outgoing weight.
     */
    private double computeShares(int from, int to) {
        double danglingRank = 0;
        for (int vertex = from; vertex < to; vertex++) {
            if (outWeights[vertex] == 0) {
                danglingRank += ranks[vertex];
            } else {
                shares[vertex] = ranks[vertex] / outWeights[vertex];
            }
        }
        return danglingRank;
    }

    /** Gives each vertex its next rank, and returns the total change. */
    private double pull(int from, int to, double base) {
        int[] starts = in.starts();
        int[] neighbours = in.neighbours();
        double[] weights = in.weights();
        double change = 0;
        for (int vertex = from, arc = starts[from]; vertex < to; vertex++) {
            if ((vertex - from) % BATCH == 0) {
                prefetch(vertex, Math.min(to, vertex + BATCH));
            }
            double inflow = 0;
            for (int end = starts[vertex + 1]; arc < end; arc++) {
                inflow += weights == null ? shares[neighbours[arc]] : shares[neighbours[arc]] * weights[arc];
            }
            double rank = base + damping * inflow;
            change += Math.abs(rank - ranks[vertex]);
            ranks[vertex] = rank;
        }
        return change;
    }

    /**
     * Prefetches the shares of the neighbours of a range of vertices. It does nothing if the first neighbour's number
     * is close to the range, since the shares are then probably in cache already.
     */
    private void prefetch(int from, int to) {
        int first = in.starts()[from];
        if (first < in.starts()[to] && Math.abs(in.neighbours()[first] - from) > CACHED_DISTANCE) {
            Prefetch.doubles(shares, in.neighbours(), first, in.starts()[to]);
        }
    }
}
