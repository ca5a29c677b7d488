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
     * The combiners that give exactly the sequential result however a stream is split, known by their classes. {@code
     * counting}, {@code mapping}, {@code filtering} and {@code collectingAndThen} pass one of these on.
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

    /** The JDK calls its concurrent maps unordered whatever their values are, so there it promises nothing. */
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

    /** Only a sequential stream's elements are sure to come in order, so a parallel one's wait in their groups. */
    private static <T, K, A, V> Collector<T, ?, Map<K, V>> inOrder(
            KeyStrategy<K> strategy, Function<? super T, ? extends K> key, Collector<? super T, A, V> downstream) {
        var steps = new OrderedGroup.Steps<T, A, V>(downstream);
        Supplier<Supplier<OrderedGroup<T, A, V>>> groups =
                () -> isCollectingSequentially() ? steps::newCollectingGroup : steps::newWaitingGroup;
        return of(strategy, key, groups, OrderedGroup::add, OrderedGroup::append, OrderedGroup::finish);
    }

    /**
     * A collector is not told whether its stream is parallel, so this looks for the nearest step of a stream's {@code
     * collect} on the stack. If it finds none, it says no, which costs memory but never changes a result.
     */
    private static boolean isCollectingSequentially() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("java.util.stream.ReduceOps$"))
                        .map(StackWalker.StackFrame::getMethodName)
                        .filter(method -> method.equals("evaluateSequential") || method.equals("doLeaf"))
                        .findFirst())
                .equals(Optional.of("evaluateSequential"));
    }

    /** A hash set's order follows its history. So the parts keep their elements in order, and fill it at the end. */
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

    /** Each part of the stream asks {@code groupsOfPart} once how it should make its groups. */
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

    /** The combiner of this class's collectors, by which one of them knows another as exact. */
    private static final class GroupsCombiner<K, A> implements BinaryOperator<Groups<K, A>> {
        @Override
        public Groups<K, A> apply(Groups<K, A> earlier, Groups<K, A> later) {
            earlier.append(later);
            return earlier;
        }
    }

    private static final class Groups<K, A> extends Parts<K, A> {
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
