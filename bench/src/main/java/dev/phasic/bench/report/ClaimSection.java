package dev.phasic.bench.report;

import dev.phasic.bench.Dataset;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Each claim of Shun and Blelloch's paper beside its measurement. */
final class ClaimSection {
    private static final List<String> CALLS = List.of("insert", "findRandom", "deleteRandom");

    private ClaimSection() {}

    static void write(Lab lab, Page page) {
        page.text("## The paper's claims");
        page.text(
                "Shun and Blelloch measured C++ on 40 cores. These are single calls on all threads, from the sections "
                        + "below.");
        page.header("Claim", "Theirs", "Ours", "Verdict");
        claim(
                page,
                "Time of hopscotch over linear-d, on random-int",
                1.3,
                2,
                slowdowns(lab, List.of("hopscotch", "hopscotch-pc")));
        claim(
                page,
                "Time of chaining over linear-d, on random-int",
                2.3,
                4.1,
                slowdowns(lab, List.of("chained", "chained-cr")));
        claim(
                page,
                "Time of linear-d over linear-nd, on all six inputs",
                0.9,
                1.2,
                Dataset.NAMES.stream()
                        .flatMapToDouble(input -> CALLS.stream()
                                .mapToDouble(call ->
                                        time(lab, call, "linear-d", input) / time(lab, call, "linear-nd", input))));
        claim(
                page,
                "Time of insert over scatter",
                1.3,
                1.3,
                DoubleStream.of(time(lab, "insert", "linear-d", "random-int")
                        / OperationSection.scatter(lab, "scatter", lab.threads)));
        claim(page, "Time of BFS on linear-d over its array form", 1.16, 1.35, overheads(lab, "bfs"));
        claim(page, "Time of spanning forest on linear-d over its array form", 1.14, 1.26, overheads(lab, "forest"));
    }

    private static double time(Lab lab, String call, String table, String input) {
        return OperationSection.time(lab, call, table, input, lab.threads);
    }

    private static DoubleStream slowdowns(Lab lab, List<String> tables) {
        return tables.stream()
                .flatMapToDouble(table -> CALLS.stream()
                        .mapToDouble(call ->
                                time(lab, call, table, "random-int") / time(lab, call, "linear-d", "random-int")));
    }

    private static DoubleStream overheads(Lab lab, String algorithm) {
        return ApplicationSection.GRAPHS.stream()
                .mapToDouble(shape -> lab.median(ApplicationSection.graph(lab, algorithm, "linear-d", shape))
                        / lab.median(ApplicationSection.graph(lab, algorithm, "array", shape)));
    }

    /**
     * Adds a row for a claim. It agrees if the mean of our ratios lies in the paper's range, widened by 10% at each
     * end.
     */
    private static void claim(Page page, String claim, double low, double high, DoubleStream ratios) {
        DoubleSummaryStatistics ours = ratios.summaryStatistics();
        double mean = ours.getAverage();
        String verdict = mean < 0.9 * low ? "lower here" : mean > 1.1 * high ? "higher here" : "agrees";
        page.row(claim, range(low, high), range(ours.getMin(), ours.getMax()), Double.isNaN(mean) ? "" : verdict);
    }

    private static String range(double low, double high) {
        return low == high ? Page.show(low) : Page.show(low) + " to " + Page.show(high);
    }
}
