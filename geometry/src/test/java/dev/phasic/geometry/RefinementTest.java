package dev.phasic.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.phasic.geometry.Refinement.Result;
import dev.phasic.geometry.Refinement.Stop;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RefinementTest {
    @Property(seed = "1", tries = 120)
    void meetsTheAngleButAtSharpCorners(
            @ForAll Cloud cloud,
            @ForAll @IntRange(max = 120) int count,
            @ForAll @IntRange(max = 31) int angle,
            @ForAll boolean limited,
            @ForAll long seed,
            @ForAll Schedule schedule) {
        double[] xy = cloud.of(count, seed);
        Mesh coarse = Delaunay.triangulate(xy);
        // With a limit, even one that is never reached, every point goes in by reservations.
        Refinement refinement = limited ? Refinement.minAngle(angle).maxPoints(1_000_000) : Refinement.minAngle(angle);
        Result result = schedule.run(() -> refinement.run(coarse));
        Mesh fine = result.mesh();
        assertThat(result).isEqualTo(refinement.run(coarse));
        assertThat(coarse).isEqualTo(Delaunay.triangulate(xy));
        assertThat(Arrays.copyOf(fine.coordinates(), xy.length)).isEqualTo(xy);
        Oracle.assertDelaunay(fine);
        assertThat(result.stop()).isIn(Stop.BOUNDS_MET, Stop.SHARP_CORNERS);
        assertThat(IntStream.range(0, fine.triangleCount())
                        .filter(t -> fine.minAngle(t) < angle - 1e-9)
                        .count())
                .isLessThanOrEqualTo(result.badTriangles());
        if (cloud != Cloud.HUGE && fine.triangleCount() > 0) {
            assertThat(fine.quality().area()).isCloseTo(coarse.quality().area(), withinPercentage(1e-4));
        }
    }

    @Property(seed = "2", tries = 40)
    void keepsSegmentsAndMeetsTheArea(
            @ForAll @IntRange(max = 8) int count, @ForAll Random random, @ForAll Schedule schedule) {
        int[] ends = random.ints(2L * count, 0, 12).toArray();
        Mesh coarse = Delaunay.triangulate(Domain.of(Points.inSquare(12, random.nextLong()))
                .withSegments(ends)
                .withConvexHull());
        Mesh fine = schedule.run(() -> Refinement.minAngle(28).maxArea(0.003).refine(coarse));
        Oracle.assertDelaunay(fine);
        assertThat(fine.quality().maxArea()).isLessThanOrEqualTo(0.003);
        IntStream.range(0, count)
                .forEach(segment -> Oracle.assertCovered(fine, ends[2 * segment], ends[2 * segment + 1]));
    }

    @Example
    void patchesAndSeamsGiveOneSmallMesh() {
        Mesh coarse = Delaunay.triangulate(Points.inSquare(35_000, 1));
        Mesh fine = Schedule.shuffled(1)
                .withGrain(50)
                .withThreads(3)
                .run(() -> Refinement.minAngle(30).refine(coarse));
        assertThat(fine)
                .isEqualTo(
                        Schedule.sequential().run(() -> Refinement.minAngle(30).refine(coarse)));
        Oracle.assertDelaunay(fine);
        assertThat(fine.quality().minAngle()).isGreaterThan(30 - 1e-9);
        assertThat(fine.pointCount()).isLessThan(3 * 35_000);
    }

    @Example
    void saysWhyItStopped() {
        assertThat(Refinement.minAngle(33)
                        .run(Delaunay.triangulate(DelaunayTest.bracket()))
                        .stop())
                .isEqualTo(Stop.BOUNDS_MET);
        assertThat(Refinement.minAngle(30)
                        .run(Delaunay.triangulate(new double[] {0, 0, 10, 0, 9, 0.8}))
                        .stop())
                .isEqualTo(Stop.SHARP_CORNERS);
        double[] tooClose = {0, 0, 2, 0, 2, 2, 0, 2, 1, 1, Math.nextUp(1.0), 1};
        assertThat(Refinement.minAngle(30).run(Delaunay.triangulate(tooClose)).stop())
                .isEqualTo(Stop.PRECISION);

        Result capped = Refinement.minAngle(45).maxPoints(77).run(Delaunay.triangulate(Points.inSquare(500, 1)));
        assertThat(capped.stop()).isEqualTo(Stop.MAX_POINTS);
        assertThat(capped.pointsAdded()).isEqualTo(77);
    }

    @Example
    void refusesWhatWouldNotEnd() {
        Mesh mesh = Delaunay.triangulate(DelaunayTest.bracket());
        Mesh vast = Delaunay.triangulate(new double[] {-1e308, 0, 1e308, 0, 0, 1});
        assertThatThrownBy(() -> Refinement.minAngle(20).refine(vast)).hasMessageContaining("too large");
        assertThatThrownBy(() -> Refinement.minAngle(34).refine(mesh)).hasMessageContaining("maxPoints");
        assertThatThrownBy(() -> Refinement.minAngle(20).maxArea(1e-12).refine(mesh))
                .hasMessageContaining("triangles that a mesh holds");
    }
}
