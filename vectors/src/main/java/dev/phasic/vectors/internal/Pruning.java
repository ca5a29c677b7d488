package dev.phasic.vectors.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Vamana's robust prune, which chooses a row's links among some candidates. A candidate is <i>shadowed</i> if a kept
 * link is nearer to it than the row is, and is dropped if that link is much nearer. Shadowed candidates get only the
 * room that the others leave, so that a crowd of near rows cannot push out the one link in another direction.
 */
final class Pruning {
    /** How many times nearer a kept link must be for a candidate to be dropped. Its square is 1.2. */
    private static final float MUCH_NEARER = 1.0954451f;

    private final Rows rows;

    // The first "count" places of these arrays hold the candidates that are left, the nearest first.
    private final int[] candidates;
    private final float[] fromRow;
    private final float[] fromLink;
    private final boolean[] isShadowed;
    private int count;

    /** Takes the candidates as keys of {@link Nearest}, and sorts them. */
    Pruning(Rows rows, int row, long[] keys) {
        this.rows = rows;
        candidates = new int[keys.length];
        fromRow = new float[keys.length];
        fromLink = new float[keys.length];
        isShadowed = new boolean[keys.length];
        Arrays.sort(keys);
        for (long key : keys) {
            if (Nearest.row(key) != row) {
                candidates[count] = Nearest.row(key);
                fromRow[count++] = Nearest.distance(key);
            }
        }
    }

    /** Returns up to {@code degree} links. */
    int[] keep(int degree) {
        var kept = new IntArrayList(degree);
        while (count > 0 && kept.size() < degree) {
            int best = placeOfBest();
            kept.add(candidates[best]);
            removeWithThoseBehind(best);
        }
        return kept.toIntArray();
    }

    private int placeOfBest() {
        for (int place = 0; place < count; place++) {
            if (!isShadowed[place]) {
                return place;
            }
        }
        return 0;
    }

    /** Removes a kept candidate, and shadows or drops the farther ones that it leads to. */
    private void removeWithThoseBehind(int kept) {
        int[] farther = Arrays.copyOfRange(candidates, kept + 1, count);
        rows.linksFrom(candidates[kept]).measure(farther, farther.length, fromLink);
        count = kept;
        for (int i = 0; i < farther.length; i++) {
            int place = kept + 1 + i;
            if (MUCH_NEARER * fromLink[i] > fromRow[place]) {
                candidates[count] = farther[i];
                fromRow[count] = fromRow[place];
                isShadowed[count++] = isShadowed[place] || fromLink[i] < fromRow[place];
            }
        }
    }
}
