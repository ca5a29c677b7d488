package dev.phasic.bench;

import dev.phasic.geometry.Domain;
import dev.phasic.geometry.Points;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Regular inputs whose segments are not edges of the Delaunay triangulation of their points. */
final class SegmentShapes {
    private final DoubleArrayList xy = new DoubleArrayList();
    private final IntArrayList ends = new IntArrayList();

    private SegmentShapes() {}

    /** Returns a shape of about this many points, with its whole convex hull. */
    static Domain of(String shape, int size) {
        var drawing = new SegmentShapes();
        switch (shape) {
            case "random" -> drawing.xy.addElements(0, Points.inSquare(size, 1));
            case "rows" -> drawing.rows(size / 2, 0);
            case "slanted-rows" -> drawing.rows(size / 2, 0.7);
            case "fan" -> drawing.fan(size);
            case "fan-past-row" -> drawing.fanPastRow(size / 2);
            case "wheel" -> drawing.wheel(size);
            case "diameters" -> drawing.diameters(size / 2);
            case "comb" -> drawing.comb(size / 4);
            case "parallel" -> drawing.parallel(size / 4);
            case "spiral" -> drawing.spiral(size);
            case "diagonals" -> drawing.diagonals((int) Math.sqrt(size));
            case "crossed-cells" -> drawing.crossedCells((int) Math.sqrt(size / 2.0));
            default -> throw new IllegalArgumentException("unknown shape " + shape);
        }
        return Domain.of(drawing.xy.toDoubleArray())
                .withSegments(drawing.ends.toIntArray())
                .withConvexHull();
    }

    /** One segment between two rows. */
    private void rows(int length, double slope) {
        for (int i = 0; i < length; i++) {
            point(i, slope * i + 1);
            point(i, slope * i - 1);
        }
        segment(point(-1, -slope), point(length, slope * length));
    }

    /** Segments from one point to each of a row. */
    private void fan(int spokes) {
        int centre = point(0, 1);
        for (int i = 0; i < spokes; i++) {
            segment(centre, point(i, 0));
        }
    }

    /** A fan beside a row of points that are on no segment, whose edges its segments all cross. */
    private void fanPastRow(int spokes) {
        int centre = point(0, 0);
        for (int i = 0; i < spokes; i++) {
            point(i + 1, -1);
            segment(centre, point(spokes, i));
        }
    }

    /** The spokes and the rim of an ellipse. */
    private void wheel(int spokes) {
        int centre = point(0, 0);
        for (int i = 0; i < spokes; i++) {
            double angle = 2 * Math.PI * i / spokes;
            int tip = point(2 * StrictMath.cos(angle), StrictMath.sin(angle));
            segment(centre, tip);
            segment(tip, tip % spokes + 1);
        }
    }

    /** Segments across an ellipse, which would all cross exactly at its centre if there were no rounding. */
    private void diameters(int count) {
        for (int i = 0; i < count; i++) {
            double x = 2 * StrictMath.cos(Math.PI * i / count);
            double y = StrictMath.sin(Math.PI * i / count);
            segment(point(0.1 + x, 0.3 + y), point(0.1 - x, 0.3 - y));
        }
    }

    /** An outline with long leaning teeth. */
    private void comb(int teeth) {
        for (int i = 0; i < teeth; i++) {
            point(2 * i, 0);
            point(2 * i + teeth, teeth);
            point(2 * i + teeth + 1, teeth);
            point(2 * i + 1, 0);
        }
        joinInOrder();
    }

    /** Long segments, one above another, between two rows. */
    private void parallel(int count) {
        for (int i = 0; i < count; i++) {
            segment(point(0, i), point(count, i));
            point(i + 0.5, -1);
            point(i + 0.5, count);
        }
    }

    /** A spiral that turns by a little over a right angle at each point. */
    private void spiral(int size) {
        for (int i = 0; i < size; i++) {
            double angle = (Math.PI / 2 + 0.2 / size) * i;
            point((size + i) * StrictMath.cos(angle), (size + i) * StrictMath.sin(angle));
        }
        joinInOrder();
    }

    /** A grid with every long diagonal in both directions, which cross in the middle of each cell. */
    private void diagonals(int side) {
        grid(side);
        for (int i = 1; i < side; i++) {
            segment(i, i * side);
            segment(side - 1 - i, i * side + side - 1);
            segment(side * side - 1 - i, (side - i) * side - 1);
            segment(side * (side - 1) + i, (side - 1 - i) * side);
        }
    }

    /** A grid with two segments across each cell. The crossings are half of its points. */
    private void crossedCells(int side) {
        grid(side);
        for (int corner = 0; corner < side * (side - 1); corner++) {
            if ((corner + 1) % side != 0) {
                segment(corner, corner + side + 1);
                segment(corner + 1, corner + side);
            }
        }
    }

    private void grid(int side) {
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                point(column, row);
            }
        }
    }

    private void joinInOrder() {
        for (int point = 1; point < xy.size() / 2; point++) {
            segment(point - 1, point);
        }
    }

    private int point(double x, double y) {
        xy.add(x);
        xy.add(y);
        return xy.size() / 2 - 1;
    }

    private void segment(int from, int to) {
        ends.add(from);
        ends.add(to);
    }
}
