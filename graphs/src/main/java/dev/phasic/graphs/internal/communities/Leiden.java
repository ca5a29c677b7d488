package dev.phasic.graphs.internal.communities;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;

/**
 * The Leiden algorithm: move vertices between communities, refine each community into connected groups, and recurse on
 * a network that has one vertex per group. Communities and groups are labelled by vertex numbers of the current
 * network.
 *
 * <p>Leiden is usually run twice, so that parts of the communities get another chance to move. Here local moving
 * instead runs again at each level as the recursion returns, as in Noack and Rotta's multi-level refinement (2009).
 * That avoids aggregating the networks a second time.
 */
public final class Leiden {
    private Leiden() {}

    /** Returns for each vertex the smallest vertex of its community. */
    public static int[] communities(Network network, double resolution, IndexedRandom random) {
        if (resolution == 0) {
            // At resolution 0 the best communities are the connected components. Compute them directly, because local
            // moving would mistake the gain from a very light edge for a rounding error.
            return network.connectedParts(new int[network.size()]);
        }
        int[] singletons = Tabulate.ints(network.size(), vertex -> vertex);
        return network.total() == 0
                ? singletons
                : network.connectedParts(improve(network, singletons, resolution, random));
    }

    /** Runs one level of the algorithm from the communities {@code start}, recurses, and returns better communities. */
    private static int[] improve(Network network, int[] start, double resolution, IndexedRandom random) {
        int[] moved = new LocalMoving(network, start, resolution).run(random.split(0));
        int[] founders = new Refinement(network, moved, resolution).run(random.split(1));

        int[] numbers = Tabulate.ints(founders.length, vertex -> founders[vertex] == vertex ? 1 : 0);
        int count = Scan.exclusive(numbers);
        if (count == network.size()) {
            return founders;
        }
        int[] groups = Tabulate.ints(founders.length, vertex -> numbers[founders[vertex]]);
        int[] ofGroups = smallestMembers(communitiesOf(groups, count, founders, moved), network.size());
        int[] coarse = improve(network.aggregate(groups, count), ofGroups, resolution, random.split(2));

        int[] inherited = smallestMembers(Tabulate.ints(groups.length, vertex -> coarse[groups[vertex]]), count);
        return new LocalMoving(network, inherited, resolution).run(random.split(3));
    }

    private static int[] communitiesOf(int[] groups, int count, int[] founders, int[] communities) {
        int[] ofGroups = new int[count];
        Parallel.forEach(0, groups.length, vertex -> {
            if (founders[vertex] == vertex) {
                ofGroups[groups[vertex]] = communities[vertex];
            }
        });
        return ofGroups;
    }

    /** Replaces each label by the first index that has that label. All labels must be below {@code bound}. */
    private static int[] smallestMembers(int[] labels, int bound) {
        int[] smallest = Tabulate.ints(bound, label -> Integer.MAX_VALUE);
        Parallel.forEach(0, labels.length, i -> PriorityWrites.writeMin(smallest, labels[i], i));
        return Tabulate.ints(labels.length, i -> smallest[labels[i]]);
    }
}
