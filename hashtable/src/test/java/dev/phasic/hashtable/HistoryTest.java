package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

/** Whatever happened to a table, it looks like one into which its keys were inserted one by one, in sorted order. */
class HistoryTest {
    enum Action {
        INSERT,
        INSERT_ALL,
        INSERT_FROM,
        DELETE,
        DELETE_ALL,
        DELETE_FROM,
        READ
    }

    record Phase(Action action, List<Long> keys) {}

    @Provide
    Arbitrary<List<Phase>> histories() {
        Arbitrary<Long> extremes = Arbitraries.of(0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE, 1L << 32, 2L << 32);
        return Arbitraries.of(2L, 12L, 250L).flatMap(range -> {
            Arbitrary<Long> small =
                    Arbitraries.longs().between(-range, range).withDistribution(RandomDistribution.uniform());
            Arbitrary<List<Long>> keys =
                    Arbitraries.oneOf(small, small, small, extremes).list().ofMaxSize(400);
            return Combinators.combine(Arbitraries.of(Action.class), keys)
                    .as(Phase::new)
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(7);
        });
    }

    @Property(seed = "1", tries = 600)
    void aGrowingTableForgetsItsHistory(
            @ForAll Subject.Type type,
            @ForAll("histories") List<Phase> history,
            @ForAll @IntRange(max = 3000) int initialSize,
            @ForAll long seed,
            @ForAll PhasePolicy policy,
            @ForAll Schedule schedule) {
        check(
                type,
                history,
                TableOptions.growing(initialSize).withSeed(seed).withPhases(policy),
                TableOptions.growing().withSeed(seed),
                schedule);
    }

    @Property(seed = "2", tries = 600)
    void aNearlyFullFixedTableForgetsItsHistory(
            @ForAll Subject.Type type,
            @ForAll("histories") List<Phase> history,
            @ForAll long seed,
            @ForAll PhasePolicy policy,
            @ForAll Schedule schedule) {
        long keys = history.stream()
                .filter(phase -> phase.action.name().startsWith("INSERT"))
                .flatMap(phase -> phase.keys.stream())
                .distinct()
                .count();
        // A table is full at 1.75 times its stated size.
        TableOptions options = TableOptions.fixed((int) (keys / 1.75) + 1).withSeed(seed);
        check(type, history, options.withPhases(policy), options, schedule);
    }

    private static void check(
            Subject.Type type, List<Phase> history, TableOptions options, TableOptions plain, Schedule schedule) {
        Subject table = type.create(options);
        Map<Long, Long> model = new TreeMap<>();
        schedule.run(() -> {
            for (Phase phase : history) {
                long[] keys =
                        type.fit(phase.keys.stream().mapToLong(Long::longValue).toArray());
                switch (phase.action) {
                    case INSERT -> forEach(keys, table.insert());
                    case INSERT_ALL -> table.insertAll().accept(keys);
                    case INSERT_FROM -> table.insertFrom().accept(keys);
                    case DELETE_FROM -> table.deleteFrom().accept(keys);
                    case DELETE -> forEach(keys, table.delete());
                    case DELETE_ALL -> table.deleteAll().accept(keys);
                    case READ -> assertOrder(table, model, type.create(plain));
                }
                update(model, phase.action, keys);
                assertLookups(
                        table,
                        model,
                        LongStream.concat(LongStream.of(keys), LongStream.range(-20, 20))
                                .toArray());
            }
            assertOrder(table, model, type.create(plain));
        });
    }

    private static void forEach(long[] keys, LongConsumer operation) {
        Parallel.forEach(0, keys.length, i -> operation.accept(keys[i]));
    }

    private static void update(Map<Long, Long> model, Action action, long[] keys) {
        for (long key : keys) {
            switch (action) {
                case INSERT, INSERT_ALL, INSERT_FROM -> model.merge(key, 1L, Long::sum);
                case DELETE, DELETE_ALL, DELETE_FROM -> model.remove(key);
                case READ -> {}
            }
        }
    }

    private static void assertLookups(Subject table, Map<Long, Long> model, long[] keys) {
        boolean[] found = table.containsEach().apply(keys);
        assertThat(table.size().getAsInt()).isEqualTo(model.size());
        assertThat(IntStream.range(0, keys.length))
                .allMatch(i -> found[i] == model.containsKey(keys[i])
                        && found[i] == table.contains().test(keys[i]));
        if (table.isMap()) {
            assertThat(LongStream.of(keys))
                    .allMatch(key -> table.valueOrZero().applyAsLong(key) == model.getOrDefault(key, 0L));
        }
    }

    private static void assertOrder(Subject table, Map<Long, Long> model, Subject fresh) {
        model.keySet().forEach(fresh.insert()::accept);
        long[] keys = table.keys().get();
        assertThat(keys).isEqualTo(fresh.keys().get());
        assertThat(LongStream.of(keys).sorted().boxed().toList()).isEqualTo(List.copyOf(model.keySet()));
        if (table.isMap()) {
            assertThat(table.values().get())
                    .isEqualTo(LongStream.of(keys).map(model::get).toArray());
        }
    }
}
