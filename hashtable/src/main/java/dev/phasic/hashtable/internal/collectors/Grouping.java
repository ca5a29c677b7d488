package dev.phasic.hashtable.internal.collectors;

import dev.phasic.hashtable.DeterministicCollectors;
import dev.phasic.hashtable.KeyStrategy;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups a stream by key, so that the downstream collector gives what it gives on a sequential stream. */
public final class Grouping {
    /**
     * The classes of the combiners that give exactly the sequential result however a stream is split. The collectors
     * {@code counting}, {@code mapping}, {@code filtering} and {@code collectingAndThen} reuse the combiner of the
     * collector that they wrap, so they are recognised too.
     */
    private static final Set<Class<?>> EXACT_COMBINERS = Stream.of(
                    DeterministicCollectors.toSet(KeyStrategy.strings()),
                    Collectors.toList(),
                    Collectors.toUnmodifiableList(),
                    Collectors.joining(),
                    Collectors.joining(""),
                    Collectors.summingInt(item -> 0),
                    Collectors.summingLong(item -> 0),
                    Collectors.averagingInt(item -> 0),
                    Collectors.averagingLong(item -> 0),
                    Collectors.summarizingInt(item -> 0),
                    Collectors.summarizingLong(item -> 0))
            .<Class<?>>map(collector -> collector.combiner().getClass())
            .collect(Collectors.toUnmodifiableSet());

    private static final Class<?> HASH_SET_COMBINER =
            Collectors.toSet().combiner().getClass();

    private Grouping() {}

    public static <T, K, A, V> Collector<T, ?, Map<K, V>> collector(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key, Collector<? super T, A, V> downstream) {
        if (downstream.combiner().getClass() == HASH_SET_COMBINER) {
            return combining(strategy, key, fillingSetInOrder(downstream));
        }
        return isExact(downstream) ? combining(strategy, key, downstream) : inOrder(strategy, key, downstream);
    }

    /**
     * Returns whether combining the collector's partial results gives exactly the sequential result. {@code UNORDERED}
     * counts as that promise only without {@code CONCURRENT}, because the JDK declares its concurrent map collectors
     * unordered even when their values depend on the order.
     */
    private static boolean isExact(Collector<?, ?, ?> downstream) {
        Set<Collector.Characteristics> traits = downstream.characteristics();
        return EXACT_COMBINERS.contains(downstream.combiner().getClass())
                || downstream.combiner() instanceof GroupsCombiner
                || (traits.contains(Collector.Characteristics.UNORDERED)
                        && !traits.contains(Collector.Characteristics.CONCURRENT));
    }

    /** Each part of the stream collects its own groups, which the downstream collector then combines. */
    private static <T, K, A, V> Collector<T, ?, Map<K, V>> combining(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key, Collector<? super T, A, V> downstream) {
        Supplier<A> groups = downstream.supplier();
        return of(strategy, key, () -> groups, downstream.accumulator(), downstream.combiner(), downstream.finisher());
    }

    /**
     * Returns a collector that feeds each group's elements to the downstream collector in encounter order. A sequential
     * stream's elements are fed as they arrive. A parallel stream's are buffered in their groups until the end.
     */
    private static <T, K, A, V> Collector<T, ?, Map<K, V>> inOrder(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key, Collector<? super T, A, V> downstream) {
        var steps = new OrderedGroup.Steps<T, A, V>(downstream);
        Supplier<Supplier<OrderedGroup<T, A, V>>> groups =
                () -> isCollectingSequentially() ? steps::newCollectingGroup : steps::newWaitingGroup;
        return of(strategy, key, groups, OrderedGroup::add, OrderedGroup::append, OrderedGroup::finish);
    }

    /**
     * Returns whether the current stream is sequential. A collector is not told that, so this looks on the stack for
     * the nearest frame of a stream's {@code collect}. If it finds none, it returns false, which costs memory but never
     * changes a result.
     */
    private static boolean isCollectingSequentially() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("java.util.stream.ReduceOps$"))
                        .map(StackWalker.StackFrame::getMethodName)
                        .filter(method -> method.equals("evaluateSequential") || method.equals("doLeaf"))
                        .findFirst())
                .equals(Optional.of("evaluateSequential"));
    }

    /**
     * Adapts {@code Collectors.toSet}. A hash set's iteration order depends on the order of insertion, so each part of
     * the stream keeps its elements in encounter order, and the hash set is filled from those at the end.
     */
    @SuppressWarnings("unchecked") // This collector's container is a HashSet, which a LinkedHashSet is too.
    private static <T, A, V> Collector<T, Set<Object>, V> fillingSetInOrder(Collector<T, A, V> toSet) {
        var typed = (Collector<T, Set<Object>, V>) toSet;
        return Collector.of(
                LinkedHashSet::new,
                typed.accumulator(),
                (earlier, later) -> {
                    earlier.addAll(later);
                    return earlier;
                },
                inOrder -> {
                    Set<Object> set = typed.supplier().get();
                    set.addAll(inOrder);
                    return typed.finisher().apply(set);
                });
    }

    /**
     * Builds the grouping collector. Each part of the stream calls {@code groupsOfPart} once, to get the supplier of
     * its new groups.
     */
    private static <T, K, A, V> Collector<T, ?, Map<K, V>> of(
            KeyStrategy<K> strategy,
            Function<? super T, ? extends K> key,
            Supplier<Supplier<A>> groupsOfPart,
            BiConsumer<A, ? super T> accumulator,
            BinaryOperator<A> combiner,
            Function<A, V> finisher) {
        return Collector.<T, Groups<K, A>, Map<K, V>>of(
                () -> new Groups<>(strategy, combiner, groupsOfPart.get()),
                (groups, element) -> accumulator.accept(groups.of(key.apply(element)), element),
                new GroupsCombiner<>(),
                groups -> groups.finish(finisher));
    }

    /**
     * The combiner of the grouping collectors. It is a named class so that {@link #isExact} can recognise a nested
     * grouping.
     */
    private static final class GroupsCombiner<K, A> implements BinaryOperator<Groups<K, A>> {
        @Override
        public Groups<K, A> apply(Groups<K, A> earlier, Groups<K, A> later) {
            earlier.append(later);
            return earlier;
        }
    }

    private static final class Groups<K, A> extends PartialMaps<K, A> {
        private final Supplier<A> newGroup;

        Groups(KeyStrategy<K> strategy, BinaryOperator<A> combiner, Supplier<A> newGroup) {
            super(strategy, combiner);
            this.newGroup = newGroup;
        }

        A of(K key) {
            return last().computeIfAbsent(key, newGroup);
        }
    }
}
