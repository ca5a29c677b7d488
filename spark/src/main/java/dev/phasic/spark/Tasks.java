package dev.phasic.spark;

import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;

/** Helpers for the code that runs inside Spark's tasks. */
final class Tasks {
    private static final int BATCH = 1 << 16;

    private Tasks() {}

    /** Maps the items a batch at a time and lazily, so that a partition never has to fit in memory. */
    static <T, R> Iterator<R> inBatches(Iterator<T> items, Function<List<T>, List<R>> step) {
        return Stream.generate(() -> take(items, BATCH))
                .takeWhile(batch -> !batch.isEmpty())
                .flatMap(batch -> step.apply(batch).stream())
                .iterator();
    }

    static <T> List<T> take(Iterator<T> items, int most) {
        List<T> taken = new ArrayList<>();
        while (taken.size() < most && items.hasNext()) {
            taken.add(items.next());
        }
        return taken;
    }

    /** Runs Phasic's loops on as many threads as Spark has given this task. */
    @SuppressWarnings("deprecation") // The replacement for cpus() does not exist in Spark 4.0.
    static <T> T onOwnCores(Supplier<T> computation) {
        return Parallel.withThreads(TaskContext.get().cpus(), computation);
    }
}
