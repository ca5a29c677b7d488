package dev.phasic.examples;

import dev.phasic.parallel.ExactStatistics;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Pipeline;
import dev.phasic.parallel.Sort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a log of any size, with a path and a time on each line, and reports on its requests in bounded memory. */
public final class LogReport {
    private static final int TOP = 100;
    private static final int KEPT_BETWEEN_SORTS = 100_000;
    private static final Comparator<Request> SLOWEST_FIRST =
            Comparator.comparingDouble(Request::millis).reversed();

    /** One line of the log. */
    public record Request(String path, double millis) {
        public static Request parse(String line) {
            int space = line.lastIndexOf(' ');
            return new Request(line.substring(0, space), Double.parseDouble(line.substring(space + 1)));
        }
    }

    /** The times of all the requests, and the slowest ones. Of equally slow ones, the earlier comes first. */
    public record Report(ExactStatistics millis, List<Request> slowest) {}

    private LogReport() {}

    /** Returns the report of a log. The lines are parsed in parallel, but are consumed in the log's order. */
    public static Report of(Stream<String> lines) {
        var millis = new ExactStatistics();
        List<Request> kept = new ArrayList<>();
        try (Stream<Request> requests = Pipeline.map(lines, Request::parse)) {
            requests.forEach(request -> {
                millis.accept(request.millis());
                kept.add(request);
                if (kept.size() == KEPT_BETWEEN_SORTS) {
                    List<Request> slowest = Sort.top(TOP, kept, SLOWEST_FIRST);
                    kept.clear();
                    kept.addAll(slowest);
                }
            });
        }
        return new Report(millis, Sort.top(TOP, kept, SLOWEST_FIRST));
    }

    public static Stream<String> randomLines(int count) {
        IndexedRandom random = IndexedRandom.of(1);
        return IntStream.range(0, count).mapToObj(line -> {
            RandomGenerator own = random.generator(line);
            return "/item/" + own.nextInt(10_000) + " " + (int) (8000 * own.nextExponential()) / 100.0;
        });
    }

    @SuppressWarnings("StreamResourceLeak") // Closing a pipeline closes its source.
    private static Stream<String> lines(String[] args) {
        try {
            return args.length == 0 ? randomLines(1_000_000) : Files.lines(Path.of(args[0]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the log that is named, or else a generated one. */
    public static void main(String[] args) {
        for (int threads : new int[] {1, 2, 8}) {
            Report report = Parallel.withThreads(threads, () -> of(lines(args)));
            System.out.printf("%d threads: %s%n", threads, report.millis());
            report.slowest().stream().limit(threads == 8 ? TOP : 1).forEach(System.out::println);
        }
    }
}
