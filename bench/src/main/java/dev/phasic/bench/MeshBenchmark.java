package dev.phasic.bench;

import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Mesh;
import dev.phasic.geometry.Points;
import dev.phasic.geometry.Refinement;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.refinement.Bounds;
import dev.phasic.geometry.internal.refinement.Refiner;
import dev.phasic.geometry.internal.segments.Carving;
import dev.phasic.geometry.internal.triangulation.DivideAndConquer;
import dev.phasic.geometry.internal.triangulation.Sites;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Triangulation beside JTS, and refinement to 30 degrees. */
public class MeshBenchmark extends Measured {
    @Param({"square", "kuzmin"})
    public String shape;

    @Param("1000000")
    public int size;

    private double[] xy;
    private Mesh coarse;
    private Triangles triangles;

    @Setup
    public void makePoints() {
        int side = (int) Math.ceil(Math.sqrt(size));
        xy = switch (shape) {
            case "square" -> Points.inSquare(size, 1);
            case "kuzmin" -> Points.kuzmin(size, 1);
            case "far" ->
                DoubleStream.of(Points.inSquare(size, 1))
                        .map(value -> 500_000.01 + value)
                        .toArray();
            case "grid" -> points(i -> i % side, i -> Math.floor((double) i / side));
            case "circle" ->
                points(i -> StrictMath.cos(2 * Math.PI * i / size), i -> StrictMath.sin(2 * Math.PI * i / size));
            case "line" -> points(i -> i, i -> i == 0 ? 1 : 2.0 * i);
            default -> throw new IllegalArgumentException("unknown shape " + shape);
        };
        coarse = Delaunay.triangulate(xy);
        triangles = DivideAndConquer.triangulate(new Sites(xy), xy);
    }

    private double[] points(IntToDoubleFunction x, IntToDoubleFunction y) {
        return IntStream.range(0, 2 * size)
                .mapToDouble(i -> (i % 2 == 0 ? x : y).applyAsDouble(i / 2))
                .toArray();
    }

    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }

    @Benchmark
    public void triangulate() {
        Mesh mesh = inPool(() -> Delaunay.triangulate(xy));
        afterwards(() -> check(mesh.triangleCount(), 2L * size - 2 - mesh.boundary().length / 2, "the triangles"));
    }

    @Benchmark
    public void jts() {
        var builder = new DelaunayTriangulationBuilder();
        builder.setSites(IntStream.range(0, size)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toList());
        var subdivision = builder.getSubdivision();
        afterwards(() -> check(subdivision.getVertices(false).size(), size, "the points"));
    }

    @Benchmark
    public void refine() {
        refine(Refinement.minAngle(30));
    }

    /** Refines using only the paper's rounds of reservations, on the chosen table. */
    @Benchmark
    public void refineInRounds(Swap swap) {
        Triangles mesh = Carving.peelSlivers(triangles);
        var refiner =
                new Refiner(mesh, new Bounds(30, new double[] {Double.POSITIVE_INFINITY}, null), (added, left) -> {});
        runInPool(() -> refiner.runInRounds(Integer.MAX_VALUE, swap.tables()));
        afterwards(() -> check(
                IntStream.of(refiner.badTriangles())
                        .filter(refiner::needsMending)
                        .count(),
                0,
                "the triangles left unmended"));
    }

    private void refine(Refinement refinement) {
        Refinement.Result result = inPool(() -> refinement.run(coarse));
        afterwards(() -> check(
                result.stop() == Refinement.Stop.PRECISION ? result.badTriangles() : 0,
                0,
                "the triangles left unmended"));
    }
}
