package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.internal.Failures;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What {@link ViewContractTest} leaves out: fastutil's own methods, and arguments of other types. */
class ViewsTest {
    private final DeterministicIntIntMap ints = new DeterministicIntIntMap(Integer::sum);
    private final DeterministicLongLongMap longs = new DeterministicLongLongMap(Long::sum);

    @BeforeEach
    void fill() {
        ints.insertAll(new int[] {0, 1, 2}, new int[] {7, 7, 2});
        longs.insertAll(new long[] {0, 1, 2}, new long[] {7, 7, 2});
    }

    @Test
    void aPrimitiveMapAnswersAsFastutilsDo() {
        Long2LongMap view = longs.asMap();
        assertThat(new long[] {view.get(1), view.get(9), view.getOrDefault(9, -1), view.defaultReturnValue()})
                .containsExactly(7, 0, -1, 0);
        assertThat(view.andThenLong(view).get(2)).isEqualTo(2);
        assertThat(IntStream.of(1, 9).map(ints.asMap())).containsExactly(7, 0);
        assertThat(List.of(view.containsValue(2), view.containsValue(1))).containsExactly(true, false);
        assertThat(view.keySet().containsAll(LongOpenHashSet.of(0, 2))).isTrue();
        assertThat(new Long2LongOpenHashMap(view)).isEqualTo(view).hasSameHashCodeAs(view);
        assertThat(view.long2LongEntrySet().stream().map(String::valueOf)).containsOnly("0=7", "1=7", "2=2");
    }

    @Test
    void thePartsOfAMapAreLiveAndKeepTheirTypesBehindTheJdksInterface() {
        Map<Integer, Integer> view = ints.asMap();
        var keys = (IntSet) view.keySet();
        var values = view.values();
        ints.insert(5, 6);
        assertThat(keys.toIntArray()).isEqualTo(ints.keys());
        assertThat(values.stream().distinct()).containsExactlyInAnyOrder(7, 2, 6);
    }

    @Test
    void equalityNeverAsksTheOtherCollectionToSearch() {
        Set<Map.Entry<Integer, Integer>> entries = Map.of(0, 7, 1, 7, 2, 2).entrySet();
        var unsearchable = new AbstractMap<Integer, Integer>() {
            @Override
            public Set<Map.Entry<Integer, Integer>> entrySet() {
                return new HashSet<>(entries) {
                    @Override
                    public boolean contains(Object entry) {
                        throw new AssertionError("this could take linear time");
                    }
                };
            }
        };
        Map<Integer, Integer> view = ints.asMap();
        assertThat(view.equals(unsearchable)).isTrue();
        assertThat(view.entrySet().equals(unsearchable.entrySet())).isTrue();
        assertThat(ints.asMap().equals(Map.of(0, 7, 1, 7, 2, 3))).isFalse();
    }

    private record Blob(int kind, List<byte[]> parts) {}

    @Test
    void equalViewsOfKeysThatHoldArraysHaveEqualHashCodes() {
        assertEqualViews(KeyStrategy.byteArrays(), () -> new byte[] {1, 2});
        assertEqualViews(KeyStrategy.of(Blob.class), () -> new Blob(1, List.of(new byte[] {3})));
    }

    private static <K> void assertEqualViews(KeyStrategy<K> strategy, Supplier<K> key) {
        Supplier<List<Object>> views = () -> {
            var set = new DeterministicSet<>(strategy);
            var map = new DeterministicMap<K, Integer>(strategy, Math::max);
            var counts = new DeterministicObjectLongMap<>(strategy, Long::sum);
            set.insert(key.get());
            map.insert(key.get(), 1);
            counts.insert(key.get(), 1);
            return List.of(set.asSet(), map.asMap(), map.asMap().keySet(), counts.asMap());
        };
        assertThat(views.get()).isEqualTo(views.get()).hasSameHashCodeAs(views.get());
    }

    @Test
    void aCheckedExceptionLeavesAViewAsItIs() {
        var thrown = new IOException();
        assertThatThrownBy(() -> ints.asMap().forEach((key, value) -> Failures.rethrowIfAny(thrown)))
                .isSameAs(thrown);
    }

    @Test
    void aMapHoldsNothingOfAnotherType() {
        for (Map<?, ?> view : List.<Map<?, ?>>of(ints.asMap(), longs.asMap())) {
            for (Object stranger : List.of("1", (short) 1, 7.0)) {
                assertThat(view.get(stranger)).isNull();
                assertThat(List.of(
                                view.containsKey(stranger),
                                view.containsValue(stranger),
                                view.keySet().contains(stranger),
                                view.values().contains(stranger),
                                view.entrySet().contains(stranger)))
                        .containsOnly(false);
            }
        }
    }

    @Test
    void everyMethodOfAMapThatCouldChangeItIsRefused() {
        List<Method> changing = Stream.of(Int2IntMap.class.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getName().matches("(put|remove|replace|compute|merge|clear).*"))
                .toList();
        assertThat(changing).hasSizeGreaterThan(30).allSatisfy(method -> {
            Object[] zeros = Stream.of(method.getParameterTypes())
                    .map(type -> Array.get(Array.newInstance(type, 1), 0))
                    .toArray();
            assertThatThrownBy(() -> method.invoke(ints.asMap(), zeros))
                    .isInstanceOf(InvocationTargetException.class)
                    .hasCauseInstanceOf(UnsupportedOperationException.class);
        });
    }

    private static void removeFirst(Iterator<?> iterator) {
        iterator.next();
        iterator.remove();
    }

    @Test
    void soAreChangesThroughItsParts() {
        Int2IntMap view = ints.asMap();
        assertThat(List.<ThrowingCallable>of(
                        () -> view.defaultReturnValue(1),
                        () -> view.keySet().remove(1),
                        () -> view.values().rem(7),
                        () -> removeFirst(view.keySet().intIterator()),
                        () -> removeFirst(longs.asMap().keySet().longIterator()),
                        () -> view.int2IntEntrySet().iterator().next().setValue(1)))
                .allSatisfy(change -> assertThatThrownBy(change).isInstanceOf(UnsupportedOperationException.class));
    }
}
