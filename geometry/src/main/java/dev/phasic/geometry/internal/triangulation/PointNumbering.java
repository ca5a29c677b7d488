package dev.phasic.geometry.internal.triangulation;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.numbering.NumberingTable;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.internal.Prefetch;

/** Numbers the distinct points of one array of coordinates, and keeps the index of each one's first copy. */
final class PointNumbering extends NumberingTable<double[]> {
    private static final IndexedRandom HASH = IndexedRandom.of(0);

    private final double[] xy;
    private final int[] firsts;

    PointNumbering(double[] xy) {
        super(TableOptions.growing(xy.length / 2));
        this.xy = xy;
        firsts = new int[xy.length / 2];
    }

    /** Returns the number of each point. */
    int[] numberAll() {
        return numberAll(xy, firsts.length);
    }

    int firstPoint(int number) {
        return firsts[number];
    }

    @Override
    protected long hash(double[] same, int point) {
        return HASH.longAt(bits(2 * point)) + bits(2 * point + 1);
    }

    @Override
    protected boolean hasNumber(double[] same, int point, long hash, int number) {
        return compare(xy, point, firsts[number]) == 0;
    }

    @Override
    protected int compare(double[] same, int left, int right) {
        int byX = Long.compare(bits(2 * left), bits(2 * right));
        return byX != 0 ? byX : Long.compare(bits(2 * left + 1), bits(2 * right + 1));
    }

    @Override
    protected void prefetch(int[] numbers, int count) {
        Prefetch.ints(firsts, numbers, 0, count);
    }

    @Override
    protected void store(double[] same, int[] points, int firstNumber, int room) {
        System.arraycopy(points, 0, firsts, firstNumber, points.length);
    }

    /** Adding zero makes the two zeros one. */
    private long bits(int index) {
        return Double.doubleToRawLongBits(xy[index] + 0.0);
    }
}
