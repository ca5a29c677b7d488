package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Baseline.Trait.DELETES;
import static dev.phasic.hashtable.baseline.Baseline.Trait.GROWS;
import static dev.phasic.hashtable.baseline.Baseline.Trait.LINEARIZABLE;
import static dev.phasic.hashtable.baseline.Baseline.Trait.PARALLEL;
import static dev.phasic.hashtable.baseline.Baseline.Trait.PAYLOADS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every comparison table promises, for the operations that its paper gives. */
@Timeout(60)
class ContractTest {
    @Property(seed = "1", tries = 120)
    void phasesEqualAMap(
            @ForAll Words meaning,
            @ForAll @IntRange(min = 1, max = 300) int keys,
            @ForAll long seed,
            @ForAll Schedule schedule) {
        schedule.run(() -> {
            for (Baseline baseline : Baseline.values()) {
                runPhases(baseline, baseline.has(PAYLOADS) ? meaning : Words.KEYS, keys, new Random(seed));
            }
        });
    }

    private static void runPhases(Baseline baseline, Words meaning, int keys, Random random) {
        ComparisonTable table = baseline.create(meaning.kind(), baseline.has(GROWS) ? 2 : slotsFor(baseline, keys));
        Map<Integer, Long> oracle = new HashMap<>();
        for (int phase = 0; phase < 6; phase++) {
            int[] chosen = random.ints(random.nextInt(2 * keys), 0, keys).toArray();
            int[] values = random.ints(chosen.length, 0, Words.VALUES).toArray();
            if (baseline == Baseline.WAIT_FREE_CHAINED) {
                // It keeps the newest value, so a phase has only one.
                Arrays.fill(values, phase);
            }
            if (phase % 2 == 1 && baseline.has(DELETES)) {
                each(baseline, chosen.length, i -> table.delete(meaning.of(chosen[i], values[i])));
                IntStream.of(chosen).forEach(oracle::remove);
            } else {
                each(baseline, chosen.length, i -> table.insert(meaning.of(chosen[i], values[i])));
                for (int i = 0; i < chosen.length; i++) {
                    oracle.merge(
                            chosen[i],
                            meaning.of(chosen[i], values[i]),
                            baseline == Baseline.WAIT_FREE_CHAINED ? (old, fresh) -> fresh : Math::min);
                }
            }
            assertThat(sorted(table.elements()))
                    .as("%s", baseline)
                    .isEqualTo(sorted(
                            oracle.values().stream().mapToLong(word -> word).toArray()));
            assertThat(IntStream.rangeClosed(0, keys)
                            .mapToLong(key -> table.find(meaning.of(key, 0)))
                            .toArray())
                    .as("%s", baseline)
                    .isEqualTo(IntStream.rangeClosed(0, keys)
                            .mapToLong(key -> oracle.containsKey(key)
                                    ? meaning.payloadOf(oracle.get(key))
                                    : ComparisonTable.ABSENT)
                            .toArray());
        }
    }

    /** Returns slots enough for the keys, and few enough for long clusters. */
    private static int slotsFor(Baseline baseline, int keys) {
        return switch (baseline) {
            case CUCKOO -> 64 * keys;
            case HOPSCOTCH, HOPSCOTCH_PC -> 3 * keys / 2 + 1;
            default -> keys;
        };
    }

    private static void each(Baseline baseline, int count, IntConsumer action) {
        Parallel.forEach(0, baseline.has(PARALLEL) ? count : 0, 16, action);
        IntStream.range(0, baseline.has(PARALLEL) ? 0 : count).forEach(action);
    }

    private static long[] sorted(long[] words) {
        return LongStream.of(words).sorted().toArray();
    }

