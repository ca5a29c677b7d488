package dev.phasic.bench.report;

import dev.phasic.bench.PeakMemory;
import dev.phasic.bench.SequentialShare;
import java.util.List;

/** How each algorithm fares with other threads, sizes and shapes. */
final class ScalingSection {
    private ScalingSection() {}

    static void write(Lab lab, Page page) {
        page.text("## Scaling");
        threads(lab, page);
        sizes(lab, page);
        shapes(lab, page);
        small(lab, page);
    }

    private static void threads(Lab lab, Page page) {
        page.text("The sequential share is the part of one thread's time that lies outside parallel loops, the zeroing "
                + "of large arrays included. The speed-ups are **estimates** from it by Amdahl's law, which "
                + "ignores memory bandwidth.");
        page.header(
                "Algorithm",
                "1 thread over the sequential peer",
                4 * lab.threads + " threads over " + lab.threads,
                "Sequential share, %",
                "Estimate, 16 cores",
                "Estimate, 64 cores");
        for (Algorithm algorithm : Algorithm.values()) {
            Query full = algorithm.full(lab);
            double alone = algorithm.peer.isEmpty()
                    ? Double.NaN
                    : lab.median(full.with("threads", 1).timed(1, 3)) / lab.median(full.method(algorithm.peer));
            double crowded = lab.median(full.with("threads", 4 * lab.threads).repeated()) / lab.median(full.repeated());
            double share = lab.median(full.probing(SequentialShare.class).timed(1, 1));
            page.row(algorithm, alone, crowded, 100 * share, amdahl(share, 16), amdahl(share, 64));
        }
    }

    private static double amdahl(double share, int cores) {
        return 1 / (share + (1 - share) / cores);
    }

    private static void sizes(Lab lab, Page page) {
        page.text(
                "Growth to ten times the size. Memory is the peak of live heap above the input, in bytes for each key, "
                        + "vertex, point or byte of text.");
        page.header("Algorithm", "Size", "Time at a tenth", "Time", "Growth", "Memory at a tenth", "Memory");
        for (Algorithm algorithm : Algorithm.values()) {
            int size = algorithm.size(lab);
            double small = lab.median(algorithm.tenth(lab));
            double large = lab.median(algorithm.full(lab));
            page.row(
                    algorithm,
                    size,
                    small,
                    large,
                    large / small,
                    bytesEach(lab, algorithm, size / 10),
                    bytesEach(lab, algorithm, size));
        }
    }

    private static double bytesEach(Lab lab, Algorithm algorithm, int size) {
        return algorithm == Algorithm.SEARCH
                ? Double.NaN
                : lab.median(algorithm
                                .tenth(lab)
                                .with("size", size)
                                .probing(PeakMemory.class)
                                .timed(0, 1))
                        / size;
    }

    private static void shapes(Lab lab, Page page) {
        page.text("The worst shapes, at a tenth of the size, as multiples of the time of the usual input:");
        page.header("Algorithm", "Shape", "Multiple");
        for (Algorithm algorithm : Algorithm.values()) {
            double usual = lab.median(algorithm.tenth(lab));
            for (String shape : algorithm.worstShapes) {
                page.row(algorithm, shape, lab.median(algorithm.tenth(lab, shape)) / usual);
            }
        }
    }

    private static void small(Lab lab, Page page) {
        page.text("Calls on 100 keys or edges, in nanoseconds. `insertAll` is beside single inserts, and `newSet` is "
                + "the same beside fastutil's sequential set.");
        page.header("Work", "Time", "The plain loop", "Time over the loop's");
        for (String work : List.of("insertAll", "newSet", "distinct", "numbering", "bfs", "forest", "contraction")) {
            Query query = Query.of("Small.call").with("work", work).timed(3, 5);
            double ours = lab.median(query.with("plain", false));
            double plain = lab.median(query.with("plain", true));
            page.row(work, ours, plain, ours / plain);
        }
    }
}
