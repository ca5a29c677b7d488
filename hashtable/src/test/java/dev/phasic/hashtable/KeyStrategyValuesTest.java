package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.hashtable.internal.keys.Strategy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;

/** Each kind of key, with values that are easily taken for one another. */
@SuppressWarnings("JavaUtilDate")
class KeyStrategyValuesTest {
    private static final KeyStrategy<Integer> INTEGERS = KeyStrategy.of(Integer.class);
    private static final double OTHER_NAN = Double.longBitsToDouble(0x7ff8000000000123L);
    private static final float OTHER_FLOAT_NAN = Float.intBitsToFloat(0x7fc00123);

    record Primitives(boolean z, byte b, char c, short s, int i, long l, float f, double d) {}

    record Boxes(Boolean z, Byte b, Character c, Short s, Integer i, Long l, Float f, Double d) {}

    sealed interface Shape permits Square, Circle {}

    record Square(int size) implements Shape {}

    record Circle(int size) implements Shape {}

    /** Different keys of one strategy. */
    private record Kind<K>(String name, KeyStrategy<K> strategy, List<K> keys) {
        void assertTellsApart(List<?> copies) {
            Strategy<K> ours = Strategy.from(strategy);
            for (int i = 0; i < keys.size(); i++) {
                for (int j = 0; j < keys.size(); j++) {
                    K a = keys.get(i);
                    K b = unchecked(copies.get(j));
                    long hash = ours.hash(b, 7);
                    assertThat(List.of(ours.hash(a, 7) == hash, ours.compare(a, b) == 0, ours.equal(a, b, hash, 7)))
                            .as("%s %d and %d", name, i, j)
                            .containsOnly(i == j);
                    assertThat(Integer.signum(ours.compare(a, b))).isEqualTo(-Integer.signum(ours.compare(b, a)));
                }
            }
        }

        void assertRefuses(Object stranger) {
            assertThatThrownBy(() -> strategy.hash(unchecked(stranger), 0)).isInstanceOf(ClassCastException.class);
        }

        String hashes() {
            K key = keys.get(0);
            return name + " " + Long.toHexString(strategy.hash(key, 0)) + " " + Long.toHexString(strategy.hash(key, 7));
        }

        @SuppressWarnings("unchecked")
        private K unchecked(Object key) {
            return (K) key;
        }
    }

    private static <K> Kind<K> kind(Class<K> type, List<K> keys) {
        return new Kind<>(type.getSimpleName(), KeyStrategy.of(type), keys);
    }

    private static <K> Kind<K> parsed(Class<K> type, Function<String, K> parser, String texts) {
        return kind(type, Arrays.stream(texts.split(" ", -1)).map(parser).toList());
    }

    private static List<Kind<?>> kinds() {
        return Stream.of(values(), times(), composites()).flatMap(List::stream).toList();
    }

    private static List<Kind<?>> values() {
        return List.of(
                parsed(String.class, text -> text, "Aa BB"),
                parsed(Integer.class, Integer::valueOf, "1 -1"),
                parsed(Double.class, Double::valueOf, "NaN 0.0 -0.0"),
                parsed(BigInteger.class, BigInteger::new, "255 -1"),
                parsed(BigDecimal.class, BigDecimal::new, "1.0 1.00 1"),
                kind(UUID.class, List.of(new UUID(1, 2), new UUID(2, 1))),
                kind(DayOfWeek.class, List.of(DayOfWeek.values())),
                parsed(BitSet.class, text -> BitSet.valueOf(new long[] {1, Long.parseLong(text)}), "1 0 2"),
                kind(OptionalInt.class, List.of(OptionalInt.of(1), OptionalInt.of(0), OptionalInt.empty())),
                kind(OptionalLong.class, List.of(OptionalLong.of(2), OptionalLong.of(0), OptionalLong.empty())),
                kind(
                        OptionalDouble.class,
                        List.of(OptionalDouble.of(-0.0), OptionalDouble.of(0), OptionalDouble.empty())),
                kind(byte[].class, List.of(new byte[][] {{1, 2}, {2, 1}, {0}, {}})),
                kind(boolean[].class, List.of(new boolean[][] {{true, false}, {false, true}, {false}, {}})),
                kind(char[].class, List.of(new char[][] {{1, 2}, {2, 1}, {0}, {}})),
                kind(short[].class, List.of(new short[][] {{-1, 2}, {2, -1}, {0}, {}})),
                kind(int[].class, List.of(new int[][] {{1, 3}, {3, 1}, {0}, {}})),
                kind(long[].class, List.of(new long[][] {{1L << 32}, {1}, {0}, {}})),
                kind(float[].class, List.of(new float[][] {{Float.NaN}, {-0f}, {0}, {}})),
                kind(double[].class, List.of(new double[][] {{Double.NaN}, {-0.0}, {0}, {}})));
    }

