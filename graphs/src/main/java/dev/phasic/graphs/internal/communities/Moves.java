package dev.phasic.graphs.internal.communities;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Tabulate;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Moves vertices in parallel to the neighbouring clusters that raise the modularity most. This is the code that
 * Leiden's two phases share: a <em>cluster</em> is a community in {@link LocalMoving}, and a group within a community
 * in {@link Refinement}.
 */
abstract class Moves {
    /*
     * Each pass assigns the active vertices to sub-rounds at random, so that neighbours seldom move at the same time
     * and cannot keep swapping clusters forever. A sub-round has three steps. No step reads what another thread writes
     * in the same step, so the result does not depend on the schedule.
     *
     *  1. Each vertex chooses a cluster, and adds its degree to that cluster's entry in joiningDegrees.
     *  2. Many vertices that join one cluster together could lower the modularity, although each would gain alone. So
     *     each draws a random fraction, and moves only if it would still gain after that fraction of the others had
     *     joined. Its edges to those others count towards the gain.
     *  3. joiningDegrees is cleared, and the vertices that must choose again become active.
     *
     * Degrees are summed with atomic additions. They are converted to fixed point (whole multiples of a tiny unit),
     * because sums of longs, unlike sums of doubles, are the same in any order.
     */

    private static final int SUB_ROUND_BITS = 3;
    private static final int MAX_PASSES = 16;
    private static final int STAYS = -1;
    private static final double TOTAL_UNITS = 0x1p61;

    /** A gain below this fraction of the vertex's degree is ignored, because it may be only a rounding error. */
    private static final double MIN_RELATIVE_GAIN = 1e-12;

    final Adjacency lists;

    /** Each vertex's cluster. */
    final int[] clusters;

    final boolean[] active;

    /** The sum of the degrees of each cluster's vertices, in fixed-point units. */
    final AtomicLongArray clusterDegrees;

    /** For each cluster, the sum of the degrees of the vertices that chose it in this sub-round, in the same units. */
    final AtomicLongArray joiningDegrees;

    private final Network network;
    private final double resolution;

    /** Each vertex's degree in fixed-point units. */
    private final long[] degreeUnits;

    /** The cluster that each vertex has chosen in this sub-round, if any. */
    private final int[] chosen;

    /** Whether each vertex's last attempt to move was rejected in step 2. */
    private final boolean[] wasRejected;

    private IndexedRandom passRandom = IndexedRandom.of(0);

    Moves(Network network, int[] clusters, double resolution) {
        this.network = network;
        this.clusters = clusters;
        this.resolution = resolution;
        lists = network.lists();
        active = new boolean[network.size()];
        clusterDegrees = new AtomicLongArray(network.size());
        joiningDegrees = new AtomicLongArray(network.size());
        chosen = Tabulate.ints(network.size(), vertex -> STAYS);
        wasRejected = new boolean[network.size()];
        // Every vertex counts as at least one unit, so a cluster's sum is 0 only if the cluster is empty.
        degreeUnits = Tabulate.longs(
                network.size(), vertex -> 1 + (long) (network.degrees()[vertex] / network.total() * TOTAL_UNITS));
        Parallel.forEach(0, degreeUnits.length, vertex -> {
            clusterDegrees.addAndGet(clusters[vertex], degreeUnits[vertex]);
            active[vertex] = lists.degree(vertex) > 0;
        });
    }

    /** Adds to {@code weights} the vertex's edges that lead to its own cluster or to a cluster that it may join. */
    abstract void addEdgeWeights(int vertex, ClusterWeights weights);

    /** Tells whether a vertex may choose a cluster in this sub-round. */
    abstract boolean mayChoose(int vertex, int cluster);

    /** Returns whether a vertex must give up its move, given what the other vertices chose in this sub-round. */
    abstract boolean mustStay(int vertex);

    /** Called for each vertex that moved, after all the moves of its sub-round are complete. */
    abstract void afterMove(int vertex);

    /** Moves vertices until none is active or the limit on passes is reached, and returns their clusters. */
    final int[] run(IndexedRandom random) {
        int[] vertices = Pack.indices(active);
        for (int number = 0; number < MAX_PASSES && vertices.length > 0; number++) {
            passRandom = random.split(number);
            int[] taken = vertices;
            Partition subRounds = Partition.of(taken.length, 1 << SUB_ROUND_BITS, i -> subRoundOf(taken[i]));
            for (int subRound = 0; subRound < subRounds.buckets(); subRound++) {
                int first = subRounds.start(subRound);
                runSubRound(Tabulate.ints(
                        subRounds.start(subRound + 1) - first,
                        i -> taken[subRounds.indices()[first + i]]));
            }
            vertices = Pack.indices(active);
        }
        return clusters;
    }

