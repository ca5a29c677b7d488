package dev.phasic.parallel.internal;

import dev.phasic.parallel.Parallel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The results of a function on a source's elements, in order, computed a little ahead by the threads of a pool. */
public final class OrderedMap<T extends @Nullable Object, R extends @Nullable Object> implements Spliterator<R> {
    /*
     * The consumer's thread reads the source in chunks, keeps a window of them in order, and queues them for helpers.
     * While the first chunk is not ready, it maps queued ones itself, so it needs no helper to make progress. Helpers
     * never read, and end when the queue is empty, so they stop soon after the consumer does.
     *
     * The length of each chunk is chosen from the time that earlier ones took, so that handing a chunk to a helper
     * costs little compared with mapping it. The lengths do not affect the results.
     */

    private static final int CHUNKS_PER_THREAD = 4;
    private static final int MAX_CHUNK_LENGTH = 1024;

    private final Spliterator<T> source;
    private final Function<? super T, ? extends R> function;
    private final Deque<Chunk<T, R>> window = new ArrayDeque<>();
    private final Queue<Chunk<T, R>> unclaimed = new ConcurrentLinkedQueue<>();
    private final AtomicInteger helpers = new AtomicInteger();

    /**
     * The reference through which helpers reach this object. It is cleared when the pipeline stops, because a helper
     * that never ran stays in the pool's queue, and would keep this object from being collected.
     */
    private final AtomicReference<@Nullable OrderedMap<T, R>> selfForHelpers = new AtomicReference<>(this);

    private volatile boolean stopped;

    private @Nullable Chunk<T, R> current;
    private @Nullable ForkJoinTask<?> lastHelper;
    private int chunkLength = 1;
    private boolean sourceEnded;
    private @Nullable Boolean mayFork;

    public OrderedMap(Spliterator<T> source, Function<? super T, ? extends R> function) {
        this.source = source;
        this.function = function;
    }

    @Override
    public boolean tryAdvance(Consumer<? super R> action) {
        while (current == null || !current.hasResult()) {
            if (!moveToNextChunk()) {
                return false;
            }
        }
        action.accept(current.takeResult());
        return true;
    }

    /**
     * Gives all remaining results to the action. It reads the source with {@code forEachRemaining}, because {@code
     * tryAdvance} on a stream with a {@code flatMap} buffers a whole inner stream at a time.
     */
    @Override
    public void forEachRemaining(Consumer<? super R> action) {
        if (!sourceEnded) {
            sourceEnded = true;
            new Push(action).run();
        }
        Spliterator.super.forEachRemaining(action);
    }

    /** Takes elements from the source, and gives results to an action whenever the window is full. */
    private final class Push implements Consumer<T> {
        private final Consumer<? super R> action;
        private Chunk<T, R> open = new Chunk<>(chunkLength);
        private boolean isGivingResults;

        Push(Consumer<? super R> action) {
            this.action = action;
        }

        void run() {
            Throwable failure = null;
            try {
                source.forEachRemaining(this);
            } catch (Throwable thrown) {
                if (isGivingResults) {
                    stop();
                    throw thrown;
                }
                failure = thrown;
            }
            append(open, failure);
        }

        @Override
        public void accept(T element) {
            open.add(element);
            if (!open.wantsMore()) {
                append(open, null);
                isGivingResults = true;
                for (int full = windowLength() - 1; window.size() >= full; ) {
                    tryAdvance(action);
                }
                isGivingResults = false;
                open = new Chunk<>(chunkLength);
            }
        }
    }

    private boolean moveToNextChunk() {
        try {
            if (current != null) {
                retire(current);
            }
            current = null;
            Cancellation.check();
            fillWindow();
            if (window.isEmpty()) {
                stop();
                return false;
            }
            current = awaitFirst();
            return true;
        } catch (Throwable thrown) {
            stop();
            throw thrown;
        }
    }