    private static List<Kind<?>> times() {
        return List.of(
                parsed(Instant.class, Instant::parse, "1970-01-01T00:00:01Z 1970-01-01T00:00:01.1Z"),
                parsed(Duration.class, Duration::parse, "PT2S PT2.1S PT-2S"),
                parsed(Period.class, Period::parse, "P1Y P12M P1M P30D P1D P0D"),
                parsed(Year.class, Year::parse, "2020 2021"),
                parsed(YearMonth.class, YearMonth::parse, "2020-01 2020-02 2021-01"),
                parsed(MonthDay.class, MonthDay::parse, "--01-02 --02-01 --01-01"),
                parsed(LocalDate.class, LocalDate::parse, "2020-01-02 2020-02-01"),
                parsed(LocalTime.class, LocalTime::parse, "10:00 10:00:00.000000001"),
                parsed(LocalDateTime.class, LocalDateTime::parse, "2020-01-01T10:00 2020-01-02T10:00 2020-01-01T11:00"),
                parsed(ZoneOffset.class, ZoneOffset::of, "+01:00 -01:00 Z"),
                parsed(ZoneId.class, ZoneId::of, "UTC Z GMT UTC+01:00 +01:00"),
                parsed(OffsetTime.class, OffsetTime::parse, "10:00Z 11:00+01:00 10:00+01:00"),
                parsed(
                        OffsetDateTime.class,
                        OffsetDateTime::parse,
                        "2020-01-01T10:00Z 2020-01-01T11:00+01:00 2020-01-01T10:00+01:00"),
                parsed(
                        ZonedDateTime.class,
                        ZonedDateTime::parse,
                        "2020-10-25T02:30+02:00[Europe/Paris] 2020-10-25T02:30+01:00[Europe/Paris]"
                                + " 2020-10-25T02:30+02:00[Europe/Rome] 2020-10-25T02:30+02:00 2020-10-25T00:30Z"),
                kind(JapaneseDate.class, List.of(JapaneseDate.of(2020, 1, 1), JapaneseDate.of(2020, 1, 2))),
                kind(MinguoDate.class, List.of(MinguoDate.of(100, 1, 1), MinguoDate.of(100, 1, 2))),
                kind(ThaiBuddhistDate.class, List.of(ThaiBuddhistDate.of(2560, 1, 1), ThaiBuddhistDate.of(2560, 1, 2))),
                kind(HijrahDate.class, List.of(HijrahDate.of(1440, 1, 1), HijrahDate.of(1440, 1, 2))),
                kind(Date.class, List.of(new Date(5), new Date(6))));
    }

    private static List<Kind<?>> composites() {
        return List.of(
                kind(Primitives.class, List.of(primitives(1, 2), primitives(-0f, 0), primitives(0, -0.0))),
                kind(Shape.class, List.of(new Circle(1), new Square(1), new Square(2))),
                kind(String[].class, List.of(new String[][] {{"a", null}, {null, "a"}, {"a"}, {}})),
                new Kind<>("List", KeyStrategy.listOf(INTEGERS), List.of(List.of(1, 2), List.of(2, 1), List.of())),
                new Kind<>("Set", KeyStrategy.setOf(INTEGERS), List.of(Set.of(1, 4), Set.of(2, 3), Set.of())),
                new Kind<>(
                        "Map",
                        KeyStrategy.mapOf(INTEGERS, INTEGERS),
                        List.of(Map.of(1, 2, 3, 4), Map.of(1, 4, 3, 2), Map.of(2, 1, 4, 3))),
                new Kind<>(
                        "Optional",
                        KeyStrategy.optionalOf(KeyStrategy.optionalOf(INTEGERS)),
                        List.of(Optional.of(Optional.of(1)), Optional.of(Optional.empty()), Optional.empty())));
    }

    private static Primitives primitives(float f, double d) {
        return new Primitives(true, (byte) -1, '\uffff', (short) -2, -3, 1L << 40, f, d);
    }

    @Example
    void copiesAreEqualAndOtherKeysAreNot() {
        List<Kind<?>> kinds = kinds();
        List<Kind<?>> copies = kinds();
        for (int i = 0; i < kinds.size(); i++) {
            kinds.get(i).assertTellsApart(copies.get(i).keys());
        }
    }

    @Example
    void aKeyOfAnotherTypeIsRefused() {
        for (Kind<?> kind : kinds()) {
            kind.assertRefuses(new Object());
            kind.assertRefuses(new Object[0]);
        }
        kind(Date.class, List.of()).assertRefuses(new Date(0) {});
    }

