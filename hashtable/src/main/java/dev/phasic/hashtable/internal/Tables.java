package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.WordTable;

/** Makes the tables of Delaunay refinement and the suffix tree. A benchmark can give them other tables. */
@FunctionalInterface
public interface Tables {
    Tables DETERMINISTIC = (kind, size) -> new WordTable(kind, TableOptions.fixed(size));

    /** Returns a table that holds at least this many keys. */
    PhaseTable create(WordKind kind, int size);
}
