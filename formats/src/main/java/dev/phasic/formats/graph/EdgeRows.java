package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.MissingValues;
import dev.phasic.formats.table.NumberColumn;
import dev.phasic.formats.table.Rows;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.DeferredFault;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.EdgeList;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads rows of {@code from to [weight]}, whose vertices may have any names. */
final class EdgeRows {
    /** NetworkX writes an edge's attributes as a Python dictionary. */
    private static final Pattern WEIGHT_ATTRIBUTE = Pattern.compile("'weight': *(?:np\\.\\w+\\()?([^,})]*)");

    private final Layout layout;
    private final Columns columns;
    private final Rows rows;
    private final MissingValues missingFrom;
    private final MissingValues missingTo;
    private final DirectionColumn direction;

    /**
     * A weight column that was skipped because it is empty in the first rows, or -1. A number in it later is an error,
     * because that weight would be silently lost.
     */
    private final int emptyWeightColumn;

    private final VertexNumbering numbering = new VertexNumbering();
    private final NumberColumn weights;
    private final Batches<boolean[]> twoWay = new Batches<>(boolean[]::new);
    private final DeferredFault badDirection = new DeferredFault();

    /** The indices of the rows that have neither endpoint, and so are not edges. */
    private final BitSet nonEdgeRows = new BitSet();

    private int rowCount;

    private EdgeRows(Table table, Columns columns, boolean weighted) {
        this.columns = columns;
        layout = table.layout();
        rows = new Rows(table, columns, EdgeColumns.ENDS);
        missingFrom = new MissingValues(layout.sample(), columns.first());
        missingTo = new MissingValues(layout.sample(), columns.second());
        weights = new NumberColumn(table, columns.third(), "weight");
        direction = DirectionColumn.find(layout, columns);
        emptyWeightColumn =
                weighted ? new WeightColumn(layout, columns.withThird(-1)).skippedEmptyColumn(columns.third()) : -1;
    }

    /**
     * Reads the rows. If the format was {@code guessed} and not given by the user, tables that look like another
     * representation of a graph, such as an adjacency matrix, are refused.
     */
    static NamedEdges read(TextInput input, RowOptions options, boolean weighted, boolean guessed)
            throws FileException {
        boolean isKonectSymmetric = input.head().regionMatches(0, "% sym ", 0, "% sym ".length());
        Table table = Table.open(input, options, EdgeColumns.ENDS);
        Columns ends = table.follow(Columns.propose(table.layout(), options.columns(), EdgeColumns.ENDS));
        if (guessed) {
            LookAlikes.refuse(table, ends);
        }
        var reader = new EdgeRows(table, table.follow(EdgeColumns.decide(table.layout(), ends, weighted)), weighted);
        reader.rows.forEachBatch(reader::add);
        NamedEdges graph = reader.finish(isKonectSymmetric);
        if (graph.edges().edgeCount() == 0 && table.layout().sample().size() > 0) {
            throw table.error("no row has a vertex in column " + table.layout().describe(ends.first()) + " or "
                    + table.layout().describe(ends.second()) + " ("
                    + table.layout().listColumns() + "): see --columns");
        }
        table.sendNotes();
        return graph;
    }

    private void add(Lines batch) {
        weights.startBatch(columns.third() < 0 ? 0 : batch.count());
        boolean[] batchTwoWay = twoWay.next(direction.column() < 0 ? 0 : batch.count());
        int firstRow = rowCount;
        rowCount += batch.count();
        if (numbering.addIntegers(
                batch, ends -> rows.forEach(batch, (row, edge) -> read(row, edge, ends, batchTwoWay)))) {
            return;
        }
        numbering.addNames(batch, ends -> {
            boolean[] isNoEdge = new boolean[batch.count()];
            rows.forEach(batch, (row, edge) -> {
                if (isEdge(row)) {
                    read(row, edge, ends, batchTwoWay);
                } else {
                    isNoEdge[edge] = true;
                }
            });
            int[] skipped = Pack.indices(isNoEdge);
            IntStream.of(skipped).forEach(row -> nonEdgeRows.set(firstRow + row));
            return skipped;
        });
    }

