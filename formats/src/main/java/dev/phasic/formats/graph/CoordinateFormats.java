package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.Separator;
import dev.phasic.graphs.EdgeList;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Tabulate;
import java.util.Set;

/** Reads the two formats that declare their counts and then give one edge on each line: Matrix Market and DIMACS. */
final class CoordinateFormats {
    /**
     * The kinds of problem that a DIMACS "p" line may name. The first three list directed arcs, and the rest list
     * undirected edges.
     */
    static final String DIMACS_KINDS = "sp|max|min|edges?|col|clq|tw";

    private CoordinateFormats() {}

    /**
     * Reads a Matrix Market file. An entry is an edge from its row to its column. A symmetric matrix lists each edge
     * once. In a skew-symmetric matrix, each entry also implies the mirrored entry with the opposite sign.
     */
    static NamedEdges readMatrixMarket(RowReader reader, boolean weighted) throws FileException {
        Fields banner = reader.takeOne("%%MatrixMarket line");
        if (!banner.lowerCase(0).endsWith("%matrixmarket")
                || !banner.lowerCase(1).equals("matrix")) {
            throw banner.error("a Matrix Market file starts with '%%MatrixMarket matrix'");
        }
        if (!banner.lowerCase(2).equals("coordinate")) {
            throw banner.error("only the coordinate form of Matrix Market describes a graph");
        }
        String field = banner.lowerCase(3);
        if (!Set.of("real", "double", "integer", "pattern").contains(field) && (weighted || !field.equals("complex"))) {
            throw banner.error("the entries must be real, integer or pattern, not '" + field + "'");
        }
        String symmetry = banner.lowerCase(4);
        if (!Set.of("general", "symmetric", "skew-symmetric", "hermitian").contains(symmetry)) {
            throw banner.error("'" + symmetry + "' is not a kind of symmetry");
        }
        reader.skipComments("%", false);
        Fields size = reader.takeOne("size line");
        int vertices = verticesOf(size);
        int values = field.equals("pattern") ? 0 : field.equals("complex") ? 2 : 1;
        var edges = new EdgeBatches(vertices, weighted && values > 0);
        readEdges(reader, size.count(2, "number of entries"), "entries", edges, "", values);
        return symmetry.equals("skew-symmetric") && weighted && values > 0
                ? withNegatedMirror(edges.finish(false))
                : edges.finish(!symmetry.equals("general"));
    }

    private static int verticesOf(Fields size) {
        if (size.count() != 3 || !size.texts().stream().allMatch(text -> text.matches("\\d+"))) {
            throw size.error("the size line must have the numbers of rows, columns and entries");
        }
        int vertices = EdgeBatches.declaredVertices(size, 0);
        if (size.count(1, "number of columns") != vertices) {
            throw size.error("a graph's matrix is square, but this one is " + vertices + " by " + size.text(1));
        }
        return vertices;
    }

    /** Returns the edges with each followed by its reverse with the negated weight. Self-loops get no reverse. */
    private static NamedEdges withNegatedMirror(NamedEdges half) {
        EdgeList given = half.edges();
        int[] kept = Pack.indices(
                Math.multiplyExact(2, given.edgeCount()), i -> i % 2 == 0 || given.from(i / 2) != given.to(i / 2));
        EdgeList both = EdgeList.of(
                given.vertexCount(),
                Tabulate.ints(kept.length, i -> kept[i] % 2 == 0 ? given.from(kept[i] / 2) : given.to(kept[i] / 2)),
                Tabulate.ints(kept.length, i -> kept[i] % 2 == 0 ? given.to(kept[i] / 2) : given.from(kept[i] / 2)),
                Tabulate.doubles(
                        kept.length,
                        i -> kept[i] % 2 == 0 ? given.weight(kept[i] / 2) : 0 - given.weight(kept[i] / 2)));
        return new NamedEdges(both, half.names(), false);
    }

    /** Reads a DIMACS file. Lines that describe vertices or a solution are skipped, like comments. */
    static NamedEdges readDimacs(RowReader reader) throws FileException {
        reader.skipComments("cndvx", false);
        Fields problem = reader.takeOne("problem line");
        String kind = problem.text(1);
        if (!problem.text(0).equals("p") || !kind.matches(DIMACS_KINDS)) {
            throw problem.error("a DIMACS graph starts with 'p sp VERTICES ARCS' or 'p edge VERTICES EDGES'");
        }
        int vertices = EdgeBatches.declaredVertices(problem, 2);
        boolean hasArcs = kind.matches("sp|max|min");
        String noun = hasArcs ? "arcs" : "edges";
        int count = problem.count(3, "number of " + noun);
        String tag = hasArcs ? "a" : kind.equals("tw") ? "" : "e";
        Lines rows = reader.peek();
        boolean weighted = hasArcs || (rows != null && new Fields(rows, 0, Separator.SPACES).has(tag.length() + 2));
        var edges = new EdgeBatches(vertices, weighted);
        // An arc of a minimum-cost flow has two bounds, and then its cost.
        readEdges(reader, count, noun, edges, tag, kind.equals("min") ? 3 : weighted ? 1 : 0);
        return edges.finish(!hasArcs);
    }

    private static void readEdges(RowReader reader, int count, String noun, EdgeBatches edges, String tag, int values)
            throws FileException {
        reader.takeDeclared(count, noun, (rows, first) -> {
            EdgeBatches.Batch batch = edges.next(rows.count());
            RowReader.forEach(rows, Separator.SPACES, (row, edge) -> {
                if (!tag.isEmpty() && (row.end(0) != row.start(0) + 1 || rows.bytes()[row.start(0)] != tag.charAt(0))) {
                    throw row.error("the line must start with '" + tag + "', not " + row.quote(0));
                }
                edges.read(row, tag.length(), tag.length() + 1 + values, batch, edge);
                if (row.count() > tag.length() + 2 + values) {
                    throw row.error("the row has more fields than its format allows");
                }
            });
        });
        reader.requireEnd(count, noun);
    }
}
