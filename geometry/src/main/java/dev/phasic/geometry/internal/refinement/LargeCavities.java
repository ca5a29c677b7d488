package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * Breaks up the wide gaps of a mesh before it is refined. With points on a circle, every cavity is the whole mesh, and
 * an off-centre hugs the rim and leaves the next cavity nearly as large. A circumcentre lands in the middle of the gap.
 * So ever denser samples of the triangles get circumcentres, for as long as large cavities are common. Each pass
 * takes about linear work, and an ordinary mesh needs only the first, tiny one.
 *
 * <p>Before that, long sides of the boundary are split. The slivers along them would cross the seams of every patch.
 */
final class LargeCavities {
    private static final int FIRST_SAMPLE = 64;
    private static final int LARGE = 10;
    private static final int COMMON_ONE_IN = 16;

    private final Planner planner;
    private final Cavity cavity;

    private LargeCavities(Triangles mesh, Planner planner) {
        this.planner = planner;
        cavity = new Cavity(mesh);
    }

    /** Adds up to {@code maxPoints} points. */
    static void breakUp(Planner planner, int maxPoints) {
        Triangles mesh = planner.mesh;
        var breaker = new LargeCavities(mesh, planner);
        int start = mesh.points;
        breaker.splitLongSides(maxPoints);
        int triangles = mesh.count;
        for (int stride = triangles / FIRST_SAMPLE; stride > 0; stride /= 2) {
            int before = mesh.points;
            for (int index = stride / 2; index < triangles && mesh.points - start < maxPoints; index += stride) {
                breaker.mendIfLarge(Shape.of(mesh, STRIDE * index));
            }
            if (mesh.points - before < triangles / stride / COMMON_ONE_IN) {
                return;
            }
        }
    }

    private void splitLongSides(int maxPoints) {
        var sides = new IntArrayList(planner.mesh.sides(planner::isEncroached));
        for (int added = 0; !sides.isEmpty() && added < maxPoints; ) {
            int side = sides.popInt();
            if (planner.isEncroached(side)
                    && planner.split(side, cavity, LARGE) == Cavity.Outcome.TOO_LARGE
                    && planner.split(side, cavity, Integer.MAX_VALUE) == Cavity.Outcome.FOUND) {
                planner.add(cavity);
                added++;
                cavity.triangles.forEach(triangle -> IntStream.range(triangle, triangle + 3)
                        .filter(planner::isEncroached)
                        .forEach(sides::push));
            }
        }
    }

    private void mendIfLarge(Shape shape) {
        if (planner.needsMending(shape)
                && planner.offCentre(shape, cavity, LARGE) == Cavity.Outcome.TOO_LARGE
                && planner.circumcentre(shape, cavity) == Cavity.Outcome.FOUND) {
            planner.add(cavity);
        }
    }
}
