package dev.phasic.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.phasic.formats.graph.GraphReader;
import dev.phasic.formats.graph.Labels;
import dev.phasic.formats.mesh.DomainReader;
import dev.phasic.formats.sequence.Corpus;
import dev.phasic.formats.text.TextInput;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A damaged file gives a result or a refusal of one line. */
class DamageTest {
    private static final String SYMBOLS = "\n\n\r\t ,;|\"\"#%>@+-.{'019aDe\0\u00e9";
    private static final List<String> FILES = List.of(
            "Links\n\n,from,to,cost,Type\n0,\"a,b\",c,1.5,Undirected\n1,c,d,2,Directed\nTotal,,,3.5\n",
            "sep=;\nid;x;y\n1;0,5;1\n2;3;4,5\n",
            "# u v\n1 2 {'weight': 3}\n2 3 {}\n",
            "node\tcommunity\n1\ta\n2\tb\n",
            "%%MatrixMarket matrix coordinate real skew-symmetric\n3 3 2\n2 1 1D0\n3 1 2\n",
            "c x\np edge 3 2\ne 1 2\ne 2 3\n",
            "3 2 1\n2 5\n1 5 3 6\n2 6\n",
            "3 2 11\n5 2 7\n5 1 7 3 8\n5 2 8\n",
            "p sp 2 1\na 1 2 3\n",
            "WeightedAdjacencyGraph\n2\n1\n0\n1\n1\n2.5\n",
            "WeightedEdgeArray\n0 1 2\n1 2 3\n",
            "AdjacencyGraph\n2\n1\n0\n1\n1\n",
            "3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n1 0\n1 1 2\n0\n",
            "3 2 1 1\n1 0 0 5 1\n2 1 0 6 0\n3 0 1 7 2\n1 1\n1 1 2 9\n0\n1\n1 .2 .2 7 0.5\n",
            "pbbs_triangles 3 1\n0 0 1 0 0 1\n0 1 2\n",
            "pbbs_sequencePoint2d\n0 0\n1 1\n",
            ">a\nACGT\nAC\n>b\nGGTT\n",
            "@a\nACGT\n+\nIIII\n@b\nGG\n+\nII\n");

    @Property(tries = 3000, seed = "1")
    void everyReaderReadsOrRefusesAMutatedFile(@ForAll long seed) {
        var random = new Random(seed);
        var text = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
        for (int change = random.nextInt(4); change >= 0; change--) {
            int at = random.nextInt(text.length() + 1);
            String symbol = random.nextInt(4) == 0 ? "" : "" + SYMBOLS.charAt(random.nextInt(SYMBOLS.length()));
            text.replace(at, at + (random.nextInt(20) == 0 ? text.length() : random.nextInt(3)), symbol);
        }
        String file = text.toString();
        RowOptions rows = RowOptions.guess();
        List<ThrowingCallable> readers = List.of(
                () -> GraphReader.read(input(file), GraphFormat.DETECT, rows, true),
                () -> GraphReader.read(input(file), GraphFormat.METIS, rows, true),
                () -> DomainReader.read(input(file), PointFormat.DETECT, rows, true),
                () -> Labels.read(input(file), GraphReader.read(input("1 2"), GraphFormat.EDGES, rows, true), rows),
                () -> Corpus.read(input(file), null, null, 1 << 20));
        for (ThrowingCallable reader : readers) {
            Throwable refusal = catchThrowable(reader);
            if (refusal != null) {
                assertThat(refusal).as(file).isInstanceOf(FileException.class);
                assertThat(refusal.getMessage()).as(file).hasLineCount(1);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
    void damageInALaterMemberIsRefused(Savings saving) {
        // The two members are the same, so the second starts in the middle.
        byte[] whole = saving.of("some line\n".repeat(100));
        byte[] badStart = whole.clone();
        badStart[whole.length / 2] ^= 1;
        for (byte[] file : List.of(badStart, Arrays.copyOf(whole, whole.length - 3))) {
            assertThatThrownBy(() ->
                            TextInput.of("f", new ByteArrayInputStream(file)).readAll(1 << 20, 0))
                    .isInstanceOf(FileException.class);
        }
    }

    @Test
    void aQuoteThatNeverClosesIsRefusedAtTheLimit() {
        String file = "a,b\nb,c\n\"c,d\n" + "a long name for a vertex,another\n".repeat(600_000);
        assertThatThrownBy(() -> GraphReader.read(input(file), GraphFormat.DETECT, RowOptions.guess(), true))
                .hasMessageStartingWith("f:3: a quoted field is not closed within 16 MiB");
    }

    private static TextInput input(String file) throws FileException {
        return TextInput.of("f", new ByteArrayInputStream(file.getBytes(UTF_8)));
    }
}
