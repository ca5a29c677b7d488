package dev.phasic.geometry.internal.segments;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Shape;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.triangulation.DivideAndConquer;
import dev.phasic.geometry.internal.triangulation.Sites;
import dev.phasic.parallel.Tabulate;
import java.util.stream.IntStream;

/**
 * Finds a point in each hole and each region of a mesh, because the files of Shewchuk's Triangle identify holes and
 * regions by such seed points.
 */
public final class Seeds {
    private final Triangles mesh;
    private final boolean[] seen;

    private Seeds(Triangles mesh) {
        this.mesh = mesh;
        seen = new boolean[mesh.count];
    }

    /**
     * Returns one triangle from each piece into which segments divide the regions. Its centroid is the piece's seed.
     */
    public static int[] ofRegions(Triangles mesh) {
        var seeds = new Seeds(mesh);
        return seeds.largestOfEach(IntStream.range(0, mesh.count)
                .map(index -> STRIDE * index)
                .filter(triangle -> mesh.region(triangle) != 0));
    }

    /**
     * Returns x and y of a point in each hole. It triangulates the boundary edges alone, and finds the enclosed pieces
     * that are not part of the mesh.
     */
    public static double[] ofHoles(Triangles mesh) {
        int[] boundary = mesh.boundary();
        double[] xy = Tabulate.doubles(4 * boundary.length, i -> {
            int side = boundary[i / 4];
            return mesh.xy[2 * (i % 4 < 2 ? mesh.origin(side) : mesh.destination(side)) + i % 2];
        });
        var sites = new Sites(xy);
        Triangles hull = DivideAndConquer.triangulate(sites, xy);
        if (hull.count == 0) {
            return new double[0];
        }
        int[] ends = Tabulate.ints(2 * boundary.length, sites::first);
        var insertion = new SegmentInsertion(hull, new EdgeLabels());
        insertion.insertAll(ends, segment -> 0);
        int[] inner = IntStream.range(0, boundary.length)
                .map(edge -> {
                    int side = insertion.side(ends[2 * edge], ends[2 * edge + 1]);
                    return side == NONE || hull.origin(side) == ends[2 * edge] ? side : hull.twin(side);
                })
                .filter(side -> side != NONE)
                .toArray();
        var seeds = new Seeds(hull);
        // First mark every piece that belongs to the mesh or lies outside it, so that only holes remain. The far side
        // of a boundary edge is not always a hole: a slit has the mesh on both sides.
        seeds.largestOfEach(IntStream.concat(
                IntStream.of(inner), IntStream.of(hull.boundary()).filter(side -> !hull.isSegment(side))));
        int[] holes = seeds.largestOfEach(IntStream.range(0, hull.count).map(index -> STRIDE * index));
        return Tabulate.doubles(2 * holes.length, i -> hull.centroid(holes[i / 2], i % 2));
    }

    /** Floods from each side whose piece has not been seen yet, and returns the largest triangle of each such piece. */
    private int[] largestOfEach(IntStream sides) {
        return sides.map(this::largestFrom).filter(triangle -> triangle != NONE).toArray();
    }

    private int largestFrom(int start) {
        int[] largest = {NONE};
        double[] area = {-1};
        mesh.flood(start, triangle -> {
            if (seen[triangle / STRIDE]) {
                return false;
            }
            seen[triangle / STRIDE] = true;
            double own = Shape.of(mesh, triangle).area();
            if (own > area[0]) {
                largest[0] = triangle;
                area[0] = own;
            }
            return true;
        });
        return largest[0];
    }
}
