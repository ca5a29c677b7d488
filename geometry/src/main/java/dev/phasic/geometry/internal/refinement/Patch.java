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
 * Some neighbouring triangles, refined by one thread in a private copy, smallest first.
 *
 * <p>Reservations try several times for each point that they add, and share cache lines between cores. But a cavity
 * that stays clear of its patch's edge can meet no other patch's, and needs none. Most do. The triangles on the seams
 * are left for a pass that cuts the mesh elsewhere.
 */
public final class Patch {
    /**
     * A patch that adds this many points, or one for each of its triangles if that is more, stops, so that the next
     * pass can share its work out.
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

    /** The sides that face another patch. In the copy they look like the boundary. */
    private final BitSet seams = new BitSet();

    /** The triangles of the copy that may still be bad. */
    private final BitSet unmended = new BitSet();

    /** Copies the triangles {@code order[from..to)}. The places are the inverse of the order, counted from 1. */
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

    /** Mends the triangles that it can. */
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
        // A triangle may outlive the split of a segment that was in its way.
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
     * Writes the copy to the mesh, with what it added from the given places on, and returns the indices of the
     * triangles that are still bad. Those on the seams have not moved, so their twins in other patches stay right.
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
