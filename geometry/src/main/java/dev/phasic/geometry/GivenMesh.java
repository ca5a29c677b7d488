package dev.phasic.geometry;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Assembly;
import dev.phasic.geometry.internal.mesh.EdgeLabels;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.Find;
import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Builds a mesh from triangles that the caller supplies. Each distinct triangle attribute becomes a region. */
final class GivenMesh {
    private GivenMesh() {}

    static Mesh of(Domain.Parts parts, int[] corners, double[] triangleAttributes) {
        var assembly = new Assembly(parts.xy, corners);
        Triangles mesh = assembly.mesh();
        mesh.attributes = parts.columns();
        List<Domain.Region> regions = numberRegions(mesh, triangleAttributes);
        for (int side :
                mesh.sides(side -> mesh.twin(side) == NONE || mesh.region(side) != mesh.region(mesh.twin(side)))) {
            mesh.setSegment(side, true);
        }
        var labels = new EdgeLabels();
        for (int segment = 0; segment < parts.segments.length / 2; segment++) {
            int from = parts.segments[2 * segment];
            int to = parts.segments[2 * segment + 1];
            int side = Math.max(assembly.side(from, to), assembly.side(to, from));
            if (side == NONE) {
                throw new IllegalArgumentException("the segment from " + mesh.describe(from) + " to "
                        + mesh.describe(to) + " is not an edge of the triangles");
            }
            mesh.setSegment(side, true);
            labels.add(from, to, parts.label(segment));
        }
        for (Domain.Region region : parts.regions) {
            if (triangleAttributes.length == 0 || Double.isFinite(region.maxArea())) {
                apply(region, mesh, regions, triangleAttributes);
            }
        }
        return new Mesh(mesh, parts.data(labels, regions, false));
    }

    /**
     * Applies one of the domain's regions to the triangles that can be reached from its point. They get the region's
     * bound on area, and also its attribute unless the caller gave attributes for the triangles.
     */
    private static void apply(Domain.Region region, Triangles mesh, List<Domain.Region> regions, double[] attributes) {
        int seed = Find.first(mesh.count, index -> mesh.contains(STRIDE * index, region.x(), region.y()));
        if (seed >= 0) {
            double attribute = attributes.length == 0 ? region.attribute() : attributes[seed];
            regions.add(new Domain.Region(region.x(), region.y(), attribute, region.maxArea()));
            mesh.floodRegion(STRIDE * seed, regions.size());
        }
    }

    private static List<Domain.Region> numberRegions(Triangles mesh, double[] attributes) {
        if (attributes.length != 0 && attributes.length != mesh.count) {
            throw new IllegalArgumentException(
                    "there are " + mesh.count + " triangles but " + attributes.length + " attributes");
        }
        List<Domain.Region> regions = new ArrayList<>();
        var numbers = new Double2IntOpenHashMap();
        double[] checked = Domain.finite(attributes, 1, "triangle", "attribute");
        for (int index = 0; index < checked.length; index++) {
            int triangle = STRIDE * index;
            if (numbers.putIfAbsent(checked[index] + 0.0, regions.size() + 1) == 0) {
                regions.add(new Domain.Region(mesh.centroid(triangle, 0), mesh.centroid(triangle, 1), checked[index]));
            }
            mesh.setRegion(triangle, numbers.get(checked[index] + 0.0));
        }
        return regions;
    }
}
