package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.MissingValues;
import dev.phasic.formats.table.Rows;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.table.Vocabulary;
import dev.phasic.formats.table.Vocabulary.Pair;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.TextInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Labels for a graph's vertices, read from rows of {@code vertex label}, or from one label on each line in vertex
 * order.
 *
 * <p>Each label is represented by a number. A vertex that is given no label keeps its own name as its label, so a label
 * that equals a vertex's name gets that vertex's number. Every other label gets a new number after the last vertex's. A
 * row about a vertex that is not in the graph is ignored.
 */
public final class Labels {
    private static final String VERTEX = "vertex node id name";
    private static final Vocabulary USUAL = new Vocabulary(
            "the vertex and its label",
            false,
            List.of(
                    Pair.of(VERTEX, "community cluster group part partition modularityclass membership"),
                    Pair.of(VERTEX, "label")),
            Set.of());

    private final VertexNames names;
    private final int[] numbers;
    private final BitSet given = new BitSet();
    private final Map<String, Integer> newNumbers = new HashMap<>();
    private final List<String> newNames = new ArrayList<>();

    private Labels(NamedEdges graph) {
        names = graph.names();
        numbers = new int[graph.edges().vertexCount()];
        Arrays.setAll(numbers, vertex -> vertex);
    }

    public static Labels read(TextInput input, NamedEdges graph, RowOptions options) throws FileException {
        BinaryFormats.refuseAll(input);
        var labels = new Labels(graph);
        try {
            Table table = Table.open(input, options, USUAL);
            if (table.layout().sample().width() == 1
                    && table.layout().names().size() <= 1
                    && options.columns().isEmpty()) {
                labels.readInOrder(table);
            } else {
                labels.readPairs(table, options.columns());
            }
            table.sendNotes();
        } catch (BadInput e) {
            throw e.reason();
        }
        return labels;
    }

    private void readInOrder(Table table) throws FileException {
        List<String> inOrder = new ArrayList<>();
        forEachRow(table, new Columns(0, 0, -1, Columns.Source.USER), row -> {
            if (row.count() > 1) {
                throw row.error("the row has a second column, but the first row has none");
            }
            String label = row.text(0);
            row.requireName(0, "label");
            inOrder.add(label);
        });
        if (inOrder.size() != numbers.length) {
            throw table.error(
                    "there is one label a line, but " + inOrder.size() + " lines for " + numbers.length + " vertices");
        }
        Arrays.setAll(numbers, vertex -> numberOf(inOrder.get(vertex)));
    }

    private void readPairs(Table table, List<String> asked) throws FileException {
        Layout layout = table.layout();
        Columns proposed = table.follow(Columns.propose(layout, asked, USUAL));
        Columns columns = table.follow(proposed.undisputed(layout, USUAL, "--labels-columns"));
        boolean maySplit = layout.separator().isSpaces() && !layout.hasHeader() && asked.isEmpty();
        var labels = new MissingValues(layout.sample(), columns.second());
        forEachRow(table, columns, row -> {
            if (maySplit && row.has(2) && !row.isNumber(1)) {
                throw row.error("the row has more than two fields: put quotes round a label that holds a space");
            }
            // A vertex whose label is marked as missing keeps its name.
            if (!row.has(columns.second()) || !labels.isMissing(row)) {
                add(row, columns);
            }
        });
        if (given.isEmpty() && numbers.length > 0) {
            table.note(
                    layout.sample().size() == 0
                            ? "the file names no vertex: it has no rows, and # or % starts a comment"
                            : "the column " + layout.describe(columns.first()) + " names no vertex of the graph"
                                    + (maySplit ? "; if each line is one label, give --labels-separator tab" : ""));
        }
    }

    private static void forEachRow(Table table, Columns columns, Consumer<Fields> reader) throws FileException {
        new Rows(table, columns, USUAL).forEachBatch(rows -> {
            for (int row = 0; row < rows.count(); row++) {
                reader.accept(new Fields(rows, row, table.layout().separator()));
            }
        });
    }

    private void add(Fields row, Columns columns) {
        String name = row.text(columns.first());
        String label = row.text(columns.second());
        row.requireName(columns.first(), "vertex");
        row.requireName(columns.second(), "label");
        int vertex = names.vertex(name);
        if (vertex >= 0) {
            int number = numberOf(label);
            if (given.get(vertex) && numbers[vertex] != number) {
                throw row.error("the vertex " + row.quote(columns.first()) + " already has another label");
            }
            given.set(vertex);
            numbers[vertex] = number;
        }
    }

    private int numberOf(String label) {
        int vertex = names.vertex(label);
        if (vertex >= 0 && names.name(vertex).equals(label)) {
            return vertex;
        }
        return newNumbers.computeIfAbsent(label, unused -> {
            newNames.add(label);
            return numbers.length + newNames.size() - 1;
        });
    }

    /** Returns each vertex's label as a number. */
    public int[] numbers() {
        return numbers;
    }

    /** Adds the label with this number to a row of output. */
    public Row add(Row row, int number) {
        return number < numbers.length ? names.add(row, number) : row.add(newNames.get(number - numbers.length));
    }
}
