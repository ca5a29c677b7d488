package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.IndexedRandom;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SamplingTest {
    private static final IndexedRandom RANDOM = IndexedRandom.of(42);

    /** These bits are promised for every later release. */
    @Example
    void theBitsArePinned() {
        double[] weights =
                IntStream.range(0, 10_000).mapToDouble(i -> i % 7 / 10.0).toArray();
        assertThat(Arrays.stream(new int[][] {
                            RANDOM.permutation(10),
                            RANDOM.permutation(300_000),
                            RANDOM.sample(5, 10),
                            RANDOM.sample(1000, 10_000),
                            RANDOM.sample(5, Integer.MAX_VALUE),
                            RANDOM.weighted(1000, weights)
                        })
                        .mapToInt(Arrays::hashCode)
                        .toArray())
                .containsExactly(916802140, -483325537, 30598466, 1321453446, 69198300, -352676196);
    }

    @Property(seed = "1", tries = 20)
    void noScheduleChangesADraw(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 150_000) int n, @ForAll Schedule schedule) {
        IndexedRandom random = IndexedRandom.of(seed);
        int[] order = schedule.run(() -> random.permutation(n));
        assertThat(order).isEqualTo(random.permutation(n));
        assertThat(IntStream.of(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, n).toArray());
        int[] sample = schedule.run(() -> random.sample(n / 10, n));
        assertThat(sample).isEqualTo(random.sample(n / 10, n));
        assertThat(IntStream.of(sample).filter(i -> i >= 0 && i < n).distinct().count())
                .isEqualTo(n / 10);
        double[] weights =
                IntStream.of(order).asDoubleStream().map(i -> i + 0.1).toArray();
        assertThat(schedule.run(() -> random.weighted(500, weights))).isEqualTo(random.weighted(500, weights));
    }

    @Example
    void everyOutcomeIsEquallyLikely() {
        assertUniform(24, random -> Arrays.toString(random.permutation(4)));
        assertUniform(20, random -> Arrays.toString(random.sample(2, 5)));
        assertUniform(16 * 15, random -> Arrays.toString(random.sample(2, 16)));
    }

    private static void assertUniform(int outcomes, Function<IndexedRandom, String> draw) {
        Map<String, Long> counts = IntStream.range(0, 400 * outcomes)
                .mapToObj(RANDOM::split)
                .collect(Collectors.groupingBy(draw, Collectors.counting()));
        assertThat(counts).hasSize(outcomes);
        assertThat(counts.values()).allMatch(count -> Math.abs(count - 400) < 90);
    }

    @Example
    void aLargePermutationSendsEachTenthEverywhere() {
        int[] order = RANDOM.permutation(1_000_000);
        int[] counts = new int[100];
        IntStream.range(0, order.length).forEach(i -> counts[i / 100_000 * 10 + order[i] / 100_000]++);
        assertThat(IntStream.of(counts)).allMatch(count -> Math.abs(count - 10_000) < 450);
        assertThat(IntStream.range(1, order.length)
                        .filter(i -> order[i] > order[i - 1])
                        .count())
                .isBetween(498_500L, 501_500L);
    }

    @Example
    void drawsFollowTheirWeightsAtAnyScale() {
        for (double unit : new double[] {1, Double.MIN_VALUE, Double.MAX_VALUE / 3.5}) {
            int[] counts = new int[5];
            IntStream.of(RANDOM.weighted(40_000, new double[] {0, unit, 0, 3 * unit, 0}))
                    .forEach(i -> counts[i]++);
            assertThat(counts[1]).isBetween(9_600, 10_400);
            assertThat(counts[1] + counts[3]).isEqualTo(40_000);
        }
    }

    @Example
    void badArgumentsAreNamed() {
        assertThatThrownBy(() -> RANDOM.permutation(-1)).hasMessageContaining("-1");
        assertThatThrownBy(() -> RANDOM.sample(4, 3)).hasMessageContaining("4 different numbers from among 3");
        assertThatThrownBy(() -> RANDOM.weighted(1, new double[] {1, -2})).hasMessageContaining("weight 1 is -2.0");
        assertThatThrownBy(() -> RANDOM.weighted(1, new double[2])).hasMessageContaining("none of the 2 weights");
    }
}
