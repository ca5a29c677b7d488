package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.internal.Blocks;
import dev.phasic.parallel.internal.Loop;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.BitSet;

/**
 * A run of neighbouring triangles, refined by one thread in a private copy before the rounds begin.
 *
 * <p>Reservations try several times for each point that they add, and share cache lines between cores. But a cavity
 * that stays clear of its region's edge can meet no other region's, and needs none. Most do. The rounds are left with
 * the seams between the regions, and with the segments.
 */
final class Region {
    /** It shapes the result, so it is fixed. */
    private static final int TRIANGLES = 1 << 15;

    private static final int MAX_CAVITY = 2 * Round.USUAL_CAVITY;

    private final int first;
    private final int size;
    private final Triangles copy;

    /** The mesh's number for each point that was copied. */
    private final IntArrayList pointNumbers = new IntArrayList();

    /** The sides that face another region. In the copy they look like the boundary. */
    private final BitSet seams = new BitSet();

    private Region(Triangles mesh, int from, int to) {
        first = from;
        size = to - from;
        copy = new Triangles(new double[0], size);
        copy.reserve(size, 2 * size);
        var copiedPoints = new Int2IntOpenHashMap(size);
        for (int triangle = 0; triangle < STRIDE * size; triangle += STRIDE) {
            for (int side = triangle; side < triangle + 3; side++) {
                int original = STRIDE * first + side;
                int point =
                        copiedPoints.computeIfAbsent(mesh.origin(original), (int number) -> copyPoint(mesh, number));
                int twin = mesh.twin(original) - STRIDE * first;
                boolean inside = twin >= 0 && twin < STRIDE * size;
                seams.set(side, !inside && mesh.twin(original) != NONE);
                copy.setSide(side, point, inside ? twin : NONE, mesh.isSegment(original));
            }
        }
    }

    /** Refines all regions in parallel, and numbers what they add by prefix sum. */
    static void refineAll(Triangles mesh, Planner planner) {
        Blocks blocks = Blocks.exactly(mesh.count, TRIANGLES);
        Region[] regions = new Region[blocks.count()];
        int[] offsets = new int[blocks.count()];
        blocks.forEach((block, from, to) -> {
            regions[block] = new Region(mesh, from, to);
            offsets[block] = regions[block].refine(planner);
        });
        int added = Scan.exclusive(offsets);
        mesh.reserve(added, Math.multiplyExact(2, added));
        Loop.run(
                regions.length,
                block -> regions[block].copyBack(mesh, mesh.points + offsets[block], mesh.count + 2 * offsets[block]));
        mesh.points += added;
        mesh.count += 2 * added;
    }

    private int copyPoint(Triangles mesh, int number) {
        copy.reserve(1, 0);
        copy.xy[2 * copy.points] = mesh.x(number);
        copy.xy[2 * copy.points + 1] = mesh.y(number);
        pointNumbers.add(number);
        return copy.points++;
    }

    /** Mends the triangles that it can, smallest first, and returns the number of points added. */
    private int refine(Planner planner) {
        var cavity = new Cavity(copy);
        var queue = new LongHeapPriorityQueue(size);
        for (int triangle = 0; triangle < STRIDE * size; triangle += STRIDE) {
            enqueueIfBad(triangle, planner, queue);
        }
        while (!queue.isEmpty()) {
            long entry = queue.dequeueLong();
            Shape shape = Shape.of(copy, (int) entry);
            if (entry(shape) == entry
                    && planner.isBad(shape)
                    && planner.offCentre(shape, cavity, MAX_CAVITY) == Cavity.Outcome.FOUND
                    && isInside(cavity)) {
                cavity.add();
                for (int i = 0; i < cavity.triangles.size(); i++) {
                    enqueueIfBad(cavity.triangles.getInt(i), planner, queue);
                }
            }
        }
        return copy.points - pointNumbers.size();
    }

    private void enqueueIfBad(int triangle, Planner planner, LongHeapPriorityQueue queue) {
        Shape shape = Shape.of(copy, triangle);
        if (planner.isBad(shape)) {
            queue.enqueue(entry(shape));
        }
    }

    private static long entry(Shape shape) {
        return (long) -Marks.shortness(shape.shortestLength()) << Integer.SIZE
                | Triangles.triangle(shape.shortestSide());
    }

    private boolean isInside(Cavity cavity) {
        for (int i = 0; i < cavity.rim.size(); i++) {
            int side = cavity.rim.getInt(i);
            if (copy.twin(side) == NONE && seams.get(side)) {
                return false;
            }
        }
        return true;
    }

    /** The triangles on the region's edge have not moved, so their twins in other regions stay right. */
    private void copyBack(Triangles mesh, int firstPoint, int firstTriangle) {
        int copied = pointNumbers.size();
        System.arraycopy(copy.xy, 2 * copied, mesh.xy, 2 * firstPoint, 2 * (copy.points - copied));
        for (int triangle = 0; triangle < STRIDE * copy.count; triangle += STRIDE) {
            for (int side = triangle; side < triangle + 3; side++) {
                int place = place(side, firstTriangle);
                int point = copy.origin(side);
                mesh.setSide(
                        place,
                        point < copied ? pointNumbers.getInt(point) : firstPoint + point - copied,
                        copy.twin(side) != NONE
                                ? place(copy.twin(side), firstTriangle)
                                : seams.get(side) ? mesh.twin(place) : NONE,
                        copy.isSegment(side));
            }
        }
    }

    private int place(int side, int firstTriangle) {
        return side + STRIDE * (side < STRIDE * size ? first : firstTriangle - size);
    }
}
