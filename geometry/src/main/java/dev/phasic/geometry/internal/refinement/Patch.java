package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A group of neighbouring triangles that one thread refines in a private copy, smallest triangle first.
 *
 * <p>Refinement with reservations makes several attempts for each point that it adds, and its threads share cache
 * lines. Patches avoid both costs. A <em>seam</em> is a side between a patch and the rest of the mesh. A cavity that
 * touches no seam cannot conflict with a cavity of another patch, so it needs no reservation, and most cavities are of
 * that kind. The others are left for a later pass, which puts the seams elsewhere.
 */
public final class Patch {
    /**
     * A patch stops when it has added this many points, or as many points as it had triangles if that is more. The next
     * pass can then divide the remaining work among several threads.
     */
    private static final int MAX_POINTS = 1 << 16;

    /** A larger cavity is likely to reach a seam, so its search is given up. */
    private static final int MAX_CAVITY = 8 * Round.USUAL_CAVITY;

    private final Planner whole;
    private final Planner planner;
    private final Triangles copy;

    /** The mesh's index for each triangle that was copied. */
    private final int[] indices;

    /** The mesh's number for each point that was copied. */
    private final IntArrayList pointNumbers = new IntArrayList();

    /** The sides of the copy that are seams. They have no twin in the copy, just like the true boundary. */
    private final BitSet seams = new BitSet();

    /** The triangles of the copy that may still be bad. */
    private final BitSet unmended = new BitSet();

    /**
     * Copies the triangles {@code order[from..to)}. For each triangle of the mesh, {@code places} holds its position in
     * {@code order} plus one, or 0 if it is not there.
     */
    Patch(Planner whole, int[] order, int[] places, int from, int to) {
        this.whole = whole;
        Triangles mesh = whole.mesh;
        indices = Arrays.copyOfRange(order, from, to);
        copy = new Triangles(new double[0], indices.length);
        copy.attributes = mesh.attributesFor(0);
        copy.reserve(indices.length, 2 * indices.length);
        planner = whole.forCopy(copy);
        var copied = new Int2IntOpenHashMap(indices.length);
        for (int index = 0; index < indices.length; index++) {
            copyTriangle(index, places, from, copied);
        }
    }

    private void copyTriangle(int index, int[] places, int from, Int2IntOpenHashMap copied) {
        Triangles mesh = whole.mesh;
        copy.setRegion(STRIDE * index, mesh.region(STRIDE * indices[index]));
        for (int corner = 0; corner < 3; corner++) {
            int original = STRIDE * indices[index] + corner;
            int twin = mesh.twin(original);
            int place = twin == NONE ? NONE : places[twin / STRIDE] - 1 - from;
            boolean inside = place >= 0 && place < indices.length;
            if (!inside && twin != NONE) {
                seams.set(STRIDE * index + corner);
            }
            int point = pointFor(mesh.origin(original), copied);
            copy.setSide(
                    STRIDE * index + corner,
                    point,
                    inside ? STRIDE * place + twin % STRIDE : NONE,
                    mesh.isSegment(original));
        }
    }

    private int pointFor(int number, Int2IntOpenHashMap copied) {
        int known = copied.putIfAbsent(number, copy.points + 1);
        if (known > 0) {
            return known - 1;
        }
        copy.reserve(1, 0);
        planner.corners.reserve();
        copy.copyPoint(copy.points, whole.mesh, number);
        planner.corners.copyPoint(copy.points, whole.corners, number);
        pointNumbers.add(number);
        return copy.points++;
    }

    /** Refines the bad triangles whose cavities touch no seam, until none is left or the patch is full. */
    void refine() {
        var cavity = new Cavity(copy);
        var queue = new LongHeapPriorityQueue(indices.length);
        int limit = seams.isEmpty() ? Integer.MAX_VALUE : MAX_CAVITY;
        IntPredicate maySplit = side -> !seams.get(side);
        for (int index = 0; index < indices.length; index++) {
            enqueueIfBad(STRIDE * index, queue);
        }
        while (!queue.isEmpty()) {
            mend(queue.dequeueLong(), cavity, limit, maySplit, queue);
        }
    }

