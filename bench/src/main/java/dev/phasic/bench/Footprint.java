package dev.phasic.bench;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import java.util.stream.LongStream;
import org.openjdk.jol.info.GraphLayout;

/** The memory of the sets of integers, as JOL finds it by walking their objects. */
public final class Footprint {
    private Footprint() {}

    /** Returns the bytes for each key of a table filled to nine tenths. */
    public static double bytesPerKey(Baseline baseline, int slots) {
        ComparisonTable table = baseline.create(WordKind.KEYS, slots);
        long keys = slots * 9L / 10;
        LongStream.range(0, keys).forEach(table::insert);
        return (double) GraphLayout.parseInstance(table).totalSize() / keys;
    }
}
