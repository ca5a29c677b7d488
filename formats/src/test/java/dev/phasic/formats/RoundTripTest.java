package dev.phasic.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import dev.phasic.geometry.Points;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** What is written reads back the same through the public classes, however it is saved. */
class RoundTripTest {
    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("formats");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private static String lines(int count, IntFunction<Object> line) {
        return IntStream.range(0, count).mapToObj(i -> line.apply(i) + "\n").collect(Collectors.joining());
    }

    private static double anyNumber(Random random) {
        return Math.scalb(random.nextGaussian(), random.nextBoolean() ? 0 : random.nextInt(-1070, 1020));
    }

    @Property(seed = "1")
    void graphs(@ForAll GraphFormat format, @ForAll Savings saving, @ForAll Random random) throws IOException {
        // A path with a few chords, in an order that every format keeps.
        int vertices = random.nextInt(2, 40);
        int[] from = IntStream.range(0, vertices - 1)
                .flatMap(v -> v % 3 == 0 && v + 2 < vertices ? IntStream.of(v, v) : IntStream.of(v))
                .toArray();
        int[] to = IntStream.range(0, from.length)
                .map(e -> from[e] + (e > 0 && from[e - 1] == from[e] ? 2 : 1))
                .toArray();
        double[] weights = IntStream.range(0, from.length)
                .mapToDouble(e -> format == GraphFormat.METIS ? random.nextInt(1, 99) : anyNumber(random))
                .toArray();
        EdgeList edges = EdgeList.of(vertices, from, to, weights);
        Path file = Files.write(folder.resolve("graph"), saving.of(text(edges, format)));

        GraphFile read = GraphFile.read(file, format == GraphFormat.METIS ? format : GraphFormat.DETECT, Header.GUESS);

        assertThat(read.edges()).isEqualTo(edges);
        assertThat(read.isSymmetric()).isEqualTo(format == GraphFormat.METIS);
        assertThat(read.vertex(read.name(vertices - 1))).isEqualTo(vertices - 1);
        assertThat(Graph.directed(read.edges()).isDirected()).isTrue();
    }

    private static String text(EdgeList edges, GraphFormat format) {
        int vertices = edges.vertexCount();
        int count = edges.edgeCount();
        IntFunction<Object> fromOne = e -> edges.from(e) + 1 + " " + (edges.to(e) + 1) + " " + edges.weight(e);
        return switch (format) {
            case DETECT ->
                "source;target;weight\n"
                        + lines(
                                count,
                                e -> "v" + edges.from(e) + ";\"v" + edges.to(e) + "\";"
                                        + ("" + edges.weight(e)).replace('.', ','));
            case EDGES -> lines(count, fromOne);
            case MTX ->
                "%%MatrixMarket matrix coordinate real general\n" + vertices + " " + vertices + " " + count + "\n"
                        + lines(count, fromOne);
            case DIMACS -> "p sp " + vertices + " " + count + "\n" + lines(count, e -> "a " + fromOne.apply(e));
            case METIS ->
                vertices + " " + count + " 1\n"
                        + lines(
                                vertices,
                                v -> IntStream.range(0, count)
                                        .filter(e -> edges.from(e) == v || edges.to(e) == v)
                                        .mapToObj(
                                                e -> edges.from(e) + edges.to(e) - v + 1 + " " + (int) edges.weight(e))
                                        .collect(Collectors.joining(" ")));
            case PBBS ->
                "WeightedAdjacencyGraph\n" + vertices + "\n" + count + "\n"
                        + lines(
                                vertices,
                                v -> IntStream.range(0, count)
                                        .filter(e -> edges.from(e) < v)
                                        .count())
                        + lines(count, edges::to) + lines(count, edges::weight);
        };
    }

    @Property(seed = "2", tries = 60)
    void meshes(@ForAll boolean asNodes, @ForAll Savings saving, @ForAll Random random) throws IOException {
        Mesh mesh = Delaunay.triangulate(IntStream.range(0, 2 * random.nextInt(20))
                .mapToDouble(i -> anyNumber(random))
                .toArray());
        Path file = folder.resolve(asNodes ? "mesh.node" : "mesh");
        MeshFiles.write(mesh, file);
        Files.write(file, saving.of(Files.readString(file)));

        assertThat(Delaunay.triangulate(MeshFiles.read(file))).isEqualTo(mesh);
    }

    @Property(seed = "3", tries = 60)
    void pointsAndSegments(@ForAll PointFormat format, @ForAll Savings saving, @ForAll long seed) throws IOException {
        double[] xy = Points.kuzmin(9, seed);
        String rows = lines(9, i -> xy[2 * i] + " " + xy[2 * i + 1]);
        String nodes = "9 2 0 0\n" + lines(9, i -> i + " " + xy[2 * i] + " " + xy[2 * i + 1]);
        String text = switch (format) {
            case DETECT -> "lon,lat\n" + rows.replace(' ', ',');
            case POINTS -> rows;
            case PBBS -> "pbbs_sequencePoint2d\n" + rows;
            case NODE -> nodes;
            case POLY -> nodes + "3 0\n0 0 1\n1 1 2\n2 2 0\n0\n";
        };
        Domain domain = format == PointFormat.POLY ? Domain.of(xy).withSegments(0, 1, 1, 2, 2, 0) : Domain.of(xy);
        Path file = Files.write(folder.resolve("points"), saving.of(text));

        assertThat(Delaunay.triangulate(MeshFiles.read(file, format, Header.GUESS)))
                .isEqualTo(Delaunay.triangulate(domain));
    }
}
