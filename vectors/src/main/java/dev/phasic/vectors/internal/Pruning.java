package dev.phasic.vectors.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Vamana's robust prune, which chooses a row's links among some candidates. A candidate is <i>shadowed</i> if a kept
 * link is nearer to it than the row is, and is dropped if that link is much nearer. A shadowed candidate is kept only
 * when no unshadowed one is left, so that many close rows in one direction cannot displace the only link in another
 * direction.
 */
final class Pruning {
    /** How many times nearer a kept link must be for a candidate to be dropped. */
    private static final float MUCH_NEARER = (float) Math.sqrt(1.2);

    private final Rows rows;

    // The first "count" entries of these arrays hold the candidates that are left, the nearest first.
    private final int[] candidates;
    private final float[] fromRow;
    private final float[] fromLink;
    private final boolean[] isShadowed;
    private int count;

    /** Takes the candidates as keys of {@link NearestRows}, and sorts that array in place. */
    Pruning(Rows rows, int row, long[] keys) {
        this.rows = rows;
        candidates = new int[keys.length];
        fromRow = new float[keys.length];
        fromLink = new float[keys.length];
        isShadowed = new boolean[keys.length];
        Arrays.sort(keys);
        for (long key : keys) {
            if (NearestRows.row(key) != row) {
                candidates[count] = NearestRows.row(key);
                fromRow[count++] = NearestRows.distance(key);
            }
        }
    }

    /** Returns up to {@code degree} links. */
    int[] keep(int degree) {
        var kept = new IntArrayList(degree);
        while (count > 0 && kept.size() < degree) {
            int best = indexOfBest();
            kept.add(candidates[best]);
            removeAndShadowFarther(best);
        }
        return kept.toIntArray();
    }

    private int indexOfBest() {
        for (int index = 0; index < count; index++) {
            if (!isShadowed[index]) {
                return index;
            }
        }
        return 0;
    }

    /**
     * Removes the candidate at index {@code kept}, which has become a link. Each farther candidate that is nearer to
     * this link than to the row is marked as shadowed, or dropped if it is much nearer.
     */
    private void removeAndShadowFarther(int kept) {
        int[] farther = Arrays.copyOfRange(candidates, kept + 1, count);
        rows.linkDistancesFrom(candidates[kept]).measure(farther, farther.length, fromLink);
        count = kept;
        for (int i = 0; i < farther.length; i++) {
            int index = kept + 1 + i;
            if (MUCH_NEARER * fromLink[i] > fromRow[index]) {
                candidates[count] = farther[i];
                fromRow[count] = fromRow[index];
                isShadowed[count++] = isShadowed[index] || fromLink[i] < fromRow[index];
            }
        }
    }
}
