package dev.phasic.formats.mesh;

import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextOutput;
import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Mesh;
import dev.phasic.parallel.Partition;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws a mesh with each triangle coloured by its smallest angle: red for slivers, through yellow, to blue for
 * equilateral. Segments are coloured by marker, and regions are labelled with their attributes.
 */
final class SvgPicture {
    /** One colour for each five degrees. */
    private static final String[] COLOURS = {
        "#b2182b", "#d6453d", "#ee7a4f", "#f9ad6a", "#fdd98a", "#f3f0a8", "#c9e8b9", "#9bd6c0", "#6fc0cb", "#52a4cc",
        "#4385c0", "#3c66ad"
    };

    private static final String[] MARKER_COLOURS = {"#111111", "#c2185b", "#e65100", "#6a1b9a", "#1b5e20", "#795548"};
    private static final int DEGREES_PER_COLOUR = 5;

    /** Coordinates are whole numbers up to this, which keeps the file small and leaves room to zoom. */
    private static final int SIZE = 100_000;

    private static final int MARGIN = SIZE / 50;
    private static final int SWATCH = SIZE / 20;
    private static final int LEGEND_HEIGHT = SIZE / 14;
    private static final int UNITS_PER_PIXEL = 130;
    private static final int TRIANGLES_PER_PATH = 64;

    private final Mesh mesh;
    private final double[] xy;
    private final double left;
    private final double top;
    private final double halfExtent;
    private final long width;
    private final long height;

    SvgPicture(Mesh mesh) {
        this.mesh = mesh;
        xy = mesh.coordinates();
        DoubleSummaryStatistics xs = range(0);
        DoubleSummaryStatistics ys = range(1);
        left = xs.getMin();
        top = ys.getMax();
        // The coordinates are halved before they are subtracted, so that the difference cannot overflow.
        halfExtent = Math.max(xs.getMax() / 2 - left / 2, top / 2 - ys.getMin() / 2);
        width = Math.max(scaled(xs.getMax(), left), (long) SWATCH * COLOURS.length + 5L * SWATCH);
        height = scaled(top, ys.getMin());
    }

    void write(TextOutput out) throws IOException {
        long fullWidth = width + 2L * MARGIN;
        long fullHeight = height + 2L * MARGIN + LEGEND_HEIGHT;
        long stroke = Math.max(1, Math.min(120, SIZE / 40 / (long) Math.sqrt(mesh.triangleCount() + 1.0)));
        out.line("<svg xmlns='http://www.w3.org/2000/svg' width='" + fullWidth / UNITS_PER_PIXEL + "' height='"
                + fullHeight / UNITS_PER_PIXEL + "' viewBox='" + -MARGIN + " " + -MARGIN + " " + fullWidth + " "
                + fullHeight + "'>");
        out.line("<rect x='" + -MARGIN + "' y='" + -MARGIN + "' width='100%' height='100%' fill='white'/>");
        out.line("<g stroke='#1d2733' stroke-linejoin='round' stroke-linecap='round' stroke-width='" + stroke + "'>");
        triangles(out);
        out.line("<g stroke-width='" + 3 * stroke + "'>");
        int[] boundary = mesh.boundary();
        paths(out, boundary.length / 2, (row, edge) -> edge(row, boundary, edge));
        segments(out);
        out.line("</g></g>");
        regions(out);
        legend(out);
        out.line("</svg>");
    }

    private void triangles(TextOutput out) throws IOException {
        int[] corners = mesh.triangles();
        // Adding 1e-9 keeps an angle of exactly 30 degrees from being rounded into the colour below.
        Partition byColour = Partition.of(
                mesh.triangleCount(),
                COLOURS.length,
                triangle -> Math.min(COLOURS.length - 1, (int) (mesh.minAngle(triangle) / DEGREES_PER_COLOUR + 1e-9)));
        for (int colour = 0; colour < COLOURS.length; colour++) {
            int start = byColour.start(colour);
            out.line("<g fill='" + COLOURS[colour] + "'>");
            paths(out, byColour.start(colour + 1) - start, (row, i) -> {
                for (int corner = 0; corner < 3; corner++) {
                    point(row.add(corner == 0 ? 'M' : ' '), corners[3 * byColour.indices()[start + i] + corner]);
                }
                row.add('Z');
            });
            out.line("</g>");
        }
    }

