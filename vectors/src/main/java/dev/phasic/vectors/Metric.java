package dev.phasic.vectors;

/** How far apart two vectors are. */
public enum Metric {
    /** The length of their difference. */
    EUCLIDEAN,

    /** One minus the cosine of their angle, from 0 to 2. A vector of zeros has no angle, and is refused. */
    COSINE,

    /** Their dot product, negated so that the greatest product is the nearest. */
    DOT
}
