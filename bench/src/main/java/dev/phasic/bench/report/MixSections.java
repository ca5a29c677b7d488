package dev.phasic.bench.report;

import dev.phasic.bench.Footprint;
import dev.phasic.bench.report.Page.Grid;
import dev.phasic.hashtable.baseline.Baseline;
import java.util.List;

/** The experiments of the papers on chaining, resizing and compact tables, which are all mixes of calls. */
final class MixSections {
    private static final List<String> SETS = List.of("lockless", "region-locked", "blp", "cleary");

    private MixSections() {}

    static Query mix(Lab lab, String table) {
        return lab.query("Mix.play")
                .with("table", table)
                .with("slots", lab.scale.slots)
                .with("growing", false)
                .with("load", 0)
                .with("findHits", 50)
                .with("writeHits", 50)
                .sharing("mixes on " + table);
    }

    /** Runs as many calls as this percentage of the slots. */
    static double nanosPerCall(Lab lab, Query mix, int percent) {
        double slots = Double.parseDouble(mix.parameters().getOrDefault("slots", ""));
        return lab.median(mix.with("calls", percent)) * 1e6 / (slots * percent / 100);
    }

    static void chaining(Lab lab, Page page) {
        int slots = lab.scale.slots / 8;
        page.text("## Wait-free chaining");
        page.text(
                "The mixes of *A Concurrent Chaining Hash Table*, in nanoseconds a call on all threads, with %s "
                        + "buckets. A mix "
                        + "is the percentages of finds, inserts and deletes. Hopscotch cannot hold 95 keys in 100 "
                        + "slots.",
                slots);
        for (String mix : List.of("90:5:5", "10:45:45")) {
            page.table(
                    mix + ", by occupancy",
                    Grid.of(
                            List.of("wait-free-chained", "chained", "hopscotch", "split-ordered"),
                            List.of(50, 95),
                            (table, load) -> table.equals("hopscotch") && load > 80
                                    ? Double.NaN
                                    : nanosPerCall(
                                            lab,
                                            mix(lab, table)
                                                    .with("slots", slots)
                                                    .with("load", load)
                                                    .with("mix", mix),
                                            200)));
        }
        page.text("Filling an empty table by a mix of 90:10:0, from a sixty-fourth of the buckets or from all:");
        page.table(
                "Table",
                Grid.of(
                        List.of("wait-free-chained", "split-ordered"),
                        List.of("growing", "presized"),
                        (table, start) -> nanosPerCall(
                                lab,
                                mix(lab, table)
                                        .with("slots", slots)
                                        .with("growing", start.equals("growing"))
                                        .with("mix", "90:10:0")
                                        .with("writeHits", 0),
                                800)));
    }

    static void resizing(Lab lab, Page page) {
        List<String> tables = List.of("resizing-fast", "resizing-compact", "linear-nd");
        page.text("## Cooperative resizing");
        page.text(
                "The experiments of Barnat and others, in nanoseconds a call on all threads, with %s cells.",
                lab.scale.slots);
        for (int hits : List.of(100, 50, 25, 0)) {
            page.table(
                    "Finds, " + hits + "% hits, by load",
                    Grid.of(
                            tables,
                            List.of(25, 50, 70),
                            (table, load) -> nanosPerCall(
                                    lab,
                                    mix(lab, table)
                                            .with("load", load)
                                            .with("mix", "100:0:0")
                                            .with("findHits", hits),
                                    25)));
        }
        for (boolean growing : List.of(false, true)) {
            page.table(
                    "Inserts, " + (growing ? "growing" : "presized") + ", by percentage of repeats",
                    Grid.of(
                            tables.subList(0, growing ? 2 : 3),
                            List.of(0, 25, 50, 75),
                            (table, repeats) -> nanosPerCall(
                                    lab,
                                    mix(lab, table)
                                            .with("growing", growing)
                                            .with("mix", "0:100:0")
                                            .with("writeHits", repeats),
                                    50)));
        }
    }

    static void compact(Lab lab, Page page) {
        int slots = lab.scale == Scale.DEFAULT ? lab.scale.slots / 4 : lab.scale.slots;
        page.text("## Compact tables");
        page.text(
                "Van der Vegt and Laarman's experiments on all threads: the time to fill %s slots to a load of 0.9, "
                        + "with so many "
                        + "finds for each insert.",
                slots);
        page.table(
                "Finds for each insert",
                Grid.of(SETS, List.of(0, 3, 9), (table, reads) -> fill(lab, table, slots, 90, reads)));
        page.lines(
                "compact-load",
                "Filling to a load, over that load",
                "load, percent",
                "ms",
                Grid.of(
                        SETS,
                        List.of(50, 70, 80, 90, 95),
                        (table, load) -> fill(lab, table, slots, load, 0) * 100 / load));
        page.table(
                "At a load of 0.9, by JOL",
                Grid.of(
                        SETS,
                        List.of("Bytes a key"),
                        (table, column) -> Footprint.bytesPerKey(Baseline.named(table), 1 << 20)));
    }

    private static double fill(Lab lab, String table, int slots, int load, int reads) {
        int inserts = 100 / (reads + 1);
        return lab.median(mix(lab, table)
                .with("slots", slots)
                .with("mix", (100 - inserts) + ":" + inserts + ":0")
                .with("calls", load * (reads + 1))
                .with("findHits", 100)
                .with("writeHits", 0));
    }
}
