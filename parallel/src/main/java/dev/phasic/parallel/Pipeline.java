package dev.phasic.parallel;

import dev.phasic.parallel.internal.OrderedMap;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A parallel map that keeps its order, over a source of unknown length and in bounded memory. It equals the sequential
 * {@link Stream#map}, and needs no tuning for a cheap function or a costly one.
 *
 * <pre>{@code
 * try (Stream<Row> rows = Pipeline.map(Files.lines(log), Row::parse)) {
 *     rows.forEach(report::add); // in the file's order, on this thread
 * }
 * }</pre>
 *
 * <p>The thread that takes the results also reads the source, at most 4,096 elements ahead for each thread of its
 * {@linkplain Parallel pool}, and far fewer if they are slow to read or to map. So the source may be endless. No result
 * is delivered until that many elements have been read or the source has ended, so a pipeline does not suit a source
 * that blocks, such as a terminal. The function runs on several threads at once, and at most once for each element. It
 * may run for some elements whose results are never taken.
 *
 * <p>Where results are taken one at a time, as by {@code limit} or an iterator, and the source has a {@code flatMap},
 * the JDK buffers the whole of each inner stream. If the inner streams are large, give each its own pipeline instead.
 *
 * <p>If the function or the source throws, the stream gives every earlier result and then throws the same exception.
 * Closing the stream, on the thread that takes the results, waits for the calls that are running, and closes the
 * source. If the stream is abandoned without being closed, the other threads stop when they have mapped the little that
 * was read ahead.
 */
public final class Pipeline {
    private Pipeline() {}

    /** Returns the sequential stream of the function's results. Elements and results may be null. */
    public static <T extends @Nullable Object, R extends @Nullable Object> Stream<R> map(
            Stream<T> source, Function<? super T, ? extends R> function) {
        Objects.requireNonNull(function, "function");
        return Pipeline.<T, R>over(source.sequential().spliterator(), function).onClose(source::close);
    }

    /** Returns the sequential stream of the function's results on what is left in an iterator. */
    public static <T extends @Nullable Object, R extends @Nullable Object> Stream<R> map(
            Iterator<T> source, Function<? super T, ? extends R> function) {
        Objects.requireNonNull(function, "function");
        return over(Spliterators.spliteratorUnknownSize(source, Spliterator.ORDERED), function);
    }

    private static <T extends @Nullable Object, R extends @Nullable Object> Stream<R> over(
            Spliterator<T> source, Function<? super T, ? extends R> function) {
        var results = new OrderedMap<T, R>(source, function);
        return StreamSupport.stream(results, false).onClose(results::stop);
    }
}
