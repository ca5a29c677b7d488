package dev.phasic.formats.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.formats.FileException;
import dev.phasic.formats.GraphFormat;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.Savings;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a slash ends a line. A graph is shown as its vertices in order, then its edges. */
class GraphReaderTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            g.txt   | `# SNAP/10 -3/% x//  7   10`               | -3 7 10: 10>-3 7>10
            g.txt   | 10 3/007 3                                 | 10 3 007: 10>3 007>3
            g.csv   | My links//Id;DST;Src;Cost/;;;/9;b;a;1,5    | a b: a>b=1.5
            g.csv   | sep=,/"a, ""x"" y",b ,2                    | a, "x" y b: a, "x" y>b=2.0
            g.csv   | ,1,2,3/,2,3,4                              | 1 2 3: 1>2=3.0 2>3=4.0
            g.csv   | u,v,km/1,2,3                               | 1 2: 1>2=3.0
            g.csv   | source,target,type/1,2,road                | 1 2: 1>2
            g.txt   | 1 2 0,5/2 3 1,5                            | 1 2 3: 1>2=0.5 2>3=1.5
            g.txt   | 1, 2/2, 3                                  | 1 2 3: 1>2 2>3
            g.gr    | c hi/p sp 3 1/c/a 3 1 -2                   | 1 2 3: 3>1=-2.0
            g       | p min 3 1/n 1 4/a 1 2 0 5 9                | 1 2 3: 1>2=9.0
            g       | 3 3/1 2/2 3/3 1                            | 1 2 3: 3>3 1>2 2>3 3>1
            g.graph | 3 1 111 2/1 5 5 3 7/% c/1 5 5/1 5 5 1 7    | 1 2 3: 1>3=7.0 both ways
            g.graph | 3 1 10/4 2/4 1/4                           | 1 2 3: 1>2 both ways
            g.graph | 3 1/2/1                                    | 1 2 3: 1>2 both ways
            g       | WeightedAdjacencyGraph 3 2/0 0/1 2 0 1e1 4 | 0 1 2: 1>2=10.0 2>0=4.0
            g       | WeightedEdgeArray 3/1 2 0/1 5              | 0 1 2 3: 3>1=2.0 0>1=5.0
            g.csv   | ,a,b/0,7,8/1,8,9                           | 7 8 9: 7>8 8>9
            g.csv   | "a" "b"/"1" 7 8/"2" 8 9                    | 7 8 9: 7>8 8>9
            g.csv   | Source,Target,Id/1,2,40                    | 1 2: 1>2
            g.csv   | from_node,to_node,timestamp,distance_km/1,2,99,4 | 1 2: 1>2=4.0
            g.csv   | source,target/"a;b",c/"a;b",d              | a;b c d: a;b>c a;b>d
            g.csv   | source,target/#rain,#snow/x,#rain          | #rain #snow x: #rain>#snow x>#rain
            g.csv   | from,to,cost/1,2,3/Total,,3                | 1 2: 1>2=3.0
            g.csv   | Source,Target,Type/1,2,Undirected          | 1 2: 1>2 both ways
            g.csv   | from,to/1,2.0/2,3.0                        | 1 2 3: 1>2 2>3
            g.csv   | from,to,note/a,b,"x/y"/b,c,z               | a b c: a>b b>c
            g.txt   | 1 2 {'weight': 0.5}/2 3 {}                 | 1 2 3: 1>2=0.5 2>3=1.0
            g.txt   | `   source  target/0      10      11/1      11      12` | 10 11 12: 10>11 11>12
            g.csv   | ,0,1,2/0,7,8,0.5/1,8,9,1.5/2,9,7,2         | 7 8 9: 7>8=0.5 8>9=1.5 9>7=2.0
            g.txt   | p q/q r                                    | p q r: p>q q>r
            g.txt   | % sym unweighted/1 2                       | 1 2: 1>2 both ways
            g       | c x/p edge 3 1/n 1 5/e 3 1                 | 1 2 3: 3>1 both ways
            g       | 3 2/2/1 3/2                                | 1 2 3: 1>2 2>3 both ways
            g       | %%MatrixMarket matrix coordinate real skew-symmetric/2 2 1/2 1 1.5D+00 | 1 2: 2>1=1.5 1>2=-1.5
            g       | %%MatrixMarket MATRIX coordinate pattern symmetric/%//3 3 1/3 1 | 1 2 3: 3>1 both ways
            """)
    void reads(String name, String file, String expected) {
        for (Savings saving : Savings.values()) {
            assertThat(show(read(name, saving.of(file.replace('/', '\n') + "\n"))))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            g       | 1 2/3/4                 | g:2: the row has no vertex in column 2
            g       | 1 2 3/1 2               | g:2: the row has no weight
            g       | 1 2/1 2 3               | g: the first row looks like counts
            g       | 0 1 1/1 0 1/1 1 0       | g: this looks like an adjacency matrix
            g       | ,a,b,c/a,0,1,1/b,1,0,1/c,1,1,0 | g: this looks like an adjacency matrix
            g       | 1 2 3 4/2 3/3 4         | g: rows of unequal length
            g       | a -> b/b -> c           | g: an arrow stands between
            g       | 1: 2 3/2: 1             | g: this looks like an adjacency list
            g       | (0, 0) (0, 1) {}/(0, 1) (1, 1) {} | g: the separator splits names in brackets
            g       | New York Boston 3/Boston Rome 4/Rome Oslo 5 | g: rows of unequal length
            g       | from,to,weight/A,B,1,5/B,C,2,5 | g:2: the row has 4 fields and the header 3
            g       | digraph G {/a -> b/}    | g: this is Graphviz DOT
            g       | *Vertices 2/1 "a"       | g: this is Pajek
            g       | % bip unweighted/1 1    | g: this is a bipartite KONECT
            g       | a;b;1,5/b;c;1.25        | g:2: the weights mix decimal points and commas
            g       | 4 4/2 4/1 3/2 4/1 3     | g: the rows fit METIS as well
            g       | % x/%%MatrixMarket matrix coordinate real general/4 4 0 | g:1: a Matrix Market file starts
            g       | 1 2 5f                  | g:1: the weight '5f' is not a number
            g       | 1 2 1e999               | g:1: the weight '1e999' is not finite
            g       | a,b/c,d/"e/f,g          | g:3: a quoted field is not closed
            g       | a,b/c,d/"e/f",g         | g:3: the name
            g       | p sp 2 2/a 1 2 1        | g: the header declares 2 arcs, but the file has 1
            g       | p sp 2 0/a 1 2 1        | g:2: the header declares 0 arcs, but the file has more
            g.graph | 3 1/2//1                | g.graph: an edge is listed at only one
            g.graph | 2 2/2/1 | g.graph: the header declares 2 edges, each listed at both ends: expected 4
            g       | AdjacencyGraph/2/1/0/1/2 | g:6: the target 2 is not from 0 to 1
            g       | %%MatrixMarket matrix array real general            | g:1: only the coordinate form
            g       | %%MatrixMarket matrix coordinate real general/2 3 0 | g:2: a graph's matrix is square
            """)
    void refuses(String name, String file, String message) {
        assertThatThrownBy(() -> read(name, Savings.PLAIN.of(file.replace('/', '\n'))))
                .cause()
                .hasMessageStartingWith(message);
    }

    @Test
    void onlyTheEdgesMarkedUndirectedLeadBothWays() throws FileException {
        Graph graph = Arcs.of(read("g", Savings.PLAIN.of("Source,Target,Type\n0,1,Directed\n1,2,Undirected\n")));
        assertThat(graph.neighbours(1)).containsExactly(2);
        assertThat(graph.neighbours(2)).containsExactly(1);
    }

    @Test
    void optionsOverruleTheGuesses() throws FileException {
        var options = RowOptions.guess().withSeparator(':').withColumns("CALLEE", "1", "seconds");
        assertThat(show(read("caller:callee:cost:seconds\na:b:x:5\n", options, true)))
                .isEqualTo("b a: b>a=5.0");
    }

    @Test
    void anUnusedWeightCannotFail() throws FileException {
        assertThat(show(read("from,to,weight\n1,2,NaN\n", RowOptions.guess(), false)))
                .isEqualTo("1 2: 1>2");
    }

    @Test
    void aGuessAmongColumnsIsNoted() throws FileException {
        List<String> notes = new ArrayList<>();
        read("left,right,year,size\n1,2,1999,4\n", RowOptions.guess().withNotes(notes::add), false);
        assertThat(notes).singleElement().asString().contains("'left' and 'right'");
    }

    private static NamedEdges read(String file, RowOptions options, boolean weighted) throws FileException {
        var input = TextInput.of("g", new ByteArrayInputStream(Savings.PLAIN.of(file)));
        return GraphReader.read(input, GraphFormat.DETECT, options, weighted);
    }

    @Test
    void readsWindows1252() {
        assertThat(show(read("g", "Zürich\tSt. Gallen".getBytes(Charset.forName("windows-1252")))))
                .isEqualTo("Zürich St. Gallen: Zürich>St. Gallen");
    }

    static NamedEdges read(String name, byte[] file) {
        try {
            return GraphReader.read(
                    TextInput.of(name, new ByteArrayInputStream(file)), GraphFormat.DETECT, RowOptions.guess(), true);
        } catch (FileException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String show(NamedEdges graph) {
        EdgeList edges = graph.edges();
        VertexNames names = graph.names();
        return IntStream.range(0, edges.vertexCount()).mapToObj(names::name).collect(Collectors.joining(" ", "", ": "))
                + IntStream.range(0, edges.edgeCount())
                        .mapToObj(i -> names.name(edges.from(i)) + ">" + names.name(edges.to(i))
                                + (edges.isWeighted() ? "=" + edges.weight(i) : ""))
                        .collect(Collectors.joining(" "))
                + (graph.symmetric() ? " both ways" : "");
    }
}
