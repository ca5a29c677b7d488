package dev.phasic.geometry.internal.mesh;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;
import static dev.phasic.geometry.internal.mesh.Triangles.triangle;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The triangles that a new point replaces in the Bowyer-Watson algorithm: those whose circumcircles contain the point
 * and that can be reached without crossing a segment. Finding a cavity only reads the mesh. An instance belongs to one
 * thread, which reuses it, and which may save a cavity in order to fill it later.
 */
public final class Cavity {
    /** How a search ended. */
    public enum Outcome {
        FOUND,

        /** The point lies beyond the fixed side {@link #obstacle}, or encroaches on it. */
        BLOCKED,

        TOO_LARGE,

        /** Rounding has put the point where it would make a flat or inverted triangle. */
        DEGENERATE
    }

    /** The triangles to replace. */
    public final IntArrayList triangles = new IntArrayList();

    /**
     * The outer sides of the cavity, counter-clockwise. If the point splits a side on the boundary, that side is left
     * out, so the rim is not closed.
     */
    public final IntArrayList rim = new IntArrayList();

    /** The fixed side (a segment or a boundary side) that the point splits, or {@code NONE}. */
    public int split;

    /** The fixed side that blocked the last search, if its outcome was {@link Outcome#BLOCKED}. */
    public int obstacle;

    public double x;
    public double y;

    public final Triangles mesh;
    private double lens;
    private final IntArrayList pending = new IntArrayList();

    public Cavity(Triangles mesh) {
        this.mesh = mesh;
    }

    /**
     * Finds the cavity of a point that lies in a triangle's circumcircle. The search is blocked if the point encroaches
     * on a fixed side, as {@link Triangles#lensContains} decides with {@code lens}. It gives up if the cavity has more
     * than {@code limit} triangles.
     */
    public Outcome around(int triangle, double px, double py, double lens, int limit) {
        this.lens = lens;
        start(NONE, px, py);
        return enter(triangle, triangle + 2, triangle + 1, triangle) ? grow(limit) : Outcome.DEGENERATE;
    }

    /** Finds the cavity of a point that splits a fixed side, though rounding may have moved it off that side. */
    public Outcome splitting(int side, double px, double py, int limit) {
        start(side, px, py);
        int twin = mesh.twin(side);
        boolean valid = (twin == NONE || enter(twin, previous(twin), next(twin), NONE))
                && enter(side, previous(side), next(side), NONE);
        return valid ? grow(limit) : Outcome.DEGENERATE;
    }

    private void start(int side, double px, double py) {
        triangles.clear();
        rim.clear();
        pending.clear();
        split = side;
        x = px;
        y = py;
    }

    /**
     * If the circumcircle of a side's triangle contains the point, adds the triangle to the cavity, schedules the given
     * sides to be visited from {@code first} to {@code last}, and returns true.
     */
    private boolean enter(int side, int last, int middle, int first) {
        if (!Double.isFinite(x + y) || !mesh.circleContains(side, x, y)) {
            return false;
        }
        triangles.add(triangle(side));
        pending.push(last);
        pending.push(middle);
        if (first != NONE) {
            pending.push(first);
        }
        return true;
    }

    /**
     * Extends the cavity depth first. No vertex lies inside a cavity, so its triangles form a tree, and the search
     * therefore finds the sides of the rim in counter-clockwise order.
     */
    private Outcome grow(int limit) {
        boolean starShaped = true;
        while (!pending.isEmpty()) {
            int side = pending.popInt();
            boolean fixed = mesh.isFixed(side);
            int twin = mesh.twin(side);
            if (!fixed && enter(twin, previous(twin), next(twin), NONE)) {
                if (triangles.size() > Math.min(limit, mesh.count)) {
                    return limit < mesh.count ? Outcome.TOO_LARGE : Outcome.DEGENERATE;
                }
                continue;
            }
            boolean faces = mesh.orientation(mesh.origin(side), mesh.destination(side), x, y) > 0;
            if (fixed && split == NONE && (!faces || mesh.lensContains(side, x, y, lens))) {
                obstacle = side;
                return Outcome.BLOCKED;
            }
            starShaped &= faces;
            rim.add(side);
        }
        return starShaped ? Outcome.FOUND : Outcome.DEGENERATE;
    }

