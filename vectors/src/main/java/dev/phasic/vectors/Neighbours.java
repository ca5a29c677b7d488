package dev.phasic.vectors;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a search found: the nearest first, with ties in order of index. The arrays are not copied.
 *
 * @param indices the rows' positions in the index, from 0
 * @param distances their distances from the query, by the index's {@link Metric}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Neighbours(int[] indices, float[] distances) {
    /** Tells whether the other object has the same rows, at the same distances to the bit. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Neighbours that
                && Arrays.equals(indices, that.indices)
                && Arrays.equals(distances, that.distances);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(indices) + Arrays.hashCode(distances);
    }

    @Override
    public String toString() {
        return Arrays.toString(indices) + " at " + Arrays.toString(distances);
    }
}
