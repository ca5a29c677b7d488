package dev.phasic.formats;

import dev.phasic.formats.graph.Arcs;
import dev.phasic.formats.graph.GraphReader;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A graph read from a file, with the file's own vertex names. Reading is parallel and takes about linear work, and its
 * result is a function of the file.
 *
 * <p>Edges keep the file's order. Where all names are plainly written 64-bit integers, vertices are numbered by value,
 * and otherwise by first appearance.
 */
public final class GraphFile {
    private final NamedEdges graph;
    private final List<String> notes;

    private GraphFile(NamedEdges graph, List<String> notes) {
        this.graph = graph;
        this.notes = List.copyOf(notes);
    }

    /**
     * Reads a graph in any {@link GraphFormat}.
     *
     * @throws FileException naming the first bad line
     */
    public static GraphFile read(Path file) throws IOException {
        return read(file, GraphFormat.DETECT, Header.GUESS);
    }

    /**
     * Reads a graph, overruling what would be detected.
     *
     * @throws FileException naming the first bad line
     */
    public static GraphFile read(Path file, GraphFormat format, Header header) throws IOException {
        return read(file, format, RowOptions.guess().withHeader(header));
    }

    /**
     * Reads a graph as the command does: in any format, with these options for rows. Columns or a separator among them
     * say that the file is rows.
     *
     * @throws FileException naming the first bad line, or the columns if the file has two readings
     */
    public static GraphFile readWith(Path file, RowOptions options) throws IOException {
        return read(file, GraphFormat.DETECT, options);
    }

    /**
     * Reads a file with an edge a row.
     *
     * @throws FileException naming the first bad line
     */
    public static GraphFile readRows(Path file, RowOptions options) throws IOException {
        return read(file, GraphFormat.EDGES, options);
    }

    private static GraphFile read(Path file, GraphFormat format, RowOptions options) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            List<String> notes = new ArrayList<>();
            RowOptions noting = options.withNotes(options.notes().andThen(notes::add));
            return new GraphFile(GraphReader.read(input, format, noting, true), notes);
        }
    }

    /**
     * Returns the graph in which each edge leads the ways that the file says: one, unless it is marked undirected. A
     * loop stands once, as on the diagonal of a symmetric matrix.
     *
     * @throws UncheckedIOException if a column says which edges are one-way, in a code that is not known
     */
    public Graph directedGraph() {
        try {
            return Arcs.of(graph);
        } catch (FileException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Returns a line for each guess that the file did not settle, such as which columns were taken. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the edges. */
    public EdgeList edges() {
        return graph.edges();
    }

    /** Tells whether the format says that each edge, though given once, leads both ways. */
    public boolean isSymmetric() {
        return graph.symmetric();
    }

    /** Returns a vertex's name in the file. */
    public String name(int vertex) {
        return graph.names().name(Objects.checkIndex(vertex, edges().vertexCount()));
    }

    /** Returns the vertex with this name, or -1. */
    public int vertex(String name) {
        return graph.names().vertex(name);
    }
}
