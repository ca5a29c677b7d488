package dev.phasic.bench.report;

import java.util.Locale;

/** The library with default options and the default collector, beside what its users have today. */
final class EverydaySection {
    private static final String MAP = "`ConcurrentHashMap`";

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
    }

    private void objects() {
        Query words = query("Everyday.set", 6_000_000).with("keys", lab.text);
        Query others = query("Everyday.set", 3_000_000);
        compare("Count the text's words, a call each", words.method("count"), MAP);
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
