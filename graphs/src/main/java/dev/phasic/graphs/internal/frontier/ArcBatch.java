package dev.phasic.graphs.internal.frontier;

/** Some arcs in flat arrays. A loop over them has no branch at the end of each list, so its cache misses overlap. */
public final class ArcBatch {
    public final int[] sources;
    public final int[] arcs;
    public final int[] targets;

    /** Room for a number about each arc. */
    public final double[] values;

    /** Whether other threads follow arcs of the same frontier, so that writes must be atomic. */
    public final boolean isShared;

    /** Where a list starts in the batch, the place of its vertex in the frontier; and 0 elsewhere. */
    final int[] heads;

    ArcBatch(int capacity, boolean isShared) {
        sources = new int[capacity];
        arcs = new int[capacity];
        targets = new int[capacity];
        values = new double[capacity];
        heads = new int[capacity];
        this.isShared = isShared;
    }
}
