package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.predicates.Crossing;
import dev.phasic.geometry.internal.predicates.Rounding;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntToLongFunction;

/**
 * Inserts segments into a Delaunay triangulation. Most segments are already edges, and those are found in parallel. The
 * others are inserted one at a time, by retriangulating their {@link SegmentCavity}. A segment is cut into pieces at
 * every point that lies on it within {@link Rounding} error, and wherever it crosses an earlier segment.
 *
 * <p>In the input's order, each segment of a fan or comb shape could cross all the edges that the previous one created,
 * which takes quadratic time. So the segments are shuffled, with a fixed seed. Each one then tends to halve the number
 * of edges that later ones can cross.
 */
public final class SegmentInsertion {
    /** A crossing this many units in the last place from an end of either segment is taken to be at that end. */
    private static final double SNAP_ULPS = 8;

    private static final int GRAIN = 1 << 8;
    private static final int MAX_DETOURS = 10_000;

    private final Triangles mesh;
    private final Stars stars;
    private final NearDuplicates nearDuplicates;
    private final SegmentCavity segmentCavity;
    private final Cavity cavity;
    private final EdgeLabels labels;

    /** A stack of the pieces that remain to be inserted. Each takes two longs: its label, and its two end points. */
    private final LongArrayList pieces = new LongArrayList();

    /** The sides that the current piece has crossed so far. */
    private final IntArrayList crossed = new IntArrayList();

    private long label;
    private double tolerance;
    private int detours;

    /** Prepares to insert segments into the mesh, and to record the labels of their edges in {@code labels}. */
    public SegmentInsertion(Triangles mesh, EdgeLabels labels) {
        this.mesh = mesh;
        this.labels = labels;
        stars = new Stars(mesh);
        nearDuplicates = new NearDuplicates(mesh);
        segmentCavity = new SegmentCavity(mesh, stars);
        cavity = new Cavity(mesh);
    }

    /** Inserts the segments between pairs of the mesh's vertices. */
    public void insertAll(int[] ends, IntToLongFunction labelOfSegment) {
        int[] sides = Tabulate.ints(ends.length / 2, GRAIN, i -> existingSide(ends[2 * i], ends[2 * i + 1]));
        for (int segment = 0; segment < sides.length; segment++) {
            if (sides[segment] != NONE) {
                label = labelOfSegment.applyAsLong(segment);
                markAsSegment(sides[segment]);
            }
        }
        for (int segment : shuffle(Pack.indices(sides.length, i -> sides[i] == NONE))) {
            label = labelOfSegment.applyAsLong(segment);
            insert(ends[2 * segment], ends[2 * segment + 1]);
        }
    }

    private static int[] shuffle(int[] segments) {
        IndexedRandom random = IndexedRandom.of(0);
        for (int i = 1; i < segments.length; i++) {
            int other = random.intAt(i, i + 1);
            int segment = segments[i];
            segments[i] = segments[other];
            segments[other] = segment;
        }
        return segments;
    }

    /** Returns a side between two points, or none. */
    public int side(int from, int to) {
        return stars.between(from, to);
    }

    /**
     * Returns the side that already joins a segment's ends. Returns {@code NONE} if there is no such side, if a
     * neighbouring point lies on it within rounding error, or if an end nearly duplicates an earlier point.
     */
    private int existingSide(int from, int to) {
        double near = Rounding.tolerance(mesh.xy, from, to);
        int side = from == to ? NONE : stars.between(from, to);
        boolean isReady = side != NONE
                && apexOn(side, near) == NONE
                && nearDuplicates.representative(from, near) == from
                && nearDuplicates.representative(to, near) == to;
        return isReady ? side : NONE;
    }

    /**
     * Returns the apex of one of the two triangles beside an edge if that apex lies on the edge, and otherwise {@code
     * NONE}.
     */
    private int apexOn(int side, double near) {
        int from = mesh.origin(side);
        int to = mesh.destination(side);
        int twin = mesh.twin(side);
        if (Rounding.isBetween(mesh.xy, from, to, mesh.apex(side), near)) {
            return mesh.apex(side);
        }
        return twin != NONE && Rounding.isBetween(mesh.xy, from, to, mesh.apex(twin), near) ? mesh.apex(twin) : NONE;
    }

    /**
     * Inserts one segment. If an end nearly duplicates an earlier point, the segment is routed through that earlier
     * point. Otherwise two copies of a side that differ only by rounding would leave a thin strip between them.
     */
    private void insert(int from, int to) {
        tolerance = Rounding.tolerance(mesh.xy, from, to);
        detours = 0;
        int start = nearDuplicates.representative(from, tolerance);
        int end = nearDuplicates.representative(to, tolerance);
        pushVia(start, end, to);
        push(from, start);
        while (!pieces.isEmpty()) {
            long ends = pieces.popLong();
            label = pieces.popLong();
            advance((int) (ends >>> Integer.SIZE), (int) ends);
        }
    }

