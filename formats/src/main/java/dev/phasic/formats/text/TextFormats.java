package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises well-known text formats that could be mistaken for plain rows. A reader first checks for the formats that
 * it supports, and then calls this class to refuse the others with a message that names the format.
 */
public final class TextFormats {
    private static final int START_CHARS = 2000;

    /** Blank lines, and comments as programming languages write them. */
    private static final Pattern PREAMBLE = Pattern.compile("(?:\\s++|(?:#|//|%).*+|(?s:/\\*.*?\\*/))*+");

    /**
     * A format, the file extensions that are enough to identify it, and a pattern for its start. In the pattern,
     * {@code $} matches the end of a line.
     */
    private record Format(String name, List<String> extensions, Pattern start) {
        Format(String name, String start, String... extensions) {
            this(name, List.of(extensions), Pattern.compile(start, Pattern.MULTILINE | Pattern.DOTALL));
        }
    }

    private static final String NEVER = "(?!)";

    /** Formats whose first line looks like a comment. They are matched before comments are skipped. */
    private static final List<Format> IN_COMMENTS = List.of(
            new Format("a bipartite KONECT graph, whose two columns number different vertices", "% *bip\\b"),
            new Format("Matrix Market", "(?i)%%?MatrixMarket\\b"),
            new Format("VTK", "# vtk DataFile"),
            new Format("a PCD point cloud", "# \\.PCD"));

    private static final List<Format> FORMATS = List.of(
            new Format("GraphML", "<.*<graphml|<graphml"),
            new Format("GEXF", "<.*<gexf|<gexf"),
            new Format("XML or HTML", "(?i)<(\\?xml|!doctype|!--|html|svg|kml|osm|gpx)"),
            new Format("a TNTP transport network", "(~[^\\n]*\\s+){0,20}<(NUMBER OF|FIRST THRU|END OF METADATA)"),
            new Format("RDF", "@prefix |<[^>\\s]+> <[^>\\s]+> [^\\n]* \\.$"),
            new Format("GML", "((Creator|Version) [^\\n]*\\s+){0,2}graph\\s*\\[\\s"),
            new Format("Graphviz DOT", "(?i)(strict\\s+)?(di)?graph(\\s*\"[^\"]*\"|\\s+[^\\s{]+)?\\s*\\{(?!['}])"),
            new Format("Pajek", "(?i)\\*(vertices +\\d|network\\b|(arcs|edges)(list)? *$)"),
            new Format("JSON or GeoJSON", "[\\[\\s]*\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*\\["),
            new Format("LEDA", "LEDA\\.GRAPH"),
            new Format("LEMON", "@nodes\\s*$"),
            new Format("UCINET DL", "(?i)dl[\\s,]+n[rcm]? *="),
            new Format("GDF", "(?i)nodedef>"),
            new Format("Tulip", "\\(tlp "),
            new Format("SteinLib", "(?i)33D32945 |SECTION Graph"),
            new Format("TSPLIB", "(NAME|TYPE|COMMENT) ?:.*^DIMENSION ?:"),
            new Format("graph6 or sparse6", ">>(di)?(graph|sparse)6<<", "g6", "s6"),
            new Format("DIMACS", "(c\\b[^\\n]*\\s+){0,20}p +(cnf|aux|sp|edge|col|max|min) +\\w+ +\\w"),
            new Format("a PBBS graph", "(Weighted)?(AdjacencyGraph|EdgeArray)\\s"),
            new Format("PBBS points or triangles", "pbbs_(sequencePoint|triangles)"),
            new Format("PLY", "ply\\s+format "),
            new Format("OFF", "[CN]?OFF\\s+\\d+ \\d+ \\d"),
            new Format("STL", "solid\\b[^\\n]*\\s+facet normal"),
            new Format("Gmsh", "\\$MeshFormat"),
            new Format("Wavefront OBJ", "((mtllib|o|g) [^\\n]*\\s+){0,3}(v( +[-+.\\deE]+){3,}\\s+){3}", "obj"),
            new Format("WKT", "(?i)\"?(multi)?(point|linestring|polygon)( ?z)? ?\\([^\\n]*\\)\"?$"),
            new Format("an ESRI grid", "(?i)ncols +\\d+\\s+nrows "),
            new Format("ARFF", "(?i)@relation .*^@attribute "),
            new Format("Cytoscape SIF", NEVER, "sif"),
            new Format("LGL", NEVER, "lgl"),
            new Format("TGF", NEVER, "tgf"),
            new Format("Harwell-Boeing", NEVER, "rb", "rua", "rsa", "psa", "pua"),
            new Format("an adjacency list", NEVER, "adjlist"));

    private TextFormats() {}

    /**
     * Refuses a file in any of these formats. The message says that the format is not read as {@code wanted}, and
     * suggests {@code formatOption} in case the file is plain rows after all.
     */
    public static void refuseAll(TextInput input, String wanted, String formatOption) throws FileException {
        String head = input.head().replace("\r\n", "\n").replace('\r', '\n');
        var preamble = PREAMBLE.matcher(head);
        int from = preamble.lookingAt() ? preamble.end() : 0;
        String start = head.substring(from, Math.min(head.length(), from + START_CHARS));
        for (List<Format> formats : List.of(IN_COMMENTS, FORMATS)) {
            String text = formats.equals(FORMATS) ? start : head;
            for (Format format : formats) {
                if (format.extensions.contains(input.extension())
                        || format.start.matcher(text).lookingAt()) {
                    throw input.error("this is " + format.name + ", which is not read as " + wanted
                            + ": convert it, or give " + formatOption + " if it is plain rows");
                }
            }
        }
    }
}
