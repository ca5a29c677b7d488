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
 * <p>Edges keep the file's order. If all names are 64-bit integers with no plus sign or leading zeros, vertices are
 * numbered in order of value. Otherwise they are numbered in order of first appearance.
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
     * Reads a graph in any format, as the {@code phasic} command does. The options apply if the file has an edge on
     * each row. If they give columns or a separator, the file is read as such rows, with no detection of its format.
     *
     * @throws FileException naming the first bad line, or listing the columns if the choice among them is ambiguous
     */
    public static GraphFile readWith(Path file, RowOptions options) throws IOException {
        return read(file, GraphFormat.DETECT, options);
    }

    /**
     * Reads a file that has one edge on each row.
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
     * Returns the directed graph that the file describes. Each edge becomes one arc, or two opposite arcs if the file
     * marks it as undirected. A self-loop is always one arc, as on the diagonal of a symmetric matrix.
     *
     * @throws UncheckedIOException if a column says which edges are one-way, but has a value that is not understood
     */
    public Graph directedGraph() {
        try {
            return Arcs.of(graph);
        } catch (FileException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Returns a message for each guess that was made in reading the file, such as which columns were taken. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the edges. */
    public EdgeList edges() {
        return graph.edges();
    }

    /** Returns whether the file says that its edges are undirected: each is listed once, but leads both ways. */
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
