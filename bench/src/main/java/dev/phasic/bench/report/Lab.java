package dev.phasic.bench.report;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.phasic.bench.Probe;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Answers queries from the results on disk, and records the queries that have no result yet. The report is generated
 * twice: the first pass only finds out what must be measured, and the second fills in the results. So each section
 * needs only the code that prints it, and an interrupted report resumes where it stopped.
 */
final class Lab {
    final Scale scale;
    final int threads;

    /** What {@code StringBenchmark} indexes. */
    final String text;

    private final Path directory;
    private final List<String> jvmOptions;
    private final Map<String, Query> missing = new LinkedHashMap<>();

    Lab(Scale scale, int threads, String text, Path directory, List<String> jvmOptions) {
        this.scale = scale;
        this.threads = threads;
        this.text = text;
        this.directory = directory;
        this.jvmOptions = jvmOptions;
    }

    /** Starts a query on all threads. */
    Query query(String benchmark) {
        return Query.of(benchmark).with("threads", threads);
    }

    /** Returns the powers of two below all threads, all of them, and twice as many. */
    List<Integer> threadCounts() {
        return IntStream.concat(
                        IntStream.iterate(1, count -> count < threads, count -> 2 * count),
                        IntStream.of(threads, 2 * threads))
                .boxed()
                .toList();
    }

    /** Returns the median of the timed iterations, or NaN if the query has not been measured. */
    double median(Query query) {
        double[] shots = shots(query);
        return (shots[(shots.length - 1) / 2] + shots[shots.length / 2]) / 2;
    }

    /** Returns the median, followed by half the range of the timed iterations as a percentage of the median. */
    String medianAndSpread(Query query) {
        double[] shots = shots(query);
        double spread = (shots[shots.length - 1] - shots[0]) / 2 / median(query);
        return Double.isNaN(spread) ? "" : Page.show(median(query)) + " \u00b1" + Math.round(100 * spread) + "%";
    }

    private double[] shots(Query query) {
        Path file = directory.resolve(query.fileName());
        if (!Files.exists(file)) {
            missing.putIfAbsent(query.fileName(), scale == Scale.SMOKE ? query.sharing("smoke") : query);
            return new double[] {Double.NaN};
        }
        try {
            JsonObject run = JsonParser.parseString(Files.readString(file))
                    .getAsJsonArray()
                    .get(0)
                    .getAsJsonObject();
            JsonObject metric = query.probe().isEmpty()
                    ? run.getAsJsonObject("primaryMetric")
                    : run.getAsJsonObject("secondaryMetrics").getAsJsonObject(Probe.METRIC);
            double[] shots = new Gson().fromJson(metric.get("rawData"), double[][].class)[0];
            Arrays.sort(shots);
            return shots;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Measures the queries that had no result, and returns the names of those that failed. */
    List<String> measureMissing(PrintWriter progress) throws IOException, InterruptedException {
        Map<String, List<Query>> groups = missing.values().stream()
                .collect(Collectors.groupingBy(
                        query -> query.group().isEmpty() ? query.fileName() : query.group(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<String> failed = new ArrayList<>();
        long start = System.nanoTime();
        int done = 0;
        for (Map.Entry<String, List<Query>> group : groups.entrySet()) {
            long seconds = (System.nanoTime() - start) / 1_000_000_000;
            progress.printf(
                    Locale.ROOT,
                    "[%d/%d, %d:%02d] %s%n",
                    done,
                    missing.size(),
                    seconds / 60,
                    seconds % 60,
                    group.getKey());
            progress.flush();
            failed.addAll(measure(group.getValue()));
            done += group.getValue().size();
        }
        missing.clear();
        return failed;
    }

    /**
     * Measures a group of queries, and returns those that failed. A failure ends the worker JVM, so the remaining
     * queries run in a new one.
     */
    private List<String> measure(List<Query> group) throws IOException, InterruptedException {
        List<String> failed = new ArrayList<>();
        List<Query> left = new ArrayList<>(group);
        while (!left.isEmpty()) {
            runWorker(left);
            left.removeIf(query -> Files.exists(directory.resolve(query.fileName())));
            if (!left.isEmpty()) {
                failed.add(left.remove(0).fileName());
            }
        }
        return failed;
    }

    private void runWorker(List<Query> queries) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(queries.get(0).group().isEmpty() ? List.of() : jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
        Process worker = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .start();
        var stopper = new Thread(() -> {
            worker.descendants().forEach(ProcessHandle::destroy);
            worker.destroy();
        });
        Runtime.getRuntime().addShutdownHook(stopper);
        try (var input = worker.getOutputStream()) {
            var batch = new Worker.Batch(directory.toString(), jvmOptions, scale == Scale.SMOKE, queries);
            input.write(new Gson().toJson(batch).getBytes(StandardCharsets.UTF_8));
        }
        worker.waitFor();
        Runtime.getRuntime().removeShutdownHook(stopper);
    }
}
