package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NumberingTest {
    private static final KeyStrategy<Long> LONGS = KeyStrategy.of(Long.class);

    /** Both kinds of numbering, seen as one of longs. */
    private record Subject(Function<long[], int[]> numberAll, LongToIntFunction numberOf, Supplier<List<Long>> keys) {
        static Subject of(LongNumbering numbering) {
            return new Subject(numbering::numberAll, numbering::numberOf, () -> boxed(numbering.keys()));
        }

        static Subject of(Numbering<Long> numbering) {
            return new Subject(keys -> numbering.numberAll(boxed(keys)), numbering::numberOf, numbering::keys);
        }
    }

    enum Kind {
        LONGS,
        OBJECTS,
        OBJECTS_WITH_FEW_HASHES;

        Subject create(TableOptions options) {
            return switch (this) {
                case LONGS -> Subject.of(new LongNumbering(options));
                case OBJECTS -> Subject.of(new Numbering<>(NumberingTest.LONGS, options));
                case OBJECTS_WITH_FEW_HASHES ->
                    Subject.of(new Numbering<>(new Hashed<Long>(key -> key % 5, Long::compare), options));
            };
        }
    }

    private static List<Long> boxed(long[] keys) {
        return LongStream.of(keys).boxed().toList();
    }

    /** Makes a call, and checks it and the whole numbering against the sequential loop. */
    private static void check(Subject numbering, Map<Long, Integer> model, long[] keys) {
        int oldSize = model.size();
        List<Integer> firsts = new ArrayList<>();
        for (int i = 0; i < keys.length; i++) {
            if (model.putIfAbsent(keys[i], model.size()) == null) {
                firsts.add(i);
            }
        }
        int[] numbers = numbering.numberAll.apply(keys);
        assertThat(numbers).isEqualTo(LongStream.of(keys).mapToInt(model::get).toArray());
        assertThat(IntStream.of(Numbering.firstIndices(numbers, oldSize))
                        .boxed()
                        .toList())
                .isEqualTo(firsts);
        assertThat(numbering.keys.get()).isEqualTo(List.copyOf(model.keySet()));
        assertThat(LongStream.concat(LongStream.of(keys), LongStream.range(-20, 20)))
                .allMatch(key -> numbering.numberOf.applyAsInt(key) == model.getOrDefault(key, -1));
    }

    @Property(seed = "1", tries = 200)
    void equalsTheSequentialLoopOverSeveralCalls(
            @ForAll Kind kind,
            @ForAll @IntRange(min = 1, max = 300) int range,
            @ForAll long seed,
            @ForAll Schedule schedule) {
        Subject numbering = kind.create(TableOptions.growing(range % 3 * 50).withSeed(seed));
        Map<Long, Integer> model = new LinkedHashMap<>();
        var random = new Random(seed);
        schedule.run(() -> {
            for (int call = 0; call < 3; call++) {
                check(
                        numbering,
                        model,
                        random.longs(random.nextInt(300), -range, range).toArray());
            }
            check(numbering, model, new long[] {Long.MIN_VALUE, 0, Long.MAX_VALUE, 1L << 32, 0});
        });
    }

    /** Among this many keys, dozens of pairs share the hash bits of a word. */
    @ParameterizedTest
    @EnumSource(names = {"LONGS", "OBJECTS"})
    void takesLongCallsInSlices(Kind kind) {
        Subject numbering = kind.create(TableOptions.growing());
        Map<Long, Integer> model = new LinkedHashMap<>();
        Parallel.withThreads(4, () -> {
            check(numbering, model, new Random(1).longs(500_000, 0, 600_000).toArray());
            check(
                    numbering,
                    model,
                    LongStream.range(0, 300_000).map(i -> (i / 3) << 32).toArray());
        });
    }

    @Property(seed = "2", tries = 200)
    void aCallThatFailsChangesNothing(
            @ForAll @IntRange(max = 1500) int fuse, @ForAll Random random, @ForAll Schedule schedule) {
        var callsLeft = new AtomicInteger(Integer.MAX_VALUE);
        Runnable burn = () -> Objects.checkIndex(0, Math.max(0, callsLeft.decrementAndGet()));
        var failing = new Hashed<Long>(
                key -> {
                    burn.run();
                    return key % 9;
                },
                (left, right) -> {
                    burn.run();
                    return left.compareTo(right);
                });
        Subject numbering = Subject.of(new Numbering<>(failing));
        Map<Long, Integer> model = new LinkedHashMap<>();
        schedule.run(() -> {
            check(numbering, model, random.longs(60, 0, 400).toArray());
            long[] keys = random.longs(400, 0, 400).toArray();
            callsLeft.set(fuse);
            assertThatThrownBy(() -> numbering.numberAll.apply(keys)).isInstanceOf(IndexOutOfBoundsException.class);
            callsLeft.set(Integer.MAX_VALUE);
            check(numbering, model, new long[0]);
            check(numbering, model, random.longs(400, 0, 400).toArray());
        });
    }

    @Property(seed = "3", tries = 60)
    void aFixedNumberingTakesJustItsSize(
            @ForAll Kind kind, @ForAll @IntRange(max = 100) int size, @ForAll Schedule schedule) {
        Subject numbering = kind.create(TableOptions.fixed(size));
        Map<Long, Integer> model = new LinkedHashMap<>();
        schedule.run(() -> {
            check(numbering, model, LongStream.range(0, size / 2).toArray());
            assertThatThrownBy(() -> numbering.numberAll.apply(
                            LongStream.rangeClosed(0, size).toArray()))
                    .isInstanceOf(TableFullException.class)
                    .hasMessageContaining("fixed for " + size);
            check(
                    numbering,
                    model,
                    LongStream.range(0, 3L * size).map(i -> size - 1 - i / 3).toArray());
        });
    }

    @Example
    void theFirstOfEqualKeysIsKept() {
        List<byte[]> keys = List.of(new byte[] {1}, new byte[] {1});
        var numbering = new Numbering<>(KeyStrategy.byteArrays());
        assertThat(numbering.numberAll(keys)).containsExactly(0, 0);
        assertThat(numbering.key(0)).isSameAs(keys.get(0));
    }

    @Example
    void badArgumentsAreNamed() {
        var numbering = new Numbering<>(KeyStrategy.strings());
        numbering.numberAll(List.of("fig"));
        assertThatThrownBy(() -> numbering.numberAll(Arrays.asList("yam", null)))
                .hasMessage("key 1 is null");
        assertThatThrownBy(() -> numbering.key(1)).hasMessage("no key has the number 1: there are 1 keys");
        assertThatThrownBy(() -> numbering.keys(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> Numbering.firstIndices(new int[] {0, 2, 1}, 0)).hasMessageContaining("2 comes before");
        assertThat(numbering).hasToString("[fig]");
    }
}
