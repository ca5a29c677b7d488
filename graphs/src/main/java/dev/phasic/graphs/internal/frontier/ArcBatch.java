package dev.phasic.graphs.internal.frontier;

/** Some arcs in flat arrays. A loop over them has no branch at the end of each list, so its cache misses overlap. */
public final class ArcBatch {
    static final int CAPACITY = 1 << 9;

    public final int[] sources = new int[CAPACITY];
    public final int[] arcs = new int[CAPACITY];
    public final int[] targets = new int[CAPACITY];

    /** Room for a number about each arc. */
    public final double[] values = new double[CAPACITY];

    /** Where a list starts in the batch, the place of its vertex in the frontier; and 0 elsewhere. */
    final int[] heads = new int[CAPACITY];
}