    /** Returns how many triangles the mesh gains: two, or one on the boundary. */
    public int gain() {
        return rim.size() - triangles.size();
    }

    /** Appends the cavity to a list, from which {@link #load} takes it back. */
    public void save(IntArrayList list) {
        long xBits = Double.doubleToRawLongBits(x);
        long yBits = Double.doubleToRawLongBits(y);
        list.add((int) (xBits >>> Integer.SIZE));
        list.add((int) xBits);
        list.add((int) (yBits >>> Integer.SIZE));
        list.add((int) yBits);
        list.add(split);
        list.add(triangles.size());
        list.add(rim.size());
        list.addElements(list.size(), triangles.elements(), 0, triangles.size());
        list.addElements(list.size(), rim.elements(), 0, rim.size());
    }

    public void load(IntArrayList list, int at) {
        int[] saved = list.elements();
        start(saved[at + 4], toDouble(saved[at], saved[at + 1]), toDouble(saved[at + 2], saved[at + 3]));
        triangles.addElements(0, saved, at + 7, saved[at + 5]);
        rim.addElements(0, saved, at + 7 + saved[at + 5], saved[at + 6]);
    }

    private static double toDouble(int high, int low) {
        return Double.longBitsToDouble((long) high << Integer.SIZE | Integer.toUnsignedLong(low));
    }

    /**
     * Appends the point to the mesh, fills the cavity with triangles around it, and returns the point's number. No
     * other thread may be using the mesh.
     */
    public int add() {
        int gain = gain();
        mesh.reserve(1, gain);
        fill(mesh.points, Triangles.STRIDE * mesh.count);
        mesh.count += gain;
        return mesh.points++;
    }

    /**
     * Replaces the cavity's triangles by a fan around the point, and lists the fan in {@link #triangles}. The only
     * triangles written are the cavity's own, the {@link #gain} new ones that start at {@code spare}, and the twin
     * links of the neighbours across the rim. Cavities that neither overlap nor share a side can therefore be filled in
     * parallel.
     */
    public void fill(int point, int spare) {
        mesh.xy[2 * point] = x;
        mesh.xy[2 * point + 1] = y;
        Interpolation.apply(this, point);
        boolean open = gain() == 1;
        boolean segment = split != NONE && mesh.isSegment(split);
        int splitFrom = segment ? mesh.origin(split) : NONE;
        int splitTo = segment ? mesh.destination(split) : NONE;
        int size = rim.size();
        pending.clear();
        for (int i = 0; i < size; i++) {
            int side = rim.getInt(i);
            pending.add(mesh.origin(side));
            pending.add(mesh.destination(side));
            pending.add(mesh.twin(side));
            pending.add(mesh.region(side) << 1 | (mesh.isSegment(side) ? 1 : 0));
        }
        for (int fresh = spare; triangles.size() < size; fresh += Triangles.STRIDE) {
            triangles.add(fresh);
        }
        int[] old = pending.elements();
        for (int i = 0; i < size; i++) {
            int from = old[4 * i];
            int to = old[4 * i + 1];
            int after = i + 1 < size ? triangles.getInt(i + 1) + 2 : open ? NONE : triangles.getInt(0) + 2;
            int before = i > 0 ? triangles.getInt(i - 1) + 1 : open ? NONE : triangles.getInt(size - 1) + 1;
            int triangle = triangles.getInt(i);
            mesh.attach(triangle, from, old[4 * i + 2], (old[4 * i + 3] & 1) == 1);
            mesh.setRegion(triangle, old[4 * i + 3] >> 1);
            mesh.setSide(triangle + 1, to, after, to == splitFrom || to == splitTo);
            mesh.setSide(triangle + 2, point, before, from == splitFrom || from == splitTo);
        }
    }
}
