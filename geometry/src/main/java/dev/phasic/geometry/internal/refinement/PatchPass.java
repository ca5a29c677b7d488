package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Bits;
import dev.phasic.parallel.internal.Sizes;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One pass of refinement. It divides a set of triangles into {@linkplain Patch patches} of about equal work, refines
 * the patches in parallel, and numbers the new points and triangles by prefix sum.
 *
 * @param bad the indices of the triangles that are still bad
 * @param wasCutShort whether a patch stopped because it had grown too large
 */
@SuppressWarnings("ArrayRecordComponent")
record PatchPass(int[] bad, boolean wasCutShort) {
    /**
     * The number of triangles that a patch should have once it is refined. The value affects the resulting mesh, so it
     * must not depend on the number of threads.
     */
    private static final int TRIANGLES_PER_PATCH = 1 << 15;

    /** A cavity seldom reaches further than this many triangles from the one that it mends. */
    private static final int REACH = 8;

    private static final int SAMPLES = 1 << 10;
    private static final int SIDES_PER_SEAM = 32;

    /**
     * Runs a pass over all the triangles. They are first sorted along a space-filling curve, unless their present order
     * already gives few seams, as that of a new triangulation does.
     */
    static PatchPass overAll(Planner planner) {
        int[] all = Tabulate.ints(planner.mesh.count, index -> index);
        int[] cuts = cuts(planner, all);
        return hasFewSeams(planner.mesh, cuts) ? over(planner, all, cuts) : over(planner, all);
    }

    private static boolean hasFewSeams(Triangles mesh, int[] cuts) {
        int seams = 0;
        for (int i = 0; i < SAMPLES && cuts.length > 2; i++) {
            int index = IndexedRandom.of(0).intAt(i, mesh.count);
            int twin = mesh.twin(STRIDE * index + i % 3);
            seams += twin != NONE && Arrays.binarySearch(cuts, index) != Arrays.binarySearch(cuts, twin / STRIDE)
                    ? 1
                    : 0;
        }
        return seams * SIDES_PER_SEAM <= SAMPLES;
    }

    /** Runs a pass with the whole mesh as a single patch, which has no seams. */
    static PatchPass asOnePatch(Planner planner) {
        return over(planner, Tabulate.ints(planner.mesh.count, index -> index), new int[] {0, planner.mesh.count});
    }

    /**
     * Runs a pass over the triangles near the bad ones. These lie along the seams of the previous pass, which the new
     * seams seldom cross.
     */
    static PatchPass around(Planner planner, int[] bad) {
        Triangles mesh = planner.mesh;
        var near = new Bits(mesh.count);
        IntStream.of(bad).forEach(near::add);
        int[] ring = bad;
        for (int step = 0; step < REACH; step++) {
            int[] inner = ring;
            int[] outer = Gather.ints(inner.length, (i, out) -> {
                for (int side = STRIDE * inner[i]; side < STRIDE * inner[i] + 3; side++) {
                    if (mesh.twin(side) != NONE && !near.contains(mesh.twin(side) / STRIDE)) {
                        out.accept(mesh.twin(side) / STRIDE);
                    }
                }
            });
            int count = 0;
            for (int index : outer) {
                outer[count] = index;
                count += 1 - near.get(index);
                near.add(index);
            }
            ring = Arrays.copyOf(outer, count);
        }
        return over(planner, near.toArray());
    }

    private static PatchPass over(Planner planner, int[] triangles) {
        int[] order = MortonOrder.sort(planner.mesh, triangles);
        return over(planner, order, cuts(planner, order));
    }

    private static PatchPass over(Planner planner, int[] order, int[] cuts) {
        Triangles mesh = planner.mesh;
        int[] places = new int[mesh.count];
        Parallel.forEach(0, order.length, place -> places[order[place]] = place + 1);
        Patch[] patches = new Patch[cuts.length - 1];
        int[] points = new int[patches.length];
        int[] counts = new int[patches.length];
        Parallel.forEach(0, patches.length, 1, i -> {
            patches[i] = new Patch(planner, order, places, cuts[i], cuts[i + 1]);
            patches[i].refine();
            points[i] = patches[i].addedPoints();
            counts[i] = patches[i].addedTriangles();
        });
        int addedPoints = Scan.exclusive(points);
        int addedTriangles = Scan.exclusive(counts);
        mesh.reserve(addedPoints, addedTriangles);
        planner.corners.reserve();
        int[][] bad = new int[patches.length][];
        Parallel.forEach(
                0,
                patches.length,
                1,
                i -> bad[i] = patches[i].copyBack(mesh.points + points[i], mesh.count + counts[i]));
        mesh.points += addedPoints;
        mesh.count += addedTriangles;
        return new PatchPass(
                Stream.of(bad).flatMapToInt(IntStream::of).toArray(),
                Stream.of(patches).anyMatch(Patch::isFull));
    }

    /** Returns the position in {@code order} at which each patch starts, followed by the length of {@code order}. */
    private static int[] cuts(Planner planner, int[] order) {
        long[] work = Tabulate.longs(
                order.length,
                place -> Math.round(Math.min(TRIANGLES_PER_PATCH, planner.expectedTriangles(order[place]))));
        long total = Scan.exclusive(work);
        int count = Sizes.ceilDiv(total, TRIANGLES_PER_PATCH);
        return IntStream.rangeClosed(0, count)
                .map(patch -> Arrays.binarySearch(work, total * patch / Math.max(1, count)))
                .map(found -> found < 0 ? ~found : found)
                .toArray();
    }
}