    private void mend(long entry, Cavity cavity, int limit, IntPredicate maySplit, LongHeapPriorityQueue queue) {
        Shape shape = Shape.of(copy, (int) entry);
        if (entry(shape) != entry || !planner.needsMending(shape)) {
            return;
        }
        if (!isFull() && planner.plan(shape, cavity, limit, maySplit) == Cavity.Outcome.FOUND && isInside(cavity)) {
            fill(cavity, (int) entry, queue);
        } else {
            unmended.set((int) entry / STRIDE);
        }
    }

    private void fill(Cavity cavity, int mended, LongHeapPriorityQueue queue) {
        planner.add(cavity);
        for (int i = 0; i < cavity.triangles.size(); i++) {
            enqueueIfBad(cavity.triangles.getInt(i), queue);
        }
        // If a segment was split instead, the bad triangle may be outside that cavity and still exist.
        if (cavity.split != NONE && !cavity.triangles.contains(mended)) {
            enqueueIfBad(mended, queue);
        }
    }

    private void enqueueIfBad(int triangle, LongHeapPriorityQueue queue) {
        Shape shape = Shape.of(copy, triangle);
        if (planner.isBad(shape)) {
            queue.enqueue(entry(shape));
        }
    }

    /**
     * Returns a triangle's queue entry, which sorts first if its shortest side is shortest. The low half is the
     * triangle.
     */
    private static long entry(Shape shape) {
        return (long) -TriangleReservations.shortness(shape.shortestLength()) << Integer.SIZE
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

    boolean isFull() {
        return addedPoints() >= Math.max(MAX_POINTS, indices.length);
    }

    int addedPoints() {
        return copy.points - pointNumbers.size();
    }

    int addedTriangles() {
        return copy.count - indices.length;
    }

    /**
     * Writes the copy back to the mesh, and returns the indices of the triangles that are still bad. New points are
     * numbered from {@code firstPoint}, and new triangles from {@code firstTriangle}. Triangles on a seam were not
     * changed, so the twin links from other patches stay valid.
     */
    int[] copyBack(int firstPoint, int firstTriangle) {
        Triangles mesh = whole.mesh;
        int copied = pointNumbers.size();
        for (int point = copied; point < copy.points; point++) {
            mesh.copyPoint(firstPoint + point - copied, copy, point);
            whole.corners.copyPoint(firstPoint + point - copied, planner.corners, point);
        }
        for (int triangle = 0; triangle < STRIDE * copy.count; triangle += STRIDE) {
            copyBack(triangle, firstPoint, firstTriangle);
        }
        var bad = new IntArrayList();
        for (int index = unmended.nextSetBit(0); index >= 0; index = unmended.nextSetBit(index + 1)) {
            if (planner.needsMending(Shape.of(copy, STRIDE * index))) {
                bad.add(place(STRIDE * index, firstTriangle) / STRIDE);
            }
        }
        return bad.toIntArray();
    }

    private void copyBack(int triangle, int firstPoint, int firstTriangle) {
        Triangles mesh = whole.mesh;
        int copied = pointNumbers.size();
        int first = place(triangle, firstTriangle);
        mesh.setRegion(first, copy.region(triangle));
        for (int corner = 0; corner < 3; corner++) {
            int side = triangle + corner;
            int point = copy.origin(side);
            mesh.setSide(
                    first + corner,
                    point < copied ? pointNumbers.getInt(point) : firstPoint + point - copied,
                    copy.twin(side) != NONE
                            ? place(copy.twin(side), firstTriangle)
                            : seams.get(side) ? mesh.twin(first + corner) : NONE,
                    copy.isSegment(side));
        }
    }

    private int place(int side, int firstTriangle) {
        int index = side / STRIDE;
        return STRIDE * (index < indices.length ? indices[index] : firstTriangle + index - indices.length)
                + side % STRIDE;
    }
}
