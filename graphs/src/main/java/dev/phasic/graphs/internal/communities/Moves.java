package dev.phasic.graphs.internal.communities;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.Tabulate;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Moves vertices to the neighbouring clusters that raise the modularity most, in parallel. Both phases of Leiden do so.
 */
abstract class Moves {
    /*
     * A pass deals the active vertices into sub-rounds at random, so that neighbours seldom move at once, and never
     * keep swapping places. A sub-round has three steps, and none reads what another thread writes in the same step:
     *
     *  1. Each vertex chooses a cluster, and adds its degree to what that cluster is offered.
     *  2. Many that join one cluster could together lower the modularity. So each vertex takes a random place
     *     among them, and moves only if it would still gain once that share of the others had joined, with its ties
     *     to them.
     *  3. The offers are cleared, and the vertices that must look again become active.
     *
     * Degrees are added by atomics, but as whole multiples of a tiny unit. Such sums are exact in any order.
     */

    private static final int SUB_ROUND_BITS = 3;
    private static final int MAX_PASSES = 16;
    private static final int STAYS = -1;
    private static final double UNITS_IN_ALL = 0x1p61;

    /** A gain below this share of the vertex's degree may be mere rounding. */
    private static final double LEAST_GAIN = 1e-12;

    final Adjacency lists;

    /** Each vertex's cluster. */
    final int[] clusters;

    final boolean[] active;

    /** The degrees of each cluster's vertices, in units. */
    final AtomicLongArray totals;

    /** The same for the vertices that have chosen each cluster in this sub-round. */
    final AtomicLongArray offers;

    private final Network network;
    private final double resolution;
    private final long[] units;

    /** The cluster that each vertex has chosen in this sub-round, if any. */
    private final int[] chosen;

    private final boolean[] isTurnedAway;
    private IndexedRandom pass = IndexedRandom.of(0);

    Moves(Network network, int[] clusters, double resolution) {
        this.network = network;
        this.clusters = clusters;
        this.resolution = resolution;
        lists = network.lists();
        active = new boolean[network.size()];
        totals = new AtomicLongArray(network.size());
        offers = new AtomicLongArray(network.size());
        chosen = Tabulate.ints(network.size(), vertex -> STAYS);
        isTurnedAway = new boolean[network.size()];
        // Every vertex has a unit, so that only an empty cluster has none.
        units = Tabulate.longs(
                network.size(), vertex -> 1 + (long) (network.degrees()[vertex] / network.total() * UNITS_IN_ALL));
        Parallel.forEach(0, units.length, vertex -> {
            totals.addAndGet(clusters[vertex], units[vertex]);
            active[vertex] = lists.degree(vertex) > 0;
        });
    }

    /** Adds the weights of a vertex's edges to the clusters that it may join, and to its own. */
    abstract void weighTies(int vertex, Ties ties);

    /** Tells whether a vertex may choose a cluster in this sub-round. */
    abstract boolean mayChoose(int vertex, int cluster);

    /** Tells whether a vertex must stay after all, now that the others have chosen. */
    abstract boolean isHeld(int vertex);

    /** Hears that a vertex has moved, once all of its sub-round have. */
    abstract void moved(int vertex);

    /** Moves vertices until none is active, and returns their clusters. */
    final int[] run(IndexedRandom random) {
        int[] vertices = Pack.indices(active);
        for (int number = 0; number < MAX_PASSES && vertices.length > 0; number++) {
            pass = random.split(number);
            int[] taken = vertices;
            Partition dealt = Partition.of(taken.length, 1 << SUB_ROUND_BITS, i -> subRoundOf(taken[i]));
            for (int subRound = 0; subRound < dealt.buckets(); subRound++) {
                int first = dealt.start(subRound);
                play(Tabulate.ints(dealt.start(subRound + 1) - first, i -> taken[dealt.indices()[first + i]]));
            }
            vertices = Pack.indices(active);
        }
        return clusters;
    }

