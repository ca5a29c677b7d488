package dev.phasic.bench;

import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.openjdk.jol.info.GraphLayout;

/** Measures the memory of integer sets at a load of 0.9, by walking their objects with JOL. */
public final class Footprint {
    private static final float LOAD = 0.9f;

    private Footprint() {}

    /** Returns the bytes for each key, or NaN if the set cannot take keys so wide. */
    public static double bytesPerKey(Baseline baseline, int keyBits, int slots) {
        ComparisonTable table;
        try {
            table = baseline.createSet(keyBits, slots, true);
        } catch (IllegalArgumentException tooWide) {
            return Double.NaN;
        }
        for (long key = 1; key <= keysFor(slots); key++) {
            table.insert((1L << keyBits) - key);
        }
        return bytesPerKey(table, slots);
    }

    /** Returns the same for fastutil's narrowest set that takes such keys. */
    public static double plainBytesPerKey(int keyBits, int slots) {
        int keys = keysFor(slots);
        return bytesPerKey(
                keyBits <= Integer.SIZE ? new IntOpenHashSet(keys, LOAD) : new LongOpenHashSet(keys, LOAD), slots);
    }

    private static double bytesPerKey(Object set, int slots) {
        return (double) GraphLayout.parseInstance(set).totalSize() / keysFor(slots);
    }

    private static int keysFor(int slots) {
        return (int) (slots * (double) LOAD) - 1;
    }
}
