package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.hashtable.internal.keys.Strategy;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The laws that hold for keys built from records, sealed types and containers. */
@SuppressWarnings("JdkObsolete")
class KeyStrategyLawsTest {
    private static final KeyStrategy<Integer> INTEGERS = KeyStrategy.of(Integer.class);
    private static final KeyStrategy<Term> TERMS = KeyStrategy.of(Term.class);

    sealed interface Term {}

    sealed interface Leaf extends Term {}

    enum Sign implements Leaf {
        PLUS,
        MINUS {
            @Override
            public String toString() {
                return "-";
            }
        }
    }

    record Nil() implements Leaf {}

    record Whole(int value) implements Leaf {}

    record Real(double value) implements Leaf {}

    record Sequence(List<? extends Term> terms) implements Term {}

    record Choice(Set<Term> terms) implements Term {}

    record Scope(Map<Term, Term> terms) implements Term {}

    record Maybe(Optional<Term> term) implements Term {}

    record Call(Pair<Term, Term> operands) implements Term {}

    record Pair<A, B>(A first, B second) {}

    /** Makes small terms. One seed chooses their contents, and another their containers' classes and orders. */
    private record Terms(Random contents, Random layout) {
        static List<Term> sample(long contents, long layout) {
            var terms = new Terms(new Random(contents), new Random(layout));
            return Stream.generate(() -> terms.term(2)).limit(25).toList();
        }

        Term term(int depth) {
            return switch (contents.nextInt(depth == 0 ? 4 : 12)) {
                case 0 -> contents.nextBoolean() ? Sign.PLUS : Sign.MINUS;
                case 1 -> new Nil();
                case 2 -> new Whole(contents.nextInt(3));
                case 3 -> new Real(new double[] {0.0, -0.0, Double.NaN}[contents.nextInt(3)]);
                case 4, 5 -> new Sequence(layout.nextBoolean() ? parts(depth) : new LinkedList<>(parts(depth)));
                case 6, 7 -> new Choice(new LinkedHashSet<>(shuffled(parts(depth))));
                case 8, 9 -> scope(depth);
                case 10 -> new Maybe(contents.nextBoolean() ? null : Optional.ofNullable(part(depth)));
                default -> new Call(new Pair<>(part(depth), part(depth)));
            };
        }

        private Term part(int depth) {
            return contents.nextInt(5) == 0 ? null : term(depth - 1);
        }

        private List<Term> parts(int depth) {
            return Stream.generate(() -> part(depth)).limit(contents.nextInt(4)).toList();
        }

        private Term scope(int depth) {
            Map<Term, Term> entries = new LinkedHashMap<>();
            parts(depth).forEach(key -> entries.put(key, part(depth)));
            Map<Term, Term> reordered = new LinkedHashMap<>();
            shuffled(new ArrayList<>(entries.keySet())).forEach(key -> reordered.put(key, entries.get(key)));
            return new Scope(reordered);
        }

        private List<Term> shuffled(List<Term> terms) {
            List<Term> copy = new ArrayList<>(terms);
            Collections.shuffle(copy, layout);
            return copy;
        }
    }

    @Property(seed = "1")
    void hashOrderAndEqualityAgreeWithEqualsWhateverTheLayout(@ForAll long contents, @ForAll long seed) {
        List<Term> rearranged = Terms.sample(contents, 2);
        for (Term a : Terms.sample(contents, 1)) {
            for (Term b : rearranged) {
                long hash = TERMS.hash(b, seed);
                assertThat(TERMS.hash(a, seed) == hash).isEqualTo(a.equals(b));
                assertThat(TERMS.compare(a, b) == 0).isEqualTo(a.equals(b));
                assertThat(Strategy.from(TERMS).equal(a, b, hash, seed)).isEqualTo(a.equals(b));
            }
        }
    }

