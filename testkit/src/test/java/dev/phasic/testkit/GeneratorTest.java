package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.internal.random.Xoroshiro;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final IndexedRandom RANDOM = IndexedRandom.of(7);
    private static final int DRAWS = 1 << 20;

    @Test
    void overridesEveryMethodThatThisJdkHas() throws NoSuchMethodException {
        for (Method method : RandomGenerator.class.getMethods()) {
            if (!Modifier.isStatic(method.getModifiers()) && !method.getName().equals("isDeprecated")) {
                Method own = RANDOM.generator(0).getClass().getMethod(method.getName(), method.getParameterTypes());
                assertThat(own.getDeclaringClass()).as("%s", method).isNotEqualTo(RandomGenerator.class);
            }
        }
    }

    /** These are promised for every JDK and every later release. Never paste in new ones. */
    @Test
    void everyMethodKeepsItsBits() throws ReflectiveOperationException {
        RandomGenerator random = RANDOM.generator(3);
        assertThat(random.nextLong()).isEqualTo(-3043291055606956040L);
        long digest = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] bytes = new byte[11];
            random.nextBytes(bytes);
            digest =
                    31 * digest + Arrays.hashCode(bytes) + drawOneOfEach(random).hashCode();
        }
        assertThat(digest).isEqualTo(-2861342808814143892L);

        var evenlySpaced = (DoubleStream) random.getClass()
                .getMethod("equiDoubles", double.class, double.class, boolean.class, boolean.class)
                .invoke(random, -1, 3, false, true);
        assertThat(Stream.of(
                                random.ints().limit(9),
                                random.ints(9),
                                random.ints(-4, 5).limit(9),
                                random.ints(9, -4, 5),
                                random.longs().limit(9),
                                random.longs(9).parallel(),
                                random.longs(-4, 5).limit(9),
                                random.longs(9, -4, 5),
                                random.doubles().limit(9),
                                random.doubles(9),
                                random.doubles(-4, 5).limit(9),
                                random.doubles(9, -4, 5),
                                evenlySpaced.limit(9))
                        .flatMap(stream -> StreamSupport.stream(stream.spliterator(), false))
                        .toList()
                        .hashCode())
                .isEqualTo(-605301805);
    }

    private static List<Object> drawOneOfEach(RandomGenerator random) {
        return List.of(
                random.nextBoolean(),
                random.nextInt(),
                random.nextInt(1000),
                random.nextInt(Integer.MIN_VALUE, Integer.MAX_VALUE),
                random.nextLong(Long.MAX_VALUE / 3 * 2),
                random.nextLong(Long.MIN_VALUE, 5),
                random.nextFloat(),
                random.nextFloat(3),
                random.nextFloat(-Float.MAX_VALUE, Float.MAX_VALUE),
                random.nextDouble(),
                random.nextDouble(3),
                random.nextDouble(-Double.MAX_VALUE, Double.MAX_VALUE),
                random.nextGaussian(),
                random.nextGaussian(5, 2),
                random.nextExponential());
    }

    @Test
    void followsTheRecurrenceOfTheJdksOwnXoroshiro() {
        // The JDK reads these bytes as its two words of state.
        byte[] seed = {0, 0, 0, 0, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 9};
        assertThat(new Xoroshiro(5, 9).longs(100).toArray())
                .isEqualTo(RandomGeneratorFactory.of("Xoroshiro128PlusPlus")
                        .create(seed)
                        .longs(100)
                        .toArray());
    }

    /** Pearson's statistic lies within five standard deviations of its mean. */
    private static void assertUniform(int cells, IntUnaryOperator cellOfDraw) {
        int[] counts = new int[cells];
        IntStream.range(0, DRAWS).forEach(i -> counts[cellOfDraw.applyAsInt(i)]++);
        double expected = (double) DRAWS / cells;
        double statistic = IntStream.of(counts)
                .mapToDouble(count -> (count - expected) * (count - expected) / expected)
                .sum();
        assertThat(statistic).isCloseTo(cells - 1, within(5 * Math.sqrt(2.0 * cells)));
    }

    @Test
    void neighbouringIndicesSeedsAndDrawsAreIndependent() {
        assertUniform(
                1024,
                i -> 32 * RANDOM.generator(2L * i).nextInt(32)
                        + RANDOM.generator(2L * i + 1).nextInt(32));
        assertUniform(
                1024,
                i -> 32 * IndexedRandom.of(i).generator(1).nextInt(32)
                        + IndexedRandom.of(i + 1).generator(0).nextInt(32));
        assertUniform(1024, i -> 32 * RANDOM.generator(i).nextInt(32) + RANDOM.intAt(i, 32));
        assertUniform(4096, i -> {
            RandomGenerator random = RANDOM.generator((long) i << 32);
            return 256 * (int) (random.nextLong() & 15) + 16 * random.nextInt(16) + (int) (16 * random.nextDouble());
        });
    }

    @Test
    void gaussiansAndExponentialsHaveTheirShapesIntoTheTails() {
        assertUniform(1000, i -> (int) (1000 * Math.exp(-RANDOM.generator(i).nextExponential())));
        // Two Gaussians have a uniform angle and an exponential squared length.
        assertUniform(1600, i -> {
            RandomGenerator random = RANDOM.generator(i);
            double x = random.nextGaussian();
            double y = random.nextGaussian();
            return 8 * (int) (200 * Math.exp(-(x * x + y * y) / 2)) + (int) (4 + 4 * Math.atan2(y, x) / Math.PI) % 8;
        });
        assertThat(countAbove(4, i -> Math.abs(RANDOM.generator(i).nextGaussian())))
                .isCloseTo(1063, within(140));
        assertThat(countAbove(9, i -> RANDOM.generator(i).nextExponential())).isCloseTo(2070, within(190));
    }

    private static int countAbove(double bound, IntToDoubleFunction draw) {
        return (int) IntStream.range(0, 16 * DRAWS)
                .filter(i -> draw.applyAsDouble(i) > bound)
                .count();
    }

    @Test
    void emptyRangesAreRefused() {
        RandomGenerator random = RANDOM.generator(0);
        assertThatThrownBy(() -> random.nextInt(0)).hasMessage("the bound must be above 0, but is 0");
        assertThatThrownBy(() -> random.doubles(1, Double.NaN)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> random.ints(-1)).hasMessageContaining("-1");
        assertThat(random.doubles(100, 1, Math.nextUp(1.0)).toArray()).containsOnly(1);
    }
}
