package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.collectors.Grouping;
import dev.phasic.hashtable.internal.collectors.PartialMaps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collector.Characteristics;
import java.util.stream.Collectors;

/**
 * Collectors whose results iterate in table order, a function of the keys alone, however a parallel stream is split.
 *
 * <pre>{@code
 * Set<String> vocabulary = words.parallelStream().collect(DeterministicCollectors.toSet(KeyStrategy.strings()));
 * }</pre>
 *
 * <p>They take expected linear work, times the logarithm of the number of parts that a stream is split into. The
 * results are read-only, and null keys and values are refused. On a sequential stream, they call your code on the
 * stream's thread alone.
 */
public final class DeterministicCollectors {
    private DeterministicCollectors() {}

    /** Collects the distinct elements. All threads insert into one table. */
    public static <T> Collector<T, ?, Set<T>> toSet(KeyStrategy<T> strategy) {
        return Collector.<T, DeterministicSet<T>, Set<T>>of(
                () -> new DeterministicSet<>(strategy),
                DeterministicSet::insert,
                (left, right) -> {
                    left.insertAll(right.elements());
                    return left;
                },
                DeterministicSet::asSet,
                Characteristics.CONCURRENT,
                Characteristics.UNORDERED);
    }

    /** Collects a value for each key, merging by a combiner that must be commutative and associative. */
    public static <T, K, V> Collector<T, ?, Map<K, V>> toMap(
            KeyStrategy<K> strategy,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combiner) {
        Objects.requireNonNull(combiner, "combiner");
        return Collector.<T, PartialMaps<K, V>, Map<K, V>>of(
                () -> new PartialMaps<>(strategy, combiner),
                (maps, element) -> maps.last()
                        .merge(
                                key.apply(element),
                                Objects.requireNonNull(value.apply(element), "the value is null"),
                                combiner),
                (earlier, later) -> {
                    earlier.append(later);
                    return earlier;
                },
                maps -> maps.finish(total -> total));
    }

    /** Collects each key's elements into a list, in the stream's encounter order. */
    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key) {
        return groupingBy(strategy, key, Collectors.toList());
    }

    /**
     * Collects each key's elements in the stream's encounter order. Any downstream collector gives what it gives on a
     * sequential stream, a sum of doubles included.
     *
     * <p>Memory use grows with the groups, not the elements, with one exception. Partial results of a parallel stream
     * can be combined only if the outcome does not depend on where the stream was split. That is true of {@link
     * dev.phasic.parallel.ExactSum#collector}, this class's {@code toSet} and {@code groupingBy}, and the JDK's
     * collectors that count, join, make a list or a set, or sum or average whole numbers. A collector of yours promises
     * the same by declaring itself {@link Characteristics#UNORDERED} and not concurrent. For any other, such as {@code
     * summingDouble} or {@code maxBy}, a parallel stream keeps the elements until the end.
     */
    public static <T, K, V> Collector<T, ?, Map<K, V>> groupingBy(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key, Collector<? super T, ?, V> downstream) {
        return Grouping.collector(strategy, key, downstream);
    }
}
