package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.NumberColumn;
import dev.phasic.formats.table.Rows;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.text.Batches;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.EdgeList;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads rows of {@code from to [weight]}, whose vertices may have any names. */
final class EdgeRows {
    /** NetworkX writes an edge's attributes as a Python dictionary. */
    private static final Pattern WEIGHT_ATTRIBUTE = Pattern.compile("'weight': *(?:np\\.\\w+\\()?([^,})]*)");

    private final Columns columns;
    private final Rows rows;
    private final NumberColumn weight;
    private final int direction;

    /** The column that must stay empty because the first rows have no weight there, or -1. */
    private final int absentWeight;

    private final VertexNumbering numbering = new VertexNumbering();
    private final Batches<double[]> weights = new Batches<>(double[]::new);
    private final Batches<boolean[]> twoWay = new Batches<>(boolean[]::new);

    private EdgeRows(Table table, Columns columns, boolean weighted) {
        this.columns = columns;
        rows = new Rows(table, columns, EdgeColumns.ENDS);
        weight = new NumberColumn(table, columns.third(), "weight");
        direction = EdgeColumns.direction(table);
        boolean isBare = !table.hasHeader()
                && columns.source() != Columns.Source.USER
                && table.sample().width() == 2;
        absentWeight = weighted && isBare ? 2 : -1;
    }

    /** Reads the rows. If the format is only {@code guessed}, other tables of a graph are refused. */
    static NamedEdges read(TextInput input, RowOptions options, boolean weighted, boolean guessed)
            throws FileException {
        boolean isKonectSymmetric = input.head().regionMatches(0, "% sym ", 0, "% sym ".length());
        Table table = Table.open(input, options, EdgeColumns.ENDS);
        Columns columns = EdgeColumns.choose(table, weighted);
        if (guessed) {
            LookAlikes.refuse(table, columns);
        }
        var edges = new EdgeRows(table, columns, weighted);
        edges.rows.forEachBatch(edges::add);
        table.sendNotes();
        return edges.finish(isKonectSymmetric);
    }

    private void add(Lines batch) {
        double[] batchWeights = weights.next(columns.third() < 0 ? 0 : batch.count());
        boolean[] batchTwoWay = twoWay.next(direction < 0 ? 0 : batch.count());
        numbering.add(
                batch,
                ends -> rows.forEach(batch, (row, edge) -> {
                    if (columns.third() >= 0) {
                        batchWeights[edge] = weightOf(batch, row);
                    } else if (absentWeight >= 0 && row.count() > absentWeight && row.isNumber(absentWeight)) {
                        throw row.error("the row has a third column, but the first row has none");
                    }
                    if (direction >= 0) {
                        batchTwoWay[edge] = row.text(direction).equalsIgnoreCase("undirected");
                    }
                    ends.take(row, columns.first(), 2 * edge);
                    ends.take(row, columns.second(), 2 * edge + 1);
                }));
    }

    private double weightOf(Lines batch, Fields row) {
        if (!row.has(columns.third()) || row.bytes()[row.start(columns.third())] != '{') {
            return weight.read(batch, row);
        }
        Matcher attribute = WEIGHT_ATTRIBUTE.matcher(row.text(columns.third()));
        String value = attribute.find() ? attribute.group(1).strip() : "1";
        if (!value.matches("-?\\d{1,30}(\\.\\d*)?(e[-+]?\\d\\d?)?")) {
            throw row.error("the weight in " + row.quote(columns.third()) + " is not a finite number");
        }
        return Double.parseDouble(value);
    }

    private NamedEdges finish(boolean symmetric) {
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
        EdgeList edges = columns.third() < 0
                ? EdgeList.of(numbered.vertexCount(), from, to)
                : EdgeList.of(numbered.vertexCount(), from, to, weights.join());
        int[] both = Pack.indices(twoWay.join());
        return new NamedEdges(
                edges, numbered.names(), symmetric || (both.length > 0 && both.length == from.length), both);
    }
}
