package dev.phasic.geometry;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;

import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data that a mesh holds in addition to its {@link Triangles}.
 *
 * @param hasHeights whether the first column of attributes holds heights
 * @param pointMarkers the markers of the input's points, which are the mesh's first points; null if the input had no
 *     markers on either points or segments
 * @param labels the markers of the segments
 * @param regions the regions; a triangle with the region number n lies in element n - 1
 * @param isDelaunay whether the mesh is known to be constrained Delaunay; false if the caller supplied the triangles
 */
@SuppressWarnings("ArrayRecordComponent")
record MeshData(
        boolean hasHeights,
        int @Nullable [] pointMarkers,
        EdgeLabels labels,
        List<Domain.Region> regions,
        boolean isDelaunay) {
    private static final int BOUNDARY = 1;

    MeshData refined(EdgeLabels newLabels) {
        return new MeshData(hasHeights, pointMarkers, newLabels, regions, true);
    }

    int segmentMarker(Triangles mesh, int side) {
        int marker = labels.marker(mesh.origin(side), mesh.destination(side));
        return marker == 0 && mesh.twin(side) == NONE ? BOUNDARY : marker;
    }

    /**
     * Returns each point's marker by the rule of Shewchuk's Triangle: its own marker, or else the marker of a segment
     * through it, or else 1 if it is on the boundary.
     */
    int[] pointMarkers(Triangles mesh) {
        if (pointMarkers == null) {
            return new int[0];
        }
        int[] markers = Arrays.copyOf(pointMarkers, mesh.points);
        for (int side : mesh.sides(mesh::isSegment)) {
            markEnds(markers, mesh, side, labels.marker(mesh.origin(side), mesh.destination(side)));
        }
        for (int side : mesh.boundary()) {
            markEnds(markers, mesh, side, BOUNDARY);
        }
        return markers;
    }

    private static void markEnds(int[] markers, Triangles mesh, int side, int marker) {
        for (int point : new int[] {mesh.origin(side), mesh.destination(side)}) {
            markers[point] = markers[point] == 0 ? marker : markers[point];
        }
    }

    /**
     * Returns the data for a mesh that has only the points in {@code kept}, where {@code numbers} maps each old point
     * to its new number.
     */
    MeshData renumbered(Triangles mesh, int[] kept, int[] numbers) {
        var moved = new EdgeLabels();
        for (int side : mesh.sides(mesh::isSegment)) {
            int marker = labels.marker(mesh.origin(side), mesh.destination(side));
            moved.add(numbers[mesh.origin(side)], numbers[mesh.destination(side)], EdgeLabels.label(marker));
        }
        int[] own = pointMarkers;
        int[] markers = own == null ? null : Tabulate.ints(kept.length, i -> kept[i] < own.length ? own[kept[i]] : 0);
        return new MeshData(hasHeights, markers, moved, regions, isDelaunay);
    }
}
