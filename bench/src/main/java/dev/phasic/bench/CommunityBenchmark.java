package dev.phasic.bench;

import dev.phasic.formats.GraphFile;
import dev.phasic.graphs.Communities;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.parallel.IndexedRandom;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeIntArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times Leiden beside two iterations of the CWTS implementation. Building the graphs is not timed, and each run prints
 * its modularity.
 */
public class CommunityBenchmark extends MeasuredByDefault {
    private static final int BLOCK = 1000;

    /** {@code planted}, a shape of {@link GraphShapes}, or the path of a graph file. */
    @Param({"planted", "road"})
    public String input;

    @Param("250000")
    public int size;

    private Graph graph;
    private Network network;
    private int seed;

    @Setup
    public void makeGraphs() throws IOException {
        EdgeList given = input.equals("planted")
                ? planted(size)
                : input.matches("[a-z]+")
                        ? GraphShapes.of(input, size)
                        : GraphFile.read(Path.of(input)).edges();
        // CWTS's networks have neither loops nor repeated edges.
        long[] pairs = IntStream.range(0, given.edgeCount())
                .filter(edge -> given.from(edge) != given.to(edge))
                .mapToLong(edge -> (long) Math.min(given.from(edge), given.to(edge)) << 32
                        | Math.max(given.from(edge), given.to(edge)))
                .distinct()
                .toArray();
        int[] from = IntStream.range(0, pairs.length)
                .map(i -> (int) (pairs[i] >> 32))
                .toArray();
        int[] to = IntStream.range(0, pairs.length).map(i -> (int) pairs[i]).toArray();
        graph = Graph.undirected(EdgeList.of(given.vertexCount(), from, to));
        var ends = new LargeIntArray[] {new LargeIntArray(from), new LargeIntArray(to)};
        network = new Network(given.vertexCount(), true, ends, false, false);
    }

    /** Returns a graph of planted communities with skewed degrees. Three edges in ten end in a random community. */
    private static EdgeList planted(int size) {
        int blocks = Math.max(1, size / BLOCK);
        int[] from = new int[5 * blocks * BLOCK];
        int[] to = new int[from.length];
        RandomGenerator random = IndexedRandom.of(1).generator(0);
        for (int edge = 0; edge < from.length; edge++) {
            int block = random.nextInt(blocks);
            from[edge] = block + blocks * skewed(random);
            to[edge] = (random.nextInt(10) < 3 ? random.nextInt(blocks) : block) + blocks * skewed(random);
        }
        return EdgeList.of(blocks * BLOCK, from, to);
    }

    private static int skewed(RandomGenerator random) {
        double uniform = random.nextDouble();
        return (int) (BLOCK * uniform * uniform);
    }

    @Benchmark
    public Object leiden() {
        return scored(() -> Communities.leiden(graph, 1, seed++));
    }

    @Benchmark
    public Object cwts() {
        return scored(() -> {
            var clustering = new Clustering(network.getNNodes());
            double resolution = 1 / (2 * network.getTotalEdgeWeight());
            new LeidenAlgorithm(resolution, 2, LeidenAlgorithm.DEFAULT_RANDOMNESS, new Random(seed++))
                    .improveClustering(network, clustering);
            return clustering.getClusters();
        });
    }

    private int[] scored(Supplier<int[]> search) {
        int[] labels = inPool(search);
        afterwards(() -> System.out.print("modularity " + Communities.modularity(graph, labels) + ", "));
        return labels;
    }
}
