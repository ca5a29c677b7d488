package dev.phasic.geometry.internal.refinement;

import static dev.phasic.geometry.internal.mesh.Triangles.NONE;
import static dev.phasic.geometry.internal.mesh.Triangles.STRIDE;

import dev.phasic.geometry.internal.mesh.Cavity;
import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.parallel.PriorityWrites;

/**
 * The reservations that cavities place on triangles. A priority from a later round is higher than all earlier ones, so
 * the array needs clearing only when it grows or the round number overflows.
 */
final class TriangleReservations {
    /*
     * From its highest bits down, a priority holds:
     *  - the round;
     *  - the cavity's size class, which is 0 for usual sizes. A large cavity would otherwise keep losing to small
     *    ones, and repeat its costly search in every round;
     *  - the shortness of the triangle's shortest side, since mending the smallest first adds the fewest points;
     *  - its position in the round with the bits reversed, so that a row of equal triangles does not form a chain in
     *    which each loses to the next.
     */
    private static final int PLACE_BITS = 28;
    private static final int SHORTNESS_BITS = 17;
    private static final int SIZE_BITS = 5;
    private static final int MAX_ROUND = (1 << (Long.SIZE - 1 - SIZE_BITS - SHORTNESS_BITS - PLACE_BITS)) - 1;

    private long[] priorities = new long[0];
    private int round;

    /** Returns a positive number that is larger for a shorter length. */
    static int shortness(double length) {
        return (int) ((Long.MAX_VALUE - Double.doubleToRawLongBits(length)) >>> (Long.SIZE - 1 - SHORTNESS_BITS));
    }

    void startRound(Triangles mesh) {
        if (++round > MAX_ROUND || priorities.length < mesh.count) {
            priorities = new long[mesh.cells.length / STRIDE];
            round = 1;
        }
    }

    /** Reserves a cavity's triangles by priority write, and returns the priority. */
    long reserve(Cavity cavity, int shortness, int place) {
        int sizeClass = Integer.SIZE - Integer.numberOfLeadingZeros(cavity.triangles.size() / Round.USUAL_CAVITY);
        long priority = (((long) round << SIZE_BITS | sizeClass) << SHORTNESS_BITS | shortness) << PLACE_BITS
                | Integer.reverse(place) >>> (Integer.SIZE - PLACE_BITS);
        for (int i = 0; i < cavity.triangles.size(); i++) {
            PriorityWrites.writeMax(priorities, cavity.triangles.getInt(i) / STRIDE, priority);
        }
        return priority;
    }

    /**
     * Returns whether a cavity holds the reservations on all its triangles, and no neighbour across its rim is reserved
     * with a higher priority. Winning cavities therefore neither overlap nor share a side, and filling one does not
     * change the triangles or the rim of another.
     */
    boolean wins(Triangles mesh, Cavity cavity, long priority) {
        for (int i = 0; i < cavity.triangles.size(); i++) {
            if (priorities[cavity.triangles.getInt(i) / STRIDE] != priority) {
                return false;
            }
        }
        for (int i = 0; i < cavity.rim.size(); i++) {
            int twin = mesh.twin(cavity.rim.getInt(i));
            if (twin != NONE && priorities[twin / STRIDE] > priority) {
                return false;
            }
        }
        return true;
    }
}