    private void read(Fields row, int edge, VertexNumbering.Ends ends, boolean[] isTwoWay) {
        ends.take(row, columns.first(), 2 * edge);
        ends.take(row, columns.second(), 2 * edge + 1);
        readWeight(row, edge);
        if (isTwoWay.length > 0) {
            isTwoWay[edge] = badDirection.attempt(row, () -> direction.isTwoWay(row) ? 1 : 0) > 0;
        }
    }

    /**
     * Returns whether a row has both endpoints, and refuses a row with only one. A row with neither is skipped: a
     * database may export its nodes and its edges in one table.
     */
    private boolean isEdge(Fields row) {
        boolean hasFrom = !missingFrom.isMissing(row);
        if (hasFrom == missingTo.isMissing(row)) {
            (hasFrom ? missingTo : missingFrom).require(row, "vertex");
        }
        return hasFrom;
    }

    private void readWeight(Fields row, int edge) {
        if (emptyWeightColumn >= 0 && !row.isBlankOrNull(emptyWeightColumn) && row.isNumber(emptyWeightColumn)) {
            throw row.error(
                    layout.hasHeader()
                            ? "the column " + layout.describe(emptyWeightColumn)
                                    + " has a weight here, but none in the first rows: see --columns"
                            : "the row has a third column, but the first row has none");
        } else if (columns.third() < 0) {
            return;
        }
        if (row.has(columns.third()) && row.bytes()[row.start(columns.third())] == '{') {
            weights.set(edge, weightAttribute(row));
        } else {
            weights.read(row, edge);
        }
    }

    private double weightAttribute(Fields row) {
        Matcher attribute = WEIGHT_ATTRIBUTE.matcher(row.text(columns.third()));
        String value = attribute.find() ? attribute.group(1).strip() : "1";
        if (!value.matches("-?\\d{1,30}(\\.\\d*)?(e[-+]?\\d\\d?)?")) {
            throw row.error("the weight in " + row.quote(columns.third()) + " is not a finite number");
        }
        return Double.parseDouble(value);
    }

    private NamedEdges finish(boolean symmetric) throws FileException {
        VertexNumbering.Result numbered = numbering.finish();
        int[] offsets =
                numbered.vertices().stream().mapToInt(ends -> ends.length / 2).toArray();
        int[] from = new int[Scan.exclusive(offsets)];
        int[] to = new int[from.length];
        Parallel.forEach(0, offsets.length, 1, batch -> {
            int[] ends = numbered.vertices().get(batch);
            for (int edge = 0; edge < ends.length / 2; edge++) {
                from[offsets[batch] + edge] = ends[2 * edge];
                to[offsets[batch] + edge] = ends[2 * edge + 1];
            }
        });
        IntUnaryOperator rowOf = rowsOfEdges();
        EdgeList edges = columns.third() < 0
                ? EdgeList.of(numbered.vertexCount(), from, to)
                : EdgeList.of(numbered.vertexCount(), from, to, weightsOfEdges(from.length, rowOf));
        boolean[] isTwoWay = twoWay.join();
        int[] both = Pack.indices(isTwoWay.length == 0 ? 0 : from.length, edge -> isTwoWay[rowOf.applyAsInt(edge)]);
        boolean isUndirected = symmetric || (both.length > 0 && both.length == from.length);
        boolean areDistances = columns.source() != Columns.Source.USER
                && columns.third() >= 0
                && layout.name(columns.third()).isDistance();
        String distanceColumn = areDistances ? layout.describe(columns.third()) : null;
        return new NamedEdges(edges, numbered.names(), isUndirected, both, badDirection.first(), distanceColumn);
    }

    /** Returns the function from an edge's index to the index of its row. */
    private IntUnaryOperator rowsOfEdges() {
        if (nonEdgeRows.isEmpty()) {
            return edge -> edge;
        }
        int[] rowOf = Pack.indices(rowCount, row -> !nonEdgeRows.get(row));
        return edge -> rowOf[edge];
    }

    private double[] weightsOfEdges(int edgeCount, IntUnaryOperator rowOf) throws FileException {
        double[] ofRows = weights.finish();
        return ofRows.length == edgeCount
                ? ofRows
                : Tabulate.doubles(edgeCount, edge -> ofRows[rowOf.applyAsInt(edge)]);
    }
}
