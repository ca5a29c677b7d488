package dev.phasic.formats;

/** The formats of files of points. */
public enum PointFormat {
    /** Whichever of the others the file's first lines or its extension show. */
    DETECT,

    /** Rows of {@code x y}, and perhaps a height. */
    POINTS,

    /**
     * The Problem Based Benchmark Suite's {@code pbbs_sequencePoint2d}, or its {@code pbbs_triangles}.
     */
    PBBS,

    /** The {@code .node} format of Shewchuk's Triangle. */
    NODE,

    /** Triangle's {@code .poly} format, which adds segments, holes and regions. */
    POLY
}
