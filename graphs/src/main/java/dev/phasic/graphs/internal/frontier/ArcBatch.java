package dev.phasic.graphs.internal.frontier;

/**
 * A batch of arcs from many adjacency lists, copied into flat arrays. A loop over a batch has no unpredictable branch
 * at the end of each list, so the CPU can overlap its cache misses.
 */
public final class ArcBatch {
    static final int CAPACITY = 1 << 9;

    public final int[] sources = new int[CAPACITY];
    public final int[] arcs = new int[CAPACITY];
    public final int[] targets = new int[CAPACITY];

    /** Scratch space in which a visitor may keep one number per arc. */
    public final double[] values = new double[CAPACITY];

    /** At each index where a vertex's arcs begin, that vertex's position in the frontier. All other entries are 0. */
    final int[] heads = new int[CAPACITY];
}
