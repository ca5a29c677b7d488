package dev.phasic.geometry.internal.mesh;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;

import dev.phasic.geometry.internal.predicates.Rounding;
import dev.phasic.parallel.Find;

/**
 * Tells which triangles are flat but for rounding. The error is that of the mesh's largest coordinates, since a point
 * near the origin may have been computed from them, as in {@code -100 + 0.1 * i}.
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

    /** Gives each axis its own error, so that small values against huge ones, such as times, are not a line. */
    public static Flatness byAxis(Triangles mesh) {
        return new Flatness(mesh, mesh.largest(0), mesh.largest(1));
    }

    /** Gives both axes the greater error. Refinement cannot mend a triangle that is flat by this measure. */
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

    /** Tells whether a side's apex lies on it. */
    public boolean holdsApex(int side) {
        return Rounding.isBetween(mesh.xy, mesh.origin(side), mesh.destination(side), mesh.apex(side), tolerance(side));
    }

    private double tolerance(int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        double length = length(side);
        double across = Math.max(
                errorY * (Math.abs(mesh.x(a) - mesh.x(b)) / length),
                errorX * (Math.abs(mesh.y(a) - mesh.y(b)) / length));
        return Rounding.limited(across, length);
    }

    private double length(int side) {
        return Rounding.gap(mesh.xy, mesh.origin(side), mesh.destination(side));
    }
}
