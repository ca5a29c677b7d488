package dev.phasic.formats.mesh;

import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextOutput;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.List;

/** Writes the files of Shewchuk's Triangle, numbered from 0. Heights are the first attribute. */
final class TriangleWriter {
    private final MeshRows rows;
    private final Mesh mesh;
    private final List<double[]> columns;
    private final int[] pointMarkers;

    TriangleWriter(MeshRows rows) {
        this.rows = rows;
        mesh = rows.mesh;
        columns = rows.columns();
        pointMarkers = mesh.pointMarkers();
    }

    /** Returns the {@code .node}, the {@code .ele} and the {@code .poly}. */
    List<SafeFile.Content> contents() {
        return List.of(this::node, this::ele, this::poly);
    }

    private String header(int points) {
        return points + " 2 " + columns.size() + " " + Integer.signum(pointMarkers.length);
    }

    private void node(TextOutput out) throws IOException {
        out.line(header(mesh.pointCount()));
        rows.points(out, TriangleWriter::number, (row, point) -> {
            columns.forEach(column -> row.add(' ').addDouble(column[point]));
            if (pointMarkers.length > 0) {
                row.add(' ').add(pointMarkers[point]);
            }
        });
    }

    private void ele(TextOutput out) throws IOException {
        double[] attributes = mesh.triangleAttributes();
        out.line(mesh.triangleCount() + " 3 " + Integer.signum(attributes.length));
        rows.triangles(
                out, TriangleWriter::number, attributes.length == 0 ? MeshRows.NOTHING : MeshRows.value(attributes));
    }

    /**
     * Writes the {@code .poly}. Boundary edges that are not segments are listed after the segments, so that the file
     * encloses the same domain as the mesh.
     */
    private void poly(TextOutput out) throws IOException {
        int[] segments = mesh.segments();
        int[] markers = mesh.segmentMarkers();
        int[] ends = withBoundary(segments);
        out.line(header(0) + "\n" + ends.length / 2 + " " + Integer.signum(pointMarkers.length));
        out.rows(ends.length / 2, (row, edge) -> {
            MeshRows.ends(row.add(edge).add(' '), ends, edge, 0);
            if (pointMarkers.length > 0) {
                row.add(' ').add(edge < markers.length ? markers[edge] : 1);
            }
        });
        double[] holes = mesh.holes();
        out.line("" + holes.length / 2);
        out.rows(holes.length / 2, (row, hole) -> numbers(row.add(hole), holes[2 * hole], holes[2 * hole + 1]));
        List<Domain.Region> regions = mesh.regions();
        out.line("" + regions.size());
        out.rows(regions.size(), (row, index) -> {
            Domain.Region region = regions.get(index);
            numbers(
                    row.add(index),
                    region.x(),
                    region.y(),
                    region.attribute(),
                    Double.isFinite(region.maxArea()) ? region.maxArea() : -1);
        });
    }

    private int[] withBoundary(int[] segments) {
        var listed = new LongOpenHashSet();
        var ends = new IntArrayList();
        for (int[] edges : List.of(segments, mesh.boundary())) {
            for (int at = 0; at < edges.length; at += 2) {
                if (listed.add((long) edges[at] << Integer.SIZE | edges[at + 1])) {
                    ends.addElements(ends.size(), edges, at, 2);
                }
            }
        }
        return ends.toIntArray();
    }

    private static void number(Row row, int index) {
        row.add(index).add(' ');
    }

    private static void numbers(Row row, double... values) {
        for (double value : values) {
            row.add(' ').addDouble(value);
        }
    }
}
