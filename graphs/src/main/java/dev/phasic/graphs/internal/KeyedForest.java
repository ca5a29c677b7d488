package dev.phasic.graphs.internal;

import dev.phasic.algorithms.Reservations;
import dev.phasic.algorithms.UnionFind;
import dev.phasic.algorithms.internal.Rounds;
import dev.phasic.algorithms.internal.TableBoard;
import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.words.WordTable;
import dev.phasic.parallel.Pack;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/**
 * The paper's spanning forest for ids of any kind. The edges keep their ids: a deterministic table finds the first end
 * that bears an id, which stands for its vertex, and another takes each round's reservations.
 *
 * <p>Edge {@code i} has the ends {@code 2 * i} and {@code 2 * i + 1}.
 */
public final class KeyedForest implements Reservations.Step {
    private final IntToLongFunction hashOfEnd;
    private final WordTable firstEnds;
    private final RootClaims claims;
    private final boolean[] kept;

    private KeyedForest(int edgeCount, IntToLongFunction hashOfEnd, IntBinaryOperator orderOfEnds) {
        int ends = Math.multiplyExact(2, edgeCount);
        this.hashOfEnd = hashOfEnd;
        firstEnds = new WordTable(WordKind.pointers(orderOfEnds), TableOptions.growing());
        firstEnds.insertAll(ends, (from, to, words) -> {
            for (int end = from; end < to; end++) {
                words[end - from] = pointerTo(end);
            }
        });
        claims = new RootClaims(new UnionFind(ends), edgeCount);
        kept = new boolean[edgeCount];
    }

    /** Returns the indices of the forest's edges, ascending. The arrays have one length. */
    public static int[] of(long[] from, long[] to) {
        var hash = new Scrambler(Long.SIZE, 0, 0);
        IntToLongFunction id = end -> (end % 2 == 0 ? from : to)[end / 2];
        return new KeyedForest(
                        from.length,
                        end -> hash.scramble(id.applyAsLong(end)),
                        (a, b) -> Long.compare(id.applyAsLong(a), id.applyAsLong(b)))
                .keptEdges();
    }

    /** The same for lists with random access. */
    public static <K> int[] of(List<K> from, List<K> to, KeyStrategy<? super K> strategy) {
        IntFunction<K> id = end -> (end % 2 == 0 ? from : to).get(end / 2);
        return new KeyedForest(
                        from.size(),
                        end -> strategy.hash(id.apply(end), 0),
                        (a, b) -> strategy.compare(id.apply(a), id.apply(b)))
                .keptEdges();
    }

    private int[] keptEdges() {
        Rounds.run(kept.length, new TableBoard(), this);
        return Pack.indices(kept);
    }

    @Override
    public boolean reserve(int edge, Reservations.Turn turn) {
        return claims.reserve(vertexAt(2 * edge), vertexAt(2 * edge + 1), turn);
    }

    @Override
    public boolean commit(int edge, Reservations.Turn turn) {
        kept[edge] = claims.commit(turn);
        return kept[edge];
    }

    private int vertexAt(int end) {
        return (int) firstEnds.payload(pointerTo(end));
    }

    private long pointerTo(int end) {
        return WordKind.pointer(hashOfEnd.applyAsLong(end), end);
    }
}
