package dev.phasic.graphs.internal.paper;

import dev.phasic.graphs.internal.Edges;
import dev.phasic.graphs.internal.forest.ForestSteps;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.Tables;
import dev.phasic.parallel.internal.WordSource;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Shun and Blelloch's spanning forest, whose reservations are in a table. Both forms return its edges, ascending. */
public final class PaperForest {
    private PaperForest() {}

    public static int[] of(Edges edges, Tables tables) {
        return ForestSteps.forest(edges, new ReservationTable(tables));
    }

    /** For ids of any kind. Another table finds the first end that bears each id, which then stands for its vertex. */
    public static <K> int[] of(List<K> from, List<K> to, KeyStrategy<? super K> strategy, Tables tables) {
        int count = from.size();
        int[] vertices = new int[Math.multiplyExact(2, count)];
        IntFunction<K> id = end -> end < count ? from.get(end) : to.get(end - count);
        WordSource pointers = WordSource.computed(end -> WordKind.pointer(strategy.hash(id.apply(end), 0), end));
        PhaseTable firstEnds =
                tables.create(WordKind.pointers((a, b) -> strategy.compare(id.apply(a), id.apply(b))), vertices.length);
        firstEnds.insertAll(vertices.length, pointers);
        firstEnds.findEach(vertices.length, pointers, (firsts, found, at) -> {
            for (int i = 0; i < found; i++) {
                vertices[at + i] = (int) firsts[i];
            }
        });
        return of(
                new Edges(
                        vertices.length,
                        Arrays.copyOf(vertices, count),
                        Arrays.copyOfRange(vertices, count, 2 * count)),
                tables);
    }
}
