package dev.phasic.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.testkit.Schedule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Segments that cross many triangles, or meet many other segments. */
class SegmentsTest {
    /** Ways to place points beside a segment from (0, 0) to (100, 0). */
    enum Bank {
        STRAIGHT_ROWS,
        LATTICE,
        SCATTERED,
        /** Its points lie at very different distances, which leaves edges dangling into the cavity. */
        RAGGED;

        double[] point(Random random) {
            int sign = random.nextBoolean() ? 1 : -1;
            return switch (this) {
                case STRAIGHT_ROWS -> new double[] {random.nextInt(100), sign};
                case LATTICE ->
                    new double[] {4 * random.nextInt(25), sign * (1 + random.nextInt(3) * random.nextInt(9))};
                case SCATTERED -> new double[] {random.nextDouble(100), sign * random.nextDouble(0.1, 30)};
                case RAGGED -> new double[] {random.nextDouble(100), sign * Math.exp(random.nextDouble(-4, 5))};
            };
        }
    }

    private static Mesh assertConstrainedDelaunay(double[] xy, int[] ends, Schedule schedule) {
        Domain domain = Domain.of(xy).withSegments(ends).withConvexHull();
        Mesh mesh = schedule.run(() -> Delaunay.triangulate(domain));
        assertThat(mesh).isEqualTo(Delaunay.triangulate(domain));
        Oracle.assertDelaunay(mesh);
        int used = mesh.pointCount() - mesh.unusedPoints().length;
        assertThat(mesh.triangleCount()).isEqualTo(2 * used - 2 - mesh.boundary().length / 2);
        for (int end = 0; end < ends.length; end += 2) {
            Oracle.assertCovered(mesh, ends[end], ends[end + 1]);
        }
        return mesh;
    }

    @Property(seed = "1", tries = 400)
    void aLongSegmentLeavesTheMeshDelaunay(
            @ForAll Bank bank, @ForAll boolean slanted, @ForAll Random random, @ForAll Schedule schedule) {
        int count = random.nextInt(5, 80);
        double[] xy = Arrays.copyOf(new double[] {0, 0, 100, 0}, 2 * count);
        for (int point = 2; point < count; point++) {
            System.arraycopy(bank.point(random), 0, xy, 2 * point, 2);
        }
        for (int point = 0; slanted && point < count; point++) {
            xy[2 * point + 1] += 0.7 * xy[2 * point];
        }
        assertConstrainedDelaunay(xy, new int[] {0, 1}, schedule);
    }

    @Property(seed = "2", tries = 200)
    void theSegmentsOfAFanMayComeInAnyOrderAndDirection(
            @ForAll Bank bank, @ForAll Random random, @ForAll Schedule schedule) {
        int count = random.nextInt(10, 60);
        double[] xy = new double[2 * count];
        for (int point = 1; point < count; point++) {
            System.arraycopy(bank.point(random), 0, xy, 2 * point, 2);
        }
        xy[0] = random.nextInt(-20, 50);
        int[] tips = random.ints(count / 2, 1, count).toArray();
        int[] outwards = IntStream.of(tips).flatMap(tip -> IntStream.of(0, tip)).toArray();
        int[] inwards =
                IntStream.of(tips).sorted().flatMap(tip -> IntStream.of(tip, 0)).toArray();
        assertThat(triangles(assertConstrainedDelaunay(xy, inwards, schedule)))
                .isEqualTo(triangles(assertConstrainedDelaunay(xy, outwards, schedule)));
    }

    private static Set<Set<Integer>> triangles(Mesh mesh) {
        int[] corners = mesh.triangles();
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(t -> Set.of(corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]))
                .collect(Collectors.toSet());
    }

    @Property(seed = "3", tries = 60)
    void segmentsCrossAGridInAllDirections(
            @ForAll RoundingTest.Writing writing, @ForAll Random random, @ForAll Schedule schedule) {
        double[] grid = IntStream.range(0, 2 * 49)
                .mapToDouble(i -> i % 2 == 0 ? i / 2 % 7 : Math.floorDiv(i, 14))
                .toArray();
        assertConstrainedDelaunay(writing.of(grid), random.ints(30, 0, 49).toArray(), schedule);
    }

    @Property(seed = "4", tries = 200)
    void aCrossingIsTheNearestDouble(@ForAll @IntRange(min = -900, max = 900) int exponent, @ForAll Random random) {
        double unit = Math.scalb(1.0, exponent);
        double below = unit * random.nextDouble(0.1, 1);
        double above = unit * random.nextDouble(0.1, 1);
        double left = unit * random.nextDouble(-1, 1);
        double right = unit * random.nextDouble(-1, 1);
        double[] xy = {-2 * unit, 0, 2 * unit, 0, left, -below, right, above};
        BigDecimal x = new BigDecimal(left)
                .multiply(new BigDecimal(above))
                .add(new BigDecimal(right).multiply(new BigDecimal(below)))
                .divide(new BigDecimal(above).add(new BigDecimal(below)), MathContext.DECIMAL128);
        assertThat(Delaunay.triangulate(Domain.of(xy).withSegments(0, 1, 2, 3)).coordinates())
                .endsWith(Double.parseDouble(x.toString()), 0);
    }

    @Property(seed = "5", tries = 20)
    void theFirstOfOverlappingSegmentsGivesTheMarker(@ForAll @IntRange(min = 2, max = 30) int copies) {
        int[] ends = IntStream.range(0, 2 * copies).map(end -> end % 2).toArray();
        Domain domain = Domain.of(new double[] {0, 0, 10, 0, 5, 1, 5, -1})
                .withSegments(ends)
                .withSegmentMarkers(IntStream.range(0, copies).map(i -> -i).toArray())
                .withConvexHull();
        assertThat(Delaunay.triangulate(domain).segmentMarkers()).containsExactly(-1);
    }
}
