package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.GraphFormat;
import dev.phasic.formats.RowOptions;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.RowReader;
import dev.phasic.formats.text.TextFormats;
import dev.phasic.formats.text.TextInput;
import java.util.List;

/** Detects the format of a graph file, and passes the file to the reader for that format. */
public final class GraphReader {
    private GraphReader() {}

    /**
     * Reads a graph. If {@code weighted} is false, the result has no weights, and the weights in a file of rows or a
     * Matrix Market file are not parsed, so bad ones cause no error.
     */
    public static NamedEdges read(TextInput input, GraphFormat format, RowOptions rows, boolean weighted)
            throws FileException {
        BinaryFormats.refuseAll(input);
        if (format != GraphFormat.DETECT) {
            return readAs(input, format, rows, weighted);
        } else if (!rows.columns().isEmpty() || rows.separator().isPresent()) {
            return readAs(input, GraphFormat.EDGES, rows, weighted);
        }
        GraphFormat shown = byContent(input);
        if (shown != GraphFormat.DETECT) {
            return readAs(input, shown, rows, weighted);
        }
        TextFormats.refuseAll(input, "a graph", "--format edges");
        return readAs(input, byName(input), rows, weighted);
    }

    private static NamedEdges readAs(TextInput input, GraphFormat format, RowOptions rows, boolean weighted)
            throws FileException {
        try {
            NamedEdges graph = switch (format) {
                case MTX -> CoordinateFormats.readMatrixMarket(new RowReader(input), weighted);
                case DIMACS -> CoordinateFormats.readDimacs(new RowReader(input));
                case METIS -> Metis.read(new RowReader(input));
                case PBBS -> Pbbs.read(new RowReader(input));
                case EDGES, DETECT -> EdgeRows.read(input, rows, weighted, format == GraphFormat.DETECT);
            };
            return weighted ? graph : graph.withoutWeights();
        } catch (BadInput e) {
            throw e.reason();
        }
    }

    private static GraphFormat byContent(TextInput input) throws FileException {
        List<String> lines = input.headLines().stream().map(String::strip).toList();
        for (String line : lines) {
            if (line.matches("(?is)%%?MatrixMarket\\b.*")) {
                return GraphFormat.MTX;
            } else if (line.matches("(Weighted)?(AdjacencyGraph|EdgeArray)\\b.*")) {
                return GraphFormat.PBBS;
            } else if (line.matches("p\\s+(" + CoordinateFormats.DIMACS_KINDS + ")\\s+\\S+\\s+\\S+")) {
                return GraphFormat.DIMACS;
            } else if (!line.matches("(?s)(c(\\W.*)?|%.*)?")) {
                break;
            }
        }
        return Metis.isRecognisedFrom(lines, input.hasEnded()) ? GraphFormat.METIS : GraphFormat.DETECT;
    }

    private static GraphFormat byName(TextInput input) {
        return switch (input.extension()) {
            case "graph", "mgraph", "metis" -> GraphFormat.METIS;
            case "gr" -> GraphFormat.DIMACS;
            case "mtx" -> GraphFormat.MTX;
            default -> GraphFormat.DETECT;
        };
    }
}
