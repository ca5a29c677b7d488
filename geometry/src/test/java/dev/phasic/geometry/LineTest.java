package dev.phasic.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.phasic.geometry.Refinement.Result;
import dev.phasic.geometry.Refinement.Stop;
import dev.phasic.geometry.RoundingTest.Writing;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Points that lie on a line within rounding error. */
class LineTest {
    /** Returns points in equal steps along a line, which may pass through the origin from far away. */
    private static double[] line(Random random) {
        double stepX = random.nextInt(1, 30) / 10.0;
        double stepY = random.nextInt(-30, 30) / 10.0;
        int count = random.nextInt(3, 400);
        int start = random.nextBoolean() ? 0 : -random.nextInt(count);
        return IntStream.range(0, 2 * count)
                .mapToDouble(i -> (i % 2 == 0 ? stepX : stepY) * start + (i % 2 == 0 ? stepX : stepY) * (i >> 1))
                .toArray();
    }

    @Property(seed = "1", tries = 200)
    void aLineHasNoTriangles(@ForAll Writing writing, @ForAll boolean hasSegment, @ForAll Random random) {
        double[] xy = writing.of(line(random));
        Domain domain = hasSegment ? Domain.of(xy).withSegments(0, 2).withConvexHull() : Domain.of(xy);
        Mesh mesh = Delaunay.triangulate(domain);
        assertThat(mesh.triangleCount()).isZero();
        assertThat(Refinement.minAngle(30).refine(mesh).coordinates()).isEqualTo(xy);
    }

    /** What runs along the line. */
    enum Along {
        NOTHING,
        ONE_SEGMENT,
        CHAIN,
        OVERLAPPING_SEGMENTS;

        int[] ends(int count, Random random) {
            return switch (this) {
                case NOTHING -> new int[0];
                case ONE_SEGMENT -> new int[] {0, count - 1};
                case CHAIN ->
                    IntStream.range(1, 2 * count - 1).map(end -> end / 2).toArray();
                case OVERLAPPING_SEGMENTS ->
                    random.ints(20, 0, count - 2)
                            .flatMap(from -> IntStream.of(from, Math.min(count - 1, from + random.nextInt(1, 9))))
                            .toArray();
            };
        }
    }

    @Property(seed = "2", tries = 300)
    void aLineMayBeOneSideOfAHull(@ForAll Writing writing, @ForAll Along along, @ForAll Random random) {
        double[] line = line(random);
        int end = line.length;
        double width = line[end - 2] - line[0];
        double height = line[end - 1] - line[1];
        double[] xy = Arrays.copyOf(line, end + 2);
        xy[end] = line[0] + width / 2 - height;
        xy[end + 1] = line[1] + height / 2 + width;
        Domain domain = Domain.of(writing.of(xy))
                .withSegments(along.ends(end / 2, random))
                .withConvexHull();
        Result result = Refinement.minAngle(25).run(Delaunay.triangulate(domain));
        assertThat(result.stop()).isIn(Stop.BOUNDS_MET, Stop.SHARP_CORNERS);
        assertThat(result.mesh().quality().minAngle()).isGreaterThan(10);
        assertThat(result.mesh().quality().area())
                .isCloseTo(writing.area((width * width + height * height) / 2), withinPercentage(1e-4));
    }

    @Example
    void givenTrianglesOnALineAreDroppedByRefinement() {
        Mesh sliver = Mesh.of(new double[] {0, 0, 0.1, 0.7, 0.3, 2.1}, new int[] {0, 1, 2});
        assertThat(Refinement.minAngle(20).refine(sliver).triangleCount()).isZero();
    }

    @Example
    void aFarPointOrAHugeAxisMakesNoLine() {
        assertThat(Delaunay.triangulate(new double[] {0, 0, 1, 0, 0, 1, 1e30, 1e30})
                        .triangleCount())
                .isEqualTo(2);
        assertThat(Delaunay.triangulate(new double[] {1e18, 0, 2e18, 1, 3e18, 0})
                        .triangleCount())
                .isOne();
    }
}
