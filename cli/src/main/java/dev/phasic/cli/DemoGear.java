package dev.phasic.cli;

import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The shape that the demo draws: a gear with a hub and five round holes. */
final class DemoGear {
    private static final int TEETH = 14;
    private static final int HOLES = 5;

    private final List<Double> xy = new ArrayList<>();
    private final List<Integer> segments = new ArrayList<>();
    private final List<Double> holes = new ArrayList<>();

    private DemoGear() {}

    static Mesh triangulated() {
        var gear = new DemoGear();
        gear.ring(0, 0, 20 * TEETH, angle -> 0.92 + 0.08 * StrictMath.tanh(2.5 * StrictMath.sin(TEETH * angle)));
        gear.hole(0, 0, 48, 0.17);
        for (int hole = 0; hole < HOLES; hole++) {
            double angle = 2 * Math.PI * hole / HOLES;
            gear.hole(0.5 * StrictMath.sin(angle), 0.5 * StrictMath.cos(angle), 40, 0.15);
        }
        return Delaunay.triangulate(Domain.of(doubles(gear.xy))
                .withSegments(gear.segments.stream().mapToInt(Integer::intValue).toArray())
                .withHoles(doubles(gear.holes)));
    }

    private void hole(double x, double y, int corners, double radius) {
        ring(x, y, corners, angle -> radius);
        holes.addAll(List.of(x, y));
    }

    private void ring(double x, double y, int corners, DoubleUnaryOperator radiusAt) {
        int first = xy.size() / 2;
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * corner / corners;
            double radius = radiusAt.applyAsDouble(angle);
            xy.addAll(List.of(x + radius * StrictMath.cos(angle), y + radius * StrictMath.sin(angle)));
            segments.addAll(List.of(first + corner, first + (corner + 1) % corners));
        }
    }

    private static double[] doubles(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
