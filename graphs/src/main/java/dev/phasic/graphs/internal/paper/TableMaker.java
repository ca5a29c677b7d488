package dev.phasic.graphs.internal.paper;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;

/** Creates the hash tables that the algorithms of {@code TableForms} run on. */
@FunctionalInterface
public interface TableMaker {
    TableMaker LIBRARY = (kind, keys) -> ComparisonTable.library(kind, TableOptions.fixed(keys));

    /** Returns an empty table with room for the given number of keys. */
    ComparisonTable create(WordKind kind, int keys);

    /** Returns a maker of sets of vertices. Throws if threads cannot share the given kind of table. */
    static TableMaker ofSets(Baseline table) {
        if (!table.has(Baseline.Trait.PARALLEL)) {
            throw new IllegalArgumentException(table + " cannot serve: threads may not share it");
        }
        return table.has(Baseline.Trait.PAYLOADS)
                ? (kind, keys) -> table.create(kind, slotsFor(table, keys))
                : (kind, keys) -> table.createSet(Integer.SIZE - 1, slotsFor(table, keys), true);
    }

    /**
     * Returns a maker of tables that combine the values of equal keys. Throws if the given kind of table cannot do
     * that.
     */
    static TableMaker ofMaps(Baseline table) {
        if (!table.has(Baseline.Trait.PAYLOADS)) {
            throw new IllegalArgumentException(table + " cannot serve: it is a set, and keeps no value with a key");
        } else if (table == Baseline.WAIT_FREE_CHAINED) {
            throw new IllegalArgumentException(table + " cannot serve: it keeps a key's newest value, not its least");
        }
        return ofSets(table);
    }

    /**
     * Returns the number of slots to allocate. A cuckoo table gets more, because it fails at about half load. The 64
     * extra slots keep a tiny table of any kind from overflowing through unlucky collisions.
     */
    private static int slotsFor(Baseline table, int keys) {
        long slotsPerKey = table == Baseline.CUCKOO ? 3 : 2;
        return (int) Math.min(Baseline.MAX_SLOTS, slotsPerKey * keys + 64);
    }
}
