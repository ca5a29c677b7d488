package dev.phasic.formats.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.formats.FileException;
import dev.phasic.formats.GraphFile;
import dev.phasic.formats.GraphFormat;
import dev.phasic.formats.MeshFiles;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.Savings;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three outcomes of weighing a table's evidence. In the tables, a slash ends a line and a caret is a tab. */
class EvidenceTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            :START_ID,job,:END_ID/a,cook,b                       ~ a b: a>b
            :START_ID(P),from,to,:END_ID(Q)/a,x,y,b              ~ a b: a>b
            subject,predicate,object/owl,eats,mouse              ~ owl mouse: owl>mouse
            head,relation,tail/owl,eats,mouse                    ~ owl mouse: owl>mouse
            _id,name,_start,_end/0,a,,/1,b,,/,,0,1               ~ 0 1: 0>1
            from,to,length,cost/1,2,0.5,/2,3,4,NA                ~ 1 2 3: 1>2=0.5 2>3=4.0
            from,to,cost/1,2,/2,3,                               ~ 1 2 3: 1>2 2>3
            from,to,cost,note/1,2,5,x/,,9,y/NA,NA,,z/2,3,6,      ~ 1 2 3: 1>2=5.0 2>3=6.0
            "from","to"/"a","NA"/NA,NA                           ~ a NA: a>NA
            from,to/ZA,NA/NA,AO                                  ~ ZA NA AO: ZA>NA NA>AO
            from,to/99999,1e+05/100000,1.2e+07                   ~ 99999 100000 12000000: 99999>100000 100000>12000000
            from,to/2310009E13,Actb/7,007                        ~ 2310009E13 Actb 7 007: 2310009E13>Actb 7>007
            from,to,km/a,b,463.5/b,c,"1,420.25"/c,a,"2,502"      ~ a b c: a>b=463.5 b>c=1420.25 c>a=2502.0
            a;b;2.502/b;c;1.420,25                               ~ a b c: a>b=2502.0 b>c=1420.25
            a;b;1 420,25/b;c;2,502                               ~ a b c: a>b=1420.25 b>c=2.502
            a^b^1,200/b^c^3,400,500                              ~ a b c: a>b=1200.0 b>c=3400500.0
            from,to,km/a,b,"1,5"                                 ~ a b: a>b=1.5
            7^|^8^|/9^|^7^|                                      ~ 7 8 9: 7>8 9>7
            Li, A;Fox, B/Fox, B;Li, A                            ~ Li, A Fox, B: Li, A>Fox, B Fox, B>Li, A
            s|P1|X,s|P2|Y/s|P2|Y,s|P1|X                          ~ s|P1|X s|P2|Y: s|P1|X>s|P2|Y s|P2|Y>s|P1|X
            0,1/Ann,Bo/Bo,Cy                                     ~ Ann Bo Cy: Ann>Bo Bo>Cy
            1 2 5/2 3 4/3 4 2                                    ~ 1 2 3 4: 1>2=5.0 2>3=4.0 3>4=2.0
            17 fig 3/3 pear 5                                    ~ 17 fig 3 pear: 17>fig=3.0 3>pear=5.0
            """)
    void whatTheFileSettlesIsReadInSilence(String file, String expected) throws FileException {
        assertThat(GraphReaderTest.show(read(file, true))).isEqualTo(expected);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            Gene ID 1^Symbol 1^Gene ID 2^Symbol 2/11^AAA^12^BBB/14^DDD^15^EEE ~ give --columns 1,3 or --columns 1,2
            sym_a,name_a,sym_b,name_b/Ab,alpha,Cd,gamma          ~ give --columns sym_a,sym_b or
            score,foo1,foo2/0.5,x,y/0.7,z,w                      ~ give --columns foo1,foo2 or
            11 AAA 12 BBB/14 DDD 15 EEE                          ~ the columns start with 1 '11', 2 'AAA', 3 '12'
            oslo,in,norway/norway,in,europe                      ~ give --columns 1,3
            V1,V2,V3/oslo,in,norway/norway,in,europe             ~ give --columns V1,V3
            E01,TP53,E02,MDM2/E03,ATM,E04,CHEK2                  ~ give --columns 1,3
            20 1157 1232/40 1157 1191/40 1232 1191/60 1157 1300  ~ give --columns 2,3
            person,friend,from,to/Ann,Bo,2001,2005               ~ give --columns person,friend
            TF,Target,Source/Myc,Fos,KEGG/Jun,Atm,KEGG           ~ give --columns TF,Target
            1 binds 2/2 binds 3                                  ~ give --columns 1,3
            a 0.5 b/c 0.25 d                                     ~ give --columns 1,3
            1,ann,bo/2,cy,di                                     ~ give --columns 2,3
            0 7 8 0.5/1 8 9 0.25/2 9 5 1.5                       ~ give --columns 2,3
            tf,target,source/Myc,Fos,KEGG/Fos,Jun,KEGG           ~ give --columns tf,target
            stop1,stop2,line,time/1,2,9,2/2,3,9,2                ~ give --columns stop1,stop2,time
            from,to,traversal_time/a,b,20/b,c,35                 ~ --columns from,to for no weights
            from,to,mode,fare/a,b,bus,2/b,c,rail,3               ~ give --columns from,to,fare
            1 2 1082040961/2 3 1082155839                        ~ whether the weight is the column 3
            1,2,8,car;bus/2,3,3,car;bus                          ~ give --separator ',' or --separator ';'
            1 2 car,bus/2 3 car,tram                             ~ give --separator space or
            ,U1,U2,U3/club1,1,1,0/club2,0,1,1                    ~ matrix
            V1,V2,V3,V4/1,0,0,1/0,1,1,0                          ~ matrix
            site,ash,elm,oak,fir/s1,0,0,3,0/s2,7,0,0,2/s3,0,4,0,0~ matrix
            <NUMBER OF NODES> 3/<END OF METADATA>/^1^2^9^;       ~ TNTP
            "from","to"/"a","b"/"c",NA                           ~ g:3: the vertex in column 2 is NA
            from,to/1,2/NULL,3                                   ~ g:3: the vertex in column 1 is NULL
            from,to,km/a,b,"2,502"/b,c,17                        ~ g:2: the comma in the weight '2,502'
            a;b;1,420.25/b;c;1.420,25                            ~ g:2: the weights mix decimal points and commas
            """)
    void whatTheFileSpeaksAgainstIsRefusedWithTheCure(String file, String message) {
        assertThatThrownBy(() -> read(file, true)).hasMessageContaining(message);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            oslo,in,norway/lima,in,peru             ~ false ~ took the columns 1 and 2 as the ends
            p,q,modes/1,2,car;bus/2,3,car;tram      ~ false ~ took the columns 'p' and 'q' as the ends
            1 2 5 9/2 1 4 8                         ~ true  ~ 1 and 2 as the ends, and the column 3 as the weight
            from,to,timestamp/a,b,1700000000        ~ true  ~ took no column as the weight
            line,from,to/9,a,b                      ~ true  ~ took no column as the weight
            from,to,length,cost/a,b,1,2             ~ true  ~ took the column 'cost' as the weight
            from_id,from_name,to_id,to_name/1,a,2,b ~ false ~ took the columns 'from_id' and 'to_id'
            0,1,2/10,20,1.5/20,30,2.5               ~ false ~ took the first row as data
            hand,boss,hired/Ann,Bo,2001-01-01       ~ false ~ took the columns 'hand' and 'boss'
            actor1,actor2/Ann,Bo                    ~ false ~ took the first row as data
            a;b;1,200/b;c;7                         ~ true  ~ as decimal, not as thousands
            """)
    void whatTheFileLeavesOpenIsNotedInOneLine(String file, boolean weighted, String note) throws FileException {
        read(file, weighted);
        assertThat(notes).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            stop1,stop2,line,time/1,2,9,2
            1 2 0.5/2 3 0.25
            from,to,oneway/1,2,-1
            """)
    void aColumnThatIsNotUsedNeitherFailsNorIsNoted(String file) throws FileException {
        assertThat(read(file, false).edges().isWeighted()).isFalse();
        assertThat(notes).isEmpty();
    }

    @Test
    void aValueFarDownSettlesTheMarksAboveIt() throws FileException {
        NamedEdges graph = read("a^b^1,200/" + "a^b^7/".repeat(3_000_000) + "a^b^2.5", true);
        assertThat(graph.edges().weight(0)).isEqualTo(1200);
    }

    @Test
    void aWeightThatIsEmptyAtFirstMustStayEmpty() {
        assertThatThrownBy(() -> read("from,to,length,cost/" + "a,b,1,/".repeat(100) + "a,b,1,5", true))
                .hasMessageStartingWith("g:102: the column 'cost' has a weight here");
    }

    @ParameterizedTest
    @CsvSource({"is_bidirectional, 0, 1", "oneway, yes, ''", "One-Way, True, False", "direction, ->, <->"})
    void aColumnOfDirectionsIsObeyed(String name, String oneWay, String twoWay) throws FileException {
        Graph graph = Arcs.of(read("from,to," + name + "/0,1," + oneWay + "/1,2," + twoWay, true));
        assertThat(graph.neighbours(1)).containsExactly(2);
        assertThat(graph.neighbours(2)).containsExactly(1);
    }

    @Test
    void streetsThatAreListedBothWaysAreNotDoubled() throws FileException {
        Graph graph = Arcs.of(read("u,v,oneway/0,1,True/1,2,False/2,1,False", true));
        assertThat(graph.neighbours(2)).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"oneway, -1", "dir, 0", "direction, FT", "reverse_cost, 5"})
    void aDirectionInAnUnknownCodeIsRefusedByItsName(String name, String value) throws FileException {
        NamedEdges graph = read("from,to,cost," + name + "/0,1,2," + value, true);
        assertThatThrownBy(() -> Arcs.of(graph)).hasMessageStartingWith("g:2: the column '" + name + "'");
    }

    @ParameterizedTest
    @CsvSource({"1 50 20/2 90 25/3 70 80", "pt u v/101 50 20/102 90 25/103 70 80", "3 0.5 2.5/7 9.5 2.1/12 7.5 8.5"})
    void numbersOfPointsAreNotTakenAsX(String file) throws IOException {
        Path points = save(file);
        assertThatThrownBy(() -> MeshFiles.read(points)).hasMessageContaining("looks more like the points' numbers");
    }

    @Test
    void theLibraryGivesItsNotesToTheCaller() throws IOException {
        assertThat(GraphFile.read(save("oslo,in,norway/lima,in,peru")).notes())
                .singleElement()
                .asString()
                .contains("--columns");
        MeshFiles.readWith(save("0 0 5 9/1 0 6 9/2 0 7 9"), RowOptions.guess().withNotes(notes::add));
        assertThat(notes).singleElement().asString().contains("1 and 2 as x and y");
    }

    private Path save(String file) throws IOException {
        return Files.writeString(folder.resolve("rows"), file.replace('/', '\n'));
    }

    private NamedEdges read(String file, boolean weighted) throws FileException {
        byte[] bytes = Savings.PLAIN.of(file.replace('/', '\n').replace('^', '\t'));
        return GraphReader.read(
                TextInput.of("g", new ByteArrayInputStream(bytes)),
                GraphFormat.DETECT,
                RowOptions.guess().withNotes(notes::add),
                weighted);
    }
}