    private void segments(TextOutput out) throws IOException {
        int[] ends = mesh.segments();
        int[] markers = Arrays.copyOf(mesh.segmentMarkers(), ends.length / 2);
        Map<Integer, List<Integer>> byMarker = IntStream.range(0, markers.length)
                .boxed()
                .collect(Collectors.groupingBy(edge -> markers[edge], TreeMap::new, Collectors.toList()));
        int colour = 0;
        for (Map.Entry<Integer, List<Integer>> group : byMarker.entrySet()) {
            out.line(
                    group.getKey() == 0
                            ? "<g>"
                            : "<g stroke='" + MARKER_COLOURS[colour++ % MARKER_COLOURS.length] + "'><title>marker "
                                    + group.getKey() + "</title>");
            paths(
                    out,
                    group.getValue().size(),
                    (row, i) -> edge(row, ends, group.getValue().get(i)));
            out.line("</g>");
        }
    }

    private void edge(Row row, int[] ends, int edge) {
        point(point(row.add('M'), ends[2 * edge]).add(' '), ends[2 * edge + 1]);
    }

    private void regions(TextOutput out) throws IOException {
        List<Domain.Region> regions = mesh.regions();
        out.rows(
                regions.size(),
                (row, index) -> row.add(
                                "<text font-family='sans-serif' font-weight='bold' text-anchor='middle' font-size='")
                        .add(SIZE / 35)
                        .add("' x='")
                        .add(scaled(regions.get(index).x(), left))
                        .add("' y='")
                        .add(scaled(top, regions.get(index).y()))
                        .add("'>")
                        .addDouble(regions.get(index).attribute())
                        .add("</text>"));
    }

    /**
     * Writes the shapes in path elements of moderate size. SVG viewers cope badly both with millions of elements and
     * with one huge attribute.
     */
    private static void paths(TextOutput out, int count, ObjIntConsumer<Row> shape) throws IOException {
        out.rows((count + TRIANGLES_PER_PATH - 1) / TRIANGLES_PER_PATH, (row, path) -> {
            row.add("<path d='");
            for (int i = path * TRIANGLES_PER_PATH; i < Math.min(count, (path + 1) * TRIANGLES_PER_PATH); i++) {
                shape.accept(row, i);
            }
            row.add("'/>");
        });
    }

    private void legend(TextOutput out) throws IOException {
        long y = height + 3L * MARGIN / 2;
        out.line("<g font-family='sans-serif' font-size='" + SIZE / 45 + "' fill='#1d2733'>");
        for (int colour = 0; colour < COLOURS.length; colour++) {
            out.line("<rect x='" + colour * SWATCH + "' y='" + y + "' width='" + SWATCH + "' height='" + MARGIN
                    + "' fill='" + COLOURS[colour] + "'/>");
        }
        for (int colour = 0; colour <= COLOURS.length; colour += 2) {
            out.line("<text x='" + colour * SWATCH + "' y='" + (y + 9L * MARGIN / 4) + "' text-anchor='middle'>"
                    + colour * DEGREES_PER_COLOUR + "&#176;</text>");
        }
        out.line("<text x='" + (COLOURS.length * SWATCH + MARGIN) + "' y='" + (y + 9L * MARGIN / 10)
                + "'>smallest angle</text></g>");
    }

    private Row point(Row row, int point) {
        return row.add(scaled(xy[2 * point], left)).add(' ').add(scaled(top, xy[2 * point + 1]));
    }

    private long scaled(double greater, double lesser) {
        return halfExtent > 0 ? Math.round((greater / 2 - lesser / 2) / halfExtent * SIZE) : 0;
    }

    private DoubleSummaryStatistics range(int axis) {
        return IntStream.range(0, xy.length / 2)
                .mapToDouble(point -> xy[2 * point + axis])
                .summaryStatistics();
    }
}