    private void push(int from, int to) {
        if (from != to) {
            pieces.push(label);
            pieces.push(WordKind.pair(from, to));
        }
    }

    private void markAsSegment(int side) {
        mesh.setSegment(side, true);
        labels.add(mesh.origin(side), mesh.destination(side), label);
    }

    /**
     * Processes one piece. If it is already an edge, the edge becomes a segment. Otherwise the piece is traced through
     * the mesh, from the end at which its first triangle is found sooner.
     */
    private void advance(int from, int to) {
        int first = stars.towardsOther(from, to);
        if (first == NONE) {
            throw new IllegalStateException("a segment from point " + from + " leaves the convex hull");
        }
        int other = mesh.origin(first) == from ? to : from;
        if (mesh.destination(first) != other && mesh.apex(first) != other) {
            walk(first, other);
            return;
        }
        int edge = mesh.destination(first) == other ? first : previous(first);
        int apex = mesh.isSegment(edge) ? NONE : apexOn(edge, tolerance);
        if (apex == NONE) {
            markAsSegment(edge);
        } else {
            pushVia(from, apex, to);
        }
    }

    /**
     * Traces a piece from the origin of {@code first} towards the point {@code to}. If nothing is in the way, the piece
     * is inserted. If it meets a point or an earlier segment, it is divided there and put back on the stack.
     */
    private void walk(int first, int to) {
        int from = mesh.origin(first);
        for (int neighbour : new int[] {mesh.destination(first), mesh.apex(first)}) {
            if (isOn(from, to, neighbour)) {
                pushVia(from, neighbour, to);
                return;
            }
        }
        crossed.clear();
        for (int side = next(first); ; ) {
            if (mesh.isSegment(side)) {
                resolveCrossing(from, to, side);
                return;
            }
            crossed.add(side);
            int twin = mesh.twin(side);
            int apex = mesh.apex(twin);
            if (apex == to) {
                markAsSegment(segmentCavity.retriangulate(crossed));
                return;
            } else if (isOn(from, to, apex)) {
                pushVia(from, apex, to);
                return;
            }
            side = mesh.orientation(from, to, apex) > 0 ? next(twin) : previous(twin);
        }
    }

    /** Tells whether a corner of a triangle that a piece crosses lies on that piece. */
    private boolean isOn(int from, int to, int point) {
        return Rounding.isBetween(mesh.xy, from, to, point, tolerance) || mesh.orientation(from, to, point) == 0;
    }

    /**
     * Resolves the crossing of a piece with an earlier segment, normally by adding a point there. If the crossing is
     * within rounding error of one of the four end points, the other segment is routed through that end point instead.
     */
    private void resolveCrossing(int from, int to, int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        Crossing place = Crossing.of(mesh.xy, a, b, from, to);
        double x = place.x();
        double y = place.y();
        int nearest = a;
        for (int end : new int[] {b, from, to}) {
            nearest = place.maxNormDistance(mesh.xy, end) < place.maxNormDistance(mesh.xy, nearest) ? end : nearest;
        }
        boolean distinct = place.maxNormDistance(mesh.xy, nearest)
                > Math.max(tolerance, SNAP_ULPS * Math.ulp(Math.max(Math.abs(x), Math.abs(y))));
        if (distinct && cavity.splitting(side, x, y, Integer.MAX_VALUE) == Cavity.Outcome.FOUND) {
            int crossing = cavity.add();
            long crossedLabel = labels.remove(a, b);
            labels.add(a, crossing, crossedLabel);
            labels.add(crossing, b, crossedLabel);
            pushVia(from, crossing, to);
            cavity.triangles.forEach(stars::update);
            return;
        }
        if (++detours > MAX_DETOURS) {
            throw new IllegalArgumentException(
                    "the segments near (" + x + ", " + y + ") cross too closely to be told apart");
        }
        // If the split failed, an existing point lies within rounding error of the crossed segment, so that segment is
        // routed through the point.
        int via = distinct ? flatterApex(side) : nearest;
        if (via == a || via == b) {
            pushVia(from, via, to);
        } else {
            mesh.setSegment(side, false);
            Flips.legalise(mesh, IntArrayList.of(side), stars::update);
            push(from, to);
            label = labels.remove(a, b);
            pushVia(a, via, b);
        }
    }

    private int flatterApex(int side) {
        int a = mesh.origin(side);
        int b = mesh.destination(side);
        int near = mesh.apex(side);
        int far = mesh.apex(mesh.twin(side));
        return Rounding.distance(mesh.xy, a, b, near) <= Rounding.distance(mesh.xy, a, b, far) ? near : far;
    }

    /** Schedules the two pieces of the path from one point to another by way of a third. */
    private void pushVia(int from, int via, int to) {
        push(via, to);
        push(from, via);
    }
}
