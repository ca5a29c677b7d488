package dev.phasic.graphs.internal.communities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.Edges;
import dev.phasic.parallel.IndexedRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class MovesTest {
    /** Each move gains very little here. If few were made in a phase, there would be a level for every few vertices. */
    @Example
    void aCliqueMergesInOnePhase() {
        int size = 300;
        int[] pairs =
                IntStream.range(0, size * size).filter(i -> i / size < i % size).toArray();
        var edges = new Edges(
                size,
                IntStream.of(pairs).map(i -> i / size).toArray(),
                IntStream.of(pairs).map(i -> i % size).toArray());
        Network clique = Network.of(Adjacency.bothWays(edges), false);

        int[] moved = new LocalMoving(clique, IntStream.range(0, size).toArray(), 1).run(IndexedRandom.of(0));
        assertThat(moved).containsOnly(moved[0]);
        int[] founders = new Refinement(clique, moved, 1).run(IndexedRandom.of(1));
        assertThat(IntStream.of(founders).distinct().count()).isLessThan(size / 10);
    }

    /** At this resolution only pairs gain, and all partners are equally good. */
    @Example
    void equalChoicesAreSpreadOut() {
        int side = 300;
        var edges = new Edges(
                2 * side,
                IntStream.range(0, side * side).map(i -> i / side).toArray(),
                IntStream.range(0, side * side).map(i -> side + i % side).toArray());
        Network bipartite = Network.of(Adjacency.bothWays(edges), false);

        int[] founders = new Refinement(bipartite, new int[2 * side], 1.9).run(IndexedRandom.of(0));
        assertThat(IntStream.of(founders).distinct().count()).isLessThan(side + side / 10);
    }
}
