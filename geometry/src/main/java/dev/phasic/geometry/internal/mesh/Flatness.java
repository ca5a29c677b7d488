package dev.phasic.geometry.internal.mesh;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;

import dev.phasic.geometry.internal.predicates.Rounding;
import dev.phasic.parallel.Find;

/**
 * Decides which triangles are flat within rounding error. The tolerance comes from the mesh's largest coordinates,
 * because a point near the origin may have been computed from large values, as in {@code -100 + 0.1 * i}.
 */
public final class Flatness {
    private final Triangles mesh;
    private final double errorX;
    private final double errorY;

    private Flatness(Triangles mesh, double largestX, double largestY) {
        this.mesh = mesh;
        errorX = Rounding.error(largestX);
        errorY = Rounding.error(largestY);
    }

    /**
     * Returns a test with a separate tolerance for each axis. Small values plotted against huge ones, such as
     * timestamps, are then not mistaken for a line.
     */
    public static Flatness byAxis(Triangles mesh) {
        return new Flatness(mesh, mesh.largest(0), mesh.largest(1));
    }

    /**
     * Returns a test that uses the larger tolerance for both axes. Refinement cannot improve a triangle that is flat by
     * this test.
     */
    public static Flatness overall(Triangles mesh) {
        double largest = Math.max(mesh.largest(0), mesh.largest(1));
        return new Flatness(mesh, largest, largest);
    }

    /** Tells whether every triangle is flat. */
    public boolean isLine() {
        return Find.first(mesh.count, index -> !isFlat(STRIDE * index)) < 0;
    }

    private boolean isFlat(int triangle) {
        int longest = triangle;
        for (int side = next(triangle); side != triangle; side = next(side)) {
            longest = length(side) > length(longest) ? side : longest;
        }
        return Rounding.distance(mesh.xy, mesh.origin(longest), mesh.destination(longest), mesh.apex(longest))
                <= tolerance(longest);
    }

    /** Returns whether the corner opposite a side lies on that side, within the tolerance. */
    public boolean hasApexOnSide(int side) {
        return Rounding.isBetween(mesh.xy, mesh.origin(side), mesh.destination(side), mesh.apex(side), tolerance(side));
    }

    private double tolerance(int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        double length = length(side);
        double across = Math.max(
                errorY * (Math.abs(mesh.x(a) - mesh.x(b)) / length),
                errorX * (Math.abs(mesh.y(a) - mesh.y(b)) / length));
        return Rounding.limitToLength(across, length);
    }

    private double length(int side) {
        return Rounding.maxNormDistance(mesh.xy, mesh.origin(side), mesh.destination(side));
    }
}
