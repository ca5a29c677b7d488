package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import it.unimi.dsi.fastutil.ints.IntList;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import net.jqwik.api.Example;

/** Which declarations get a strategy, and what the others are told. */
@SuppressWarnings("ArrayRecordComponent")
class KeyStrategyDerivationTest {
    record Pair<A, B>(A first, B second) {}

    record Nested(Map<String, List<Pair<String, Optional<Integer>>>> rows) {}

    sealed interface Either<L, R> {}

    record Left<X, Y>(X value) implements Either<X, Y> {}

    /** Its variables are in the other order, and one stands inside an argument. */
    record Right<Y, X>(Y value) implements Either<X, List<Y>> {}

    record Outcome(Either<String, List<Integer>> result) {}

    sealed interface Expression<T> {}

    record Literal(int value) implements Expression<Integer> {}

    record Twice<T>(Expression<T> inner) implements Expression<T> {}

    record Program(Expression<?> body) {}

    record Bounded<T extends DayOfWeek>(T day) {}

    record AnyBounded(Bounded<?> bounded) {}

    record Row<T>(T[] cells) {}

    record Grid(Row<String> names, int[][] numbers, List<String>[] notes) {}

    record Subtypes(EnumSet<DayOfWeek> days, SortedMap<String, Integer> counts, IntList numbers) {}

    record Folder(List<File> files) {}

    record File(int size, Folder archive) {}

    @Example
    @SuppressWarnings("unchecked")
    void genericAndRecursiveDeclarationsAreServed() {
        assertServed(Nested.class, i -> new Nested(Map.of("a", List.of(new Pair<>("b", Optional.of(i))))));
        assertServed(Outcome.class, i -> new Outcome(i == 0 ? new Left<>("a") : new Right<>(i)));
        assertServed(Program.class, i -> new Program(new Twice<>(new Literal(i))));
        assertServed(AnyBounded.class, i -> new AnyBounded(new Bounded<>(DayOfWeek.of(i + 1))));
        assertServed(
                Grid.class,
                i -> new Grid(new Row<>(new String[] {"a", null}), new int[][] {{i}, null}, (List<String>[])
                        new List<?>[] {List.of("b")}));
        assertServed(
                Subtypes.class,
                i -> new Subtypes(EnumSet.of(DayOfWeek.MONDAY), new TreeMap<>(Map.of("a", 1)), IntList.of(i)));
        assertServed(Folder.class, i -> new Folder(List.of(new File(1, new Folder(List.of(new File(i, null)))))));
    }

    record Workdays(EnumSet<DayOfWeek> days) {}

    record Holidays(Set<DayOfWeek> days) {}

    /** EnumSet is sealed in later JDKs. */
    @Example
    void aContainersDeclaredClassDoesNotChangeItsHash() {
        assertThat(KeyStrategy.of(Workdays.class).hash(new Workdays(EnumSet.of(DayOfWeek.MONDAY)), 1))
                .isEqualTo(KeyStrategy.of(Holidays.class).hash(new Holidays(Set.of(DayOfWeek.MONDAY)), 1));
    }

    private static <K> void assertServed(Class<K> type, IntFunction<K> keys) {
        var set = new DeterministicSet<>(KeyStrategy.of(type));
        set.insertAll(9, i -> keys.apply(i % 3));
        assertThat(set.size()).isEqualTo(3);
    }

    /** Its default method makes the JVM initialise it before the constants of the enum below exist. */
    sealed interface Move {
        KeyStrategy<Move> KEYS = KeyStrategy.of(Move.class);

        default long hash() {
            return KEYS.hash(this, 0);
        }
    }

    enum Step implements Move {
        UP,
        DOWN
    }

    @Example
    void aStaticInitialiserMayAskBeforeAnEnumHasItsConstants() {
        assertThat(Step.UP.hash()).isNotEqualTo(Step.DOWN.hash());
    }

    @SuppressWarnings("rawtypes")
    record Raw(List items) {}

    record Anything(Map<String, List<Object>> rows) {}

    record Unknown(List<? super Integer> items) {}

    record Ranked<T extends Comparable<T>>(T item) {}

    record Bag(Collection<String> items) {}

    sealed interface Shape {}

    record Circle(int radius) implements Shape {}

    non-sealed interface Blob extends Shape {}

    record Drawing(List<Shape> shapes) {}

    abstract static sealed class Animal {}

    static final class Cat extends Animal {}

    record Nest<T>(Nest<Pair<T, T>> inner) {}

    @Example
    void aRefusalNamesTheTypeThePathAndTheRemedy() {
        assertRefused(List.class, "java.util.List", "raw type", "KeyStrategy.listOf");
        assertRefused(ArrayList.class, "java.util.ArrayList", "raw type", "KeyStrategy.listOf");
        assertRefused(Optional.class, "java.util.Optional", "optionalOf");
        assertRefused(Object.class, "java.lang.Object", "KeyStrategy.by");
        assertRefused(Enum.class, "java.lang.Enum", "KeyStrategy.by");
        assertRefused(Raw.class, "java.util.List at Raw.items", "type arguments");
        assertRefused(Anything.class, "java.lang.Object at Anything.rows[value][element]", "KeyStrategy.by");
        assertRefused(Unknown.class, "? super java.lang.Integer at Unknown.items[element]");
        assertRefused(Pair.class, "type variable A at Pair.first");
        assertRefused(Ranked.class, "type variable T at Ranked.item");
        assertRefused(Bag.class, "java.util.Collection at Bag.items");
        assertRefused(Drawing.class, "$Blob at Drawing.shapes[element](Blob)", "sealed");
        assertRefused(Animal.class, "$Cat at Animal(Cat)", "record");
        assertRefused(Nest.class, "Nest.inner.inner", "grow without end");
    }

    private static void assertRefused(Class<?> type, String... words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> KeyStrategy.of(type))
                .withMessageContainingAll(words);
    }
}
