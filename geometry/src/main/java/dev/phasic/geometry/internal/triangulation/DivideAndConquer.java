package dev.phasic.geometry.internal.triangulation;

import static dev.phasic.geometry.internal.triangulation.EdgeRings.reverse;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Filters;
import dev.phasic.geometry.internal.predicates.TieBreaking;
import dev.phasic.geometry.internal.triangulation.EdgeRings.Pool;
import dev.phasic.parallel.Parallel;

/**
 * Guibas and Stolfi's triangulation, with Dwyer's alternating cuts. The two halves of a cut own separate sites and
 * edges, so they run in parallel with nothing shared, and the result cannot depend on the schedule.
 */
public final class DivideAndConquer {
    /**
     * A part with at most this many sites allocates all its edges from one pool. The value affects the numbering of the
     * triangles, so it must not depend on the number of threads.
     */
    private static final int SITES_PER_POOL = 64;

    private static final int SITES_PER_TASK = 1 << 12;

    private final Sites sites;
    private final double[] xy;
    private final EdgeRings rings;

    /**
     * A triangulated range of sites, with its pool of unused edges and a hull edge that has the outside on its left.
     */
    private record Part(Pool pool, int outer) {}

    private DivideAndConquer(Sites sites) {
        this.sites = sites;
        xy = sites.xy;
        rings = new EdgeRings(sites.inputIndices.length);
    }

    public static Triangles triangulate(Sites sites, double[] input) {
        if (sites.inputIndices.length < 3) {
            return new Triangles(input, 0);
        }
        var algorithm = new DivideAndConquer(sites);
        return algorithm.rings.toTriangles(
                algorithm.inParallel(0, sites.inputIndices.length, 0).outer, input, sites.inputIndices);
    }

    private Part inParallel(int from, int to, int axis) {
        if (to - from <= SITES_PER_POOL) {
            Pool pool = rings.new Pool(from, to);
            return new Part(pool, inPool(pool, from, to, axis));
        }
        int middle = (from + to) >>> 1;
        sites.select(from, to, middle, axis);
        Part[] halves = new Part[2];
        if (to - from <= Parallel.grain(SITES_PER_TASK)) {
            halves[0] = inParallel(from, middle, 1 - axis);
            halves[1] = inParallel(middle, to, 1 - axis);
        } else {
            Parallel.forEach(
                    0,
                    2,
                    1,
                    half -> halves[half] = inParallel(half == 0 ? from : middle, half == 0 ? middle : to, 1 - axis));
        }
        halves[0].pool.absorb(halves[1].pool);
        return new Part(halves[0].pool, merge(halves[0].pool, halves[0].outer, halves[1].outer, axis));
    }

    private int inPool(Pool pool, int from, int to, int axis) {
        if (to - from == 2) {
            return pool.create(from, from + 1);
        }
        int middle = (from + to) >>> 1;
        sites.select(from, to, middle, axis);
        if (to - from > 3) {
            return merge(pool, inPool(pool, from, middle, 1 - axis), inPool(pool, middle, to, 1 - axis), axis);
        }
        int first = pool.create(from, middle);
        int second = pool.create(middle, middle + 1);
        rings.splice(reverse(first), second);
        int turn = orientation(from, middle, middle + 1);
        if (turn != 0) {
            pool.connect(second, first);
        }
        return turn > 0 ? reverse(first) : first;
    }

    /**
     * Merges two triangulated parts by adding edges between them, upwards from their lower common tangent. Returns that
     * tangent.
     */
    private int merge(Pool pool, int leftOuter, int rightOuter, int axis) {
        int tangent = connectLowerTangent(pool, leftOuter, rightOuter, axis);
        for (int base = tangent; ; ) {
            int right = rings.origin(base);
            int left = rings.destination(base);
            int fromLeft = candidate(pool, rings.turnLeft(reverse(base)), left, right, true);
            int fromRight = candidate(pool, rings.turnRight(base), left, right, false);
            if (fromLeft == Triangles.NONE && fromRight == Triangles.NONE) {
                return tangent;
            }
            boolean takesRight = fromLeft == Triangles.NONE
                    || (fromRight != Triangles.NONE
                            && inCircle(left, right, rings.destination(fromLeft), rings.destination(fromRight)));
            base = takesRight ? pool.connect(fromRight, reverse(base)) : pool.connect(reverse(base), reverse(fromLeft));
        }
    }

    /**
     * Finds the merge's next candidate edge at one end of the base edge, deleting the edges there that fail the
     * in-circle test. Returns {@code NONE} if the edge {@code first} does not end above the base.
     */
    private int candidate(Pool pool, int first, int left, int right, boolean onLeft) {
        if (orientation(left, right, rings.destination(first)) <= 0) {
            return Triangles.NONE;
        }
        for (int edge = first; ; ) {
            int next = onLeft ? rings.turnLeft(edge) : rings.turnRight(edge);
            int beyond = rings.destination(next);
            if (beyond == left || beyond == right || !inCircle(left, right, rings.destination(edge), beyond)) {
                return edge;
            }
            pool.delete(edge);
            edge = next;
        }
    }

    private int connectLowerTangent(Pool pool, int leftOuter, int rightOuter, int axis) {
        int left = extreme(leftOuter, axis, true);
        int right = rings.turnLeft(extreme(rightOuter, axis, false));
        while (true) {
            if (orientation(rings.origin(left), rings.destination(left), rings.origin(right)) > 0) {
                left = rings.follow(left);
            } else if (orientation(rings.origin(right), rings.destination(right), rings.origin(left)) < 0) {
                right = rings.turnLeft(reverse(right));
            } else {
                return pool.connect(reverse(right), left);
            }
        }
    }

    /** Walks around a part's hull, and returns the hull edge that starts at its last or first site along the axis. */
    private int extreme(int outer, int axis, boolean last) {
        int best = outer;
        for (int edge = rings.follow(outer); edge != outer; edge = rings.follow(edge)) {
            if (sites.precedes(rings.origin(best), rings.origin(edge), axis) == last) {
                best = edge;
            }
        }
        return best;
    }

    private int orientation(int a, int b, int c) {
        return a == c || b == c
                ? 0
                : Filters.orientation(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
    }

    private boolean inCircle(int a, int b, int c, int d) {
        return TieBreaking.inCircle(xy, a, b, c, xy[2 * d], xy[2 * d + 1]);
    }
}
