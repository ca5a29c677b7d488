package dev.phasic.cli;

import static dev.phasic.cli.Run.failure;
import static dev.phasic.cli.Run.misuse;
import static dev.phasic.cli.Run.output;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.phasic.formats.MeshFiles;
import dev.phasic.geometry.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshCommandsTest {
    private static final String POINTS = "0 0\n1 0\n0 0.5\n";
    private static final String NODES = "4 2 0 0 # a dart\n1 0 0\n2 2 1\n3 0 2\n4 1 1\n";
    private static final String SEGMENTS = "4 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n0\n";
    private static final String FRAME = """
            8, 2, 1, 0 # typed with commas
            1, 0, 0, 2.5
            2, 10, 0, 2.5# east
            3 10 10 2.5
            4 0 10 2.5
            5 2 2 2.5
            6 4 2 2.5
            7 4 4 2.5
            8 2 4 2.5
            8 1
            1 1 2 9
            2 2 3
            3 3 4
            4 4 1
            5 5 6
            6 6 7
            7 7 8
            8 8 5
            1
            1 3 3
            1
            1 8 8 7 -1
            """;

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
    void anExtensionNeverGetsAnotherFormat() {
        output(POINTS, "triangulate", "-o", folder.resolve("m.ele"));
        output(POINTS, "triangulate", "-o", folder.resolve("m.vtu"));
        assertThat(folder.resolve("m.ele")).content().startsWith("1 3 0\n");
        assertThat(folder.resolve("m.vtu")).content().contains("NumberOfCells=\"1\"");
        assertThat(failure(POINTS, "triangulate", "-o", folder.resolve("m.msh")))
                .contains("not written as .msh");
        assertThat(failure("2 3 0\n0 0 1 2\n1 1 2 3\n", "triangulate")).contains("the triangles of a mesh");
    }

    @Test
    void aSavedMeshKeepsItsHolesAndData() throws IOException {
        output(FRAME, "refine", "-o", folder.resolve("a.node"));
        for (String saved : new String[] {"a.node", "a.ele", "a.poly"}) {
            output("", "refine", "--max-area", 0.5, folder.resolve(saved), "-o", folder.resolve("b.node"));
            Mesh mesh = MeshFiles.readMesh(folder.resolve("b.ele"));
            assertThat(mesh.quality().area()).isCloseTo(96, within(1e-9));
            assertThat(mesh.triangleAttributes()).containsOnly(7);
            assertThat(mesh.attributes().get(0)).containsOnly(2.5);
            assertThat(mesh.segmentMarkers()).containsOnly(1, 9);
        }
        Path plain = folder.resolve("c.txt");
        output(output(FRAME, "triangulate"), "refine", "--max-area", 1, "-o", plain);
        assertThat(MeshFiles.readMesh(plain).quality().area()).isCloseTo(96, within(1e-9));
    }

    @Test
    void aSavedMeshKeepsItsRegionsAreas() throws IOException {
        output(FRAME.replace("7 -1", "7 0.25"), "triangulate", "-o", folder.resolve("a.ele"));
        output("", "refine", folder.resolve("a.ele"), "-o", folder.resolve("b.ele"));
        assertThat(MeshFiles.readMesh(folder.resolve("b.ele")).quality().maxArea())
                .isLessThanOrEqualTo(0.25);
        assertThat(Run.phasic(POINTS, "triangulate", "-o", folder.resolve("a.ele"))
                        .err())
                .contains("a.poly is older");
    }

    @Test
    void picturesHoldTheData() {
        for (String name : new String[] {"m.obj", "m.vtk", "m.svg"}) {
            output(FRAME, "triangulate", "-o", folder.resolve(name));
        }
        assertThat(folder.resolve("m.obj")).content().contains("v 10 0 2.5\n", "g region_7\nf ");
        assertThat(folder.resolve("m.vtk")).content().contains("SCALARS attribute1", "marker 1 8 int", "CELL_DATA 16");
        assertThat(folder.resolve("m.svg")).content().contains("marker 9", ">7</text>");
    }

    @Test
    void aMarkedSegmentIsALineWithItsMarker() {
        String wedge = "3 2 0 0\n0 0 0\n1 1 0\n2 0 1\n1 1\n0 0 1 9\n0\n";
        for (String name : new String[] {"m.obj", "m.vtk", "m.vtu"}) {
            output(wedge, "triangulate", "--convex-hull", "-o", folder.resolve(name));
        }
        assertThat(folder.resolve("m.obj")).content().endsWith("g marker_9\nl 1 2\n");
        assertThat(folder.resolve("m.vtk"))
                .content()
                .contains("CELLS 2 7\n", "\n2 0 1\nCELL_TYPES 2\n5\n3\n")
                .endsWith("SCALARS segment_marker int 1\nLOOKUP_TABLE default\n0\n9\n");
        assertThat(folder.resolve("m.vtu")).content().contains("NumberOfCells=\"2\"", "\n0 1\n</", ">\n3\n5\n</");
    }

    @Test
    void aBadHeightFailsOnlyAnOutputThatHoldsIt() {
        String survey = "x,y,elevation\n0,0,5\n1,0,n/a\n0,0.5,7\n";
        assertThat(output(survey, "triangulate")).isEqualTo(output(POINTS, "triangulate"));
        assertThat(failure(survey, "triangulate", "-o", folder.resolve("m.obj")))
                .isEqualTo("standard input:3: the z 'n/a' is not a number");
    }

    @Test
    void noInputIsReplacedUnlessItIsNamed() throws IOException {
        Path poly = Files.writeString(folder.resolve("part.poly"), FRAME);
        assertThat(Run.phasic("", "refine", poly, "-o", folder.resolve("part.node"))
                        .err())
                .contains("part.poly is the input");
        assertThat(folder.resolve("part.ele")).isNotEmptyFile();
        assertThat(poly).hasContent(FRAME);
        output("", "refine", poly, "-o", poly);
        assertThat(failure("", "refine", poly, "-o", poly)).contains("part.node: the output would replace");
    }

    @Test
    void anUnusedPointIsNotedOrDropped() {
        assertThat(Run.phasic(POINTS + "0 0\n", "triangulate").err())
                .contains("1 point is in no triangle", "--drop-unused");
        assertThat(output(POINTS + "0 0\n", "triangulate", "--drop-unused")).startsWith("pbbs_triangles\n3\n");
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