    /**
     * Returns a vertex's sub-round in this pass. It uses the low bits of the vertex's random number, so it is
     * independent of the fraction in step 2, which uses the high bits.
     */
    final int subRoundOf(int vertex) {
        return (int) passRandom.longAt(vertex) & ((1 << SUB_ROUND_BITS) - 1);
    }

    final boolean isAlone(int vertex) {
        return clusterDegrees.getPlain(clusters[vertex]) == degreeUnits[vertex];
    }

    private void runSubRound(int[] vertices) {
        int[] choices = new int[vertices.length];
        double[] gains = new double[vertices.length];
        Parallel.forEachWith(
                vertices.length,
                network.grain(),
                ClusterWeights::new,
                (weights, i) -> choose(vertices[i], weights, choices, gains, i));
        Parallel.forEach(0, vertices.length, 2 * network.grain(), i -> {
            if (choices[i] != STAYS) {
                tryMove(vertices[i], choices[i], gains[i]);
            }
        });
        Parallel.forEach(0, vertices.length, 2 * network.grain(), i -> {
            if (choices[i] != STAYS) {
                joiningDegrees.setPlain(choices[i], 0);
                finishMove(vertices[i], choices[i]);
            }
        });
    }

    private void finishMove(int vertex, int choice) {
        chosen[vertex] = STAYS;
        wasRejected[vertex] = clusters[vertex] != choice;
        if (clusters[vertex] == choice) {
            afterMove(vertex);
        }
        // All vertices that find their cluster too large leave it at the same time, which may leave it small. So a
        // vertex that is now alone stays active, in case returning is better. A rejected vertex stays active too.
        if (clusters[vertex] != choice || isAlone(vertex)) {
            active[vertex] = true;
        }
    }

    private void choose(int vertex, ClusterWeights weights, int[] choices, double[] gains, int place) {
        active[vertex] = false;
        weights.clear(lists.degree(vertex));
        addEdgeWeights(vertex, weights);
        int own = clusters[vertex];
        double penalty = penaltyPerUnit(vertex);
        double staying = weights.weightOf(own) - penalty * (clusterDegrees.getPlain(own) - degreeUnits[vertex]);
        double best = staying + MIN_RELATIVE_GAIN * network.degrees()[vertex];
        int choice = STAYS;
        if (best < 0 && clusterDegrees.getPlain(vertex) == 0) {
            // The vertex gains by being alone, and the cluster labelled with its own number is empty, so it can go
            // there.
            best = 0;
            choice = vertex;
        }
        // The first of several equally good clusters wins. A vertex whose last move was rejected scans from a random
        // cluster, because otherwise all the rejected vertices would choose the same cluster again.
        int first = wasRejected[vertex] && weights.size() > 1 ? passRandom.intAt(~vertex, weights.size()) : 0;
        for (int step = 0; step < weights.size(); step++) {
            int i = first + step - (first + step < weights.size() ? 0 : weights.size());
            int cluster = weights.cluster(i);
            double value = weights.weight(i) - penalty * clusterDegrees.getPlain(cluster);
            if (value > best && cluster != own && mayChoose(vertex, cluster)) {
                best = value;
                choice = cluster;
            }
        }
        choices[place] = choice;
        gains[place] = best - staying;
        if (choice != STAYS) {
            chosen[vertex] = choice;
            joiningDegrees.addAndGet(choice, degreeUnits[vertex]);
        }
    }

    private void tryMove(int vertex, int cluster, double gain) {
        double fraction = passRandom.doubleAt(vertex);
        double loss = penaltyPerUnit(vertex) * (fraction * (joiningDegrees.getPlain(cluster) - degreeUnits[vertex]));
        if (!mustStay(vertex) && (gain > loss || gain + fraction * weightToOtherJoiners(vertex) > loss)) {
            clusterDegrees.addAndGet(clusters[vertex], -degreeUnits[vertex]);
            clusterDegrees.addAndGet(cluster, degreeUnits[vertex]);
            clusters[vertex] = cluster;
        }
    }

    /**
     * Returns the weight of the edges from a vertex to the other vertices that chose the same cluster. In a dense
     * graph, this weight cancels nearly all of the penalty that their degrees add.
     */
    private double weightToOtherJoiners(int vertex) {
        double weight = 0;
        for (int arc = lists.starts()[vertex], end = lists.starts()[vertex + 1]; arc < end; arc++) {
            int neighbour = lists.neighbours()[arc];
            if (chosen[neighbour] == chosen[vertex] && neighbour != vertex) {
                weight += lists.weight(arc);
            }
        }
        return weight;
    }

    /**
     * Returns the modularity penalty that a vertex pays for each unit of degree in its cluster: the edge weight
     * expected between them in a random graph, times the resolution.
     */
    private double penaltyPerUnit(int vertex) {
        return Math.min(Double.MAX_VALUE, resolution * network.degrees()[vertex]) / TOTAL_UNITS;
    }
}
