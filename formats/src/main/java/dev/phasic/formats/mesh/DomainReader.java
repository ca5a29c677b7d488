package dev.phasic.formats.mesh;

import dev.phasic.formats.FileException;
import dev.phasic.formats.PointFormat;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.NumberColumn;
import dev.phasic.formats.table.Rows;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.table.Vocabulary;
import dev.phasic.formats.table.Vocabulary.Pair;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.TextFormats;
import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.text.Tokens;
import dev.phasic.geometry.Domain;
import java.util.List;

/** Recognises the format of a file of points, and reads it. */
public final class DomainReader {
    private static final Vocabulary AXES = new Vocabulary(
            "x and y",
            true,
            List.of(
                    Pair.of("x", "y"),
                    Pair.of("lon lng long longitude", "lat latitude"),
                    Pair.of("easting east", "northing north"),
                    Pair.of("xcoord xcoordinate xpos coordx posx", "ycoord ycoordinate ypos coordy posy")),
            ColumnName.setOf("err error sigma sd std vel velocity speed accuracy"));

    private DomainReader() {}

    public static Domain read(TextInput input, PointFormat format, RowOptions rows) throws FileException {
        BinaryFormats.refuseAll(input);
        try {
            PointFormat known = format == PointFormat.DETECT ? detect(input, rows) : format;
            var reader = new RowReader(input);
            reader.skipComments("#", false);
            return switch (known) {
                case PBBS -> Domain.of(readPbbs(reader));
                case NODE, POLY ->
                    TriangleFiles.read(
                            reader,
                            input,
                            known == PointFormat.POLY || input.extension().equals("poly"));
                case POINTS, DETECT -> Domain.of(readRows(Table.open(input, rows, AXES)));
            };
        } catch (BadInput e) {
            throw e.reason();
        }
    }

    private static PointFormat detect(TextInput input, RowOptions rows) throws FileException {
        if (!rows.columns().isEmpty() || rows.separator().isPresent()) {
            return PointFormat.POINTS;
        }
        List<String> first = input.headLines().stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(3)
                .toList();
        if (!first.isEmpty() && first.get(0).startsWith("pbbs_")) {
            return PointFormat.PBBS;
        }
        // Triangle's header has the dimension second, and its rows count up from 0 or 1.
        if (String.join("\n", first).matches("\\d+\\s+2\\s+\\d+\\s+[01]\\s*(#.*)?\n(0\\s.*\n1|1\\s.*\n2)\\s.*")
                || input.extension().matches("node|poly")) {
            return PointFormat.NODE;
        }
        TextFormats.refuseAll(input, "points", "--format points");
        return PointFormat.POINTS;
    }

    private static double[] readRows(Table table) throws FileException {
        Columns columns = Columns.choose(table, AXES).withThird(-1);
        if (columns.source() == Columns.Source.POSITION) {
            columns.noteChoice(table, AXES.role());
            Sample sample = table.sample();
            if (!table.hasHeader() && sample.width() > 2 && (sample.countsFrom(0) || sample.countsFrom(1))) {
                table.note("took column 1 as x, though it counts the rows; see --columns");
            }
        }
        var rows = new Rows(table, columns, AXES);
        var x = new NumberColumn(table, columns.first(), "x");
        var y = new NumberColumn(table, columns.second(), "y");
        var xy = new Batches<>(double[]::new);
        rows.forEachBatch(lines -> {
            double[] batch = xy.next(2 * lines.count());
            rows.forEach(lines, (row, point) -> {
                batch[2 * point] = x.read(lines, row);
                batch[2 * point + 1] = y.read(lines, row);
            });
        });
        table.sendNotes();
        return xy.join();
    }

    private static double[] readPbbs(RowReader reader) throws FileException {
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
            tokens.takeDeclared(
                    3L * triangles,
                    "corners",
                    size -> (row, field, index) -> row.integer(field, "corner", 0, points - 1L));
            tokens.requireEnd();
        } else if (!kind.equals("pbbs_sequencePoint2d")) {
            throw reader.error("a PBBS file of points starts with pbbs_sequencePoint2d or pbbs_triangles");
        } else if (tokens.take(Long.MAX_VALUE, coordinates) % 2 != 0) {
            throw reader.error("the last point has no y");
        }
        return xy.join();
    }
}
