package dev.phasic.vectors;

/**
 * How to build and search a graph index. It is immutable.
 *
 * <pre>{@code
 * VectorIndex index = VectorIndex.of(rows, Metric.COSINE, VectorOptions.defaults().withDegree(48).withSeed(7));
 * }</pre>
 *
 * <p>A <i>beam</i> is the number of nearest rows that a walk through the graph keeps. A wider one finds more of the
 * true neighbours, in proportionally more time. Each method refuses a value out of range with an {@link
 * IllegalArgumentException}.
 */
public final class VectorOptions {
    private static final int MAX_DEGREE = 1024;
    private static final VectorOptions DEFAULTS = new VectorOptions(32, 64, 48, 0);

    private final int degree;
    private final int buildBeam;
    private final int searchBeam;
    private final long seed;

    private VectorOptions(int degree, int buildBeam, int searchBeam, long seed) {
        if (degree < 2 || degree > MAX_DEGREE) {
            throw new IllegalArgumentException("the degree must be from 2 to " + MAX_DEGREE + ", but is " + degree);
        }
        this.degree = degree;
        this.buildBeam = checkedBeam(buildBeam);
        this.searchBeam = checkedBeam(searchBeam);
        this.seed = seed;
    }

    static int checkedBeam(int beam) {
        if (beam < 1) {
            throw new IllegalArgumentException("a beam must be positive, but is " + beam);
        }
        return beam;
    }

    /** Returns the degree 32, a beam of 64 for building and of 48 for searching, and the seed 0. */
    public static VectorOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Sets how many links a row keeps when its list is pruned, from 2 to 1,024. A list may grow by a quarter beyond
     * this number before it is pruned.
     */
    public VectorOptions withDegree(int links) {
        return new VectorOptions(links, buildBeam, searchBeam, seed);
    }

    /** Sets the beam with which a new row looks for its links. */
    public VectorOptions withBuildBeam(int beam) {
        return new VectorOptions(degree, beam, searchBeam, seed);
    }

    /** Sets the beam of the searches that do not specify one. It does not change the graph. */
    public VectorOptions withSearchBeam(int beam) {
        return new VectorOptions(degree, buildBeam, beam, seed);
    }

    /** Sets the seed of the order in which rows are inserted. */
    public VectorOptions withSeed(long value) {
        return new VectorOptions(degree, buildBeam, searchBeam, value);
    }

    /** Returns how many links a row keeps when its list is pruned. */
    public int degree() {
        return degree;
    }

    /** Returns the beam for building. */
    public int buildBeam() {
        return buildBeam;
    }

    /** Returns the beam for searching. */
    public int searchBeam() {
        return searchBeam;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }
}
