package dev.phasic.graphs.internal.paper;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;

/** Makes the tables of a table form. */
@FunctionalInterface
public interface TableMaker {
    TableMaker LIBRARY = (kind, keys) -> ComparisonTable.library(kind, TableOptions.fixed(keys));

    /** Returns an empty table with room for so many keys. */
    ComparisonTable create(WordKind kind, int keys);

    /** Returns the maker of a comparison table that is to hold vertices, or refuses the table. */
    static TableMaker ofSets(Baseline table) {
        if (!table.has(Baseline.Trait.PARALLEL)) {
            throw new IllegalArgumentException(table + " cannot serve: threads may not share it");
        }
        return table.has(Baseline.Trait.PAYLOADS)
                ? (kind, keys) -> table.create(kind, slotsFor(table, keys))
                : (kind, keys) -> table.createSet(Integer.SIZE - 1, slotsFor(table, keys), true);
    }

    /** Returns the maker of a comparison table that is to combine the values of each key, or refuses the table. */
    static TableMaker ofMaps(Baseline table) {
        if (!table.has(Baseline.Trait.PAYLOADS)) {
            throw new IllegalArgumentException(table + " cannot serve: it is a set, and keeps no value with a key");
        } else if (table == Baseline.WAIT_FREE_CHAINED) {
            throw new IllegalArgumentException(table + " cannot serve: it keeps a key's newest value, not its least");
        }
        return ofSets(table);
    }

    /** A cuckoo table is full at half its slots, and a tiny table of any kind can be full by bad luck. */
    private static int slotsFor(Baseline table, int keys) {
        long slotsPerKey = table == Baseline.CUCKOO ? 3 : 2;
        return (int) Math.min(Baseline.MAX_SLOTS, slotsPerKey * keys + 64);
    }
}