    /**
     * The low bits of a vertex's draw give its sub-round, and the high ones its place among those that choose alike.
     */
    final int subRoundOf(int vertex) {
        return (int) pass.longAt(vertex) & ((1 << SUB_ROUND_BITS) - 1);
    }

    final boolean isAlone(int vertex) {
        return totals.getPlain(clusters[vertex]) == units[vertex];
    }

    private void play(int[] vertices) {
        int[] choices = new int[vertices.length];
        double[] gains = new double[vertices.length];
        Parallel.forEachWith(
                vertices.length, network.grain(), Ties::new, (ties, i) -> choose(vertices[i], ties, choices, gains, i));
        Parallel.forEach(0, vertices.length, 2 * network.grain(), i -> {
            if (choices[i] != STAYS) {
                tryMove(vertices[i], choices[i], gains[i]);
            }
        });
        Parallel.forEach(0, vertices.length, 2 * network.grain(), i -> {
            if (choices[i] != STAYS) {
                offers.setPlain(choices[i], 0);
                settle(vertices[i], choices[i]);
            }
        });
    }

    private void settle(int vertex, int choice) {
        chosen[vertex] = STAYS;
        isTurnedAway[vertex] = clusters[vertex] != choice;
        if (clusters[vertex] == choice) {
            moved(vertex);
        }
        // All who find a cluster too large leave it at once, so one that has gone off alone may do better to return.
        if (clusters[vertex] != choice || isAlone(vertex)) {
            active[vertex] = true;
        }
    }

    private void choose(int vertex, Ties ties, int[] choices, double[] gains, int place) {
        active[vertex] = false;
        ties.clear(lists.degree(vertex));
        weighTies(vertex, ties);
        int own = clusters[vertex];
        double price = priceOfUnit(vertex);
        double staying = ties.weightOf(own) - price * (totals.getPlain(own) - units[vertex]);
        double best = staying + LEAST_GAIN * network.degrees()[vertex];
        int choice = STAYS;
        if (best < 0 && totals.getPlain(vertex) == 0) {
            // The vertex is better off alone, and no cluster has its name.
            best = 0;
            choice = vertex;
        }
        // A vertex that was turned away starts at a random tie, or all would crowd round the first of equals again.
        int first = isTurnedAway[vertex] && ties.size() > 1 ? pass.intAt(~vertex, ties.size()) : 0;
        for (int step = 0; step < ties.size(); step++) {
            int i = first + step - (first + step < ties.size() ? 0 : ties.size());
            int cluster = ties.cluster(i);
            double value = ties.weight(i) - price * totals.getPlain(cluster);
            if (value > best && cluster != own && mayChoose(vertex, cluster)) {
                best = value;
                choice = cluster;
            }
        }
        choices[place] = choice;
        gains[place] = best - staying;
        if (choice != STAYS) {
            chosen[vertex] = choice;
            offers.addAndGet(choice, units[vertex]);
        }
    }

    private void tryMove(int vertex, int cluster, double gain) {
        double share = pass.doubleAt(vertex);
        double loss = priceOfUnit(vertex) * (share * (offers.getPlain(cluster) - units[vertex]));
        if (!isHeld(vertex) && (gain > loss || gain + share * weightToFellows(vertex) > loss)) {
            totals.addAndGet(clusters[vertex], -units[vertex]);
            totals.addAndGet(cluster, units[vertex]);
            clusters[vertex] = cluster;
        }
    }

    /**
     * Returns the weight between a vertex and the others that have chosen as it has. In a dense graph that makes up for
     * nearly all that they cost it.
     */
    private double weightToFellows(int vertex) {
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
     * Returns the weight that chance alone would put between a vertex and each unit of a cluster, times the resolution.
     */
    private double priceOfUnit(int vertex) {
        return Math.min(Double.MAX_VALUE, resolution * network.degrees()[vertex]) / UNITS_IN_ALL;
    }
}
