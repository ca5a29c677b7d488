package dev.phasic.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.phasic.geometry.Domain.Region;
import dev.phasic.testkit.Schedule;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Rings, regions, attributes, markers, given triangles and size functions. */
class MeshDataTest {
    private static double plane(double x, double y) {
        return 100 + x + 10 * y;
    }

    /** Two layers, with an upright segment that crosses the one between them. */
    private static Domain layers(double lowerArea) {
        double[] xy = {0, 0, 4, 0, 4, 1, 4, 2, 0, 2, 0, 1, 1, 0.5, 1, 1.5};
        return Domain.of(xy)
                .withSegments(0, 1, 1, 3, 3, 4, 4, 0, 5, 2, 6, 7)
                .withSegmentMarkers(10, 0, 20, 0, 30, 40)
                .withPointMarkers(0, 5, 0, 0, 0, 0, 0, 0)
                .withHeights(at(xy, (x, y) -> 7))
                .withAttributes(List.of(at(xy, MeshDataTest::plane)))
                .withRegions(List.of(new Region(2, 0.5, 7, lowerArea), new Region(2, 1.5, 8)));
    }

    private static double[] at(double[] xy, DoubleBinaryOperator function) {
        return IntStream.range(0, xy.length / 2)
                .mapToDouble(i -> function.applyAsDouble(xy[2 * i], xy[2 * i + 1]))
                .toArray();
    }

    @Property(seed = "1", tries = 30)
    void dataComesThrough(
            @ForAll @IntRange(min = 1, max = 300) int fineness, @ForAll boolean inRounds, @ForAll Schedule schedule) {
        Refinement refinement = inRounds ? Refinement.minAngle(30).maxPoints(1_000_000) : Refinement.minAngle(30);
        Mesh coarse = Delaunay.triangulate(layers(1.0 / fineness));
        Mesh fine = schedule.run(() -> refinement.refine(coarse));
        assertThat(fine).isEqualTo(refinement.refine(coarse));
        assertLayers(fine, 1.0 / fineness);
        assertLayers(Refinement.minAngle(30).maxArea(0.01).refine(fine).withoutUnusedPoints(), 0.01);
    }

    @Example
    void dataCrossesTheSeamsOfPatches() {
        Mesh coarse = Delaunay.triangulate(layers(5e-5));
        Mesh fine = Schedule.shuffled(1)
                .withThreads(3)
                .run(() -> Refinement.minAngle(30).refine(coarse));
        assertThat(fine)
                .isEqualTo(
                        Schedule.sequential().run(() -> Refinement.minAngle(30).refine(coarse)));
        assertLayers(fine, 5e-5);
        Oracle.assertDelaunay(fine);
    }

    private static void assertLayers(Mesh mesh, double lowerArea) {
        double[] xy = mesh.coordinates();
        assertThat(mesh.heights()).containsOnly(7);
        double[] attribute = mesh.attributes().get(0);
        double[] plane = at(xy, MeshDataTest::plane);
        assertThat(IntStream.range(0, plane.length).filter(i -> Math.abs(attribute[i] - plane[i]) > 1e-9))
                .isEmpty();

        int[] corners = mesh.triangles();
        double[] regions = mesh.triangleAttributes();
        assertThat(IntStream.range(0, mesh.triangleCount()).filter(t -> {
                    double[] p = Oracle.at(xy, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]);
                    boolean isLower = p[1] + p[3] + p[5] < 3;
                    return regions[t] != (isLower ? 7 : 8) || (isLower && area(p) > lowerArea * (1 + 1e-9));
                }))
                .isEmpty();

