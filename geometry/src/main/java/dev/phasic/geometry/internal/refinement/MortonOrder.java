package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;

/**
 * Sorts triangles along a Z-shaped curve through their centroids, so that a run of them is a compact part of the plane.
 */
final class MortonOrder {
    private static final double CELLS = 1 << 30;

    private MortonOrder() {}

    /**
     * Returns the given triangle indices in Morton order. The borders of patches follow the lines of the curve's grid,
     * so the grid is shifted by a pseudo-random amount that depends on the number of triangles. The seams of one pass
     * then lie inside the patches of the next.
     */
    static int[] sort(Triangles mesh, int[] indices) {
        double left = Reduce.doubles(mesh.points, mesh::x, Double.POSITIVE_INFINITY, Math::min);
        double bottom = Reduce.doubles(mesh.points, mesh::y, Double.POSITIVE_INFINITY, Math::min);
        double size = Reduce.doubles(
                mesh.points, point -> Math.max(mesh.x(point) - left, mesh.y(point) - bottom), 0, Math::max);
        double shift = IndexedRandom.of(0).doubleAt(mesh.count);
        int[] order = Sort.indices(Tabulate.longs(indices.length, i -> {
            double x = (mesh.centroid(STRIDE * indices[i], 0) - left) / size;
            double y = (mesh.centroid(STRIDE * indices[i], 1) - bottom) / size;
            return spread((int) ((x + shift) * CELLS)) << 1 | spread((int) ((y + shift) * CELLS));
        }));
        return Tabulate.ints(order.length, place -> indices[order[place]]);
    }

    /** Moves bit i of the value to bit 2i of the result. */
    private static long spread(int value) {
        long bits = Integer.toUnsignedLong(value);
        bits = (bits | bits << 16) & 0x0000_ffff_0000_ffffL;
        bits = (bits | bits << 8) & 0x00ff_00ff_00ff_00ffL;
        bits = (bits | bits << 4) & 0x0f0f_0f0f_0f0f_0f0fL;
        bits = (bits | bits << 2) & 0x3333_3333_3333_3333L;
        return (bits | bits << 1) & 0x5555_5555_5555_5555L;
    }
}
