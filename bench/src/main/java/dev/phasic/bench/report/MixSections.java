package dev.phasic.bench.report;

import dev.phasic.bench.Footprint;
import dev.phasic.bench.report.Page.Grid;
import dev.phasic.hashtable.baseline.Baseline;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The experiments of the papers on chaining, resizing and compact tables, which are all mixes of calls. */
final class MixSections {
    private static final List<String> CHAINED = List.of("wait-free-chained", "chained", "hopscotch", "split-ordered");
    private static final String SEQUENTIAL = "Sequential";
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
                .with("shared", true)
                .sharing("mixes on " + table);
    }

    /** Returns the nanoseconds per call, in a run whose number of calls is {@code percent} percent of the slots. */
    static double nanosPerCall(Lab lab, Query mix, int percent) {
        double slots = Double.parseDouble(mix.parameters().getOrDefault("slots", ""));
        return lab.median(mix.with("calls", percent)) * 1e6 / (slots * percent / 100);
    }

    static void chaining(Lab lab, Page page) {
        int slots = lab.scale.slots / 4;
        page.text("## Wait-free chaining");
        page.text(
                "The mixes of *A Concurrent Chaining Hash Table*, in nanoseconds of elapsed time a call, with %s "
                        + "buckets. A mix is the percentages of finds, inserts and deletes, and all threads draw on "
                        + "the same keys. Hopscotch keeps a key within 32 slots of its home, so it is full at a load "
                        + "of about 0.8.",
                slots);
        for (String mix : List.of("90:5:5", "10:45:45")) {
            BiFunction<String, Integer, Query> atLoad = (table, load) ->
                    mix(lab, table).with("slots", slots).with("load", load).with("mix", mix);
            page.table(
                    mix + ", by occupancy",
                    Grid.of(
                            CHAINED,
                            List.of(50, 70, 95),
                            (table, load) -> table.equals("hopscotch") && load > 80
                                    ? Double.NaN
                                    : nanosPerCall(lab, atLoad.apply(table, load), 100)));
            page.table("At 50, by threads", byThreads(lab, CHAINED, table -> atLoad.apply(table, 50), 100));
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

    private static Grid byThreads(Lab lab, List<String> tables, Function<String, Query> mixes, int percent) {
        return Grid.of(
                tables,
                lab.threadCounts(),
                (table, threads) -> nanosPerCall(lab, mixes.apply(table).with("threads", threads), percent));
    }

    static void resizing(Lab lab, Page page) {
        List<String> tables = List.of("resizing-fast", "resizing-compact", "linear-nd");
        page.text("## Cooperative resizing");
        page.text(
                "The experiments of Barnat and others, in nanoseconds of elapsed time a call, with %s cells.",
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
        page.table(
                "Growing, 25% repeats, by threads",
                byThreads(
                        lab,
                        tables.subList(0, 2),
                        table -> mix(lab, table)
                                .with("growing", true)
                                .with("mix", "0:100:0")
                                .with("writeHits", 25),
                        50));
        page.table(
                "Finds, 50% hits at a load of 50, by threads",
                byThreads(lab, tables, table -> mix(lab, table).with("load", 50).with("mix", "100:0:0"), 25));
    }

    static void compact(Lab lab, Page page) {
        page.text("## Compact tables");
        page.text(
                "Van der Vegt and Laarman's experiments: the time to fill %s slots to a load of 0.9, by threads. A "
                        + "sequential set has no locks and no atomic instructions.",
                compactSlots(lab));
        List<String> columns = Stream.concat(
                        Stream.of(SEQUENTIAL), lab.threadCounts().stream().map(String::valueOf))
                .toList();
        for (int reads : List.of(0, 3, 9)) {
            page.table(reads + " finds for each insert", Grid.of(SETS, columns, (table, threads) -> {
                Query fill = fill(lab, table, 90, reads);
                return lab.median(
                        threads.equals(SEQUENTIAL)
                                ? fill.with("threads", 1).with("shared", false)
                                : fill.with("threads", threads));
            }));
        }
        page.lines(
                "compact-load",
                "Filling to a load, over that load",
                "load, percent",
                "ms",
                Grid.of(
                        SETS,
                        List.of(50, 70, 80, 90, 95),
                        (table, load) -> lab.median(fill(lab, table, load, 0)) * 100 / load));
        page.text(
                "Bytes a key by JOL, in 2^20 slots at a load of 0.9. The last row is a plain set of ints or of longs.");
        page.table(
                "Bits of a key",
                Grid.of(
                        Stream.concat(SETS.stream(), Stream.of("fastutil")).toList(),
                        List.of(24, 32, 40, 48, 62),
                        (table, bits) -> SETS.contains(table)
                                ? Footprint.bytesPerKey(Baseline.named(table), bits, 1 << 20)
                                : Footprint.plainBytesPerKey(bits, 1 << 20)));
    }

    private static int compactSlots(Lab lab) {
        return lab.scale == Scale.DEFAULT ? lab.scale.slots / 2 : lab.scale.slots;
    }

    private static Query fill(Lab lab, String table, int load, int reads) {
        int inserts = 100 / (reads + 1);
        return mix(lab, table)
                .with("slots", compactSlots(lab))
                .with("mix", (100 - inserts) + ":" + inserts + ":0")
                .with("calls", load * (reads + 1))
                .with("findHits", 100)
                .with("writeHits", 0);
    }
}
