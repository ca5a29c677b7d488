package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class KeyStrategyTest {
    private record Point(int x, double y) {}

    private record Visit(String name, DayOfWeek day, UUID id, Point at, BigDecimal price) {}

    @Example
    void recordsAreComparedByTheirComponents() {
        var visit = new Visit("a", DayOfWeek.MONDAY, new UUID(1, 2), new Point(1, 0.0), BigDecimal.ONE);
        List<Visit> distinct = List.of(
                visit,
                new Visit(null, null, null, null, null),
                new Visit("a", DayOfWeek.FRIDAY, visit.id, visit.at, visit.price),
                new Visit("a", visit.day, new UUID(2, 1), visit.at, visit.price),
                new Visit("a", visit.day, visit.id, new Point(1, -0.0), visit.price),
                new Visit("a", visit.day, visit.id, visit.at, new BigDecimal("1.0")));
        KeyStrategy<Visit> strategy = KeyStrategy.of(Visit.class);
        for (Visit a : distinct) {
            for (Visit b : distinct) {
                var copy = new Visit(b.name, b.day, b.id, b.at, b.price);
                assertThat(strategy.compare(a, copy) == 0).isEqualTo(a.equals(b));
                assertThat(strategy.hash(a, 3) == strategy.hash(copy, 3)).isEqualTo(a.equals(b));
                assertThat(Integer.signum(strategy.compare(a, b))).isEqualTo(-Integer.signum(strategy.compare(b, a)));
            }
        }
    }

    @Example
    void hashesFollowContentsAndSeed() {
        KeyStrategy<String> strings = KeyStrategy.strings();
        assertThat(strings.hash("Aa", 0)).isNotEqualTo(strings.hash("BB", 0)).isNotEqualTo(strings.hash("Aa", 1));
        assertThat(KeyStrategy.of(DayOfWeek.class).hash(DayOfWeek.MONDAY, 9)).isEqualTo(9 + strings.hash("MONDAY", 0));

        var arrays = new DeterministicSet<>(KeyStrategy.byteArrays());
        arrays.insertAll(List.of(new byte[] {1}, new byte[] {1}, new byte[0]));
        assertThat(arrays.size()).isEqualTo(2);
    }

    @Example
    void stringsThatShareHashCodesHaveHashesOfTheirOwn() {
        List<String> names = IntStream.range(0, 1 << 16)
                .mapToObj(i -> "#" + (char) (0x4e00 + i / 256) + (char) (0x4e00 + i % 256) + " ward")
                .toList();
        assertThat(names.stream().map(String::hashCode).distinct().count()).isLessThan(10_000);
        assertThat(names.stream()
                        .map(name -> KeyStrategy.strings().hash(name, 0))
                        .distinct()
                        .count())
                .isEqualTo(names.size());
    }

    enum Paint {
        RED
    }

    enum Wine {
        RED
    }

    record Unit() {}

    record Pixel(int x, boolean lit, char mark, float shade) {}

    @Example
    void aViewHoldsNoKeyOfAnotherType() {
        var paints = new DeterministicSet<>(KeyStrategy.of(Paint.class));
        paints.insert(Paint.RED);
        var pixels = new DeterministicSet<>(KeyStrategy.of(Pixel.class));
        pixels.insert(new Pixel(1, true, 'a', 0));
        var units = new DeterministicSet<>(KeyStrategy.of(Unit.class));
        units.insert(new Unit());
        for (Object stranger : List.of("RED", Wine.RED, new Name("x"))) {
            assertThat(paints.asSet().contains(stranger)).isFalse();
            assertThat(pixels.asSet().contains(stranger)).isFalse();
            assertThat(units.asSet().contains(stranger)).isFalse();
            for (Set<?> numbers :
                    List.<Set<?>>of(new DeterministicIntSet().asSet(), new DeterministicLongSet().asSet())) {
                assertThat(numbers.contains(stranger)).isFalse();
            }
        }
        assertThat(pixels.contains(new Pixel(1, true, 'a', 0))).isTrue();
    }

    record Name(String text) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Name name && text.equalsIgnoreCase(name.text);
        }

        @Override
        public int hashCode() {
            return text.length();
        }
    }

    record Account(int id, String note) {
        @Override
        public final boolean equals(Object other) {
            return other instanceof Account account && id == account.id;
        }

        @Override
        public final int hashCode() {
            return id;
        }
    }

    record Owned(int number, Account account) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Blob(byte[] bytes) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Blob blob && Arrays.equals(bytes, blob.bytes);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(bytes);
        }
    }

    record Link(int a, int b) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Link link && ((a == link.a && b == link.b) || (a == link.b && b == link.a));
        }

        @Override
        public int hashCode() {
            return a + b;
        }
    }

    record Hour(long minutes) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Hour hour && minutes / 60 == hour.minutes / 60;
        }

        @Override
        public int hashCode() {
            return (int) (minutes / 60);
        }
    }

    /** As editors generate it. */
    record Restated(long id, double weight, String name, DayOfWeek day) {
        @Override
        @SuppressWarnings("EqualsGetClass")
        public boolean equals(Object other) {
            if (other == null || getClass() != other.getClass()) {
                return false;
            }
            var that = (Restated) other;
            return id == that.id()
                    && Double.compare(weight, that.weight) == 0
                    && (name != null ? name.equals(that.name) : that.name == null)
                    && Objects.equals(day, that.day);
        }

        @Override
        public int hashCode() {
            return Objects.hash(id, weight, name, day);
        }
    }

    @Example
    void anEqualsThatRestatesTheComponentsIsTaken() {
        var set = new DeterministicSet<>(KeyStrategy.of(Restated.class));
        set.insertAll(10, i -> new Restated(i % 3, 0.5, "a", DayOfWeek.MONDAY));
        assertThat(set.size()).isEqualTo(3);
    }

    @Example
    void aRecordsOwnEqualsIsNeverIgnored() {
        for (Class<?> type : List.of(Name.class, Account.class, Owned.class, Link.class, Hour.class)) {
            assertThatThrownBy(() -> KeyStrategy.of(type)).hasMessageContainingAll("its own equals", "KeyStrategy.by");
        }
        assertThat(KeyStrategy.of(Blob.class).compare(new Blob(new byte[2]), new Blob(new byte[2])))
                .isZero();
    }

    @Example
    void aUsersStrategyOnlyComparesKeysWhoseWholeHashesAreEqual() {
        // Among this many keys, dozens share the hash bits that a word keeps.
        var strategy = new Hashed<Long>(key -> key, (unused, unusedToo) -> 0);
        var set = new DeterministicSet<>(strategy);
        set.insertAll(400_000, i -> (long) i);
        assertThat(set.size()).isEqualTo(400_000);
        var through = new DeterministicSet<Integer>(KeyStrategy.by(Integer::longValue, strategy));
        through.insertAll(400_000, i -> i);
        assertThat(through.size()).isEqualTo(400_000);
    }
}