    @Property(seed = "2")
    void theOrderIsTotalAndIgnoresTheLayout(@ForAll long contents) {
        List<Term> sorted = Terms.sample(contents, 1).stream().sorted(TERMS).toList();
        List<Term> again = Terms.sample(contents, 2).stream().sorted(TERMS).toList();
        assertThat(again).isEqualTo(sorted);
        for (int i = 0; i < sorted.size(); i++) {
            for (int j = 0; j < sorted.size(); j++) {
                assertThat(Integer.signum(TERMS.compare(sorted.get(i), again.get(j))))
                        .isEqualTo(sorted.get(i).equals(again.get(j)) ? 0 : Integer.signum(i - j));
            }
        }
    }

    @Property(seed = "3", tries = 50)
    void aTableKeepsTheDistinctKeysInOneOrder(@ForAll long contents) {
        var first = new DeterministicSet<>(TERMS);
        first.insertAll(Terms.sample(contents, 1));
        var second = new DeterministicSet<>(TERMS);
        second.insertAll(Terms.sample(contents, 2));
        second.insertAll(Terms.sample(contents, 3));
        assertThat(second.elements())
                .isEqualTo(first.elements())
                .containsExactlyInAnyOrderElementsOf(new HashSet<>(Terms.sample(contents, 1)));
    }

    /** If the seed were only added at the end, keys that collide under one seed would collide under all. */
    @Property(seed = "4")
    void theSeedChangesTheDifferenceBetweenTwoHashes(@ForAll long contents) {
        List<Term> terms = Terms.sample(contents, 1).stream().distinct().toList();
        for (int i = 1; i < terms.size(); i++) {
            Term a = terms.get(i - 1);
            Term b = terms.get(i);
            assertThat(TERMS.hash(a, 0) - TERMS.hash(b, 0)).isNotEqualTo(TERMS.hash(a, -77) - TERMS.hash(b, -77));
        }
    }

    @Example
    void regularKeysDoNotCollide() {
        List<List<Integer>> subsets = IntStream.range(0, 1 << 15)
                .mapToObj(bits -> IntStream.range(0, 15)
                        .filter(i -> (bits >> i & 1) != 0)
                        .boxed()
                        .toList())
                .toList();
        assertNoCollision(KeyStrategy.listOf(INTEGERS), subsets.stream());
        assertNoCollision(KeyStrategy.setOf(INTEGERS), subsets.stream().map(Set::copyOf));
        assertNoCollision(
                KeyStrategy.mapOf(INTEGERS, INTEGERS),
                IntStream.range(0, 1 << 12).mapToObj(i -> Map.of(i & 7, i >> 3 & 7, 8 + (i >> 6 & 7), i >> 9)));
        assertNoCollision(
                KeyStrategy.listOf(KeyStrategy.listOf(INTEGERS)),
                Stream.of(
                        List.of(List.of(1), List.of(2)),
                        List.of(List.of(1, 2), List.of()),
                        List.of(List.of(), List.of(1, 2)),
                        List.of(List.of(1, 2)),
                        List.of(List.of()),
                        List.of()));
    }

    private static <K> void assertNoCollision(KeyStrategy<K> strategy, Stream<K> stream) {
        List<K> keys = stream.toList();
        for (long seed : new long[] {0, 1, -1, 0x9e3779b97f4a7c15L}) {
            LongStream hashes = keys.stream().mapToLong(key -> strategy.hash(key, seed));
            assertThat(hashes.distinct().count()).isEqualTo(keys.size());
        }
    }

