package dev.phasic.formats.mesh;

import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextOutput;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Writes the rows that the formats share: one for each point, and one for each triangle. */
final class MeshRows {
    static final ObjIntConsumer<Row> NOTHING = (row, index) -> {};

    final Mesh mesh;

    MeshRows(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Returns an action that appends a space and the row's value, or 0 if the array is empty. */
    static ObjIntConsumer<Row> value(double[] values) {
        return (row, index) -> row.add(' ').addDouble(values.length == 0 ? 0 : values[index]);
    }

    /** Returns the points' heights, if they have any, and then their attributes. */
    List<double[]> columns() {
        return Stream.concat(
                        Stream.of(mesh.heights()).filter(heights -> heights.length > 0), mesh.attributes().stream())
                .toList();
    }

    void points(TextOutput out, ObjIntConsumer<Row> before, ObjIntConsumer<Row> after) throws IOException {
        double[] xy = mesh.coordinates();
        out.rows(mesh.pointCount(), (row, point) -> {
            before.accept(row, point);
            row.addDouble(xy[2 * point]).add(' ').addDouble(xy[2 * point + 1]);
            after.accept(row, point);
        });
    }

    void triangles(TextOutput out, ObjIntConsumer<Row> before, ObjIntConsumer<Row> after) throws IOException {
        int[] corners = mesh.triangles();
        out.rows(mesh.triangleCount(), (row, triangle) -> {
            before.accept(row, triangle);
            corners(row, corners, triangle, 0);
            after.accept(row, triangle);
        });
    }

    static void ends(Row row, int[] ends, int edge, long firstNumber) {
        row.add(firstNumber + ends[2 * edge]).add(' ').add(firstNumber + ends[2 * edge + 1]);
    }

    static void corners(Row row, int[] corners, int triangle, long firstNumber) {
        row.add(firstNumber + corners[3 * triangle])
                .add(' ')
                .add(firstNumber + corners[3 * triangle + 1])
                .add(' ')
                .add(firstNumber + corners[3 * triangle + 2]);
    }
}
