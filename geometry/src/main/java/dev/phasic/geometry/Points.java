package dev.phasic.geometry;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;

/**
 * The input points of Shun and Blelloch's experiments, generated in parallel and in linear work, as x0, y0, x1, y1 and
 * so on. Each is a function of its count and seed. A count that is not from 0 to {@link Domain#MAX_POINTS} is refused
 * with an {@link IllegalArgumentException}.
 */
public final class Points {
    private Points() {}

    /** Returns points drawn uniformly from the unit square. */
    public static double[] inSquare(int count, long seed) {
        IndexedRandom random = IndexedRandom.of(seed);
        double[] xy = allocate(count);
        Parallel.forEach(0, xy.length, i -> xy[i] = random.doubleAt(i));
        return xy;
    }

    /** Returns points of the Kuzmin distribution, the disc of a galaxy: dense at the origin, with a very long tail. */
    public static double[] kuzmin(int count, long seed) {
        IndexedRandom random = IndexedRandom.of(seed);
        double[] xy = allocate(count);
        Parallel.forEach(0, count, point -> {
            double angle = 2 * Math.PI * random.doubleAt(2L * point);
            double outside = 1 - random.doubleAt(2L * point + 1);
            double radius = Math.sqrt(1 / (outside * outside) - 1);
            xy[2 * point] = radius * StrictMath.cos(angle);
            xy[2 * point + 1] = radius * StrictMath.sin(angle);
        });
        return xy;
    }

    private static double[] allocate(int count) {
        if (count < 0 || count > Domain.MAX_POINTS) {
            throw new IllegalArgumentException(
                    "the number of points must be from 0 to " + Domain.MAX_POINTS + ", but is " + count);
        }
        return new double[2 * count];
    }
}
