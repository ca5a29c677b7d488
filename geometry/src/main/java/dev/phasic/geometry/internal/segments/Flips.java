package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.next;
import static dev.phasic.geometry.internal.mesh.Triangles.previous;
import static dev.phasic.geometry.internal.mesh.Triangles.triangle;

import dev.phasic.geometry.internal.mesh.Triangles;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/** Flips the edges of a triangulation. */
public final class Flips {
    private Flips() {}

    /** Makes any mesh constrained Delaunay. */
    public static void legaliseAll(Triangles mesh) {
        var suspects = new IntArrayList(mesh.sides(side -> mesh.twin(side) < side && isIllegal(mesh, side)));
        legalise(mesh, suspects, triangle -> {});
    }

    /**
     * Runs Lawson's flip algorithm until all sides are locally Delaunay. The suspects must include every side that is
     * not yet. Each changed triangle is passed to {@code changed}.
     */
    static void legalise(Triangles mesh, IntArrayList suspects, IntConsumer changed) {
        while (!suspects.isEmpty()) {
            int side = suspects.popInt();
            if (isIllegal(mesh, side)) {
                int twin = mesh.twin(side);
                flip(mesh, side);
                changed.accept(triangle(side));
                changed.accept(triangle(twin));
                suspects.addAll(IntArrayList.of(next(side), previous(side), next(twin), previous(twin)));
            }
        }
    }

    private static boolean isIllegal(Triangles mesh, int side) {
        if (mesh.isFixed(side)) {
            return false;
        }
        int far = mesh.apex(mesh.twin(side));
        return mesh.circleContains(side, mesh.x(far), mesh.y(far));
    }

    /**
     * Replaces an edge by the other diagonal of its two triangles. The new edge reuses {@code side} and its twin. The
     * four outer sides each rotate by one position, so the two from the twin's old triangle end up at {@code
     * previous(side)} and {@code next(twin)}.
     */
    static void flip(Triangles mesh, int side) {
        int twin = mesh.twin(side);
        int near = mesh.apex(side);
        int far = mesh.apex(twin);
        int firstOrigin = mesh.origin(next(side));
        int firstTwin = mesh.twin(next(side));
        boolean firstIsSegment = mesh.isSegment(next(side));
        move(mesh, previous(side), next(side));
        move(mesh, next(twin), previous(side));
        move(mesh, previous(twin), next(twin));
        mesh.attach(previous(twin), firstOrigin, firstTwin, firstIsSegment);
        mesh.setSide(side, far, twin, false);
        mesh.setSide(twin, near, side, false);
    }

    private static void move(Triangles mesh, int side, int place) {
        mesh.attach(place, mesh.origin(side), mesh.twin(side), mesh.isSegment(side));
    }
}
