package dev.phasic.bench.report;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The main class of a JVM that runs one group of queries with JMH. Each result is written to a temporary file and then
 * renamed, so an interrupted run never leaves a partial result.
 */
final class Worker {
    /** What a worker is to do. It reads this as JSON from standard input. */
    record Batch(String directory, List<String> jvmOptions, boolean hasty, List<Query> queries) {}

    private Worker() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        var batch = new Gson().fromJson(new InputStreamReader(System.in, StandardCharsets.UTF_8), Batch.class);
        for (Query query : batch.queries) {
            run(query, batch);
        }
    }

    private static void run(Query query, Batch batch) throws IOException, RunnerException {
        Path result = Path.of(batch.directory, query.fileName());
        Path partial = result.resolveSibling("partial");
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + query.benchmark().replace(".", "Benchmark\\.") + "$")
                .forks(query.group().isEmpty() ? 1 : 0)
                .jvmArgs(batch.jvmOptions.stream()
                        .filter(option -> !(query.usesDefaultCollector() && option.endsWith("GC")))
                        .toArray(String[]::new))
                .warmupIterations(batch.hasty ? 0 : query.warmups())
                .measurementIterations(batch.hasty ? 1 : query.shots())
                .shouldFailOnError(true)
                .output(result.resolveSibling("last.log").toString())
                .resultFormat(ResultFormatType.JSON)
                .result(partial.toString());
        query.parameters().forEach(options::param);
        if (!query.probe().isEmpty()) {
            options.addProfiler("dev.phasic.bench." + query.probe());
        }
        new Runner(options.build()).run();
        Files.move(partial, result, StandardCopyOption.ATOMIC_MOVE);
    }
}
