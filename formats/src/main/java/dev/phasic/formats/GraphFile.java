package dev.phasic.formats;

import dev.phasic.formats.graph.Arcs;
import dev.phasic.formats.graph.GraphReader;
import dev.phasic.formats.graph.NamedEdges;
import dev.phasic.formats.text.TextInput;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import java.io.IOException;
import java.nio.file.Path;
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

    private GraphFile(NamedEdges graph) {
        this.graph = graph;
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
     * Reads a file with an edge a row.
     *
     * @throws FileException naming the first bad line
     */
    public static GraphFile readRows(Path file, RowOptions options) throws IOException {
        return read(file, GraphFormat.EDGES, options);
    }

    private static GraphFile read(Path file, GraphFormat format, RowOptions options) throws IOException {
        try (TextInput input = TextInput.open(file)) {
            return new GraphFile(GraphReader.read(input, format, options, true));
        }
    }

    /**
     * Returns the graph in which each edge leads the ways that the file says: one, unless it is marked undirected. A loop
     * stands once, as on the diagonal of a symmetric matrix.
     */
    public Graph directedGraph() {
        return Arcs.of(graph);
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
