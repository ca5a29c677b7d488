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
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterIT {
    private static final int EDGES = 20_000;
    private static final int FILES = 4;

    @Test
    void thePackagedJarRunsOnTwoWorkersAndOutlivesAnExecutor(@TempDir Path folder)
            throws IOException, InterruptedException {
        EdgeList edges = Graphs.random(EDGES / 2, EDGES, 1);
        List<String> rows = IntStream.range(0, EDGES)
                .mapToObj(edge -> edges.from(edge) + "," + edges.to(edge))
                .toList();
        double[] lengths = new Random(1).doubles(EDGES).toArray();
        Path input = Files.createDirectory(folder.resolve("edges.csv"));
        for (int file = 0; file < FILES; file++) {
            Stream<String> part = IntStream.range(file * EDGES / FILES, (file + 1) * EDGES / FILES)
                    .mapToObj(edge -> rows.get(edge) + "," + lengths[edge]);
            Files.write(
                    input.resolve(file + ".csv"),
                    Stream.concat(Stream.of("from,to,km"), part).toList());
        }
        String jar = Path.of("target/phasic-spark.jar").toAbsolutePath().toString();

        try (var cluster = new Cluster(folder)) {
            cluster.start();
            assertSucceeds(cluster, cluster.submit(jar, "forest", "edges.csv", "forest.csv"));
            assertThat(cluster.executorLogs("first")).contains("Finished task");
            assertThat(cluster.executorLogs("second")).contains("Finished task");

            Process driver = cluster.submit(jar, "reduce", "edges.csv", "sums.csv", "--key", "from", "--value", "km");
            // The second shuffle sorts the rows for numbering, and later stages need it again.
            cluster.loseAnExecutor(driver, 2);
            assertSucceeds(cluster, driver);
            assertThat(cluster.log("driver")).content().contains("Lost executor", "Shuffle files lost");
        }

        assertThat(MainTest.dataRows(folder.resolve("forest.csv")))
                .isEqualTo(IntStream.of(SpanningForest.of(edges))
                        .mapToObj(rows::get)
                        .toList());
        var sums = ByKey.reduce(IntStream.range(0, EDGES).mapToLong(edges::from).toArray(), lengths, Double::sum);
        assertThat(MainTest.dataRows(folder.resolve("sums.csv")))
                .isEqualTo(IntStream.range(0, sums.keys().length)
                        .mapToObj(i -> sums.keys()[i] + "," + sums.values()[i])
                        .toList());
    }

    private static void assertSucceeds(Cluster cluster, Process driver) throws IOException, InterruptedException {
        int status = driver.waitFor(4, TimeUnit.MINUTES) ? driver.exitValue() : -1;
        assertThat(status).as(Files.readString(cluster.log("driver"))).isZero();
    }
}
