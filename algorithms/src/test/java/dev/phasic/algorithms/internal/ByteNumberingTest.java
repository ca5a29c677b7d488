package dev.phasic.algorithms.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.testkit.Schedule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class ByteNumberingTest {
    @Property(seed = "1")
    void numbersStringsInFirstSeenOrder(
            @ForAll @Size(max = 4) List<List<@StringLength(max = 4) @Chars({'a', '\0', '\u00ff'}) String>> batches,
            @ForAll Schedule schedule) {
        schedule.run(() -> check(batches));
    }

    @Example
    void tellsApartStringsWhoseShortHashesCollide() {
        // Among this many, dozens of pairs share their 31 bits.
        List<String> strings =
                IntStream.range(0, 400_000).mapToObj(Integer::toString).toList();
        check(List.of(strings.subList(0, 200_000), strings, strings));
    }

    private static void check(List<List<String>> batches) {
        var dictionary = new ByteNumbering();
        var tally = new Tally();
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, Long> counts = new HashMap<>();
        for (List<String> batch : batches) {
            int[] found = dictionary.numberAll(slices(batch));
            tally.add(found, dictionary.size());
            batch.forEach(string -> numbers.putIfAbsent(string, numbers.size()));
            batch.forEach(string -> counts.merge(string, 1L, Long::sum));
            assertThat(found).isEqualTo(batch.stream().mapToInt(numbers::get).toArray());
        }
        numbers.forEach((string, number) -> {
            int start = dictionary.start(number);
            assertThat(new String(dictionary.bytes(number), start, dictionary.end(number) - start, ISO_8859_1))
                    .isEqualTo(string);
            assertThat(tally.count(number)).isEqualTo(counts.get(string));
        });
    }

    private static Slices slices(List<String> strings) {
        var slices = new Slices(
                String.join("", strings).getBytes(ISO_8859_1), new int[strings.size()], new int[strings.size()]);
        for (int i = 0, at = 0; i < strings.size(); i++) {
            slices.starts()[i] = at;
            at += strings.get(i).length();
            slices.ends()[i] = at;
        }
        return slices;
    }
}
