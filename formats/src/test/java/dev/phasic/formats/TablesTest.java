package dev.phasic.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.formats.graph.GraphReader;
import dev.phasic.formats.graph.Labels;
import dev.phasic.formats.mesh.DomainReader;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.TextInput;
import dev.phasic.geometry.Delaunay;
import dev.phasic.geometry.Domain;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows of points and labels, as other programs save them. A slash ends a line. */
class TablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b/0,5,1/1,7.5,2/2,6,9",
                "Stops//stop_id;stop_lat;stop_lon/a;1;5/;;/b;2;7,5/c;9;6",
                "OBJECTID\tPOINT_X\tPOINT_Y\tnote/1\t5\t1\tNaN/2\t7.5\t2/3\t6\t9",
                "name|X (m)|Y (m)/a|5|1/b|0.75D+01|2/c|6|9/Total||",
                "     x  y/0  5.0  1/1  7.5  2/2  6.0  9"
            })
    void findsTheCoordinates(String file) throws FileException {
        Domain read = DomainReader.read(input(file), PointFormat.DETECT, RowOptions.guess(), false)
                .domain();
        assertThat(Delaunay.triangulate(read))
                .isEqualTo(Delaunay.triangulate(Domain.of(new double[] {5, 1, 7.5, 2, 6, 9})));
    }

    @Test
    void aTotalIsNoPoint() {
        assertThatThrownBy(() -> DomainReader.read(
                        input("name,x,y/a,1,2/b,3,4/Total,4,6"), PointFormat.DETECT, RowOptions.guess(), false))
                .hasMessageStartingWith("f:4: the last row looks like a total");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/1/3", "2 1", "Id,Label,modularity_class/1,one,1/2,two,1/3,three,3"})
    void findsTheLabels(String file) throws FileException {
        assertThat(labels(file, RowOptions.guess()).numbers()).containsExactly(0, 0, 2);
    }

    @Test
    void labelsThatNameNoVertexAreNoted() throws FileException {
        List<String> notes = new ArrayList<>();
        labels("7 a/8 b", RowOptions.guess().withNotes(notes::add));
        assertThat(notes).singleElement().asString().contains("names no vertex");
    }

    @Test
    void aLabelIsNotCutAtASpace() {
        assertThatThrownBy(() -> labels("1 Mr. Hi/2 Mr. Lo", RowOptions.guess()))
                .hasMessageContaining("quotes");
    }

    @Test
    void eachJoinedPartLosesItsByteOrderMark() throws FileException {
        Lines lines = input("\ufeffa/\ufeffa").nextLines();
        assertThat(List.of(lines.text(0), lines.text(1))).containsExactly("a", "a");
    }

    private static Labels labels(String file, RowOptions options) throws FileException {
        return Labels.read(
                input(file), GraphReader.read(input("1 2/2 3"), GraphFormat.EDGES, RowOptions.guess(), true), options);
    }

    private static TextInput input(String file) throws FileException {
        return TextInput.of("f", new ByteArrayInputStream(Savings.PLAIN.of(file.replace('/', '\n'))));
    }
}
