package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.text.Tokens;
import dev.phasic.geometry.Domain;
import java.util.List;

/** Reads {@code pbbs_sequencePoint2d} and {@code pbbs_triangles}. */
final class PbbsMeshes {
    private PbbsMeshes() {}

    static MeshInput read(TextInput input) throws FileException {
        var reader = new RowReader(input);
        reader.skipComments("#", false);
        var corners = new Batches<>(int[]::new);
        var tokens = new Tokens(reader);
        var xy = new Batches<>(double[]::new);
        Tokens.Batch coordinates = size -> {
            double[] batch = xy.next(size);
            return (row, field, index) -> batch[index] = row.number(field, "coordinate");
        };
        String kind = tokens.takeOne("first word", Fields::text);
        if (kind.equals("pbbs_triangles")) {
            int points = tokens.takeOne("number of points", (row, field) -> row.count(field, "number of points"));
            int triangles =
                    tokens.takeOne("number of triangles", (row, field) -> row.count(field, "number of triangles"));
            tokens.takeDeclared(2L * points, "coordinates", coordinates);
            tokens.takeDeclared(3L * triangles, "corners", size -> {
                int[] batch = corners.next(size);
                return (row, field, index) -> batch[index] = (int) row.integer(field, "corner", 0, points - 1L);
            });
            tokens.requireEnd();
        } else if (!kind.equals("pbbs_sequencePoint2d")) {
            throw reader.error("a PBBS file of points starts with pbbs_sequencePoint2d or pbbs_triangles");
        } else if (tokens.take(Long.MAX_VALUE, coordinates) % 2 != 0) {
            throw reader.error("the last point has no y");
        }
        return new MeshInput(Domain.of(xy.join()), corners.join(), new double[0], List.of(), null);
    }
}
