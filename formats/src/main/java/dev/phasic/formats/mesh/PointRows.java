package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.NumberColumn;
import dev.phasic.formats.table.Rows;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.table.Vocabulary;
import dev.phasic.formats.table.Vocabulary.Pair;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Domain;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads rows of {@code x y [z]}. */
final class PointRows {
    private static final Vocabulary AXES = new Vocabulary(
            "x and y",
            true,
            List.of(
                    Pair.of("x", "y"),
                    Pair.of("lon lng long longitude", "lat latitude"),
                    Pair.of("easting east", "northing north"),
                    Pair.of("xcoord xcoordinate xpos coordx posx", "ycoord ycoordinate ypos coordy posy")),
            ColumnName.setOf("err error sigma sd std vel velocity speed accuracy"));

    private static final Set<String> HEIGHTS =
            ColumnName.setOf("z zcoord elevation elev ele height altitude alt depth");

    private PointRows() {}

    static MeshInput read(TextInput input, RowOptions options) throws FileException {
        Table table = Table.open(input, options, AXES);
        Columns columns = Columns.choose(table, AXES);
        int heightColumn = columns.source() == Columns.Source.USER ? columns.third() : heightColumn(table, columns);
        if (columns.source() == Columns.Source.POSITION) {
            columns.withThird(heightColumn).noteChoice(table, AXES.role());
            Sample sample = table.sample();
            if (!table.hasHeader() && sample.width() > 2 && (sample.countsFrom(0) || sample.countsFrom(1))) {
                table.note("took column 1 as x, though it counts the rows; see --columns");
            }
        }
        var rows = new Rows(table, columns.withThird(-1), AXES);
        var x = new NumberColumn(table, columns.first(), "x");
        var y = new NumberColumn(table, columns.second(), "y");
        var z = new NumberColumn(table, heightColumn, "z");
        var xy = new Batches<>(double[]::new);
        var heights = new Batches<>(double[]::new);
        var data = new OptionalData();
        rows.forEachBatch(lines -> {
            double[] batch = xy.next(2 * lines.count());
            double[] batchHeights = heights.next(heightColumn < 0 ? 0 : lines.count());
            rows.forEach(lines, (row, point) -> {
                batch[2 * point] = x.read(lines, row);
                batch[2 * point + 1] = y.read(lines, row);
                if (heightColumn >= 0) {
                    batchHeights[point] = data.read(row, () -> z.read(lines, row));
                }
            });
        });
        table.sendNotes();
        Domain domain = Domain.of(xy.join());
        return new MeshInput(
                heightColumn >= 0 && data.fault() == null ? domain.withHeights(heights.join()) : domain, data.fault());
    }

    /** Returns the column with a usual name for a height or, with no header, a column of numbers after y; or -1. */
    private static int heightColumn(Table table, Columns columns) {
        if (!table.hasHeader()) {
            return table.sample().isNumeric(columns.second() + 1) ? columns.second() + 1 : -1;
        }
        return IntStream.range(0, table.names().size())
                .filter(column -> !columns.uses(column)
                        && table.name(column).has(HEIGHTS)
                        && !table.name(column).has(AXES.misleading())
                        && !table.name(column).isNoQuantity()
                        && table.sample().any(row -> row.isNumber(column)))
                .boxed()
                .min(Comparator.comparing(column -> !table.name(column).has(Set.of("z"))))
                .orElse(-1);
    }
}
