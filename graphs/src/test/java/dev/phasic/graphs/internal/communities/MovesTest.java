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
}
