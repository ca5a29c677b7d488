package dev.phasic.bench.report;

import java.util.Locale;

/** The library with default options and the default collector, beside what its users have today. */
final class EverydaySection {
    private static final String MAP = "`ConcurrentHashMap`";
    private static final String STREAM = "Parallel streams";

    private final Lab lab;
    private final Page page;

    private EverydaySection(Lab lab, Page page) {
        this.lab = lab;
        this.page = page;
    }

    static void write(Lab lab, Page page) {
        page.text("## Everyday work");
        page.text("Default options on both sides, and the JVM's default collector. Making a table and reading its keys"
                + " once are timed. A ratio is the peer's time over ours.");
        page.header("Work", "Time", "Peer", "Its time", "Ratio");
        var section = new EverydaySection(lab, page);
        section.objects();
        section.sums();
        section.longSets();
        section.numberings();
    }

    static void writeBlocks(Lab lab, Page page) {
        page.text("## Building blocks");
        page.text("Under the JVM's default collector. A ratio is the peer's time over ours.");
        page.header("Work", "Time", "Peer", "Its time", "Ratio");
        var section = new EverydaySection(lab, page);
        section.blocks();
        section.programs();
    }

    static void writeGraphs(Lab lab, Page page) {
        page.text("## Graph analysis");
        page.text("Under the JVM's default collector, beside sequential Java. A ratio is the peer's time over ours.");
        page.header("Work", "Time", "Peer", "Its time", "Ratio");
        var section = new EverydaySection(lab, page);
        section.graphs("Components", "components", "none", "Union-find", "road", "groups", "random");
        section.graphs("BFS", "bfs", "none", "A queue", "road", "random");
        section.graphs("Shortest paths", "paths", "uniform", "Dijkstra", "road", "random");
        section.graphs("Shortest paths, weights from 1e-9 to 1e9", "paths", "wide", "Dijkstra", "road");
        section.graphs("PageRank", "pageRank", "none", "The same loop", "road", "random");
        section.graphs("Colouring", "colouring", "none", "The same loop", "road", "random");
    }

    private void graphs(String work, String method, String weights, String peer, String... shapes) {
        boolean isSlow = method.equals("paths") || method.equals("pageRank");
        for (String shape : shapes) {
            Query query =
                    query("Analysis." + method, 4_000_000).with("shape", shape).with("weights", weights);
            compare(work + ", " + shape, isSlow ? query.timed(1, 3) : query.timed(5, 11), peer);
        }
    }

    private void blocks() {
        Query sum = query("Block.exactSum", 20_000_000).timed(8, 11);
        Query sort = query("Block.sort", 2_000_000).timed(3, 5);
        compare("`ExactSum.of`, 20M doubles", sum, STREAM);
        compare("`ExactAdder`", sum.method("adder"), "`DoubleAdder`");
        compare("`Gather`, keeping a tenth of a list of 20M", sum.method("filter"), STREAM);
        compare("`Gather`, boxing a tenth of 20M doubles", sum.method("gather"), STREAM);
        compare("The same", sum.method("gather"), "A synchronised list", sum.method("synchronisedList"));
        compare("`Tabulate`", sum.method("tabulate"), STREAM);
        compare("`Find.first`", sum.method("first"), "`findFirst`");
        compare("The same", sum.method("first"), "`findAny`", sum.method("findAny"));
        compare("`Find.min`", sum.method("min"), STREAM);
        compare("`Reduce.byBucket`, 100 buckets", sum.method("byBucket"), STREAM);
        compare("A generator and a Gaussian, 5M times", sum.method("generator"), "A `SplittableRandom` for each");
        compare(
                "The same",
                sum.method("generator"),
                "A shared `Random`",
                sum.method("sharedRandom").timed(1, 3));
        compare("`Sort.stable`, 2M words", sort, STREAM);
        compare("`ByKey.group`, 2M words", sort.method("groupWords"), STREAM);
        compare("`ByKey.group`, 2M longs", sort.method("groupLongs"), STREAM);
        compare("`ByKey.number`, 2M words", sort.method("number"), "A concurrent map and a counter");
    }

    private void programs() {
        Query simulation = query("Program.simulation", 1_000_000).timed(3, 5);
        compare("Simulation, 1M agents for 10 days", simulation, STREAM);
        compare("K-means, 1M points for 10 rounds", simulation.method("clusters"), STREAM);
        compare("Inverted index, 1M words", simulation.method("index"), STREAM);
    }

    private void objects() {
        Query words = query("Everyday.set", 6_000_000).with("keys", lab.text);
        Query others = query("Everyday.set", 3_000_000);
        compare("Count the text's words, a call each", words.method("count"), MAP);
        compare("The same, unboxed", words.method("countUnboxed"), MAP, words.method("countPeer"));
        compare("The same, by `insertFrom`", words.method("countUnboxedFrom"), MAP, words.method("countPeer"));
        compare("The set of those words", words, MAP);
        compare("Look each one up", words.method("lookUp"), MAP);
        compare("`groupingBy` with `counting`", words.method("groupingBy"), "The JDK's collector");
        compare("`toMap`", words.method("toMap"), "The JDK's collector");
        compare("A set of 3M URLs", others.with("keys", "urls"), MAP);
        compare("A set of 3M records of two ints", others.with("keys", "records"), MAP);
    }

    private void sums() {
        for (int accounts : new int[] {100, 100_000, 5_000_000}) {
            Query sum = query("Everyday.sum", 10_000_000).with("accounts", Math.max(100, lab.scale.headline(accounts)));
            Query peer = sum.method("sumArraysPeer");
            String work = String.format(Locale.ROOT, "Sum 10M longs by %,d keys, ", accounts);
            compare(work + "a call each", sum.timed(1, 3), MAP);
            compare(work + "from arrays", sum.method("sumArrays"), "fastutil, sequential", peer);
            compare(work + "from functions", sum.method("sumFunctions"), "fastutil, sequential", peer);
        }
    }

    private void longSets() {
        Query set = query("Everyday.longSet", 20_000_000).timed(1, 3);
        compare("20M longs into a fixed set, a call each", set.with("growing", false), MAP);
        compare("The same into a growing set", set.with("growing", true), MAP);
    }

    private void numberings() {
        for (int calls : new int[] {1, 100}) {
            String how = calls == 1 ? " at once" : " in " + calls + " calls";
            compare(
                    "Number the text's words" + how,
                    query("Numbering.objects", 6_000_000).with("keys", lab.text).with("calls", calls),
                    MAP);
            compare(
                    "Number 20M longs" + how,
                    query("Numbering.longs", 20_000_000).with("calls", calls),
                    "fastutil, sequential");
        }
    }

    private Query query(String benchmark, int size) {
        return lab.query(benchmark).with("size", lab.scale.headline(size)).timed(2, 5);
    }

    private void compare(String work, Query ours, String peer) {
        compare(work, ours, peer, ours.method(ours.benchmark().replaceFirst(".*\\.", "") + "Peer"));
    }

    private void compare(String work, Query ours, String peer, Query theirs) {
        double time = lab.median(ours);
        page.row(work, time, peer, lab.median(theirs), lab.median(theirs) / time);
    }
}
