package dev.phasic.cli;

import static dev.phasic.cli.Run.failure;
import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a format's own rules allow gives the same result as the plainest way to write it. A slash ends a line. */
class FormatRulesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dedup --numbers | sequenceInt/5 6/ 5\t7 // | 5/6/7
            dedup --numbers | sequenceInt 5 6 5 7 | 5/6/7
            components | EdgeArray 0 1 2/3 | 0 1/2 3
            paths | WeightedEdgeArray/0 1 5 1 2 7 | 0 1 5/1 2 7
            bfs | AdjacencyGraph 3 2 0 1 2/1 2 | 0 1/1 2
            triangulate | pbbs_sequencePoint2d 0 0 9/0 0 9 | 0 0/9 0/0 9
            triangulate | pbbs_triangles 3 1 0 0 9 0 0 9 0 1 2 | 0 0/9 0/0 9
            triangulate | 3/1 0 0/2 9 0/3 0 9 | 0 0/9 0/0 9
            triangulate | 3 2 # points/0 0 0/1 9 0/2 0 9 | 0 0/9 0/0 9
            triangulate | 3 2 0/1 0 0/2 9 0/3 0 9 | 0 0/9 0/0 9
            triangulate | 3, 2, 1/1, 0, 0, 5/2, 9, 0, 5/3, 0, 9, 5 | 0 0/9 0/0 9
            triangulate | 3 2/1 0 0/2 9 0/3 0 9/3/1 1 2/2 2 3/3 3 1/0 | 0 0/9 0/0 9
            triangulate | 9 2 0/0 0 0/1 9 0/2 0 9 | 9 2/0 0/1 9/2 0
            pagerank --directed | %%MatrixMarket matrix coordinate real symmetric/2 2 2/1 1 3/2 1 1 | 1 1 3/2 1 1/1 2 1
            pagerank --directed | %%MatrixMarket matrix coordinate real hermitian/2 2 2/1 1 3/2 1 1 | 1 1 3/2 1 1/1 2 1
            forest --minimum | %%MatrixMarket matrix coordinate real skew-symmetric/2 2 2/1 1 0/2 1 1 | 1 2 -1
            pagerank --directed | p edge 2 2/e 1 1/e 1 2 | 1 1/2 1/1 2
            pagerank --directed | % sym unweighted/1 1/1 2 | 1 1/2 1/1 2
            pagerank --directed | Source,Target,Type/1,1,Undirected/1,2,Undirected/2,3,Directed | 1 1/2 1/1 2/2 3
            """)
    void givesThePlainResult(String command, String file, String plain) {
        Object[] arguments = command.split(" ", -1);
        assertThat(output(lines(file), arguments)).isEqualTo(output(lines(plain), arguments));
    }

    @Test
    void onlyASequenceMayHaveSeveralNumbersALine() {
        assertThat(failure("5 6\n", "dedup", "--numbers")).isEqualTo("standard input:1: '5 6' is not a 64-bit integer");
        assertThat(failure("sequenceInt 1\n5 x 6\n", "dedup", "--numbers"))
                .isEqualTo("standard input:2: 'x' is not a 64-bit integer");
        assertThat(output("sequenceInt\n" + "1 2 3\n".repeat(50_000), "dedup", "--numbers", "--count"))
                .isEqualTo("50000\t1\n50000\t2\n50000\t3\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1 3", "1 3 0"})
    void aMeshMayHaveShortHeaders(String header) throws IOException {
        String triangles = lines(header + "/1 1 2 3");
        Files.writeString(folder.resolve("m.node"), lines("3/1 0 0/2 9 0/3 0 9"));
        Path ele = Files.writeString(folder.resolve("m.ele"), triangles);
        Path poly = Files.writeString(folder.resolve("m.poly"), lines("0/3/1 1 2/2 2 3/3 3 1/0"));
        assertThat(output("", "refine", ele)).startsWith("pbbs_triangles\n3\n1\n");
        assertThat(output("", "refine", poly)).startsWith("pbbs_triangles\n3\n1\n");
        assertThat(failure(triangles, "refine")).contains("the triangles of a mesh");
    }

    @Test
    void aShortHeaderStillHasToMatchItsRows() {
        assertThat(failure(lines("4 2/1 0 0/2 9 0/3 0 9"), "triangulate")).contains("declares 4 points");
    }

    @Test
    void aLoneValueOfARegionIsItsAttributeAndItsArea() {
        String outline = lines("3 2 0 0/1 0 0/2 9 0/3 0 9/3 0/1 1 2/2 2 3/3 3 1/0/1");
        output(outline + "1 1 1 0.5\n", "refine", "-o", folder.resolve("lone.vtk"));
        output(outline + "1 1 1 0.5 0.5\n", "refine", "-o", folder.resolve("both.vtk"));
        assertThat(folder.resolve("lone.vtk")).hasSameTextualContentAs(folder.resolve("both.vtk"));
    }

    @Test
    void aLegacyVtkSectionHasOneScalarsAndThenAField() {
        String poly = "3 2 2 1/1 0 0 5 50 1/2 9 0 6 60 2/3 0 9 7 70 3/3 1/1 1 2 4/2 2 3 4/3 3 1 4/0/1/1 1 1 8 -1";
        output(lines(poly), "triangulate", "-o", folder.resolve("m.vtk"));
        assertThat(folder.resolve("m.vtk"))
                .content()
                .endsWith(lines("POINT_DATA 3/SCALARS attribute1 double 1/LOOKUP_TABLE default/5/6/7/"
                        + "FIELD FieldData 2/attribute2 1 3 double/50/60/70/marker 1 3 int/1/2/3/"
                        + "CELL_DATA 4/SCALARS region double 1/LOOKUP_TABLE default/8/0/0/0/"
                        + "FIELD FieldData 1/segment_marker 1 4 int/0/4/4/4"));
    }

    private static String lines(String text) {
        return text.replace('/', '\n') + "\n";
    }
}