    /**
     * Finishes with a chunk whose results have all been taken. It rethrows the chunk's failure, if any. Otherwise it
     * adjusts the chunk length, and puts any elements that were not mapped in time back at the front of the window.
     */
    private void retire(Chunk<T, R> chunk) {
        chunk.rethrowFailure();
        chunkLength = Math.min(chunk.suggestedLength(), Math.min(2 * chunkLength, Parallel.grain(MAX_CHUNK_LENGTH)));
        List<Chunk<T, R>> rest = chunk.splitRest(chunkLength);
        for (int i = rest.size() - 1; i >= 0; i--) {
            window.addFirst(rest.get(i));
        }
    }

    private static int windowLength() {
        return CHUNKS_PER_THREAD * Parallel.threads();
    }

    private void fillWindow() {
        window.stream().limit(windowLength()).forEach(this::queue);
        while (window.size() < windowLength() && !sourceEnded) {
            var chunk = new Chunk<T, R>(chunkLength);
            Consumer<T> add = chunk::add;
            Throwable failure = null;
            try {
                while (!sourceEnded && chunk.wantsMore()) {
                    sourceEnded = !source.tryAdvance(add);
                }
            } catch (Throwable thrown) {
                failure = thrown;
                sourceEnded = true;
            }
            append(chunk, failure);
        }
    }

    private void append(Chunk<T, R> chunk, @Nullable Throwable sourceFailure) {
        if (!stopped) {
            chunk.seal(sourceFailure);
            window.addLast(chunk);
            queue(chunk);
        }
    }

    private void queue(Chunk<T, R> chunk) {
        if (chunk.markQueued()) {
            unclaimed.add(chunk);
            recruit();
        }
    }

    private void recruit() {
        if (mayFork == null) {
            mayFork = Pools.currentPlan() == null && !Callbacks.inStaticInitialiser();
        }
        if (!mayFork || helpers.get() >= Parallel.threads() - 1 || Loop.isQueueLong()) {
            return;
        }
        Cancellation scope = Cancellation.current();
        helpers.incrementAndGet();
        try {
            lastHelper = helper(selfForHelpers, scope).fork();
        } catch (RejectedExecutionException noThread) {
            helpers.decrementAndGet();
        }
    }

    private static ForkJoinTask<?> helper(
            AtomicReference<? extends @Nullable OrderedMap<?, ?>> selfForHelpers, @Nullable Cancellation scope) {
        return ForkJoinTask.adapt(() -> {
            OrderedMap<?, ?> map = selfForHelpers.get();
            if (map != null) {
                map.help(scope);
            }
        });
    }

    private void help(@Nullable Cancellation scope) {
        Cancellation outer = Cancellation.enter(scope);
        try {
            for (Chunk<T, R> chunk = unclaimed.poll(); chunk != null; chunk = unclaimed.poll()) {
                map(chunk);
            }
        } finally {
            helpers.decrementAndGet();
            Cancellation.enter(outer);
        }
    }

    private Chunk<T, R> awaitFirst() {
        Chunk<T, R> first = window.getFirst();
        if (Pools.currentPlan() != null && !first.isDone()) {
            // Map the queued chunks in a loop, because a test's schedule can only reorder the tasks of a loop.
            List<Chunk<T, R>> queued = List.copyOf(unclaimed);
            unclaimed.clear();
            Loop.run(queued.size(), i -> map(queued.get(i)));
        }
        while (!first.isDone()) {
            Chunk<T, R> other = unclaimed.poll();
            if (other == null) {
                first.await();
            } else {
                map(other);
            }
        }
        return window.removeFirst();
    }

    private void map(Chunk<T, R> chunk) {
        chunk.map(function, () -> stopped);
    }

    /** Drops what was read ahead, and waits for the calls of the function that are running. */
    public void stop() {
        stopped = true;
        sourceEnded = true;
        selfForHelpers.set(null);
        if (lastHelper != null) {
            lastHelper.tryUnfork();
        }
        for (Chunk<T, R> chunk = unclaimed.poll(); chunk != null; chunk = unclaimed.poll()) {
            map(chunk);
        }
        window.forEach(Chunk::awaitIfStarted);
        window.clear();
        current = null;
    }

    @Override
    public @Nullable Spliterator<R> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED;
    }
}