        int[] ends = mesh.segments();
        assertThat(mesh.segmentMarkers())
                .isEqualTo(IntStream.range(0, ends.length / 2)
                        .mapToObj(i -> Oracle.at(xy, ends[2 * i], ends[2 * i + 1]))
                        .mapToInt(p -> p[1] == p[3] ? (p[1] == 0 ? 10 : p[1] == 1 ? 30 : 20) : p[0] == 1 ? 40 : 1)
                        .toArray());
        int[] markers = mesh.pointMarkers();
        assertThat(markers[1]).isEqualTo(5);
        assertThat(IntStream.range(2, markers.length)
                        .filter(i -> xy[2 * i + 1] == 0)
                        .map(i -> markers[i]))
                .allMatch(marker -> marker == 10);
    }

    private static double area(double[] p) {
        return ((p[2] - p[0]) * (p[5] - p[1]) - (p[3] - p[1]) * (p[4] - p[0])) / 2;
    }

    private static double[] square(double from, double to) {
        return new double[] {from, from, to, from, to, to, from, to, from, from};
    }

    @Example
    void ringsNestAndTheirHolesCanBeFoundAgain() {
        Domain lake = Domain.ofRings(List.of(square(0, 10), square(1, 9), square(2, 8), square(3, 4), square(20, 21)));
        Mesh mesh = Refinement.minAngle(25).refine(Delaunay.triangulate(lake));
        assertThat(lake.pointCount()).isEqualTo(20);
        assertThat(mesh.quality().area()).isCloseTo(100 - 64 + 36 - 1 + 1, within(1e-9));
        assertThat(mesh.holes()).hasSize(4);
        Domain again =
                Domain.of(mesh.coordinates()).withSegments(mesh.boundary()).withHoles(mesh.holes());
        assertThat(Delaunay.triangulate(again).quality().area())
                .isCloseTo(mesh.quality().area(), within(1e-9));
    }

    @Example
    void unusedPointsCanBeDropped() {
        double[] xy = {0, 0, 1, 0, 0, 0, 0, 1};
        Mesh mesh = Delaunay.triangulate(Domain.of(xy)
                .withHeights(new double[] {5, 6, 9, 7})
                .withSegments(0, 1, 1, 3, 3, 2)
                .withSegmentMarkers(4, 4, 4));
        assertThat(mesh.unusedPoints()).containsExactly(2);
        Mesh kept = mesh.withoutUnusedPoints();
        assertThat(kept.triangles()).containsExactlyInAnyOrder(0, 1, 2);
        assertThat(kept.heights()).containsExactly(5, 6, 7);
        assertThat(kept.segmentMarkers()).containsExactly(4, 4, 4);
    }

    @Property(seed = "2", tries = 30)
    void givenTrianglesKeepTheirDomain(@ForAll @IntRange(min = 1, max = 30) int stretch, @ForAll Schedule schedule) {
        Mesh original = Refinement.minAngle(20).maxArea(1).refine(Delaunay.triangulate(DelaunayTest.bracket()));
        // Mirrored and stretched, the triangles are clockwise and no longer Delaunay.
        double[] xy = original.coordinates();
        IntStream.range(0, xy.length / 2).forEach(i -> xy[2 * i] *= -stretch);
        Mesh given = schedule.run(() -> Mesh.of(xy, original.triangles()));
        Mesh fine = Refinement.minAngle(28).refine(given);
        assertThat(given.boundary()).hasSameSizeAs(original.boundary());
        Oracle.assertDelaunay(fine);
        assertThat(fine.quality().minAngle()).isGreaterThan(28 - 1e-9);
        assertThat(fine.quality().area()).isCloseTo(38.0 * stretch, within(1e-9));
    }

    @Example
    void aSizeFunctionBoundsEachTriangleAtItsCentroid() {
        DoubleBinaryOperator size = (x, y) -> 1e-5 + 2e-4 * Math.hypot(x, y);
        Mesh mesh = Refinement.minAngle(25).maxAreaAt(size).refine(Delaunay.triangulate(square(0, 2)));
        double[] xy = mesh.coordinates();
        int[] corners = mesh.triangles();
        assertThat(IntStream.range(0, mesh.triangleCount())
                        .mapToObj(t -> Oracle.at(xy, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]))
                        .mapToDouble(
                                p -> area(p) / size.applyAsDouble((p[0] + p[2] + p[4]) / 3, (p[1] + p[3] + p[5]) / 3))
                        .summaryStatistics())
                .matches(ratios -> ratios.getMax() <= 1 + 1e-9 && ratios.getAverage() > 0.5);
    }

    @Example
    void badInputIsNamed() {
        double[] xy = {0, 0, 1, 0, 0, 1, 2, 0, 1, 1};
        assertThatThrownBy(() -> Mesh.of(xy, new int[] {0, 1, 9})).hasMessageContaining("the corner 9");
        assertThatThrownBy(() -> Mesh.of(xy, new int[] {0, 1, 3})).hasMessageContaining("triangle 0 is flat");
        assertThatThrownBy(() -> Mesh.of(xy, new int[] {0, 1, 2, 0, 1, 4})).hasMessageContaining("overlap");
        assertThatThrownBy(() -> Domain.of(xy).withHeights(new double[2]))
                .hasMessage("there are 5 points but 2 heights");
        assertThatThrownBy(() -> Domain.ofRings(List.of(new double[] {0, 0, 1, 1, 0, 0})))
                .hasMessageContaining("three points");
        assertThatThrownBy(() -> Refinement.minAngle(20).maxAreaAt((x, y) -> 0).refine(Delaunay.triangulate(xy)))
                .hasMessageContaining("must be positive");
    }
}