    @Property(seed = "5", tries = 50)
    void aUsersStrategyGetsNoNullAndComparesOnlyElementsThatCollide(@ForAll long contents) {
        var strict = new Hashed<Integer>(key -> key % 2, (a, b) -> {
            assertThat(a % 2).isEqualTo(b % 2);
            return a.compareTo(b);
        });
        var random = new Random(contents);
        List<List<Integer>> lists = Stream.generate(() -> random.ints(random.nextInt(3), 0, 5)
                        .mapToObj(i -> i == 4 ? null : i)
                        .toList())
                .limit(30)
                .toList();
        for (KeyStrategy<Integer> elements : List.of(strict, KeyStrategy.<Integer, Integer>by(i -> i, strict))) {
            assertAgreesWithEquals(KeyStrategy.listOf(elements), lists.stream());
            assertAgreesWithEquals(KeyStrategy.setOf(elements), lists.stream().map(HashSet::new));
            List<List<Integer>> pairs =
                    lists.stream().filter(list -> list.size() == 2).toList();
            assertAgreesWithEquals(
                    KeyStrategy.mapOf(elements, elements),
                    pairs.stream().map(pair -> Collections.singletonMap(pair.get(0), pair.get(1))));
            assertAgreesWithEquals(
                    KeyStrategy.optionalOf(elements), pairs.stream().map(pair -> Optional.ofNullable(pair.get(0))));
        }
    }

    private static <K> void assertAgreesWithEquals(KeyStrategy<K> strategy, Stream<K> stream) {
        List<K> keys = stream.toList();
        for (K a : keys) {
            for (K b : keys) {
                assertThat(strategy.compare(a, b) == 0).isEqualTo(a.equals(b));
                assertThat(Strategy.from(strategy).equal(a, b, strategy.hash(b, 0), 0))
                        .isEqualTo(a.equals(b));
            }
        }
    }

    @Example
    void aSortedSetsComparatorIsIgnored() {
        Strategy<Set<String>> sets = Strategy.from(KeyStrategy.setOf(KeyStrategy.strings()));
        Set<String> lenient = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        lenient.add("a");
        assertThat(sets.equal(lenient, Set.of("A"), 0, 0)).isFalse();
        assertThat(sets.equal(Set.of("A"), lenient, 0, 0)).isFalse();
    }

    @Example
    void aLinkedListIsNeverReadByIndex() {
        List<Integer> linked = new LinkedList<>(List.of(1, 2, 3)) {
            @Override
            public Integer get(int index) {
                throw new AssertionError("read by index");
            }
        };
        Strategy<List<Integer>> lists = Strategy.from(KeyStrategy.listOf(INTEGERS));
        List<Integer> array = Arrays.asList(1, 2, 3);
        assertThat(lists.hash(linked, 5)).isEqualTo(lists.hash(array, 5));
        assertThat(lists.compare(linked, array)).isZero();
        assertThat(lists.equal(linked, array, 0, 0) && lists.equal(array, linked, 0, 0))
                .isTrue();
    }

    @Example
    @SuppressWarnings("unchecked")
    void aKeyOrAnElementOfAnotherTypeIsRefused() {
        List<KeyStrategy<?>> strategies = List.of(
                TERMS,
                KeyStrategy.of(Nil.class),
                KeyStrategy.of(Sign.class),
                KeyStrategy.of(Integer[].class),
                KeyStrategy.listOf(INTEGERS),
                KeyStrategy.setOf(INTEGERS),
                KeyStrategy.mapOf(INTEGERS, INTEGERS),
                KeyStrategy.optionalOf(INTEGERS));
        List<Object> strangers = List.of(
                "x", DayOfWeek.SUNDAY, new String[0], List.of("x"), Set.of("x"), Map.of(1, "x"), Optional.of("x"));
        for (KeyStrategy<?> strategy : strategies) {
            for (Object stranger : strangers) {
                assertThatThrownBy(() -> ((KeyStrategy<Object>) strategy).hash(stranger, 0))
                        .isInstanceOf(ClassCastException.class);
            }
        }
    }

    @Example
    void aKeyThatContainsItselfOverflowsTheStack() {
        List<Term> terms = new ArrayList<>();
        terms.add(new Sequence(terms));
        assertThatThrownBy(() -> TERMS.hash(terms.get(0), 0)).isInstanceOf(StackOverflowError.class);
    }
}
