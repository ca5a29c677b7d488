package dev.phasic.hashtable;

import dev.phasic.hashtable.internal.local.LocalMap;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Callbacks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collector.Characteristics;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Collectors whose results iterate in table order, a function of the keys alone, however a parallel stream is split.
 *
 * <pre>{@code
 * Set<String> vocabulary = words.parallelStream().collect(DeterministicCollectors.toSet(KeyStrategy.strings()));
 * }</pre>
 *
 * <p>They take expected linear work, times the logarithm of the number of parts that a stream is split into. The
 * results are read-only, and null keys and values are refused.
 */
public final class DeterministicCollectors {
    /**
     * The combiners of the JDK's collectors that give exactly the sequential result however a stream is split, known by
     * their classes. {@code counting}, {@code mapping} and {@code filtering} pass one of these on.
     */
    private static final Set<Class<?>> EXACT_COMBINERS = Stream.of(
                    Collectors.toList(),
                    Collectors.summingInt(item -> 0),
                    Collectors.summingLong(item -> 0),
                    Collectors.averagingInt(item -> 0),
                    Collectors.averagingLong(item -> 0),
                    Collectors.summarizingInt(item -> 0),
                    Collectors.summarizingLong(item -> 0))
            .<Class<?>>map(collector -> collector.combiner().getClass())
            .collect(Collectors.toUnmodifiableSet());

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
        return inParts(
                strategy,
                (LocalMap<K, V> part, T element) -> part.merge(
                        key.apply(element),
                        Objects.requireNonNull(value.apply(element), "the value is null"),
                        combiner),
                combiner,
                total -> total);
    }

    /** Collects each key's elements into a list, in the stream's encounter order. */
    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key) {
        return groupingBy(strategy, key, Collectors.toList());
    }

    /**
     * Collects each key's elements in the stream's encounter order. Any downstream collector gives what it gives on a
     * sequential stream, a sum of doubles included. To that end the elements are kept until the end, unless it is one
     * of the JDK's that count, or that sum or average whole numbers.
     */
    public static <T, K, V> Collector<T, ?, Map<K, V>> groupingBy(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key, Collector<? super T, ?, V> downstream) {
        if (EXACT_COMBINERS.contains(downstream.combiner().getClass())) {
            return grouping(strategy, key, downstream);
        }
        Function<List<T>, V> atTheEnd = group -> group.stream().collect(downstream);
        return grouping(strategy, key, Collectors.collectingAndThen(Collectors.toList(), atTheEnd));
    }

    private static <T, K, A, V> Collector<T, ?, Map<K, V>> grouping(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key, Collector<? super T, A, V> downstream) {
        Supplier<A> supplier = downstream.supplier();
        BiConsumer<A, ? super T> accumulator = downstream.accumulator();
        return inParts(
                strategy,
                (LocalMap<K, A> part, T element) ->
                        accumulator.accept(part.computeIfAbsent(key.apply(element), supplier), element),
                downstream.combiner(),
                downstream.finisher());
    }

    /**
     * Each part of the stream fills a map of its own. A map takes in the next when that is not much heavier, or else at
     * the end, since a stream from an iterator splits again and again into a little and all the rest.
     */
    private static <T, K, A, V> Collector<T, ?, Map<K, V>> inParts(
            KeyStrategy<K> strategy,
            BiConsumer<LocalMap<K, A>, T> accumulator,
            BinaryOperator<A> combiner,
            Function<A, V> finisher) {
        return Collector.<T, List<LocalMap<K, A>>, Map<K, V>>of(
                () -> new ArrayList<>(List.of(new LocalMap<>(strategy))),
                (parts, element) -> accumulator.accept(parts.get(parts.size() - 1), element),
                (parts, later) -> {
                    parts.addAll(later);
                    while (parts.size() > 1 && parts.get(1).weight <= 2 * parts.get(0).weight) {
                        parts.get(0).mergeAll(parts.remove(1), combiner);
                    }
                    return parts;
                },
                parts -> {
                    LocalMap<K, A> all = parts.remove(0);
                    parts.forEach(later -> all.mergeAll(later, combiner));
                    IntFunction<V> result =
                            i -> Objects.requireNonNull(finisher.apply(all.value(i)), "the value is null");
                    List<V> results = Callbacks.get(all.weight, () -> Tabulate.list(all.size(), 1, result));
                    var map = new DeterministicMap<K, V>(
                            strategy, (only, none) -> only, TableOptions.growing(all.size()));
                    map.table.insertAll(map.table.keys(all.size(), all::key), results::get);
                    return map.asMap();
                });
    }
}
