package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;

/**
 * Makes the tables that Delaunay refinement and the suffix tree use. A benchmark passes its own factory, to run those
 * algorithms on other hash tables.
 */
@FunctionalInterface
public interface Tables {
    Tables DETERMINISTIC = (kind, size) -> new WordTable(kind, TableOptions.fixed(size));

    /** Returns a table that holds at least this many keys. */
    PhaseTable create(WordKind kind, int size);
}
