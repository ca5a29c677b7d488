package dev.phasic.hashtable;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionSize;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Guava's contract suites for read-only sets and maps. */
class ViewContractTest {
    private static final List<Long> LONGS = List.of(0L, -1L, Long.MIN_VALUE, 1L << 40, 7L);
    private static final List<Integer> INTS = List.of(0, -1, Integer.MIN_VALUE, 1 << 20, 7);
    private static final List<String> STRINGS = List.of("", "Aa", "BB", "b", "c");

    @TestFactory
    Stream<DynamicNode> sets() {
        return Stream.of(
                sets("long set", LONGS, keys -> {
                    var set = new DeterministicLongSet();
                    keys.forEach(set::insert);
                    return set.asSet();
                }),
                sets("int set", INTS, keys -> {
                    var set = new DeterministicIntSet();
                    keys.forEach(set::insert);
                    return set.asSet();
                }),
                sets(
                        "set",
                        STRINGS,
                        keys -> keys.stream().collect(DeterministicCollectors.toSet(KeyStrategy.strings()))));
    }

    @TestFactory
    Stream<DynamicNode> maps() {
        return Stream.of(
                maps("long map", LONGS, entries -> {
                    var map = new DeterministicLongLongMap((older, newer) -> newer);
                    entries.forEach(entry -> map.insert(entry.getKey(), entry.getValue()));
                    return map.asMap();
                }),
                maps("object long map", LONGS, entries -> {
                    var map = new DeterministicObjectLongMap<>(KeyStrategy.of(Long.class), (older, newer) -> newer);
                    entries.forEach(entry -> map.insert(entry.getKey(), entry.getValue()));
                    return map.asMap();
                }),
                maps("int map", INTS, entries -> {
                    var map = new DeterministicIntIntMap((older, newer) -> newer);
                    entries.forEach(entry -> map.insert(entry.getKey(), entry.getValue()));
                    return map.asMap();
                }),
                maps(
                        "map",
                        STRINGS,
                        entries -> entries.stream()
                                .collect(DeterministicCollectors.toMap(
                                        KeyStrategy.strings(),
                                        Map.Entry::getKey,
                                        Map.Entry::getValue,
                                        (older, newer) -> newer))));
    }

    private static <T> DynamicNode sets(String name, List<T> samples, Function<List<T>, Set<T>> factory) {
        class SetGenerator extends Generator<T, Set<T>> implements TestSetGenerator<T> {
            SetGenerator() {
                super(samples, samples.get(0).getClass(), factory);
            }
        }
        return node(SetTestSuiteBuilder.using(new SetGenerator())
                .named(name)
                .withFeatures(CollectionSize.ANY)
                .createTestSuite());
    }

    private static <T> DynamicNode maps(
            String name, List<T> samples, Function<List<Map.Entry<T, T>>, Map<T, T>> factory) {
        class MapGenerator extends Generator<Map.Entry<T, T>, Map<T, T>> implements TestMapGenerator<T, T> {
            MapGenerator() {
                super(
                        IntStream.range(0, 5)
                                .mapToObj(i -> Map.entry(samples.get(i), samples.get((i + 1) % 5)))
                                .toList(),
                        Map.Entry.class,
                        factory);
            }

            @Override
            public T[] createKeyArray(int length) {
                return array(samples.get(0).getClass(), length);
            }

            @Override
            public T[] createValueArray(int length) {
                return createKeyArray(length);
            }
        }
        return node(MapTestSuiteBuilder.using(new MapGenerator())
                .named(name)
                .withFeatures(CollectionSize.ANY)
                .createTestSuite());
    }

    /** What the generators of sets and of maps share. */
    static class Generator<E, C> {
        private final List<E> examples;
        private final Class<?> type;
        private final Function<List<E>, C> maker;

        Generator(List<E> examples, Class<?> type, Function<List<E>, C> maker) {
            this.examples = examples;
            this.type = type;
            this.maker = maker;
        }

        public SampleElements<E> samples() {
            return new SampleElements<>(
                    examples.get(0), examples.get(1), examples.get(2), examples.get(3), examples.get(4));
        }

        @SuppressWarnings("unchecked")
        public C create(Object... elements) {
            return maker.apply((List<E>) Arrays.asList(elements));
        }

        public E[] createArray(int length) {
            return array(type, length);
        }

        public Iterable<E> order(List<E> insertionOrder) {
            return insertionOrder;
        }
    }

    @SuppressWarnings("unchecked")
    private static <E> E[] array(Class<?> type, int length) {
        return (E[]) Array.newInstance(type, length);
    }

    private static DynamicNode node(Test test) {
        return test instanceof TestSuite suite
                ? DynamicContainer.dynamicContainer(
                        suite.getName(),
                        Collections.list(suite.tests()).stream().map(ViewContractTest::node))
                : DynamicTest.dynamicTest(test.toString(), ((TestCase) test)::runBare);
    }
}
