package dev.phasic.graphs.internal.communities;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;

/**
 * The Leiden algorithm: move vertices between communities, refine each community into connected groups, and go on with
 * a vertex for each group. A community or a group is named by a vertex of the network at hand.
 *
 * <p>Leiden is usually run twice, so that parts of the communities can move again. Here they do so on the way back from
 * the smallest network to the largest, as in Noack and Rotta's multi-level refinement (2009), which needs no second
 * aggregation.
 */
public final class Leiden {
    private Leiden() {}

    /** Returns for each vertex the smallest vertex of its community. */
    public static int[] communities(Network network, double resolution, IndexedRandom random) {
        if (resolution == 0) {
            // Every tie is then worth keeping, even one so light that a move would take its gain for rounding.
            return network.connectedParts(new int[network.size()]);
        }
        int[] alone = Tabulate.ints(network.size(), vertex -> vertex);
        return network.total() == 0 ? alone : network.connectedParts(improve(network, alone, resolution, random));
    }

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

    /** Replaces each label, all of them below a bound, by the first index that has it. */
    private static int[] smallestMembers(int[] labels, int bound) {
        int[] smallest = Tabulate.ints(bound, label -> Integer.MAX_VALUE);
        Parallel.forEach(0, labels.length, i -> PriorityWrites.writeMin(smallest, labels[i], i));
        return Tabulate.ints(labels.length, i -> smallest[labels[i]]);
    }
}
