package dev.phasic.bench;

import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Triangulates the shapes that make plain segment insertion quadratic, beside random points with no segments. */
public class SegmentBenchmark extends Measured {
    @Param({
        "random",
        "rows",
        "slanted-rows",
        "fan",
        "fan-past-row",
        "wheel",
        "diameters",
        "comb",
        "parallel",
        "spiral",
        "diagonals",
        "crossed-cells"
    })
    public String shape;

    @Param("200000")
    public int size;

    private Domain domain;

    @Setup
    public void draw() {
        domain = SegmentShapes.of(shape, size);
    }

    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }

    @Benchmark
    public void triangulate() {
        Mesh mesh = inPool(() -> Delaunay.triangulate(domain));
        afterwards(() ->
                check(mesh.triangleCount(), 2L * mesh.pointCount() - 2 - mesh.boundary().length / 2, "the triangles"));
    }
}
