package dev.phasic.bench.report;

import dev.phasic.bench.Swap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Shun and Blelloch's Tables 3 to 8: the library's own code, run on each comparison table. */
final class ApplicationSection {
    static final List<String> GRAPHS = List.of("grid", "random", "rmat");

    private static final List<String> TABLES = List.of(Swap.LIBRARY, "linear-d", "linear-nd", "cuckoo", "chained-cr");

    private ApplicationSection() {}

    /** Returns the query for a graph algorithm on a table, or in its serial or array form. */
    static Query graph(Lab lab, String algorithm, String form, String shape) {
        Query query = lab.query("Graph." + algorithm + "TableForm")
                .with("shape", shape)
                .with("size", lab.scale.vertices())
                .sharing(algorithm + " on " + form);
        return switch (form) {
            case "serial" -> query.method(algorithm + "Sequential");
            case "array" -> query.method(algorithm + "ArrayForm");
            default -> query.with("table", form);
        };
    }

    static void write(Lab lab, Page page) {
        Scale scale = lab.scale;
        page.text("## Applications");
        page.text("Shun and Blelloch's Tables 3 to 8. Each time is for the whole application in its table "
                + "form. The row `library` is our table, filled by `insertFrom`. The others make single calls.");
        page.text("Remove duplicates, from %s keys:", scale.sequence);
        table(
                lab,
                page,
                TABLES,
                List.of("random-int", "trigram-pair", "expt-int"),
                (table, input) -> swapped(lab, "Table.removeDuplicates", table)
                        .with("input", input)
                        .with("size", scale.sequence));
        page.text("Delaunay refinement of %s points, all in rounds:", scale.points);
        table(
                lab,
                page,
                TABLES,
                List.of("square", "kuzmin"),
                (table, shape) -> swapped(lab, "Mesh.refineInRounds", table)
                        .with("shape", shape)
                        .with("size", scale.points)
                        .timed(1, 1));
        page.text("Building the suffix tree of %s bytes, and a search for each 40 of them:", scale.text);
        table(
                lab,
                page,
                TABLES,
                List.of("suffixTree", "search"),
                (table, work) -> swapped(lab, "String.suffixTree", table)
                        .method(work)
                        .with("text", lab.text)
                        .with("size", scale.text)
                        .timed(1, work.equals("search") ? 3 : 1));
        page.text("Edge contraction, BFS and spanning forest, on %s vertices:", scale.vertices());
        for (String algorithm : List.of("contraction", "bfs", "forest")) {
            List<String> forms =
                    new ArrayList<>(algorithm.equals("contraction") ? List.of() : List.of("serial", "array"));
            forms.addAll(TABLES);
            table(lab, page, algorithm, forms, GRAPHS, (form, shape) -> graph(lab, algorithm, form, shape));
        }
    }

    private static Query swapped(Lab lab, String benchmark, String table) {
        return lab.query(benchmark).with("table", table).sharing(benchmark + " on " + table);
    }

    private static void table(
            Lab lab, Page page, List<String> rows, List<String> columns, BiFunction<String, String, Query> queries) {
        table(lab, page, "Table", rows, columns, queries);
    }

    private static void table(
            Lab lab,
            Page page,
            String corner,
            List<String> rows,
            List<String> columns,
            BiFunction<String, String, Query> queries) {
        Stream<String> heads = columns.stream().flatMap(name -> Stream.of(name + ", 1 thread", name + ", all threads"));
        page.header(Stream.concat(Stream.of(corner), heads).toArray());
        for (String row : rows) {
            Stream<Double> cells = columns.stream()
                    .map(column -> queries.apply(row, column))
                    .flatMap(query -> Stream.of(
                            lab.median(query.with("threads", 1)),
                            row.equals("serial") ? Double.NaN : lab.median(query)));
            page.row(Stream.concat(Stream.of(row), cells).toArray());
        }
    }
}
