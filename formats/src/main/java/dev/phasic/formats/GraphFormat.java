package dev.phasic.formats;

/** The formats of graph files. */
public enum GraphFormat {
    /** Detects the format from the file's first lines, or else from its extension. */
    DETECT,

    /** Rows of {@code from to [weight]}, as SNAP and spreadsheets save them. */
    EDGES,

    /** Matrix Market, in coordinate form. */
    MTX,

    /** The DIMACS shortest-path format. */
    DIMACS,

    /** The METIS graph format. */
    METIS,

    /** The Problem Based Benchmark Suite's {@code AdjacencyGraph} and {@code EdgeArray}, weighted or not. */
    PBBS
}
