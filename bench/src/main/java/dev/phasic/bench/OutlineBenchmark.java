package dev.phasic.bench;

import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Refinement;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Meshes an outline with a minimum angle of 30 degrees. The outline is a plate with three holes, with an area limit
 * that gives 1M triangles, or a coastline of 200,000 segments.
 */
public class OutlineBenchmark extends Measured {
    private static final double PLATE_AREA = 5.3e-5;
    private static final int HOLE_SIDES = 64;
    private static final int COAST_SIDES = 200_000;
    private static final int OCTAVES = 14;

    @Param({"plate", "coast"})
    public String shape;

    private Domain domain;

    @Setup
    public void draw() {
        domain = Domain.ofRings(rings(shape));
    }

    static List<double[]> rings(String shape) {
        return shape.equals("plate")
                ? List.of(new double[] {0, 0, 10, 0, 10, 4, 0, 4}, hole(2), hole(5), hole(8))
                : List.of(ring(0, 0, COAST_SIDES, OutlineBenchmark::coast));
    }

    private static double[] hole(double x) {
        return ring(x, 2, HOLE_SIDES, angle -> 0.8);
    }

    /** Returns the coastline's radius at an angle. It is a sum of sine waves, so that there are bays at every scale. */
    private static double coast(double angle) {
        return 1
                + IntStream.range(0, OCTAVES)
                        .mapToDouble(k -> 0.25 * StrictMath.pow(1.9, -k) * StrictMath.sin((3 << k) * angle + k))
                        .sum();
    }

    private static double[] ring(double x, double y, int sides, DoubleUnaryOperator radius) {
        double[] xy = new double[2 * sides];
        for (int i = 0; i < sides; i++) {
            double angle = 2 * Math.PI * i / sides;
            xy[2 * i] = x + radius.applyAsDouble(angle) * StrictMath.cos(angle);
            xy[2 * i + 1] = y + radius.applyAsDouble(angle) * StrictMath.sin(angle);
        }
        return xy;
    }

    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }

    @Benchmark
    public void mesh() {
        Refinement bounds =
                Refinement.minAngle(30).maxArea(shape.equals("plate") ? PLATE_AREA : Double.POSITIVE_INFINITY);
        Refinement.Result result = inPool(() -> bounds.run(Delaunay.triangulate(domain)));
        afterwards(() -> check(result.badTriangles(), 0, "the bad triangles"));
    }
}
