package dev.phasic.formats;

/** The formats of files of points. */
public enum PointFormat {
    /** Detects the format from the file's first lines or its extension. */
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
