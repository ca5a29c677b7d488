package dev.phasic.formats.mesh;

import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Decision;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Sample.Kind;
import dev.phasic.formats.table.Vocabulary;
import dev.phasic.formats.table.Vocabulary.Pair;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides on the columns of a point's x, y and height. */
final class PointColumns {
    static final Vocabulary AXES = new Vocabulary(
            "x and y",
            true,
            List.of(
                    Pair.of("x", "y"),
                    Pair.of("lon lng long longitude", "lat latitude"),
                    Pair.of("easting east e", "northing north n"),
                    Pair.of("xcoord xcoordinate xpos coordx posx", "ycoord ycoordinate ypos coordy posy")),
            ColumnName.setOf("err error sigma sd std vel velocity speed accuracy"));

    private static final Set<String> HEIGHTS =
            ColumnName.setOf("z zcoord elevation elev ele height altitude alt depth");

    private PointColumns() {}

    /**
     * Checks the proposed x and y columns, disputing the choice if x looks like a column of ids, and adds the height
     * column.
     */
    static Decision<Columns> decide(Layout layout, Columns axes) {
        if (axes.source() == Columns.Source.USER) {
            return Decision.settled(axes);
        } else if (axes.source() == Columns.Source.GUESS && startsWithId(layout.sample(), axes)) {
            int[] rest = IntStream.range(axes.second(), axes.second() + 3)
                    .filter(layout.sample()::isNumeric)
                    .toArray();
            return Decision.disputed(
                    axes,
                    "the column " + layout.describe(axes.first()) + " looks more like the points' numbers than x ("
                            + layout.listColumns() + "): give " + layout.option(rest)
                            + ", or " + layout.option(axes.first(), axes.second(), axes.second() + 1)
                            + " if it is x");
        }
        return axes.withThird(heightColumn(layout, axes)).undisputed(layout, AXES, "--columns");
    }

    /**
     * Returns whether the column proposed as x looks like point ids. It does if it numbers the rows, or if it holds
     * distinct whole numbers and the next two columns hold fractions. The x of a raster also rises by one in each row,
     * so a column followed by a constant y is not taken for ids.
     */
    private static boolean startsWithId(Sample sample, Columns axes) {
        int next = axes.second() + 1;
        if (sample.size() < 3 || !sample.isNumeric(next) || sample.distinctCount(axes.second()) == 1) {
            return false;
        }
        return sample.isConsecutive(axes.first())
                || (sample.kind(axes.first()) == Kind.WHOLE_NUMBERS
                        && sample.isDistinct(axes.first())
                        && sample.kind(axes.second()) == Kind.FRACTIONS
                        && sample.kind(next) == Kind.FRACTIONS);
    }

    /**
     * Returns the height column, or -1 if there is none. With a header, it is a column with a usual name for a height.
     * Without one, it is the column after y, if that is numeric.
     */
    private static int heightColumn(Layout layout, Columns axes) {
        if (!layout.hasHeader()) {
            return layout.sample().isNumeric(axes.second() + 1) ? axes.second() + 1 : -1;
        }
        return IntStream.range(0, layout.names().size())
                .filter(column -> !axes.uses(column)
                        && layout.name(column).has(HEIGHTS)
                        && !layout.name(column).has(AXES.misleading())
                        && !layout.name(column).isIdTimeOrLabel()
                        && layout.sample().any(row -> row.isNumber(column)))
                .boxed()
                .min(Comparator.comparing(column -> !layout.name(column).has(Set.of("z"))))
                .orElse(-1);
    }
}
