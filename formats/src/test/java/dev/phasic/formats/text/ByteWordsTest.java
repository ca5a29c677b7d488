package dev.phasic.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class ByteWordsTest {
    @Property(seed = "1")
    void findsWhatALoopFinds(
            @ForAll @Size(max = 40) byte[] bytes, @ForAll byte wanted, @ForAll @IntRange(max = 9) int margin) {
        int from = Math.min(margin, bytes.length);
        int to = Math.max(from, bytes.length - margin);
        assertThat(ByteWords.indexOf(wanted, bytes, from, to))
                .isEqualTo(IntStream.range(from, to)
                        .filter(at -> bytes[at] == wanted)
                        .findFirst()
                        .orElse(to));
        assertThat(ByteWords.firstBelow(' ', bytes, from, to))
                .isEqualTo(IntStream.range(from, to)
                        .filter(at -> (bytes[at] & 0xff) < ' ')
                        .findFirst()
                        .orElse(to));
    }

    @Property(seed = "1")
    void readsDigitsAndNothingElse(
            @ForAll @NumericChars @Chars({'/', ':', '\u00b9', '\u00cf'}) @StringLength(8) String text,
            @ForAll @IntRange(min = 1, max = 8) int count) {
        String digits = text.substring(0, count);
        assertThat(ByteWords.digits(text.getBytes(ISO_8859_1), 0, count))
                .isEqualTo(digits.matches("[0-9]+") ? Long.parseLong(digits) : -1);
    }

    @Property(seed = "1")
    void decimalsRoundAsTheJdkRoundsThem(
            @ForAll @NumericChars @StringLength(min = 1, max = 10) String whole,
            @ForAll @NumericChars @StringLength(max = 10) String fraction) {
        String text = whole + "." + fraction;
        assertThat(Numbers.parse((text + ",12345678").getBytes(ISO_8859_1), 0, text.length(), false))
                .isEqualTo(Double.parseDouble(text));
    }
}
