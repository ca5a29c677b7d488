package dev.phasic.geometry.internal.mesh;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;

import dev.phasic.geometry.internal.predicates.Rounding;

/** Gives a new point its attributes, linearly within the triangle that it falls in or along the side that it splits. */
final class Interpolation {
    private Interpolation() {}

    /**
     * Sets the point's attributes. The point must already have its coordinates, and the cavity must not be filled yet.
     */
    static void apply(Cavity cavity, int point) {
        Triangles mesh = cavity.mesh;
        if (mesh.attributes.length == 0) {
            return;
        }
        int side = cavity.split != NONE ? cavity.split : containingTriangle(cavity);
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        int c = mesh.apex(side);
        double unit = Math.max(Rounding.maxNormDistance(mesh.xy, a, b), Rounding.maxNormDistance(mesh.xy, a, c));
        boolean isOnSide = cavity.split != NONE;
        double toA = isOnSide ? Rounding.maxNormDistance(mesh.xy, point, b) : area(mesh, point, b, c, unit);
        double toB = isOnSide ? Rounding.maxNormDistance(mesh.xy, point, a) : area(mesh, point, c, a, unit);
        double toC = isOnSide ? 0 : area(mesh, point, a, b, unit);
        double total = Math.max(Double.MIN_VALUE, toA + toB + toC);
        for (double[] column : mesh.attributes) {
            // Adding differences to one corner's value gives exactly that value if all three corners are equal.
            column[point] =
                    column[a] + (column[b] - column[a]) * (toB / total) + (column[c] - column[a]) * (toC / total);
        }
    }

    private static int containingTriangle(Cavity cavity) {
        for (int i = cavity.triangles.size() - 1; i > 0; i--) {
            int triangle = cavity.triangles.getInt(i);
            if (cavity.mesh.contains(triangle, cavity.x, cavity.y)) {
                return triangle;
            }
        }
        return cavity.triangles.getInt(0);
    }

    private static double area(Triangles mesh, int p, int a, int b, double unit) {
        return Math.abs((mesh.x(a) - mesh.x(p)) / unit * ((mesh.y(b) - mesh.y(p)) / unit)
                - (mesh.y(a) - mesh.y(p)) / unit * ((mesh.x(b) - mesh.x(p)) / unit));
    }
}
