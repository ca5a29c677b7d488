package dev.phasic.geometry.internal.triangulation;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.numbering.NumberingTable;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.internal.Prefetch;

/**
 * Numbers the distinct points of an array of coordinates, and records the index at which each first occurs. An instance
 * serves a single call of {@code numberAll}.
 */
final class PointNumbering extends NumberingTable<double[]> {
    private static final IndexedRandom HASH = IndexedRandom.of(0);

    private final int[] firsts;

    PointNumbering(int points) {
        super(TableOptions.growing(points));
        firsts = new int[points];
    }

    int firstPoint(int number) {
        return firsts[number];
    }

    @Override
    protected long hash(double[] xy, int point) {
        return HASH.longAt(bits(xy, 2 * point)) + bits(xy, 2 * point + 1);
    }

    @Override
    protected boolean hasNumber(double[] xy, int point, long hash, int number) {
        return compare(xy, point, firsts[number]) == 0;
    }

    @Override
    protected int compare(double[] xy, int left, int right) {
        int byX = Long.compare(bits(xy, 2 * left), bits(xy, 2 * right));
        return byX != 0 ? byX : Long.compare(bits(xy, 2 * left + 1), bits(xy, 2 * right + 1));
    }

    @Override
    protected void prefetch(int[] numbers, int count) {
        Prefetch.ints(firsts, numbers, 0, count);
    }

    @Override
    protected void store(double[] xy, int[] points, int firstNumber, int room) {
        System.arraycopy(points, 0, firsts, firstNumber, points.length);
    }

    /** Returns a coordinate's bits. Adding 0.0 turns -0.0 into 0.0, so that the two count as equal. */
    private static long bits(double[] xy, int index) {
        return Double.doubleToRawLongBits(xy[index] + 0.0);
    }
}
