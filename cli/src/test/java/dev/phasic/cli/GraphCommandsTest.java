package dev.phasic.cli;

import static dev.phasic.cli.Run.failure;
import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphCommandsTest {
    private static final String RAIL = "from,to,cost\nZug,Bern,3\nBern,Chur,1e20\nChur,Zug,0.5\nSion,Sion,1\n";

    @Test
    void searches() {
        assertThat(output(RAIL, "bfs")).isEqualTo("Zug\tZug\t0\nBern\tZug\t1\nChur\tZug\t1\n");
        assertThat(output(RAIL, "bfs", "--directed", "--source", "Bern"))
                .isEqualTo("Zug\tChur\t2\nBern\tBern\t0\nChur\tBern\t1\n");
        assertThat(output("2 1\n2\n1\n", "bfs", "--format", "metis", "--directed", "--source", 2))
                .hasLineCount(2);
        assertThat(failure(RAIL, "bfs", "--source", "Rome")).isEqualTo("standard input: there is no vertex 'Rome'");
        assertThat(output("", "bfs")).isEmpty();
    }

    @Test
    void findsShortestPaths() {
        assertThat(output(RAIL, "paths")).isEqualTo("Zug\tZug\t0\nBern\tZug\t3\nChur\tZug\t0.5\n");
        assertThat(output("Source,Target,Type,Weight\na,b,Directed,2\nc,b,Undirected,5\n", "paths", "--directed"))
                .isEqualTo("a\ta\t0\nb\ta\t2\nc\tb\t7\n");
        assertThat(failure("a b 4\nb c -1\n", "paths")).endsWith("the edge from 'b' to 'c' has a negative weight");
        assertThat(output("p sp 2 1\na 1 2 -3\n", "bfs")).isEqualTo("1\t1\t0\n2\t1\t1\n");
    }

    @Test
    void findsCommunitiesThatContractReads(@TempDir Path folder) throws IOException {
        String triangles = "a b\nb c\nc a\nc d\nd e\ne f\nf d\n";
        Run run = Run.phasic(triangles, "communities");
        assertThat(run.out()).isEqualTo("a\ta\nb\ta\nc\ta\nd\td\ne\td\nf\td\n");
        assertThat(run.err()).contains("2 communities, modularity 0.357143");
        Path labels = Files.writeString(folder.resolve("labels"), run.out());
        assertThat(output(triangles, "contract", "--labels", labels)).isEqualTo("a\td\t1\n");
    }

    @Test
    void communitiesTakeNoDistanceForATie() {
        String roads = "from,to,distance_km\na,b,9\n";
        assertThat(failure(roads, "communities")).contains("'distance_km' is a distance");
        assertThat(Run.phasic(roads, "communities", "--unweighted").out()).isEqualTo("a\ta\nb\ta\n");
        assertThat(Run.phasic(roads, "communities", "--columns", "1,2,3").status())
                .isZero();
        assertThat(failure("a b -2\n", "communities")).contains("-2");
        assertThat(Run.misuse("communities", "--resolution", "Infinity")).contains("but is Infinity");
    }

    @Test
    void findsStrongComponentsCoresAndTriangles() {
        String kite = "1 2\n2 3\n3 1\n3 4\n";
        assertThat(output(kite, "components", "--strong")).isEqualTo("1\t1\n2\t1\n3\t1\n4\t4\n");
        assertThat(output(kite, "cores")).isEqualTo("1\t2\n2\t2\n3\t2\n4\t1\n");
        assertThat(output(kite, "triangles")).isEqualTo("1\t1\n2\t1\n3\t1\n4\t0\n");
    }

    @Test
    void ranksAndColours() {
        assertThat(output("a b\nb a\n", "pagerank", "--directed", "--damping", 0.5))
                .isEqualTo("a\t0.5\nb\t0.5\n");
        assertThat(Run.misuse("pagerank", "--damping", 1)).contains("--damping must be");
        assertThat(output(RAIL, "colour")).isEqualTo("Zug\t0\nBern\t1\nChur\t2\nSion\t0\n");
    }

    @Test
    void findsComponentsAndForests() {
        assertThat(output(RAIL, "components")).isEqualTo("Zug\tZug\nBern\tZug\nChur\tZug\nSion\tSion\n");
        assertThat(output(RAIL, "forest")).isEqualTo("Zug\tBern\nBern\tChur\n");
        assertThat(output(RAIL, "forest", "--minimum")).isEqualTo("Zug\tBern\t3\nChur\tZug\t0.5\n");
    }

    @Test
    void contracts(@TempDir Path folder) throws IOException {
        assertThat(output(RAIL, "contract", "--combine", "max")).isEqualTo("Zug\tChur\t1E20\n");
        Path labels = Files.writeString(folder.resolve("labels"), "vertex,label\nZug,east\nChur,east\n");
        assertThat(output(RAIL, "contract", "--combine", "min", "--labels", labels))
                .isEqualTo("east\tBern\t3\n");
    }

    @Test
    void labelsThatCannotBeUsedAreNotPassedOver(@TempDir Path folder) throws IOException {
        Path labels = folder.resolve("labels");
        assertThat(failure("1 2", "contract", "--labels", Files.writeString(labels, "vertex,label\n1,\n2,\n")))
                .contains("the row has no label");
        assertThat(Run.phasic("1 2", "contract", "--labels", Files.writeString(labels, "New York\nSan Jose\n"))
                        .err())
                .contains("--labels-separator tab");
    }

    @Test
    void theHeaderCanBeOverruled() {
        assertThat(output("a b\nc d\n", "forest", "--header")).isEqualTo("c\td\n");
        assertThat(output("from to\nc d\n", "forest", "--no-header")).isEqualTo("from\tto\nc\td\n");
    }

    @Test
    void generatedGraphsCanBeRead() {
        assertThat(output(output("", "generate", "grid3d", "--size", 1000), "forest"))
                .hasLineCount(999);
        assertThat(output("", "generate", "rmat", "--size", 100)).hasLineCount(500);
    }

    @Test
    void labelsMayWriteAWholeNumberAsASpreadsheetDoes(@TempDir Path scratch) throws IOException {
        Path labels = Files.writeString(scratch.resolve("labels.csv"), "vertex,label\n1.0,a\n2.00E+00,a\n3.5,b\n");
        assertThat(output("1 2\n2 3\n", "contract", "--labels", labels)).isEqualTo("a\t3\t1\n");
    }
}
