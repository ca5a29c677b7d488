package dev.phasic.hashtable.internal.collectors;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.ObjectMapTable;
import dev.phasic.hashtable.internal.views.ObjectMapView;
import dev.phasic.parallel.internal.Callbacks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * What a collector has gathered from consecutive parts of a stream, as a list of maps in stream order.
 *
 * <p>The first map absorbs the next only if the next has at most twice its weight. The remaining maps are merged at the
 * end. A stream from an iterator splits repeatedly into a small part and all the rest, so merging at every step would
 * copy the large map again and again.
 *
 * @param <A> the type of what is gathered for a key
 */
public class PartialMaps<K, A> {
    private final KeyStrategy<K> strategy;
    private final BinaryOperator<A> combiner;
    private final List<LocalMap<K, A>> maps = new ArrayList<>();
    private boolean wasSplit;

    public PartialMaps(KeyStrategy<K> strategy, BinaryOperator<A> combiner) {
        this.strategy = strategy;
        this.combiner = combiner;
        maps.add(new LocalMap<>(strategy));
    }

    /** Returns the map that takes the next element. */
    public final LocalMap<K, A> last() {
        return maps.get(maps.size() - 1);
    }

    /** Appends the maps of the parts that follow these in the stream. */
    public final void append(PartialMaps<K, A> later) {
        wasSplit = true;
        maps.addAll(later.maps);
        while (maps.size() > 1 && maps.get(1).weight() <= 2 * maps.get(0).weight()) {
            maps.get(0).mergeAll(maps.remove(1), combiner);
        }
    }

    /**
     * Merges the maps, applies the finisher to each key's value, and returns a read-only view of a table of the
     * results. If the stream was never split, the finisher runs on the calling thread alone.
     */
    public final <V> Map<K, V> finish(Function<A, V> finisher) {
        LocalMap<K, A> all = maps.remove(0);
        maps.forEach(later -> all.mergeAll(later, combiner));
        var table = new ObjectMapTable<K, V>(strategy, (only, none) -> only, TableOptions.growing(all.size()));
        if (wasSplit) {
            Callbacks.runInParallelIfSafe(
                    all.weight(),
                    () -> table.insertFrom(
                            Operation.INSERT_ALL,
                            all.size(),
                            1,
                            (entry, out) -> out.accept(all.key(entry), finisher.apply(all.value(entry)))));
        } else {
            for (int entry = 0; entry < all.size(); entry++) {
                table.insert(
                        all.key(entry), Objects.requireNonNull(finisher.apply(all.value(entry)), "the value is null"));
            }
        }
        return ObjectMapView.of(table);
    }
}
