package dev.phasic.graphs.internal.communities;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;

/**
 * The Leiden algorithm: move vertices between communities, refine each community into connected groups, and go on with a
 * vertex for each group. A community or a group is named by a vertex of the network at hand.
 */
public final class Leiden {
    /** The second iteration starts from the communities of the first, and can move parts of them. */
    private static final int ITERATIONS = 2;

    private Leiden() {}

    /** Returns for each vertex the smallest vertex of its community. */
    public static int[] communities(Network network, double resolution, IndexedRandom random) {
        int[] labels = Tabulate.ints(network.size(), vertex -> vertex);
        for (int iteration = 0; iteration < ITERATIONS && network.total() > 0; iteration++) {
            labels = improve(network, labels, resolution, random.split(iteration));
        }
        return labels;
    }

    /**
     * Ends when refinement joins no two vertices. Each vertex of that last network is then a community, and is connected
     * because each of its groups was.
     */
    private static int[] improve(Network original, int[] start, double resolution, IndexedRandom random) {
        Network network = original;
        int[] communities = start;
        int[] places = Tabulate.ints(original.size(), vertex -> vertex);
        for (int level = 0; ; level++) {
            int[] moved = new LocalMoving(network, communities, resolution).run(random.split(2L * level));
            int[] founders = new Refinement(network, moved, resolution).run(random.split(2L * level + 1));

            int[] numbers = Tabulate.ints(founders.length, vertex -> founders[vertex] == vertex ? 1 : 0);
            int count = Scan.exclusive(numbers);
            if (count == network.size()) {
                return smallestMembers(places, count);
            }
            int[] groups = Tabulate.ints(founders.length, vertex -> numbers[founders[vertex]]);
            Parallel.forEach(0, places.length, vertex -> places[vertex] = groups[places[vertex]]);
            communities = smallestMembers(communitiesOf(groups, count, founders, moved), network.size());
            network = network.aggregate(groups, count);
        }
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
