package dev.phasic.parallel.internal;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A pool of scratch objects that the tasks of one loop reuse, so that the memory stays in cache. */
public final class Scratch<T> {
    private final Deque<T> idle = new ConcurrentLinkedDeque<>();
    private final Supplier<T> factory;

    public Scratch(Supplier<T> factory) {
        this.factory = factory;
    }

    /** Lends the task one item, in whatever state its last user left it. */
    public void lend(Consumer<T> task) {
        T found = idle.poll();
        T item = found == null ? Objects.requireNonNull(factory.get(), "the scratch space is null") : found;
        task.accept(item);
        idle.push(item);
    }

    /** Returns every item, once the loop has ended. */
    public List<T> all() {
        return List.copyOf(idle);
    }
}
