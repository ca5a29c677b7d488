package dev.phasic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.algorithms.ByKey;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graphs;
import dev.phasic.graphs.SpanningForest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterIT {
    private static final int EDGES = 20_000;
    private static final int FILES = 4;

    @Test
    void thePackagedJarRunsOnTwoWorkers(@TempDir Path folder) throws IOException, InterruptedException {
        EdgeList edges = Graphs.random(EDGES / 2, EDGES, 1);
        List<String> rows = IntStream.range(0, EDGES)
                .mapToObj(edge -> edges.from(edge) + "," + edges.to(edge))
                .toList();
        Path input = Files.createDirectory(folder.resolve("edges.csv"));
        for (int file = 0; file < FILES; file++) {
            Stream<String> part = rows.subList(file * EDGES / FILES, (file + 1) * EDGES / FILES).stream();
            Files.write(
                    input.resolve(file + ".csv"),
                    Stream.concat(Stream.of("from,to"), part).toList());
        }
        String jar = Path.of("target/phasic-spark.jar").toAbsolutePath().toString();

        try (var cluster = new Cluster(folder)) {
            cluster.start();
            assertThat(cluster.submit(jar, "forest", "edges.csv", "forest.csv"))
                    .as(Files.readString(cluster.log("driver")))
                    .isZero();
            assertThat(cluster.submit(
                            jar,
                            "reduce",
                            "edges.csv",
                            "least.csv",
                            "--key",
                            "from",
                            "--value",
                            "to",
                            "--combine",
                            "min"))
                    .as(Files.readString(cluster.log("driver")))
                    .isZero();
            assertThat(cluster.executorLogs("first")).contains("Finished task");
            assertThat(cluster.executorLogs("second")).contains("Finished task");
        }

        assertThat(MainTest.dataRows(folder.resolve("forest.csv")))
                .isEqualTo(IntStream.of(SpanningForest.of(edges))
                        .mapToObj(rows::get)
                        .toList());
        var least = ByKey.reduce(
                IntStream.range(0, EDGES).map(edges::from).toArray(),
                IntStream.range(0, EDGES).map(edges::to).toArray(),
                Math::min);
        assertThat(MainTest.dataRows(folder.resolve("least.csv")))
                .isEqualTo(IntStream.range(0, least.keys().length)
                        .mapToObj(i -> least.keys()[i] + "," + least.values()[i] + ".0")
                        .toList());
    }
}
