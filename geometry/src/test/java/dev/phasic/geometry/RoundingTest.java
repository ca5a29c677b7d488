package dev.phasic.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.phasic.geometry.Refinement.Result;
import dev.phasic.geometry.Refinement.Stop;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Segments and points that meet within rounding error. */
class RoundingTest {
    /** Ways to write coordinates down, each of which rounds them. */
    enum Writing {
        AS_COMPUTED,
        MAP_GRID,
        TINY,
        FIFTEEN_DIGITS;

        double[] of(double... values) {
            return DoubleStream.of(values)
                    .map(value -> switch (this) {
                        case AS_COMPUTED -> value;
                        case MAP_GRID -> 4_500_000.1 + value;
                        case TINY -> 1e-7 * value;
                        case FIFTEEN_DIGITS ->
                            new BigDecimal(value).round(new MathContext(15)).doubleValue();
                    })
                    .toArray();
        }

        double area(double plain) {
            return this == TINY ? 1e-14 * plain : plain;
        }
    }

    private static void assertMeetsBounds(Domain domain, double area) {
        Result result = Refinement.minAngle(30).maxArea(area / 200).run(Delaunay.triangulate(domain));
        Oracle.assertDelaunay(result.mesh());
        assertThat(result.stop()).isEqualTo(Stop.BOUNDS_MET);
        assertThat(result.mesh().quality().area()).isCloseTo(area, withinPercentage(1e-6));
        assertThat(result.pointsAdded()).isLessThan(600);
    }

    @Property(seed = "1", tries = 200)
    void aSegmentGoesThroughAJunctionOnIt(@ForAll Writing writing, @ForAll boolean stemFirst, @ForAll Random random) {
        double left = random.nextInt(30, 70) / 10.0;
        double right = random.nextInt(30, 70) / 10.0;
        double x = random.nextInt(10, 90) / 9.7;
        double[] xy =
                writing.of(0, 0, 10, 0, 10, 10, 0, 10, 0, left, 10, right, x, left + (right - left) * x / 10, x, 10);
        int[] ends = stemFirst
                ? new int[] {6, 7, 4, 5, 0, 1, 1, 2, 2, 3, 3, 0}
                : new int[] {0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 6, 7};
        assertMeetsBounds(Domain.of(xy).withSegments(ends), writing.area(100));
    }

    @Property(seed = "2", tries = 100)
    void parcelsMayShareAPartOfASide(@ForAll Writing writing, @ForAll Random random) {
        double slope = random.nextInt(1, 30) / 97.0;
        double a = random.nextDouble(1, 4);
        double b = random.nextDouble(6, 9);
        double[] lower = writing.of(0, 0, 10, 0, 10, 2 + 10 * slope, 0, 2);
        double[] upper = writing.of(a, 2 + a * slope, b, 2 + b * slope, b, 8, a, 8);
        double area = 20 + 50 * slope + (b - a) * (6 - (a + b) / 2 * slope);
        assertMeetsBounds(Domain.ofRings(List.of(lower, upper)), writing.area(area));
    }

    @Example
    void twoCopiesOfASideLeaveNoStrip() {
        double y = 0.1 + 0.2;
        Domain parcels = Domain.ofRings(
                List.of(new double[] {0, 0, 1, 0, 1, 0.3, 0, 0.3}, new double[] {0, y, 1, y, 1, 1, 0, 1}));
        Result result = Refinement.minAngle(30).maxArea(0.01).run(Delaunay.triangulate(parcels));
        assertThat(result.mesh().quality().maxArea()).isLessThanOrEqualTo(0.01);
        assertThat(result.mesh().quality().area()).isCloseTo(1, withinPercentage(1e-9));
        assertThat(result.pointsAdded()).isLessThan(300);
    }

    @Example
    void aTriangleThatCannotBeMendedBlocksNoOther() {
        double[] xy = {0, 0, 2, 0, 2, 2, 0, 2, 1, 1, Math.nextUp(1.0), 1};
        Result result = Refinement.minAngle(30).maxArea(0.001).run(Delaunay.triangulate(xy));
        assertThat(result.mesh().quality().maxArea()).isLessThanOrEqualTo(0.001);
        assertThat(result.badTriangles()).isBetween(1, 2);
    }

    @Example
    void aRunawayStopsAndNamesThePlace() {
        double[] xy = {0, 0, 9, 0, 9, 9, 0, 9, 4, 7, 5, 7, 4, 7 + 1e-10, 5, 7 + 1e-10};
        Mesh coarse =
                Delaunay.triangulate(Domain.of(xy).withSegments(4, 5, 6, 7).withConvexHull());
        assertThatThrownBy(() -> Refinement.minAngle(20).refine(coarse))
                .hasMessageMatching("refinement runs away near \\(4\\.\\d+, 7\\.\\d+\\).*");
    }
}
