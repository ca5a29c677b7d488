package dev.phasic.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TextIndexTest {
    enum Text {
        ONE_LETTER,
        ZEROS_AND_ONES,
        FOUR_LETTERS,
        ALL_BYTES,
        RUNS,
        PERIODIC,
        FIBONACCI,
        DOUBLED;

        byte[] of(int length, Random random) {
            byte[] text = new byte[length];
            int period = 1 + random.nextInt(9);
            for (int i = 0; i < length; i++) {
                text[i] = (byte)
                        switch (this) {
                            case ONE_LETTER -> 0;
                            case ZEROS_AND_ONES -> random.nextInt(2);
                            case FOUR_LETTERS -> 126 + random.nextInt(4);
                            case ALL_BYTES -> random.nextInt();
                            case RUNS -> i > 0 && random.nextInt(3 * period) > 0 ? text[i - 1] : random.nextInt(3);
                            case PERIODIC -> i < period ? random.nextInt(3) - 1 : text[i - period];
                            case FIBONACCI -> (int) ((i + 2) * 1.618033988749895) - (int) ((i + 1) * 1.618033988749895);
                            case DOUBLED -> 2 * i < length ? random.nextInt(5) : text[i - (length + 1) / 2];
                        };
            }
            return text;
        }
    }

    @Property(seed = "1", tries = 300)
    void arraysEqualANaiveSort(
            @ForAll Text kind,
            @ForAll @IntRange(max = 1500) int length,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        byte[] text = kind.of(length, random);
        int[] sorted = IntStream.range(0, length)
                .boxed()
                .sorted((a, b) -> Arrays.compareUnsigned(text, a, length, text, b, length))
                .mapToInt(i -> i)
                .toArray();
        SuffixArray array = schedule.run(() -> SuffixArray.of(text));
        assertThat(array.offsets()).isEqualTo(sorted);
        assertThat(schedule.run(array::lcp))
                .isEqualTo(IntStream.range(0, length)
                        .map(i -> i == 0 ? 0 : shared(text, sorted[i - 1], text, sorted[i]))
                        .toArray());
    }

    @Property(seed = "2", tries = 300)
    void queriesEqualANaiveScan(
            @ForAll Text kind,
            @ForAll @IntRange(max = 1500) int length,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        byte[] text = kind.of(length, random);
        assertQueries(text, schedule.run(() -> SuffixTree.of(text)), random, schedule);
        assertQueries(text, SuffixArray.of(text), random, schedule);
    }

    @Property(seed = "5", tries = 300)
    void patternSetsEqualANaiveScan(
            @ForAll Text kind,
            @ForAll @IntRange(max = 600) int length,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        byte[] text = kind.of(length, random);
        List<byte[]> patterns = patterns(text, random);
        patterns.add(new byte[0]);
        assertSearches(patterns, text, schedule);
        assertSearches(patterns.subList(random.nextInt(patterns.size() + 1), patterns.size()), text, schedule);
    }

    @Example
    void aPatternSetChoosesBetweenScansAndAnIndex() {
        var random = new Random(1);
        byte[] text = Text.ALL_BYTES.of(80_000, random);
        List<byte[]> lengthy = List.of(Arrays.copyOfRange(text, 5, 75_000), new byte[] {7}, new byte[0]);
        List<byte[]> many =
                IntStream.range(0, 65).mapToObj(i -> new byte[] {(byte) i}).toList();
        assertThat(PatternSet.of(lengthy).countsByScan()).isFalse();
        assertThat(PatternSet.of(many).countsByScan()).isTrue();
        assertThat(PatternSet.of(many).locatesByScan()).isFalse();
        assertThat(PatternSet.of(many.subList(0, 64)).locatesByScan()).isTrue();
        assertSearches(lengthy, text, Schedule.threads(2));
        assertSearches(many, Arrays.copyOf(text, 2000), Schedule.threads(2));
        assertSearches(List.of(), text, Schedule.threads(2));
    }

    private static void assertSearches(List<byte[]> patterns, byte[] text, Schedule schedule) {
        PatternSet set = PatternSet.of(patterns);
        PatternSet.Totals totals = schedule.run(() -> set.count(text));
        int[][] located = schedule.run(() -> {
            IntFunction<int[]> offsets = set.locate(text);
            return IntStream.range(0, set.size()).mapToObj(offsets).toArray(int[][]::new);
        });
        for (int i = 0; i < patterns.size(); i++) {
            int[] offsets = occurrences(text, patterns.get(i));
            assertThat(totals.counts()[i]).isEqualTo(offsets.length);
            assertThat(totals.firsts()[i]).isEqualTo(offsets.length == 0 ? -1 : offsets[0]);
            assertThat(located[i]).isEqualTo(offsets);
        }
    }

    @Example
    void progressRisesToOne() {
        List<Double> reports = new ArrayList<>();
        SuffixArray.withProgress(Text.DOUBLED.of(5000, new Random(1)), reports::add);
        assertThat(reports).isSorted().endsWith(1.0).first().matches(done -> done >= 0 && done < 0.5);
    }

    @Property(seed = "3")
    void largeTextsAtProductionGrain(@ForAll Text kind) {
        byte[] text = kind.of(100_000, new Random(1));
        assertQueries(text, SuffixTree.of(text), new Random(2), Schedule.threads(2));
    }

    private static List<byte[]> patterns(byte[] text, Random random) {
        List<byte[]> patterns = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            int start = random.nextInt(text.length + 1);
            byte[] pattern = Arrays.copyOfRange(text, start, start + random.nextInt(i + 1));
            if (i % 3 == 0 && pattern.length > 0) {
                pattern[random.nextInt(pattern.length)] ^= 1;
            }
            patterns.add(pattern);
        }
        return patterns;
    }

    private static int[] occurrences(byte[] text, byte[] pattern) {
        return IntStream.rangeClosed(0, text.length)
                .filter(at -> shared(pattern, 0, text, at) == pattern.length)
                .toArray();
    }

    private static void assertQueries(byte[] text, TextIndex index, Random random, Schedule schedule) {
        List<byte[]> patterns = patterns(text, random);
        int[] counts = schedule.run(() -> index.countEach(patterns));
        int[] firsts = schedule.run(() -> index.indexOfEach(patterns));
        boolean[] found = schedule.run(() -> index.containsEach(patterns));
        for (int i = 0; i < patterns.size(); i++) {
            byte[] pattern = patterns.get(i);
            int[] offsets = occurrences(text, pattern);
            assertThat(index.locate(pattern)).isEqualTo(offsets);
            assertThat(index.count(pattern)).isEqualTo(offsets.length).isEqualTo(counts[i]);
            assertThat(index.indexOf(pattern))
                    .isEqualTo(offsets.length == 0 ? -1 : offsets[0])
                    .isEqualTo(firsts[i]);
            assertThat(index.contains(pattern)).isEqualTo(offsets.length > 0).isEqualTo(found[i]);
            assertThat(index.longestPrefix(pattern))
                    .isEqualTo(IntStream.rangeClosed(0, text.length)
                            .map(at -> shared(pattern, 0, text, at))
                            .max()
                            .orElseThrow());
        }
    }

    @Property(seed = "4", tries = 300)
    void longestRepeatsEqualANaiveScan(
            @ForAll Text kind,
            @ForAll @IntRange(max = 120) int length,
            @ForAll boolean separated,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        byte[] text = kind.of(length, random);
        var expected = new Repeat(0, -1, -1);
        for (int first = 0; first < length; first++) {
            int room = IntStream.range(first, length)
                            .filter(at -> separated && text[at] == 1)
                            .findFirst()
                            .orElse(length)
                    - first;
            for (int second = first + 1; second < length; second++) {
                int shared = Math.min(room, shared(text, first, text, second));
                expected = shared > expected.length() ? new Repeat(shared, first, second) : expected;
            }
        }
        assertThat(schedule.run(() -> separated
                        ? SuffixArray.of(text).longestRepeatWithout((byte) 1)
                        : SuffixTree.of(text).longestRepeat()))
                .isEqualTo(expected);
    }

    @Example
    void stringsAreUtf8() {
        SuffixTree tree = SuffixTree.of("Åsa på å");
        assertThat(tree.locate("å")).containsExactly(6, 9);
        assertThat(List.of(tree.count("å"), tree.indexOf("p"), tree.longestPrefix("på x"), tree.contains("så")))
                .containsExactly(2, 5, 4, false);
    }

    @Example
    void refusesTooLongAText() {
        assertThatThrownBy(() -> SuffixTree.of(new byte[SuffixArray.MAX_LENGTH + 1]))
                .hasMessageContaining("268435456");
    }

    private static int shared(byte[] a, int aFrom, byte[] b, int bFrom) {
        int mismatch = Arrays.mismatch(a, aFrom, a.length, b, bFrom, b.length);
        return mismatch < 0 ? a.length - aFrom : mismatch;
    }
}
