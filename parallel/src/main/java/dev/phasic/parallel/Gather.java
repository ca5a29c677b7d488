package dev.phasic.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the output of a parallel loop in the order of the sequential one. Each index may give no items, or many.
 * It takes the place of a list that all threads add to.
 *
 * <pre>{@code
 * List<Event> events = Gather.list(agents.size(), (i, out) -> {
 *     if (agents.get(i).isLate()) {
 *         out.accept(new Event(i, "late"));
 *     }
 * });
 * }</pre>
 *
 * <p>The body is called once for each index. Up to 1,024 indices run on the calling thread, so give a costly body a
 * {@linkplain Parallel grain}. A negative length, or a grain that is not positive, is refused with an {@link
 * IllegalArgumentException}.
 */
public final class Gather {
    /**
     * The body of a loop that has output.
     *
     * @param <C> the type of consumer that takes the output
     */
    @FunctionalInterface
    public interface Body<C> {
        /** Gives the index's items to the consumer, which may be used only during this call and on this thread. */
        void accept(int index, C out);
    }

    private Gather() {}

    /** Returns the unmodifiable list of the items of the indices from 0 to {@code length - 1}. They may be null. */
    public static <T extends @Nullable Object> List<T> list(int length, Body<Consumer<T>> body) {
        return list(length, Parallel.DEFAULT_GRAIN, body);
    }

    /** Returns the list of the items, where {@code grain} indices are enough work for a task. */
    public static <T extends @Nullable Object> List<T> list(int length, int grain, Body<Consumer<T>> body) {
        return PagedList.of(gather(length, grain, body, References<T>::new, Object[]::new));
    }

    /** Returns the items of the indices from 0 to {@code length - 1}. */
    public static int[] ints(int length, Body<IntConsumer> body) {
        return ints(length, Parallel.DEFAULT_GRAIN, body);
    }

    /** Returns the items, where {@code grain} indices are enough work for a task. */
    public static int[] ints(int length, int grain, Body<IntConsumer> body) {
        return gather(length, grain, body, Ints::new, int[]::new).join();
    }

    /** Returns the items of the indices from 0 to {@code length - 1}. */
    public static long[] longs(int length, Body<LongConsumer> body) {
        return longs(length, Parallel.DEFAULT_GRAIN, body);
    }

    /** Returns the items, where {@code grain} indices are enough work for a task. */
    public static long[] longs(int length, int grain, Body<LongConsumer> body) {
        return gather(length, grain, body, Longs::new, long[]::new).join();
    }

    /** Returns the items of the indices from 0 to {@code length - 1}. */
    public static double[] doubles(int length, Body<DoubleConsumer> body) {
        return doubles(length, Parallel.DEFAULT_GRAIN, body);
    }

    /** Returns the items, where {@code grain} indices are enough work for a task. */
    public static double[] doubles(int length, int grain, Body<DoubleConsumer> body) {
        return gather(length, grain, body, Doubles::new, double[]::new).join();
    }

    /**
     * Runs the loop, and returns each block's items as one piece. Buffers are reused from block to block, so that they
     * stay in cache and seldom grow.
     */
    private static <A, C> Pieces<A> gather(
            int length, int grain, Body<C> body, Supplier<Buffer<A, C>> buffers, IntFunction<A> arrays) {
        Objects.requireNonNull(body, "body");
        Blocks blocks = Blocks.of(length, grain);
        var pieces = new Pieces<>(blocks.count(), arrays);
        Parallel.forEachWith(blocks.count(), 1, buffers, (buffer, block) -> {
            C out = buffer.consumer();
            buffer.size = 0;
            for (int i = blocks.start(block), end = blocks.start(block + 1); i < end; i++) {
                body.accept(i, out);
            }
            pieces.set(block, buffer.items, buffer.size);
        });
        return pieces;
    }

    /** One block's items so far, in an array of type {@code A}. */
    private abstract static class Buffer<A, C> {
        A items;
        int size;

        Buffer(A items) {
            this.items = items;
        }

        abstract C consumer();

        final int largerLength() {
            return (int) Math.min(Pieces.MAX_ITEMS, 2L * Pieces.checkedCount(size + 1L) + 14);
        }
    }

    private static final class Ints extends Buffer<int[], IntConsumer> {
        Ints() {
            super(new int[0]);
        }

        @Override
        IntConsumer consumer() {
            return item -> {
                if (size == items.length) {
                    items = Arrays.copyOf(items, largerLength());
                }
                items[size++] = item;
            };
        }
    }

    private static final class Longs extends Buffer<long[], LongConsumer> {
        Longs() {
            super(new long[0]);
        }

        @Override
        LongConsumer consumer() {
            return item -> {
                if (size == items.length) {
                    items = Arrays.copyOf(items, largerLength());
                }
                items[size++] = item;
            };
        }
    }

    private static final class Doubles extends Buffer<double[], DoubleConsumer> {
        Doubles() {
            super(new double[0]);
        }

        @Override
        DoubleConsumer consumer() {
            return item -> {
                if (size == items.length) {
                    items = Arrays.copyOf(items, largerLength());
                }
                items[size++] = item;
            };
        }
    }

    private static final class References<T extends @Nullable Object> extends Buffer<Object[], Consumer<T>> {
        References() {
            super(new Object[0]);
        }

        @Override
        Consumer<T> consumer() {
            return item -> {
                if (size == items.length) {
                    items = Arrays.copyOf(items, largerLength());
                }
                items[size++] = item;
            };
        }
    }
}
