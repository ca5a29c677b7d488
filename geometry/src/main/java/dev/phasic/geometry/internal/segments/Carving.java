package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.IndexedRandom;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Removes the triangles that are not part of the domain. */
public final class Carving {
    private static final double FLAT_ULPS = 4;

    private final Triangles mesh;
    private final boolean[] removed;

    private Carving(Triangles mesh) {
        this.mesh = mesh;
        removed = new boolean[mesh.count];
    }

    /**
     * Removes what can be reached without crossing a segment from a hole and, unless the hull is kept, from outside.
     */
    public static Triangles carve(Triangles mesh, double[] holes, boolean keepHull) {
        var carving = new Carving(mesh);
        for (int hole = 0, near = 0; hole < holes.length; hole += 2) {
            int triangle = carving.locate(holes[hole], holes[hole + 1], near);
            if (triangle != NONE) {
                carving.flood(triangle);
                near = triangle;
            }
        }
        if (!keepHull) {
            Arrays.stream(mesh.boundary()).filter(side -> !mesh.isSegment(side)).forEach(carving::flood);
        }
        return mesh.without(carving.removed);
    }

    /**
     * Removes the boundary's slivers that are only rounding: those whose apex lies on their boundary side as nearly as
     * doubles can say. The side of a rotated grid is lined with them, and no refinement could mend them.
     */
    public static Triangles peelSlivers(Triangles mesh) {
        var carving = new Carving(mesh);
        var sides = new IntArrayList(mesh.boundary());
        boolean[] onBoundary = new boolean[mesh.points];
        sides.forEach(side -> onBoundary[mesh.origin(side)] = true);
        while (!sides.isEmpty()) {
            int side = sides.popInt();
            if (!onBoundary[mesh.apex(side)] && carving.isFlat(side)) {
                carving.removed[side / STRIDE] = true;
                onBoundary[mesh.apex(side)] = true;
                sides.push(mesh.twin(next(side)));
                sides.push(mesh.twin(previous(side)));
            }
        }
        return mesh.without(carving.removed);
    }

    private boolean isFlat(int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        double length = StrictMath.hypot(mesh.x(b) - mesh.x(a), mesh.y(b) - mesh.y(a));
        double alongX = (mesh.x(b) - mesh.x(a)) / length;
        double alongY = (mesh.y(b) - mesh.y(a)) / length;
        double x = mesh.x(mesh.apex(side)) - mesh.x(a);
        double y = mesh.y(mesh.apex(side)) - mesh.y(a);
        double reach = alongX * x + alongY * y;
        double size = Math.max(
                Math.max(Math.abs(mesh.x(a)), Math.abs(mesh.y(a))), Math.max(Math.abs(mesh.x(b)), Math.abs(mesh.y(b))));
        return reach > 0 && reach < length && alongX * y - alongY * x <= FLAT_ULPS * Math.ulp(size);
    }

    /**
     * Walks to the triangle that holds a point. Segments can lead a fixed rule in a circle, so it picks sides at
     * random.
     */
    private int locate(double x, double y, int start) {
        IndexedRandom random = IndexedRandom.of(0);
        int triangle = start;
        for (long step = 0; triangle != NONE; step++) {
            int side = triangle + random.intAt(step, 3);
            int tried = 0;
            for (; tried < 3 && mesh.orientation(mesh.origin(side), mesh.destination(side), x, y) >= 0; tried++) {
                side = next(side);
            }
            if (tried == 3) {
                break;
            }
            triangle = mesh.twin(side) == NONE ? NONE : Triangles.triangle(mesh.twin(side));
        }
        return triangle;
    }

    private void flood(int start) {
        for (var pending = IntArrayList.of(start); !pending.isEmpty(); ) {
            int triangle = Triangles.triangle(pending.popInt());
            if (!removed[triangle / STRIDE]) {
                removed[triangle / STRIDE] = true;
                for (int side = triangle; side < triangle + 3; side++) {
                    if (!mesh.isFixed(side)) {
                        pending.push(mesh.twin(side));
                    }
                }
            }
        }
    }
}
