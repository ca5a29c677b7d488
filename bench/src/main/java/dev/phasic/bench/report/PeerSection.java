package dev.phasic.bench.report;

import java.util.List;

/** The library beside its Java peers, each in a fork of its own. */
final class PeerSection {
    private final Lab lab;
    private final Page page;

    private PeerSection(Lab lab, Page page) {
        this.lab = lab;
        this.page = page;
    }

    static void writeTables(Lab lab, Page page) {
        page.text("## Tuned tables");
        page.text("%s uniform longs, in tables that are made beforehand.", Algorithm.DISTINCT.size(lab));
        page.header("Work", "Time", "Peer", "Its time", "Ratio");
        new PeerSection(lab, page).tables();
    }

    static void write(Lab lab, Page page) {
        page.text("## Peers");
        page.text(
                "Graphs of %s vertices, %s points, and up to %s bytes of text. A ratio is the "
                        + "peer's time over "
                        + "ours. Where the peer is native code, only our time is here.",
                Algorithm.BFS.size(lab), Algorithm.REFINE.size(lab), Algorithm.SEARCH.size(lab));
        page.header("Work", "Time", "Peer", "Its time", "Ratio");
        var section = new PeerSection(lab, page);
        section.graphs();
        section.meshesAndStrings();
    }

    private void tables() {
        int size = Algorithm.DISTINCT.size(lab);
        Query insert = lab.query("Insert.insert")
                .with("size", size)
                .with("growing", false)
                .timed(2, 7);
        Query growing = insert.with("growing", true);
        Query peer = lab.query("Insert.scatter").with("size", size);
        Query filled = lab.query("FilledTable.containsEach").with("size", size);
        compare("`insertAll`", insert.method("insertAll"), "Random scatter", peer);
        compare(
                "`insert`",
                insert,
                "`ConcurrentHashMap`",
                insert.method("concurrentHashMap").timed(1, 3));
        compare(
                "`insert`, growing",
                growing,
                "`ConcurrentHashMap`",
                growing.method("concurrentHashMap").timed(1, 3));
        for (String input : List.of("random-int", "random-pair")) {
            for (String call : List.of("insert", "findRandom", "deleteInserted")) {
                Query single = lab.query("Table." + call)
                        .with("size", size)
                        .with("input", input)
                        .timed(1, 3);
                compare(
                        "Single " + call + ", " + input,
                        single.with("table", "linear-d"),
                        "linear-nd",
                        single.with("table", "linear-nd"));
            }
        }
        compare("`containsEach`", filled, "fastutil, on all threads", filled.method("fastutilContains"));
        alone("`contains`", filled.method("contains"));
        alone("`deleteAll`", filled.method("deleteAll"));
        alone("`elements`", filled.method("elements"));
        sequential("`Distinct.of`", Algorithm.DISTINCT, "uniform");
    }

    private void graphs() {
        List<String> shapes = List.of("random", "rmat", "grid");
        for (String shape : shapes) {
            sequential("BFS, " + shape, Algorithm.BFS, shape);
            sequential("Forest, " + shape, Algorithm.FOREST, shape);
        }
        sequential("Contraction, random", Algorithm.CONTRACTION, "random");
        for (Algorithm algorithm : List.of(Algorithm.BFS, Algorithm.FOREST)) {
            for (String shape : shapes) {
                Query query = algorithm.full(lab, shape).timed(2, algorithm == Algorithm.BFS ? 3 : 7);
                compare(
                        "Table form of " + algorithm + ", " + shape,
                        query.method(algorithm + "TableForm"),
                        "Array form",
                        query.method(algorithm + "ArrayForm"));
            }
        }
    }

    private void meshesAndStrings() {
        for (String shape : List.of("square", "kuzmin")) {
            alone("Triangulate, " + shape, Algorithm.TRIANGULATE.full(lab, shape));
            alone("Refine to 30 degrees, " + shape, Algorithm.REFINE.full(lab, shape));
        }
        alone("Suffix array with LCP", Algorithm.SUFFIX_TREE.full(lab).method("suffixArray"));
        alone("Suffix tree", Algorithm.SUFFIX_TREE.full(lab));
        sequential("Search", Algorithm.SEARCH, "");
    }

    private void sequential(String work, Algorithm algorithm, String shape) {
        Query ours = algorithm.full(lab, shape);
        compare(work, ours, "Sequential Java", ours.method(algorithm.peer));
    }

    private void compare(String work, Query ours, String peer, Query theirs) {
        double time = lab.median(ours);
        page.row(work, time, peer, lab.median(theirs), lab.median(theirs) / time);
    }

    private void alone(String work, Query ours) {
        page.row(work, lab.median(ours), "", "", "");
    }
}