    @Example
    void everyNanIsOneKey() {
        kind(Primitives.class, List.of(primitives(Float.NaN, Double.NaN)))
                .assertTellsApart(List.of(primitives(OTHER_FLOAT_NAN, OTHER_NAN)));
        kind(float[].class, List.of(new float[] {Float.NaN})).assertTellsApart(List.of(new float[] {OTHER_FLOAT_NAN}));
        kind(double[].class, List.of(new double[] {Double.NaN})).assertTellsApart(List.of(new double[] {OTHER_NAN}));
        kind(OptionalDouble.class, List.of(OptionalDouble.of(Double.NaN)))
                .assertTellsApart(List.of(OptionalDouble.of(OTHER_NAN)));
    }

    @Example
    void aPrimitiveComponentHashesAsItsBox() {
        var boxes = new Boxes(true, (byte) -1, '\uffff', (short) -2, -3, 1L << 40, -1f, -2.0);
        assertThat(KeyStrategy.of(Primitives.class).hash(primitives(-1, -2), 7))
                .isEqualTo(KeyStrategy.of(Boxes.class).hash(boxes, 7));
    }

    @Example
    void subtypesAreOrderedByNameAndNotAsPermitted() {
        assertThat(KeyStrategy.of(Shape.class).compare(new Circle(2), new Square(1)))
                .isNegative();
    }

    /** Each line has the hashes of a kind's first key, with the seeds 0 and 7. */
    @Example
    void hashesAreTheSameOnEveryJvm() {
        assertThat(kinds().stream().map(Kind::hashes).collect(Collectors.joining("\n", "", "\n")))
                .isEqualTo("""
                        String 31ef6d592fb355f9 88dc05b8cbfe3bc7
                        Integer 1 8
                        Double 7ff8000000000000 7ff8000000000007
                        BigInteger 7c1bbc984a1da1eb 6d90e599458d516c
                        BigDecimal a64bec463ca22f0a 7997eb83c455aaa4
                        UUID cd739c6beeb9c7af f5008509b79a553e
                        DayOfWeek 78d521fbc82ad785 78d521fbc82ad78c
                        BitSet c293048797942ba3 d00e0086d152c365
                        OptionalInt f4a36c41a80daf59 e9f675a1b7fa93d6
                        OptionalLong cf094f54005692b9 b1078e9c8b29b88b
                        OptionalDouble 43f43c4bd4d913b8 4abf529ba75e2dac
                        byte[] 9b0a9396525b30bc f27c34389873029e
                        boolean[] 1a2f7785030566eb a1b9874b9df2576d
                        char[] 6b645d8fea23f809 b493ca978c2d161e
                        short[] c78deffed2de7ac0 7c26d6254e0fd58f
                        int[] 53cbe2807eb2bd7a 1b06b46b2e2a18ec
                        long[] b20665284eb02067 4750129c25b10dc
                        float[] 5775377e426ba47 fac1f87ca1f2881a
                        double[] 80c5a8c9fc993070 76d208ea152bc5d0
                        Instant 2a2e8c1d1025c003 3ea75d093cc69032
                        Duration 18707befef36f49e cdb266ce70bcd319
                        Period a96e2c889c2ad181 3c584ab7258c7743
                        Year 7e4 7eb
                        YearMonth 8394c394f3ff5be9 a6b5ca797552c07b
                        MonthDay cf094f54005692b9 b1078e9c8b29b88b
                        LocalDate 4757 475e
                        LocalTime 20bde7364000 20bde7364007
                        LocalDateTime 77f478f70c4ed547 b4bd79d2efc2f3b1
                        ZoneOffset e10 e17
                        ZoneId ccd84ea7eea56dc3 a92619bf8e2bd4bc
                        OffsetTime 62d58ac6b538729e 887e0c36f166f74b
                        OffsetDateTime a920137d26f8f317 72ad2dbad022c4c9
                        ZonedDateTime efba051bb7b3c70a f4b377345a1adb89
                        JapaneseDate 4756 475d
                        MinguoDate 3a7f 3a86
                        ThaiBuddhistDate 430f 4316
                        HijrahDate 87fdc6052fe7350e 288b5748d533ba66
                        Date 5 c
                        Primitives 836b22c9220ddbbe e424370919646045
                        Shape a2ca1a95d8eb687c 5a0b01e15145a77c
                        String[] 8d316ace1dd2798d 19dc34065c6bfae1
                        List 6b645d8fea23f809 b493ca978c2d161e
                        Set 4052f180cb9be566 40d9fa78bae508f1
                        Map 5f528c95a30c0a03 87648136b86fab86
                        Optional c65f6ba727c9daf0 7804769759c64836
                        """);
    }
}
