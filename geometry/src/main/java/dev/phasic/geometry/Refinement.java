package dev.phasic.geometry;

import dev.phasic.geometry.internal.mesh.Triangles;
import dev.phasic.geometry.internal.refinement.Bounds;
import dev.phasic.geometry.internal.refinement.Refiner;
import dev.phasic.geometry.internal.segments.Carving;
import dev.phasic.geometry.internal.segments.Flips;
import dev.phasic.hashtable.internal.words.Tables;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Delaunay refinement in parallel: adds points until the triangles meet bounds on their angles and areas.
 *
 * <pre>{@code
 * Mesh fine = Refinement.minAngle(30).maxArea(0.01).refine(mesh);
 * }</pre>
 *
 * <p>The result is a function of the mesh and the bounds, and the work is about linear in its size. It is constrained
 * Delaunay, and starts with the input's points. It meets the bound on area of each {@link Domain.Region}, and carries
 * the mesh's data. The boundary and the segments are kept, up to the rounding of the points that split them. Only
 * triangles forced by a corner of the input under 60 degrees stay thin, unless doubles run out of precision. Instances
 * are immutable.
 */
public final class Refinement {
    /**
     * The largest bound on the smallest angle, in degrees, for which refinement terminates in practice. A larger bound
     * requires {@link #maxPoints}.
     */
    public static final double MAX_UNLIMITED_ANGLE = 33;

    private static final int UNLIMITED = -1;
    private static final double MAX_COORDINATE = 1e305;

    private final double minAngle;
    private final double maxArea;
    private final @Nullable DoubleBinaryOperator areaAt;
    private final int maxPoints;

    /** Why refinement stopped. */
    public enum Stop {
        /** Every triangle meets the bounds. */
        BOUNDS_MET,

        /** The only bad triangles are forced by sharp corners of the input. */
        SHARP_CORNERS,

        /** As many points were added as {@link #maxPoints} allows. */
        MAX_POINTS,

        /**
         * Some bad triangles are so small or flat that the point that would improve them cannot be represented in
         * doubles.
         */
        PRECISION
    }

    /**
     * A refined mesh, and how refinement went.
     *
     * @param mesh the refined mesh
     * @param stop why refinement stopped
     * @param pointsAdded the number of new points, which come after the input's points
     * @param badTriangles how many triangles still violate a bound
     */
    public record Result(Mesh mesh, Stop stop, int pointsAdded, int badTriangles) {}

    /** Follows the progress of a refinement. It is called on the thread that started it. */
    @FunctionalInterface
    public interface Listener {
        /** Receives the number of points added so far, and roughly how many bad triangles remain to be refined. */
        void roundEnded(int pointsAdded, int waitingTriangles);
    }

    private Refinement(double minAngle, double maxArea, @Nullable DoubleBinaryOperator areaAt, int maxPoints) {
        this.minAngle = minAngle;
        this.maxArea = maxArea;
        this.areaAt = areaAt;
        this.maxPoints = maxPoints;
    }

    /**
     * Returns the refinement that leaves no angle under this many degrees.
     *
     * @throws IllegalArgumentException if the angle is not from 0 to 60
     */
    public static Refinement minAngle(double degrees) {
        if (!(degrees >= 0 && degrees <= 60)) {
            throw new IllegalArgumentException("the smallest angle must be from 0 to 60 degrees, but is " + degrees);
        }
        return new Refinement(degrees + 0.0, Double.POSITIVE_INFINITY, null, UNLIMITED);
    }

    /**
     * Returns this refinement, leaving no triangle larger than the area.
     *
     * @throws IllegalArgumentException if the area is not positive
     */
    public Refinement maxArea(double area) {
        if (!(area > 0)) {
            throw new IllegalArgumentException("the largest area must be positive, but is " + area);
        }
        return new Refinement(minAngle, area, areaAt, maxPoints);
    }

    /**
     * Returns this refinement, leaving no triangle larger than a size function gives at its centroid. Several threads
     * call the function at once. It must return a positive area, or infinity where any size will do, and always the
     * same value for the same point. It is evaluated only at centroids, so a small area of low values may be missed:
     * let it vary gradually.
     *
     * <pre>{@code
     * Refinement.minAngle(30).maxAreaAt((x, y) -> 1e-4 + 0.01 * Math.hypot(x, y));
     * }</pre>
     */
    public Refinement maxAreaAt(DoubleBinaryOperator sizeFunction) {
        return new Refinement(minAngle, maxArea, Objects.requireNonNull(sizeFunction, "sizeFunction"), maxPoints);
    }

    /**
     * Returns this refinement, stopping when it has added this many points.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Refinement maxPoints(int added) {
        if (added < 0) {
            throw new IllegalArgumentException("the most points to add must not be negative, but is " + added);
        }
        return new Refinement(minAngle, maxArea, areaAt, added);
    }

    /**
     * Returns the refined mesh. The input is not changed. If all its triangles are flat within rounding error, the
     * result has no triangles.
     *
     * @throws IllegalArgumentException if {@link #maxPoints} is not set and either the angle is over 33 degrees, the
     *     area would need more triangles than a mesh holds, or two segments lie so close that they would take millions
     *     of points; or if a coordinate is beyond 10<sup>305</sup>
     */
    public Mesh refine(Mesh mesh) {
        return run(mesh).mesh();
    }

    /** Refines as {@link #refine} does, and also says why it stopped. */
    public Result run(Mesh mesh) {
        return run(mesh, (pointsAdded, waitingTriangles) -> {});
    }

    /** Refines as {@link #run(Mesh)} does, and calls the listener after each round. */
    public Result run(Mesh mesh, Listener listener) {
        checkRange(mesh.triangles);
        if (maxPoints == UNLIMITED && minAngle > MAX_UNLIMITED_ANGLE) {
            throw new IllegalArgumentException(
                    "refinement to " + minAngle + " degrees may never end: give it maxPoints");
        }
        Triangles triangles = Carving.peelSlivers(mesh.triangles);
        if (!mesh.data.isDelaunay()) {
            Flips.legaliseAll(triangles);
        }
        double[] areas = DoubleStream.concat(
                        DoubleStream.of(maxArea),
                        mesh.data.regions().stream().mapToDouble(region -> Math.min(maxArea, region.maxArea())))
                .toArray();
        var refiner = new Refiner(triangles, new Bounds(minAngle, areas, areaAt), listener::roundEnded);
        if (maxPoints == UNLIMITED) {
            refiner.run();
        } else {
            refiner.runInRounds(maxPoints, Tables.DETERMINISTIC);
        }

        int[] bad = refiner.badTriangles();
        boolean unmended = IntStream.of(bad).anyMatch(refiner::needsMending);
        int added = triangles.points - mesh.pointCount();
        Stop stop = unmended
                ? (added == maxPoints ? Stop.MAX_POINTS : Stop.PRECISION)
                : bad.length > 0 ? Stop.SHARP_CORNERS : Stop.BOUNDS_MET;

        return new Result(
                new Mesh(triangles, mesh.data.refined(refiner.inheritedLabels(mesh.data.labels()))),
                stop,
                added,
                bad.length);
    }

    private static void checkRange(Triangles mesh) {
        double largest = Math.max(mesh.largest(0), mesh.largest(1));
        if (largest > MAX_COORDINATE) {
            throw new IllegalArgumentException(
                    "a coordinate of " + largest + " is too large to refine: lengths would overflow");
        }
    }
}
