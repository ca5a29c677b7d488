package dev.phasic.hashtable.internal.collectors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * One key's elements, for a collector that must see them all in order and in one container. A group either passes each
 * element to the collector at once, or buffers its elements until all earlier ones are known.
 */
final class OrderedGroup<T, A, V> {
    private final Steps<T, A, V> steps;
    private final List<T> waiting = new ArrayList<>(0);

    /** The downstream collector's container, or null while the elements are being buffered. */
    private @Nullable A container;

    /** The downstream collector, whose accumulator is fetched only once. */
    static final class Steps<T, A, V> {
        private final Collector<? super T, A, V> collector;
        private final BiConsumer<A, ? super T> accumulator;

        Steps(Collector<? super T, A, V> collector) {
            this.collector = collector;
            accumulator = collector.accumulator();
        }

        OrderedGroup<T, A, V> newWaitingGroup() {
            return new OrderedGroup<>(this);
        }

        OrderedGroup<T, A, V> newCollectingGroup() {
            var group = new OrderedGroup<>(this);
            group.collectWaiting();
            return group;
        }
    }

    private OrderedGroup(Steps<T, A, V> steps) {
        this.steps = steps;
    }

    void add(T element) {
        if (container == null) {
            waiting.add(element);
        } else {
            steps.accumulator.accept(container, element);
        }
    }

    /**
     * Appends the group that follows this one in the stream. The later group has a container only if the collector is
     * being driven directly, and not by a stream.
     */
    OrderedGroup<T, A, V> append(OrderedGroup<T, A, V> later) {
        if (later.container == null) {
            later.waiting.forEach(this::add);
        } else {
            container = steps.collector.combiner().apply(collectWaiting(), later.container);
        }
        return this;
    }

    V finish() {
        return steps.collector.finisher().apply(collectWaiting());
    }

    private A collectWaiting() {
        A filled = container != null ? container : steps.collector.supplier().get();
        waiting.forEach(element -> steps.accumulator.accept(filled, element));
        waiting.clear();
        container = filled;
        return filled;
    }
}
