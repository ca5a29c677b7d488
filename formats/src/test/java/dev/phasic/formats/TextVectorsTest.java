package dev.phasic.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In these files, a slash ends a line. */
class TextVectorsTest {
    private static final float[][] ROWS = {{1.5f, -2}, {0.25f, 4}, {1420.5f, 6}};

    private static VectorFile read(String text) throws IOException {
        return read(text, RowOptions.guess());
    }

    private static VectorFile read(String text, RowOptions options) throws IOException {
        byte[] bytes = text.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
        return VectorFile.readWith("v", new ByteArrayInputStream(bytes), options);
    }

    private static void assertSettled(String text, String... names) throws IOException {
        VectorFile file = read(text);
        assertThat(file.rows()).as(text).isDeepEqualTo(ROWS);
        assertThat(file.names()).as(text).containsExactly(names);
        assertThat(file.notes()).as(text).isEmpty();
    }

    private static void assertGuessed(String text, String note) throws IOException {
        VectorFile file = read(text);
        assertThat(file.rows()).as(text).isDeepEqualTo(ROWS);
        assertThat(file.notes()).as(text).singleElement().asString().contains(note);
    }

    private static void assertRefused(String text, String start) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(FileException.class).hasMessageStartingWith(start);
    }

    @Test
    void readsWhatSpreadsheetsAndDataFramesSave() throws IOException {
        assertSettled("1.5,-2/0.25,4/1420.5,6");
        assertSettled("# made by savetxt/1.5e+00 -2e0/2.5e-01 4e0/1.4205e+03 6e0/");
        assertSettled("\ufeffMy vectors//a;b/1,5;-2/0,25;4/1.420,5;6/;/");
        assertSettled(",0,1/0,1.5,-2/1,0.25,4/2,1420.5,6", "0", "1", "2");
        assertSettled("Title/id,0,1/7,1.5,-2/3,0.25,4/5,1420.5,6", "7", "3", "5");
        assertSettled("\"V1\" \"V2\"/\"a b\" 1.5 -2/\"c\" 0.25 4/\"d\" 1420.5 6", "a b", "c", "d");
        assertSettled("V1\tV2/a\t1.5\t-2/b\t0.25\t4/c\t1420.5\t6", "a", "b", "c");
        assertSettled(",0,1/#,1.5,-2/##ing,0.25,4/\"\"\"\",1420.5,6", "#", "##ing", "\"");
    }

    @Test
    void anyWordMayNameAVector() throws IOException {
        assertSettled("# 1.5 -2/\" 0.25 4/, 1420.5 6", "#", "\"", ",");
        assertSettled("the 1.5 -2/% 0.25 4/1999 1420.5 6", "the", "%", "1999");
        assertSettled("3 2/7 1.5 -2 /8 0.25 4 /9 1420.5 6 /", "7", "8", "9");
    }

    @Test
    void aGuessGetsANote() throws IOException {
        assertGuessed("0,1/1.5,-2.0/0.25,4.0/1420.5,6.0", "--no-header");
        assertGuessed("0,1.5,-2/1,0.25,4/2,1420.5,6", "--columns 1-3");
        assertGuessed("label,a,b,kind/3,1.5,-2,x/3,0.25,4,y/1,1420.5,6,x", "'label', 'kind'");
        assertGuessed("Vectors/1.5,-2/0.25,4/1420.5,6", "title");
        assertGuessed("a 1.5 -2/b 0.25 4/a 1420.5 6", "v:3: the name 'a'");
        assertThat(read("0,1/2,3").notes()).singleElement().asString().contains("as data");
        assertThat(read("gene,2019,2020/a,0.5,1.5/b,2.5,3.5").notes())
                .singleElement()
                .asString()
                .contains("--header");
        assertThat(read(",1.5,2.5/3.5,4.5,5.5").notes())
                .singleElement()
                .asString()
                .contains("--no-header");
    }

    @Test
    void optionsOverruleTheGuesses() throws IOException {
        RowOptions guess = RowOptions.guess();
        assertThat(read("0,1/0,1/2,3", guess.withHeader(Header.PRESENT)).rows()).hasDimensions(2, 2);
        assertThat(read("0,1/0.5,1.5", guess.withHeader(Header.ABSENT)).rows()).hasDimensions(2, 2);
        VectorFile chosen = read("7,1.5,-2,x/8,0.25,4/9,1420.5,6,NaN", guess.withVectorColumns("2-3"));
        assertThat(chosen.rows()).isDeepEqualTo(ROWS);
        assertThat(chosen.name(2)).isEqualTo("9");
    }

    @Test
    void aLaterValueSettlesAMarkForThousands() throws IOException {
        assertThat(read("1.420;1/" + "2;3/".repeat(100) + "4;0,5").rows()[0]).containsExactly(1420, 1);
    }

    @Test
    void refusesBadRowsWithTheirLine() {
        assertRefused("1,2/3,4/5,NaN", "v:3: the value 'NaN' is not finite");
        assertRefused("1,2/NA,4/5,6", "v:2: the value 'NA'");
        assertRefused("1,2/3,1e39", "v:2: the value '1e39' is too large");
        assertRefused("1,2/3,4/5", "v:3: the row has 1 field");
        assertRefused("1,2/3,4/5,6,7", "v:3: the row has 3 fields");
        assertRefused("1.5;2/3;4,5", "v:2: the values mix");
        assertRefused("0,1/" + "1.5,2.5/".repeat(72) + "0,1", "v:74: the row repeats");
        assertRefused("a 1 2/b 3 4/c 5 6 7", "v:3: the row has 3 numbers");
        assertRefused("a 1 2/b 3 4/c 5 inf", "v:3: the value 'inf'");
        assertRefused("3 2/a 1 2/b 3 4", "v: the first line declares 3 rows");
    }

    @Test
    void readsRowsThatAreLongerThanTheFirstBatch() throws IOException {
        String header = IntStream.range(0, 30_000).mapToObj(i -> ",gene" + i).collect(Collectors.joining());
        String numbers = ",0.123456789".repeat(30_000);
        VectorFile file = read(header + "/a" + numbers + "/b" + numbers);
        assertThat(file.rows()).hasDimensions(2, 30_000);
        assertThat(file.names()).containsExactly("a", "b");
    }

    @Test
    void readsManyBatchesAndNone() throws IOException {
        assertThat(read("300000 2/" + "word 0.5 1.5/".repeat(300_000)).rows()).hasDimensions(300_000, 2);
        assertThat(read("0.5,1.5/".repeat(400_000)).rows()).hasDimensions(400_000, 2);
        assertThat(read("").rows()).isEmpty();
    }
}
