package dev.phasic.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.testkit.Schedule;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The table forms on the comparison tables. {@link GraphAlgorithmsTest} has them on the library's. */
class TableFormsTest {
    private static final Set<String> SERIAL = Set.of("serial-hi", "serial-hd");
    private static final Set<String> NOT_COMBINING =
            Set.of("wait-free-chained", "cleary", "blp", "lockless", "region-locked");

    @Provide
    Arbitrary<EdgeList> graphs() {
        return Shape.graphs();
    }

    @Property(seed = "1", tries = 200)
    void eachTableGivesTheSequentialResultOrIsRefusedByName(
            @ForAll("graphs") EdgeList edges, @ForAll Baseline table, @ForAll Schedule schedule) {
        schedule.run(() -> check(edges, table));
    }

    @Property
    void atProductionGrain(@ForAll Baseline table) {
        check(Shape.RMAT.of(8000, 1), table);
    }

    private static void check(EdgeList edges, Baseline table) {
        int[] labels = Matching.labels(edges);
        DoubleBinaryOperator combiner = (a, b) -> a / 3 + b;
        boolean servesSets = !SERIAL.contains(table.toString());
        boolean servesMaps = servesSets && !NOT_COMBINING.contains(table.toString());
        assertThat(resultOrRefusal(table, () -> TableForms.bfs(Graph.undirected(edges), 0, table)))
                .isEqualTo(servesSets ? Sequential.bfs(edges, false, 0)[0] : table);
        assertThat(resultOrRefusal(table, () -> TableForms.spanningForest(edges, table)))
                .isEqualTo(servesMaps ? Sequential.forest(edges) : table);
        assertThat(resultOrRefusal(table, () -> TableForms.contraction(edges, labels, combiner, table)))
                .isEqualTo(servesMaps ? Sequential.contraction(edges, labels, combiner) : table);
    }

    /** Returns the table itself if it is refused by name. */
    private static Object resultOrRefusal(Baseline table, Supplier<Object> form) {
        try {
            return form.get();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageStartingWith(table + " cannot serve");
            return table;
        }
    }

    @Example
    void aSourceThatIsNoVertexIsNamed() {
        assertThatThrownBy(() -> TableForms.bfs(Graph.undirected(Graphs.random(3, 1, 0)), 3))
                .hasMessageContaining("no vertex 3");
    }
}
