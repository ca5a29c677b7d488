package dev.phasic.bench;

import dev.phasic.examples.InvertedIndex;
import dev.phasic.examples.KMeans;
import dev.phasic.examples.Simulation;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The example programs, each beside its version with parallel streams, whose name ends in {@code Peer}. */
public class ProgramBenchmark extends MeasuredByDefault {
    private static final int ROUNDS = 10;
    private static final int CLUSTERS = 16;

    /**
     * The inputs: {@code size} agents, {@code size} points in three dimensions, and {@code size} words in documents of
     * 50.
     */
    @State(Scope.Benchmark)
    public static class Input {
        @Param("1000000")
        public int size;

        double[][] points;
        List<String> documents;

        @Setup
        public void make() {
            points = KMeans.randomPoints(size, 3);
            documents = InvertedIndex.randomDocuments(size / 50);
        }
    }

    @Benchmark
    public Object simulation(Input in) {
        return inPool(() -> Simulation.withPhasic(in.size, ROUNDS, 7));
    }

    @Benchmark
    public Object simulationPeer(Input in) {
        return inPool(() -> Simulation.withStreams(in.size, ROUNDS));
    }

    @Benchmark
    public Object clusters(Input in) {
        return inPool(() -> KMeans.withPhasic(in.points, CLUSTERS, ROUNDS));
    }

    @Benchmark
    public Object clustersPeer(Input in) {
        return inPool(() -> KMeans.withStreams(in.points, CLUSTERS, ROUNDS));
    }

    @Benchmark
    public Object index(Input in) {
        return inPool(() -> InvertedIndex.withPhasic(in.documents));
    }

    @Benchmark
    public Object indexPeer(Input in) {
        return inPool(() -> InvertedIndex.withStreams(in.documents));
    }
}
