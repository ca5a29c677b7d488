package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * Adds points in the large empty areas of a mesh before it is refined. If all points lie on a circle, for example,
 * every cavity is the whole mesh. An off-centre then lands near the circle and leaves the next cavity nearly as large,
 * whereas a circumcentre lands in the middle of the empty area. So this class inserts circumcentres for a sample of the
 * triangles, and doubles the sample for as long as large cavities are common. Each sample takes about linear work, and
 * an ordinary mesh needs only the first, which is tiny.
 *
 * <p>Before that, it splits the long fixed sides that have large cavities. The thin triangles along them would
 * otherwise reach beyond every patch.
 */
final class LargeCavities {
    private static final int FIRST_SAMPLE = 64;
    private static final int LARGE_CAVITY = 10;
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
                    && planner.split(side, cavity, LARGE_CAVITY) == Cavity.Outcome.TOO_LARGE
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
                && planner.offCentre(shape, cavity, LARGE_CAVITY) == Cavity.Outcome.TOO_LARGE
                && planner.circumcentre(shape, cavity) == Cavity.Outcome.FOUND) {
            planner.add(cavity);
        }
    }
}
