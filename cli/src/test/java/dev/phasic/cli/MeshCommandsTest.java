package dev.phasic.cli;

import static dev.phasic.cli.Run.failure;
import static dev.phasic.cli.Run.misuse;
import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshCommandsTest {
    private static final String POINTS = "0 0\n1 0\n0 0.5\n";
    private static final String NODES = "4 2 0 0 # a dart\n1 0 0\n2 2 1\n3 0 2\n4 1 1\n";
    private static final String SEGMENTS = "4 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n0\n";

    @TempDir
    Path folder;

    @Test
    void everyFormatGivesOneMesh() {
        String mesh = output(POINTS, "triangulate");
        assertThat(mesh).startsWith("pbbs_triangles\n3\n1\n" + POINTS);
        for (String input : new String[] {
            mesh,
            "pbbs_sequencePoint2d\n" + POINTS,
            "id;Lat;Lon\n1;0;0\n2;0;1\n3;0,5;0\n",
            "3 2 0 1\n0 0 0 9\n1 1 0 9\n2 0 .5 9\n"
        }) {
            assertThat(output(input, "triangulate")).isEqualTo(mesh);
        }
    }

    @Test
    void aPolyMayKeepItsPointsBesideIt() throws IOException {
        Files.writeString(folder.resolve("dart.node"), NODES);
        Path poly = Files.writeString(folder.resolve("dart.poly"), "0 2 0 0\n" + SEGMENTS);
        assertThat(output("", "triangulate", poly))
                .startsWith("pbbs_triangles\n4\n2\n")
                .isEqualTo(output(NODES + SEGMENTS, "triangulate"));
        assertThat(output("", "triangulate", poly, "--convex-hull")).startsWith("pbbs_triangles\n4\n3\n");
    }

    @Test
    void whatIsWrittenReadsBackExactly() {
        String points = output("", "generate", "points-kuzmin", "--size", 300);
        output(points, "triangulate", "-o", folder.resolve("m.node"));
        assertThat(output("", "triangulate", folder.resolve("m.node"))).isEqualTo(output(points, "triangulate"));
        assertThat(folder.resolve("m.ele")).isNotEmptyFile();
    }

    @Test
    void extensionsChooseTheFormat() {
        for (String name : new String[] {"m.obj", "m.vtk", "m.SVG"}) {
            output(POINTS, "triangulate", "-o", folder.resolve(name));
        }
        assertThat(folder.resolve("m.obj")).content().contains("v 0 0.5 0\nf ");
        assertThat(folder.resolve("m.vtk")).content().endsWith("CELL_TYPES 1\n5\n");
        assertThat(folder.resolve("m.SVG")).content().contains("smallest angle");
    }

    @Test
    void refineSumsUp() {
        assertThat(Run.phasic("0 0\n1 0\n1 1\n0 1\n", "refine", "--max-area", 0.3)
                        .err())
                .contains("points added, smallest angle 45.00 degrees, 0 bad triangles left");
        assertThat(Run.phasic("0 0\n1 1\n2 2\n", "refine").err()).contains("one line");
        assertThat(misuse("refine", "--min-angle", 34)).contains("--max-points");
    }

    @Test
    void badPointsAreNamed() {
        assertThat(failure("x,y\n# a note\n0,0\n#DIV/0!,1\n", "triangulate"))
                .isEqualTo("standard input:4: the x '#DIV/0!' is not a number");
        assertThat(failure("0 0\n1\n", "triangulate")).isEqualTo("standard input:2: the row has no y in column 2");
        assertThat(failure(NODES + "1 0\n1 1 5\n", "triangulate"))
                .isEqualTo("standard input:7: the point 5 is not from 1 to 4");
        assertThat(failure("pbbs_triangles 2000000000 0\n1 1\n", "triangulate"))
                .contains("ends after 2 of its 4000000000");
    }
}
