package dev.phasic.geometry.internal.triangulation;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;

/**
 * A copy of the distinct points of an input, called sites. {@link DivideAndConquer} reorders them, so that points that
 * are close in the plane are also close in memory.
 */
public final class Sites {
    private static final IndexedRandom HASH = IndexedRandom.of(0);

    public final double[] xy;

    /** For each site, the index of its first occurrence in the input. */
    final int[] inputIndices;

    /** For each point of the input, the first that equals it. */
    private final int[] firsts;

    public Sites(double[] input) {
        var distinct = new PointNumbering(input.length / 2);
        int[] numbers = distinct.numberAll(input, input.length / 2);
        firsts = Tabulate.ints(numbers.length, point -> distinct.firstPoint(numbers[point]));
        inputIndices = Tabulate.ints(distinct.size(), distinct::firstPoint);
        xy = new double[2 * inputIndices.length];
        Parallel.forEachRange(0, inputIndices.length, (from, to) -> {
            for (int site = from; site < to; site++) {
                xy[2 * site] = input[2 * inputIndices[site]];
                xy[2 * site + 1] = input[2 * inputIndices[site] + 1];
            }
        });
    }

    /** Returns the first point of the input that equals this one. */
    public int first(int point) {
        return firsts[point];
    }

    /** Compares two sites along an axis, 0 or 1, and then along the other. */
    boolean precedes(int a, int b, int axis) {
        double first = xy[2 * a + axis];
        double second = xy[2 * b + axis];
        return first == second ? xy[2 * a + 1 - axis] < xy[2 * b + 1 - axis] : first < second;
    }

    /**
     * Quickselect: reorders a range so that index {@code rank} holds the site that sorting along the axis would put
     * there, with all smaller sites before it.
     */
    void select(int from, int to, int rank, int axis) {
        int low = from;
        int last = to - 1;
        while (low < last) {
            int place = partition(low, last, pivot(low, last, axis), axis);
            low = place <= rank ? place + 1 : low;
            last = place >= rank ? place - 1 : last;
        }
    }

    /** Returns the median of three pseudo-random sites. Fixed positions could give bad pivots on an ordered input. */
    private int pivot(int low, int last, int axis) {
        long draw = 3L * (low + last);
        int a = low + HASH.intAt(draw, last - low + 1);
        int b = low + HASH.intAt(draw + 1, last - low + 1);
        int c = low + HASH.intAt(draw + 2, last - low + 1);
        return precedes(a, b, axis) == precedes(b, c, axis) ? b : precedes(a, b, axis) == precedes(a, c, axis) ? c : a;
    }

    /**
     * Partitions a range around the pivot, and returns the pivot's new index. The loop swaps every site and advances
     * the boundary by 0 or 1, because a branch on the comparison would often be mispredicted.
     */
    private int partition(int low, int last, int pivot, int axis) {
        swap(pivot, last);
        double key = xy[2 * last + axis];
        int boundary = low;
        for (int site = low; site < last; site++) {
            double difference = xy[2 * site + axis] - key;
            int isLess = difference == 0
                    ? (precedes(site, last, axis) ? 1 : 0)
                    : (int) (Double.doubleToRawLongBits(difference) >>> 63);
            swap(site, boundary);
            boundary += isLess;
        }
        swap(boundary, last);
        return boundary;
    }

    private void swap(int a, int b) {
        double x = xy[2 * a];
        double y = xy[2 * a + 1];
        int inputIndex = inputIndices[a];
        xy[2 * a] = xy[2 * b];
        xy[2 * a + 1] = xy[2 * b + 1];
        inputIndices[a] = inputIndices[b];
        xy[2 * b] = x;
        xy[2 * b + 1] = y;
        inputIndices[b] = inputIndex;
    }
}
