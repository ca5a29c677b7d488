package dev.phasic.bench.report;

import dev.phasic.bench.Dataset;
import dev.phasic.bench.Swap;
import dev.phasic.bench.report.Page.Grid;
import java.util.List;
import java.util.stream.Stream;

/** Shun and Blelloch's Tables 1 and 2, and Figures 3 to 5. */
final class OperationSection {
    static final List<String> OPERATIONS =
            List.of("insert", "findRandom", "findInserted", "deleteRandom", "deleteInserted", "elements");

    private static final List<String> PARALLEL_TABLES = List.of(
            Swap.LIBRARY, "linear-d", "linear-nd", "cuckoo", "chained", "chained-cr", "hopscotch", "hopscotch-pc");

    private static final List<String> TABLES = Stream.concat(
                    Stream.of("serial-hi", "serial-hd"), PARALLEL_TABLES.stream())
            .toList();
    private static final List<String> CHARTED_INPUTS = List.of("random-int", "trigram-pair");

    private OperationSection() {}

    static double time(Lab lab, String operation, String table, String input, int threads) {
        return lab.median(query(lab, operation, table, input, threads));
    }

    private static Query query(Lab lab, String operation, String table, String input, int threads) {
        return Query.of("Table." + operation)
                .with("table", table)
                .with("input", input)
                .with("size", lab.scale.keys)
                .with("threads", threads)
                .sharing(table + " on " + input);
    }

    static double scatter(Lab lab, String kind, int threads) {
        return lab.median(Query.of("Insert." + kind)
                .with("size", lab.scale.keys)
                .with("threads", threads)
                .timed(3, 5));
    }

    static void write(Lab lab, Page page) {
        page.text("## Operations");
        page.text(
                "Shun and Blelloch's Table 1, for %s single calls on all threads, or on one for a serial table. "
                        + "After each median comes half the range of its shots. "
                        + "The row `library` is the table beneath our sets and maps.",
                lab.scale.keys);
        for (String operation : OPERATIONS) {
            page.header(
                    Stream.concat(Stream.of(operation), Dataset.NAMES.stream()).toArray());
            for (String table : TABLES) {
                page.row(Stream.concat(
                                Stream.of(table),
                                Dataset.NAMES.stream().map(input -> cell(lab, operation, table, input)))
                        .toArray());
            }
            if (operation.equals("insert")) {
                page.row(Stream.concat(
                                Stream.of("library, by `insertFrom`"),
                                Dataset.NAMES.stream().map(input -> cell(lab, "insertFrom", Swap.LIBRARY, input)))
                        .toArray());
            }
        }
        page.text("Their Table 2, by threads:");
        page.table(
                "Work",
                Grid.of(
                        List.of("scatter", "conditionalScatter", "insert"),
                        Stream.of(1, lab.threads).distinct().toList(),
                        (work, threads) -> work.equals("insert")
                                ? time(lab, work, "linear-d", "random-int", threads)
                                : scatter(lab, work, threads)));
        page.text("Their Figures 3 to 5:");
        CHARTED_INPUTS.forEach(input -> page.bars(
                "tables-" + input,
                "The tables on " + input,
                "",
                "ms",
                Grid.of(
                        PARALLEL_TABLES,
                        OPERATIONS,
                        (table, operation) -> time(lab, operation, table, input, lab.threads))));
        CHARTED_INPUTS.forEach(input -> speedUp(lab, page, input));
        costByLoad(lab, page);
    }

    private static String cell(Lab lab, String operation, String table, String input) {
        return lab.medianAndSpread(
                query(lab, operation, table, input, PARALLEL_TABLES.contains(table) ? lab.threads : 1));
    }

    private static void speedUp(Lab lab, Page page, String input) {
        page.lines(
                "speed-up-" + input,
                "Speed-up of linear-d over serial-hi on " + input,
                "threads",
                "speed-up",
                Grid.of(
                        List.of("insert", "findRandom", "deleteRandom", "elements"),
                        lab.threadCounts(),
                        (operation, count) -> time(lab, operation, "serial-hi", input, 1)
                                / time(lab, operation, "linear-d", input, count)));
    }

    private static void costByLoad(Lab lab, Page page) {
        int percent = 1;
        Grid grid = Grid.of(
                List.of("insert", "find", "delete"),
                List.of(10, 30, 50, 70, 80, 90, 95),
                (call, load) -> MixSections.nanosPerCall(
                        lab,
                        MixSections.mix(lab, "linear-d")
                                .with("slots", Integer.highestOneBit(4 * lab.scale.keys))
                                .with("load", load)
                                .with(
                                        "mix",
                                        switch (call) {
                                            case "insert" -> "0:100:0";
                                            case "find" -> "100:0:0";
                                            default -> "0:0:100";
                                        })
                                .with("writeHits", call.equals("delete") ? 100 : 0),
                        percent));
        page.lines("load", "Cost of linear-d by load", "load, percent", "ns a call", grid);
    }
}