    @ParameterizedTest
    @EnumSource
    void holdsManyKeysFromRacingThreads(Baseline baseline) {
        int keys = 100_000;
        ComparisonTable table = baseline.create(
                WordKind.KEYS, baseline.has(GROWS) ? 2 : baseline == Baseline.CUCKOO ? 2 * keys : keys * 4 / 3);
        Parallel.withThreads(4, () -> each(baseline, 3 * keys, i -> table.insert(i % keys * 7L)));
        assertThat(sorted(table.elements()))
                .isEqualTo(LongStream.range(0, keys).map(i -> 7 * i).toArray());
        if (baseline.has(DELETES)) {
            Parallel.withThreads(4, () -> each(baseline, 2 * keys, i -> table.delete(i % keys * 14L)));
            assertThat(sorted(table.elements()))
                    .isEqualTo(
                            LongStream.range(0, keys / 2).map(i -> 14 * i + 7).toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("linearizable")
    void eachThreadSeesItsOwnWritesAmidAMix(Baseline baseline) {
        ComparisonTable table = baseline.create(WordKind.KEYS, baseline.has(GROWS) ? 2 : 1 << 16);
        Parallel.withThreads(
                4,
                () -> Parallel.forEach(0, 40_000, 64, key -> {
                    assertThat(table.find(key)).isEqualTo(ComparisonTable.ABSENT);
                    table.insert(key);
                    assertThat(table.find(key)).isZero();
                    if (baseline.has(DELETES) && key % 3 > 0) {
                        table.delete(key);
                        assertThat(table.find(key)).isEqualTo(ComparisonTable.ABSENT);
                    }
                }));
        assertThat(table.elements()).hasSize(baseline.has(DELETES) ? 13_334 : 40_000);
    }

    @ParameterizedTest
    @MethodSource("bounded")
    void aFullTableSaysSoAndLosesNothing(Baseline baseline) {
        ComparisonTable table = baseline.create(WordKind.KEYS, 64);
        Throwable refusal = null;
        int held = 0;
        for (; refusal == null && held < 1000; held += refusal == null ? 1 : 0) {
            long key = held;
            refusal = catchThrowable(() -> table.insert(key));
        }
        assertThat(refusal).isInstanceOf(TableFullException.class).hasMessageContaining("full");
        assertThat(held).isGreaterThanOrEqualTo(32);
        assertThat(table.find(held)).isEqualTo(ComparisonTable.ABSENT);
        LongStream.range(0, held).forEach(table::insert);
        assertThat(sorted(table.elements())).isEqualTo(LongStream.range(0, held).toArray());
    }

    @Property(seed = "2", tries = 100)
    void linearDRefusesRacingInsertsOnlyWhenFullAndLosesNoKey(
            @ForAll @IntRange(max = 300) int slots, @ForAll Schedule schedule) {
        ComparisonTable table = Baseline.LINEAR_D.create(WordKind.KEYS, slots);
        Set<Long> accepted = ConcurrentHashMap.newKeySet();
        schedule.run(() -> Parallel.forEach(1, 8 * slots + 20, key -> {
            Throwable refusal = catchThrowable(() -> table.insert(key));
            if (refusal == null) {
                accepted.add((long) key);
            } else {
                assertThat(refusal).isInstanceOf(TableFullException.class);
            }
        }));
        assertThat(accepted.size()).isBetween(slots, 4 * slots + 18);
        assertThat(LongStream.of(table.elements())).containsExactlyInAnyOrderElementsOf(accepted);
        accepted.forEach(table::delete);
        table.insert(-1);
        assertThat(table.elements()).containsExactly(-1);
    }

    @ParameterizedTest
    @EnumSource
    void insertFromIsSafeOnEveryTable(Baseline baseline) {
        ComparisonTable table = baseline.create(WordKind.KEYS, 1 << 17);
        Parallel.withThreads(
                4,
                () -> table.insertFrom(20_000, 16, (i, out) -> {
                    out.accept(2L * i);
                    out.accept(2L * i + 1);
                }));
        assertThat(sorted(table.elements()))
                .isEqualTo(LongStream.range(0, 40_000).toArray());
    }

    @ParameterizedTest
    @EnumSource
    void takesEveryKeyOfItsWidthAndRefusesTheRest(Baseline baseline) {
        ComparisonTable table = baseline.create(WordKind.KEYS, 256);
        long widest = (1L << (baseline == Baseline.CLEARY ? 20 : 62)) - 1;
        long storedAsOne = new Scrambler(Long.SIZE, 0, 0).unscramble(1);
        long[] keys = baseline.has(PAYLOADS)
                ? new long[] {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, storedAsOne}
                : new long[] {0, 1, widest};
        LongStream.of(keys).forEach(table::insert);
        assertThat(table.elements()).containsExactlyInAnyOrder(keys);
        assertThat(LongStream.of(keys).map(table::find)).containsOnly(0L);
        for (long key : baseline.has(PAYLOADS) ? List.<Long>of() : List.of(widest + 1, -1L)) {
            assertThatThrownBy(() -> table.insert(key)).hasMessageContaining(key + " is too wide");
            assertThat(table.find(key)).isEqualTo(ComparisonTable.ABSENT);
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesWhatItCannotDo(Baseline baseline) {
        assertThat(Baseline.named(baseline.toString())).isSameAs(baseline);
        assertThatThrownBy(() -> Baseline.named("cukoo")).hasMessageContainingAll("cukoo", baseline.toString());
        assertThatThrownBy(() -> baseline.create(WordKind.KEYS, -1)).hasMessageContaining("-1");
        assertThat(catchThrowable(() -> baseline.create(Words.PAIRS.kind(), 8)) == null)
                .isEqualTo(baseline.has(PAYLOADS));
        assertThat(
                        catchThrowable(() -> baseline.create(WordKind.KEYS, 8).delete(0))
                                instanceof UnsupportedOperationException)
                .isEqualTo(!baseline.has(DELETES));
    }

    static Stream<Baseline> linearizable() {
        return Stream.of(Baseline.values()).filter(baseline -> baseline.has(LINEARIZABLE));
    }

    static Stream<Baseline> bounded() {
        return Stream.of(Baseline.values())
                .filter(baseline -> !baseline.has(GROWS) && !baseline.toString().startsWith("chained"));
    }
}
