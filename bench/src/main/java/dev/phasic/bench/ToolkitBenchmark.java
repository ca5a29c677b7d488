package dev.phasic.bench;

import dev.phasic.examples.KMeans;
import dev.phasic.examples.LogReport;
import dev.phasic.examples.LogReport.Request;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pipeline;
import dev.phasic.parallel.Select;
import dev.phasic.parallel.Sort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The building blocks that have no parallel peer in the JDK, each beside sequential code whose name ends in Peer. */
public class ToolkitBenchmark extends MeasuredByDefault {
    private static final int TOP = 100;
    private static final int CLUSTERS = 16;

    /** This many steps of {@link #churn} take about five microseconds. */
    private static final int STEPS = 3000;

    private static final Comparator<Request> BY_TIME = Comparator.comparingDouble(Request::millis);

    /** A log of 6M lines at the usual size. */
    @State(Scope.Benchmark)
    public static class Log {
        @Param("20000000")
        public int size;

        Path file;

        @Setup
        public void write() throws IOException {
            file = Files.createTempFile("requests", ".log");
            Files.write(file, (Iterable<String>)
                    () -> LogReport.randomLines(size / 10 * 3).iterator());
        }

        @TearDown
        public void delete() throws IOException {
            Files.delete(file);
        }

        @SuppressWarnings("StreamResourceLeak") // The caller closes it.
        Stream<String> lines() {
            try {
                return Files.lines(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A quarter as many requests as the size, and a tenth as many points in three dimensions. */
    @State(Scope.Benchmark)
    public static class Records {
        @Param("20000000")
        public int size;

        List<Request> requests;
        double[][] points;

        @Setup
        public void make() {
            requests = new SplittableRandom(1)
                    .doubles(size / 4)
                    .mapToObj(millis -> new Request("/", millis))
                    .toList();
            points = KMeans.randomPoints(size / 10, 3);
        }
    }

    private static long churn(long seed) {
        long state = seed;
        for (int step = 0; step < STEPS; step++) {
            state = (state ^ (state >>> 29)) * 0x9e3779b97f4a7c15L + 1;
        }
        return state;
    }

    private static Stream<Long> seeds(BlockBenchmark.Input in) {
        return LongStream.range(0, in.size / 200).boxed();
    }

    @Benchmark
    public Object costlyMap(BlockBenchmark.Input in) {
        return inPool(() -> Pipeline.map(seeds(in), ToolkitBenchmark::churn).reduce(0L, Long::sum));
    }

    @Benchmark
    public Object costlyMapPeer(BlockBenchmark.Input in) {
        return inPool(() -> seeds(in).map(ToolkitBenchmark::churn).reduce(0L, Long::sum));
    }

    @Benchmark
    public Object parse(Log in) {
        return inPool(() -> {
            try (Stream<Request> requests = Pipeline.map(in.lines(), Request::parse)) {
                return requests.mapToDouble(Request::millis).sum();
            }
        });
    }

    @Benchmark
    public Object parsePeer(Log in) {
        return inPool(() -> {
            try (Stream<Request> requests = in.lines().map(Request::parse)) {
                return requests.mapToDouble(Request::millis).sum();
            }
        });
    }

    @Benchmark
    public Object collect(Records in) {
        return inPool(() -> KMeans.withPhasic(in.points, CLUSTERS, 1));
    }

    @Benchmark
    public Object collectPeer(Records in) {
        return inPool(() -> KMeans.withLoop(in.points, CLUSTERS, 1));
    }

    @Benchmark
    public Object permutation(BlockBenchmark.Input in) {
        return inPool(() -> IndexedRandom.of(1).permutation(in.size));
    }

    @Benchmark
    public Object permutationPeer(BlockBenchmark.Input in) {
        return inPool(() -> {
            var random = new SplittableRandom(1);
            int[] order = new int[in.size];
            for (int i = 0; i < order.length; i++) {
                int other = random.nextInt(i + 1);
                order[i] = order[other];
                order[other] = i;
            }
            return order;
        });
    }

    @Benchmark
    public Object quantile(BlockBenchmark.Input in) {
        return inPool(() -> Select.quantile(in.values, 0.5));
    }

    /** Hoare's selection, on a copy, of just one of the two middle values. */
    @Benchmark
    public Object quantilePeer(BlockBenchmark.Input in) {
        return inPool(() -> quickselect(Arrays.copyOf(in.values, in.size), in.size / 2));
    }

    private static double quickselect(double[] values, int k) {
        for (int low = 0, high = values.length - 1; low < high; ) {
            double pivot = values[k];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double value = values[left];
                    values[left++] = values[right];
                    values[right--] = value;
                }
            }
            low = right < k ? left : low;
            high = k < left ? right : high;
        }
        return values[k];
    }

    @Benchmark
    public Object top(Records in) {
        return inPool(() -> Sort.top(TOP, in.requests, BY_TIME));
    }

    @Benchmark
    public Object topPeer(Records in) {
        return inPool(() -> {
            var best = new PriorityQueue<>(BY_TIME.reversed());
            for (Request request : in.requests) {
                if (best.size() < TOP) {
                    best.add(request);
                } else if (BY_TIME.compare(request, best.element()) < 0) {
                    best.remove();
                    best.add(request);
                }
            }
            return best.stream().sorted(BY_TIME).toList();
        });
    }
}
